package flowable

import (
	"regexp"
	"slices"
	"strings"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/hosts/internal/bpm"
	"github.com/unified-el/el/internal/dialect"
)

var (
	flowableSyntax = syntax("flowable", true)
	activitiSyntax = syntax("activiti", false)
)

func syntax(name string, strict bool) *dialect.Dialect {
	rewrite := func(source string, tree *ast.Template) error {
		trim(tree)
		return bpm.Inspect(source, tree, func(n ast.Node) error {
			switch n := n.(type) {
			case *ast.Function:
				return nameVariable(n)
			case *ast.Conditional:
				if strict {
					return refuseWordAfterColon(source, n.Else.Range().Start)
				}
			}
			return nil
		})
	}
	return &dialect.Dialect{Name: name, Rewrite: rewrite, WordsAfterColon: true, NumericDecimalEquality: true, BoxedDoubles: true}
}

// trim drops the space around a source, so that a condition on a line of its own is still a Boolean.
func trim(tree *ast.Template) {
	isSpace := func(r rune) bool { return r <= ' ' }
	tree.Parts = slices.DeleteFunc(tree.Parts, func(part ast.Part) bool {
		text, ok := part.(*ast.Text)
		if ok && text.Start == tree.Start {
			text.Value = strings.TrimLeftFunc(text.Value, isSpace)
		}
		if ok && text.End == tree.End {
			text.Value = strings.TrimRightFunc(text.Value, isSpace)
		}
		return ok && text.Value == ""
	})
}

// nameVariable reads var:get(a) as var:get('a').
func nameVariable(call *ast.Function) error {
	name := call.Prefix + ":" + call.Name
	if variableFunctions[name] == nil || len(call.Args) == 0 {
		return nil
	}
	if id, ok := call.Args[0].(*ast.Identifier); ok {
		call.Args[0] = &ast.String{Span: id.Span, Value: id.Name}
	}
	return nil
}

var operatorWord = regexp.MustCompile(`^(?:not|empty)\b`)

func refuseWordAfterColon(source string, at int) error {
	word := operatorWord.FindString(source[at:])
	if word == "" || !strings.HasSuffix(strings.TrimSpace(source[:at]), ":") {
		return nil
	}
	return bpm.Refuse(source, ast.Span{Start: at, End: at + len(word)}, "after a colon Flowable reads "+word+" as a name", "put what follows the colon in parentheses")
}
