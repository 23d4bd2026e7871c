package check

import (
	"regexp"
	"slices"
	"strings"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/cmd/el/internal/extract"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/vet"
)

// slips warns of what is valid in the current expression, but was hardly meant.
func (in *inspector) slips(tree *ast.Template) {
	root := parsed{tree: tree}.root()
	// Without types, Vet has nothing to say of a mere path.
	if !isPath(root) {
		for _, fault := range vet.Untyped(in.e.Source, tree, in.host.syntax.Version) {
			in.relay(Warning, RuleSlip, fault)
		}
	}
	in.doubledBraces(root)
	ast.Walk(tree, func(n ast.Node) bool {
		if in.Host == extract.OozieHost && in.jobProperty(n) {
			return false
		}
		switch n := n.(type) {
		case *ast.Identifier:
			in.misspelt(n.Name, n.Span, "object", in.host.objects)
		case *ast.Binary:
			if in.t.Encoded {
				in.encodedOperator(n)
			}
		case *ast.Assign:
			in.assignedChoice(n)
		case *ast.MethodCall:
			in.dottedFunction(n)
		case *ast.Property:
			in.misspelt(n.Name, n.NameSpan, "member", in.membersOf(n.X))
		}
		return !in.isFull()
	})
}

func isPath(x ast.Expr) bool {
	for step, ok := x.(*ast.Property); ok; step, ok = x.(*ast.Property) {
		x = step.X
	}
	_, ok := x.(*ast.Identifier)
	return ok
}

// doubledBraces warns of ${{a}}, which other template languages write, and which is a set here.
func (in *inspector) doubledBraces(x ast.Expr) {
	set, ok := x.(*ast.Set)
	if !ok || len(set.Items) != 1 {
		return
	}
	if item := strings.TrimSpace(in.e.Source[set.Start+1 : set.End-1]); testStart.MatchString(item) {
		in.report(Warning, RuleSlip, set.Span, "the second pair of braces makes a set", "remove it").Mended = strings.Clone(item)
	}
}

// doesAction matches the names of the attributes whose expression is there for its effect.
var doesAction = regexp.MustCompile(`(?i)action|listener|method`)

// assignedValue warns of a name that is set to a literal in an attribute of a page, where a value is wanted.
func (in *inspector) assignedValue(x ast.Expr) {
	set, ok := x.(*ast.Assign)
	if !ok || in.scope == nil || in.t.Attribute == "" || doesAction.MatchString(in.t.Attribute) {
		return
	}
	switch set.Value.(type) {
	case *ast.Null, *ast.Bool, *ast.String, *ast.Integer, *ast.Float:
		in.report(Warning, RuleSlip, set.Span, "this assigns, and does not compare", "to compare, write ==")
	}
}

// assignedChoice warns of a = null ? b : c, where the test is the literal alone.
func (in *inspector) assignedChoice(x *ast.Assign) {
	choice, ok := x.Value.(*ast.Conditional)
	if !ok {
		return
	}
	switch choice.Cond.(type) {
	case *ast.Null, *ast.Bool:
		in.report(Warning, RuleSlip, ast.Span{Start: x.Start, End: choice.Cond.Range().End}, "the test assigns, and does not compare", "to compare, write ==")
	}
}

// dottedFunction warns of fn.length(a) for fn:length(a).
func (in *inspector) dottedFunction(call *ast.MethodCall) {
	method, ok := call.Method.(*ast.Property)
	if !ok || in.scope == nil {
		return
	}
	base, ok := method.X.(*ast.Identifier)
	if !ok || base.Name != "fn" && !in.scope.Declares(base.Name) {
		return
	}
	if forms := in.library(base.Name).functions[method.Name]; forms != nil && forms[0].Accepts(len(call.Args)) && !strings.Contains(in.Text, `var="`+base.Name+`"`) {
		in.report(Warning, RuleSlip, method.Span, "this calls a method of a variable "+diag.Quote(base.Name), "").suggest(qualified(base.Name, method.Name))
	}
}

// membersOf returns the common members of one of the host's own objects, or nil.
func (in *inspector) membersOf(x ast.Expr) []string {
	switch x := x.(type) {
	case *ast.Identifier:
		return in.host.members[x.Name]
	case *ast.Property:
		if x.Name == "request" && slices.Contains(in.membersOf(x.X), x.Name) {
			return strings.Fields(requestProperties)
		}
	}
	return nil
}

// misspelt warns of a name that is one slip from a long one of the host's. The host's
// names are not all known here, and a variable may well be their plural or have a number.
func (in *inspector) misspelt(name string, at ast.Span, kind string, known []string) {
	const longEnough = 7
	meant := ""
	for _, candidate := range known {
		if candidate == name {
			return
		}
		if len(candidate) < longEnough || len(name) > len(candidate)+1 || len(name) < len(candidate)-1 || !isSlip(name, candidate) {
			continue
		}
		// A variable may well be a constant's name in lower case.
		isConstant := candidate == strings.ToUpper(candidate) && name != strings.ToUpper(name)
		if !isConstant && !strings.HasPrefix(name, candidate) && !strings.HasSuffix(name, candidate) && !(kind == "object" && strings.HasPrefix(candidate, name)) {
			meant = max(meant, candidate)
		}
	}
	if meant != "" && !strings.Contains(in.Text, `"`+name+`"`) {
		in.report(Warning, RuleSlip, at, diag.Quote(name)+" is spelt almost like the host's "+kind+" "+diag.Quote(meant), "").suggest(meant)
	}
}
