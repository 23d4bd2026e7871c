package vet

import (
	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/astutil"
	"github.com/unified-el/el/internal/check"
	"github.com/unified-el/el/internal/diag"
)

// assignment reports an = that stands where == was meant.
func (v *vetter) assignment(x *ast.Assign) {
	mended := v.withOperator(x, x.Target, x.Value, "==")
	if not, ok := x.Value.(*ast.Unary); ok && not.Op == ast.Not && astutil.Between(v.source, not.Start-1, not.Start+2) == "=! " {
		mended = v.text(x.Target) + " != " + v.text(not.X)
	}
	// In a = 1 && b the 1 is no test of its own, so the rule for those is to pass it over.
	first := x.Value
	for logic, ok := first.(*ast.Binary); ok && isLogical(logic.Op); logic, ok = first.(*ast.Binary) {
		first = logic.X
	}
	if first != x.Value && v.said[first.Range()] == nil {
		v.said[first.Range()] = nil
	}
	v.report(x, say("this assigns to %s, and does not compare it", diag.Shown(v.text(x.Target))).write(mended), x.Target)
}

// unusedAssignments finds an eval-expression that is nothing but an assignment,
// unless it names a lambda, or a value that another part goes on to use.
func (v *vetter) unusedAssignments(tree *ast.Template) {
	all, uses := evals(tree), map[string]int{}
	if len(all) > 1 {
		for _, use := range check.Uses(tree) {
			uses[use.Name]++
		}
	}
	for _, eval := range all {
		if x, ok := eval.X.(*ast.Assign); ok && !v.isFull() && uses[v.text(x.Target)] < 2 && !v.isUpdate(x) {
			v.assignment(x)
		}
	}
}

// isUpdate reports whether an assignment makes no sense as a comparison, as n = n + 1 does not.
func (v *vetter) isUpdate(x *ast.Assign) bool {
	switch value := x.Value.(type) {
	case *ast.Lambda:
		return true
	case *ast.Unary:
		return v.text(value.X) == v.text(x.Target)
	case *ast.Binary:
		return value.Op <= ast.Concat && v.text(value.X) == v.text(x.Target)
	}
	return false
}
