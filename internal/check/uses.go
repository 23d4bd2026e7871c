package check

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/astutil"
	"github.com/unified-el/el/internal/builtin"
)

// UseKind says what sort of name a Use is.
type UseKind int

// The kinds of use.
const (
	Variable UseKind = iota + 1
	Path
	Function
	Method
)

// String returns "variable", "path", "function" or "method".
func (k UseKind) String() string {
	if k < Variable || k > Method {
		return "unknown"
	}
	return [...]string{Variable: "variable", Path: "path", Function: "function", Method: "method"}[k]
}

// Use is one occurrence of a name in an expression.
type Use struct {
	Kind UseKind
	Name string
	ast.Span
}

// Uses returns the uses in a tree, in the order of the source.
func Uses(tree ast.Node) []Use {
	u := user{hidden: map[string]int{}}
	u.visit(tree)
	slices.SortStableFunc(u.uses, func(a, b Use) int { return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(a.Kind, b.Kind)) })
	return u.uses
}

type user struct {
	uses []Use
	// hidden counts the enclosing lambdas that have a parameter of each name.
	hidden map[string]int
}

func (u *user) add(kind UseKind, name string, at ast.Span) {
	u.uses = append(u.uses, Use{kind, name, at})
}

func (u *user) visit(root ast.Node) {
	ast.Walk(root, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Identifier, *ast.Property, *ast.Index:
			u.path(n.(ast.Expr))
			return false
		case *ast.MethodCall:
			u.method(n)
			return false
		case *ast.Function:
			if n.Prefix != "" {
				u.add(Function, n.Prefix+":"+n.Name, n.NameSpan)
			} else if u.hidden[n.Name] == 0 {
				u.add(Function, n.Name, n.NameSpan)
			}
		case *ast.Lambda:
			u.hide(n.Params, 1)
			u.visit(n.Body)
			u.hide(n.Params, -1)
			return false
		}
		return true
	})
}

func (u *user) hide(names []string, by int) {
	for _, name := range names {
		u.hidden[name] += by
	}
}

// classMember returns the name of a member of a built-in class, such as Math.PI.
func (u *user) classMember(base ast.Expr, member string) (string, bool) {
	id, ok := base.(*ast.Identifier)
	if !ok || u.hidden[id.Name] > 0 || builtin.Classes[id.Name] == nil {
		return "", false
	}
	return id.Name + "." + member, true
}

func (u *user) path(x ast.Expr) {
	root, steps := x, []string(nil)
	for base, name, index, _, ok := astutil.Step(root); ok; base, name, index, _, ok = astutil.Step(root) {
		if _, isConstant := u.classMember(base, name); isConstant && index == nil {
			return
		}
		switch root = base; {
		case index != nil:
			u.visit(index)
			steps = append(steps, "[]")
		case IsPlainName(name):
			steps = append(steps, "."+name)
		default:
			steps = append(steps, "["+ast.Print(&ast.String{Value: name})+"]")
		}
	}
	id, ok := root.(*ast.Identifier)
	if !ok {
		u.visit(root)
	} else if u.hidden[id.Name] == 0 {
		u.add(Variable, id.Name, id.Span)
		if slices.Reverse(steps); len(steps) > 0 {
			u.add(Path, id.Name+strings.Join(steps, ""), ast.Span{Start: id.Start, End: x.Range().End})
		}
	}
}

// IsPlainName reports whether a name has the form of an identifier.
func IsPlainName(name string) bool {
	for i, r := range name {
		if r != '_' && r != '$' && !unicode.IsLetter(r) && (i == 0 || !unicode.IsDigit(r)) {
			return false
		}
	}
	return name != ""
}

func (u *user) method(n *ast.MethodCall) {
	base, name, index, at, _ := astutil.Step(n.Method)
	if static, ok := u.classMember(base, name); ok && index == nil {
		u.add(Function, static, ast.Span{Start: base.Range().Start, End: at.End})
	} else if u.visit(base); index == nil {
		u.add(Method, name, at)
	} else {
		u.visit(index)
	}
	for _, arg := range n.Args {
		u.visit(arg)
	}
}
