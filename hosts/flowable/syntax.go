package flowable

import (
	"reflect"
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
		return bpm.Inspect(tree, func(n ast.Node) error {
			switch n := n.(type) {
			case *ast.Function:
				nameVariable(n)
			case *ast.Conditional:
				if strict {
					return refuseWordAfterColon(source, n.Else.Range().Start)
				}
			}
			return nil
		})
	}
	return &dialect.Dialect{Name: name,
		Rewrite: rewrite, Unbound: whereItIs,
		WordsAfterColon: true, Lambdas: true, NumericDecimalEquality: true, BoxedDoubles: true, CharacterAsText: true,
	}
}

// whereItIs gives the hint for a function that only another kind of model has.
func whereItIs(function string) string {
	switch {
	case variableFunctions[function] != nil, function == "task:get":
		return "Flowable has it only in BPMN and CMMN"
	case function == "date:format":
		return "Flowable has it only in BPMN"
	case caseFunctions[function] != nil:
		return "Flowable has it only in CMMN"
	case decisionFunctions(nil)[function] != nil:
		return "Flowable has it only in DMN"
	}
	return ""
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

// nameVariable reads var:get(a) as var:get('a'). A call with one argument more names first
// the object that holds the variables, and all of those hold the same ones here.
func nameVariable(call *ast.Function) {
	fn := variableFunctions[call.Prefix+":"+call.Name]
	if fn == nil || len(call.Args) == 0 {
		return
	}
	// The func's parameters count its Run.
	if t := reflect.TypeOf(fn); len(call.Args) == t.NumIn() && !t.IsVariadic() && isContainerOfVariables(call.Args[0]) {
		call.Args = call.Args[1:]
		return
	}
	if id, ok := call.Args[0].(*ast.Identifier); ok {
		call.Args[0] = &ast.String{Span: id.Span, Value: id.Name}
	}
}

// isContainerOfVariables reports whether x is one of the engine's objects, or a path from one.
func isContainerOfVariables(x ast.Expr) bool {
	switch x := x.(type) {
	case *ast.Property:
		return isContainerOfVariables(x.X)
	case *ast.MethodCall:
		return isContainerOfVariables(x.Method)
	case *ast.Identifier:
		return slices.ContainsFunc([]*bpm.Object{variableContainer, execution, task, caseInstance, planItemInstance},
			func(o *bpm.Object) bool { return o.Name == x.Name })
	}
	return false
}

var operatorWord = regexp.MustCompile(`^(?:not|empty)\b`)

func refuseWordAfterColon(source string, at int) error {
	word := operatorWord.FindString(source[at:])
	if word == "" || !strings.HasSuffix(strings.TrimSpace(source[:at]), ":") {
		return nil
	}
	return bpm.Refuse(source, ast.Span{Start: at, End: at + len(word)}, "after a colon Flowable reads "+word+" as a name", "put what follows the colon in parentheses")
}
