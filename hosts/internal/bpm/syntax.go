package bpm

import (
	"strconv"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/diag"
)

// Refuse returns the syntax error for a part of the source.
func Refuse(source string, at ast.Span, message, hint string) error {
	return diag.At(diag.Hint(diag.New(diag.ErrSyntax, "%s", message), hint), source, at.Start, at.End)
}

// Inspect refuses the literals that JUEL does, and shows the other nodes to visit, which may change them.
func Inspect(source string, tree *ast.Template, visit func(ast.Node) error) (err error) {
	ast.Walk(tree, func(n ast.Node) bool {
		if err == nil {
			err = checkLiteral(source, n)
		}
		if err == nil && visit != nil {
			err = visit(n)
		}
		return err == nil
	})
	return err
}

func checkLiteral(source string, n ast.Node) error {
	switch n := n.(type) {
	case *ast.Integer:
		if _, err := strconv.ParseInt(n.Text, 10, 64); err != nil {
			return Refuse(source, n.Span, "this engine has no whole number beyond a Long", "")
		}
	case *ast.String:
		for i := n.Start; i < n.End; i++ {
			if source[i] != '\\' {
				continue
			}
			if i++; source[i] != '\\' && source[i] != source[n.Start] {
				return Refuse(source, ast.Span{Start: i - 1, End: i + 1}, "in this engine a string can escape only its own kind of quote", "leave out the backslash")
			}
		}
	}
	return nil
}
