package vet

import (
	"slices"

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
	// What follows the = was read as one value, though only its start was meant to be.
	misread := []ast.Expr{x.Target}
	for first, ok := x.Value.(*ast.Binary); ok && isLogical(first.Op); first, ok = first.X.(*ast.Binary) {
		misread = append(misread[:1], first.X)
	}
	for _, part := range misread[1:] {
		if v.said[part.Range()] == nil {
			v.said[part.Range()] = nil
		}
	}
	v.report(x, say("this assigns to %s, and does not compare it", diag.Shown(v.text(x.Target))).write(mended), x.Target)
}

// unusedAssignments finds an eval-expression that is nothing but an assignment,
// unless it names a value that another part goes on to use, or a lambda.
func (v *vetter) unusedAssignments(tree *ast.Template, all []*ast.Eval) {
	var uses map[string]int
	for _, eval := range all {
		x, ok := eval.X.(*ast.Assign)
		if !ok || v.isFull() {
			continue
		}
		if uses == nil {
			uses = map[string]int{}
			for _, use := range check.Uses(tree) {
				uses[use.Name]++
			}
		}
		_, isLambda := x.Value.(*ast.Lambda)
		isUsed := slices.ContainsFunc(check.Uses(x.Target), func(use check.Use) bool { return use.Kind == check.Variable && uses[use.Name] > 1 })
		if !isLambda && !(isUsed && len(all) > 1) && !reads(x.Value, v.text(x.Target), v.source) {
			v.assignment(x)
		}
	}
}

// reads reports whether a value is worked out from a target, as in n = n + 1.
func reads(x ast.Expr, target, source string) bool {
	b, ok := x.(*ast.Binary)
	return ok && b.Op >= ast.Mul && b.Op <= ast.Concat && astutil.Text(source, b.X) == target ||
		isNegationOf(x, target, source)
}

func isNegationOf(x ast.Expr, target, source string) bool {
	u, ok := x.(*ast.Unary)
	return ok && astutil.Text(source, u.X) == target
}
