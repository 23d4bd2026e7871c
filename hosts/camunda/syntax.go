package camunda

import (
	"strconv"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/hosts/internal/bpm"
	"github.com/unified-el/el/internal/dialect"
)

var juel = &dialect.Dialect{
	Name: "camunda",
	Rewrite: func(source string, tree *ast.Template) error {
		return bpm.Inspect(tree, func(n ast.Node) error { return checkLiteral(source, n) })
	},
	NullCallFails: true, BoxedDoubles: true, CharacterAsText: true,
}

func checkLiteral(source string, n ast.Node) error {
	switch n := n.(type) {
	case *ast.Integer:
		if _, err := strconv.ParseInt(n.Text, 10, 64); err != nil {
			return bpm.Refuse(source, n.Span, "this engine has no whole number beyond a Long", "")
		}
	case *ast.String:
		for i := n.Start; i < n.End; i++ {
			if source[i] != '\\' {
				continue
			}
			if i++; source[i] != '\\' && source[i] != source[n.Start] {
				return bpm.Refuse(source, ast.Span{Start: i - 1, End: i + 1}, "in this engine a string can escape only its own kind of quote", "leave out the backslash")
			}
		}
	}
	return nil
}
