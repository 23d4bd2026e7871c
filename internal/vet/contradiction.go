package vet

import (
	"cmp"
	"slices"
	"strings"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/ops"
	"github.com/unified-el/el/internal/value"
)

var opposites = map[ast.Operator]ast.Operator{ast.Eq: ast.Ne, ast.Ne: ast.Eq, ast.Lt: ast.Ge, ast.Ge: ast.Lt, ast.Gt: ast.Le, ast.Le: ast.Gt}

// contradiction finds tests of one path that cannot hold together, as in x == 'a' && x == 'b',
// or cannot fail together, as in x != 'a' || x != 'b'.
func (v *vetter) contradiction(x *ast.Binary, operands []ast.Expr) bool {
	const mostCompared = 4
	earlier := map[string][]comparison{}
	for _, part := range operands {
		c, ok := v.pathTest(part)
		if !ok {
			continue
		}
		if x.Op == ast.Or {
			c.op = opposites[c.op]
		}
		path := v.text(c.a)
		for _, other := range earlier[path] {
			if !v.excludes(other, c) {
				continue
			}
			s, op := say("no value of %s passes both tests, so this is never true", diag.Shown(path)), "||"
			if x.Op == ast.Or {
				s, op = say("every value of %s passes one of the tests, so this is always true", diag.Shown(path)), "&&"
			}
			mended := v.text(other.Binary) + " " + op + " " + v.text(c.Binary)
			if len(operands) == 2 {
				return v.report(x, s.write(mended))
			}
			return v.report(c.Binary, s.advise(diag.Write("("+mended+")")))
		}
		if len(earlier[path]) < mostCompared {
			earlier[path] = append(earlier[path], c)
		}
	}
	return false
}

// pathTest takes apart a comparison of a path with a literal.
func (v *vetter) pathTest(x ast.Expr) (c comparison, ok bool) {
	c, ok = v.withLiteral(x)
	return c, ok && v.isPath(c.a.Expr)
}

// isPath reports whether an expression only reads a variable, and so gives the same each time.
func (v *vetter) isPath(x ast.Expr) bool {
	for {
		switch step := x.(type) {
		case *ast.Identifier:
			return true
		case *ast.Property:
			x = step.X
		case *ast.Index:
			if x = step.X; !v.Shapes[step.Index].IsExact {
				return false
			}
		case *ast.MethodCall:
			base, _ := v.member(step)
			if x = base.Expr; v.Builtins[step] == nil || len(step.Args) > 0 || base.Kind > value.Time && !v.isSize(step) {
				return false
			}
		default:
			return false
		}
	}
}

// repetition finds a test that was copied and not changed, and x && !x.
func (v *vetter) repetition(operands []ast.Expr) bool {
	seen := map[string]bool{}
	for _, part := range operands {
		x, isNegated := part, false
		if not, ok := part.(*ast.Unary); ok && not.Op == ast.Not {
			x, isNegated = not.X, true
		}
		_, isTest := v.pathTest(x)
		if !isTest && !v.isPath(x) {
			continue
		}
		switch wasNegated, ok := seen[v.text(x)]; {
		case ok && wasNegated != isNegated:
			return v.report(part, say("this is the opposite of an earlier test, so the answer is always the same").advise("test another value, or leave this out"))
		case ok && isTest:
			return v.report(part, say("this test has been made already").advise("test another value, or leave this out"))
		}
		seen[v.text(x)] = isNegated
	}
	return false
}

// invertedGuard finds x == null && x.age > 18 and x != null || x.age > 18, which reach the second test only without an x.
func (v *vetter) invertedGuard(x *ast.Binary, operands []ast.Expr) bool {
	for i := 1; i < len(operands); i++ {
		missing, mended := v.absentIf(operands[i-1], x.Op == ast.And)
		c, ok := v.pathTest(operands[i])
		if missing == nil || !ok || !c.b.Known() || c.op == ast.Ne {
			continue
		}
		// An empty value has a length, and text to be compared with.
		path := v.text(missing)
		text, _ := c.b.literal()
		property, _ := c.a.Expr.(*ast.Property)
		isMember := property != nil && strings.HasPrefix(v.text(property), path+".") && !slices.Contains([]string{"length", "blank"}, property.Name)
		if isMember || v.text(c.a) == path && c.op == ast.Eq && strings.Trim(text, "[]{}") != "" {
			return v.report(operands[i-1], say("the next test is reached only when %s is missing, and so is never true", diag.Shown(path)).write(mended))
		}
	}
	return false
}

// absentIf returns the path that is null or empty if a test has an outcome, and the opposite test.
func (v *vetter) absentIf(test ast.Expr, outcome bool) (path ast.Expr, opposite string) {
	if c, ok := v.pathTest(test); ok && !c.b.Known() && isEquality(c.op) && (c.op == ast.Eq) == outcome {
		return c.a.Expr, v.text(c.a) + " " + opposites[c.op].String() + " null"
	}
	x, ok := test.(*ast.Unary)
	if opposite = "not empty "; ok && !outcome && x.Op == ast.Not {
		x, ok = x.X.(*ast.Unary)
		opposite, outcome = "empty ", true
	}
	if ok && outcome && x.Op == ast.Empty && v.isPath(x.X) {
		return x.X, opposite + v.text(x.X)
	}
	return nil, ""
}

// excludes reports whether no value passes two comparisons with literals.
func (v *vetter) excludes(c, d comparison) bool {
	a, b := c.b.Exact, d.b.Exact
	if c.a.IsTemporal() && a.Kind() == value.String && b.Kind() == value.String {
		s, okA := v.read(c.a.Shape, a)
		t, okB := v.read(c.a.Shape, b)
		// A time without a zone is in that of the value, and has no order with one that has its own.
		_, errA := coerce.Time(v.env, a)
		_, errB := coerce.Time(v.env, b)
		if !okA || !okB || (errA == nil) != (errB == nil) {
			return false
		}
		a, b = s, t
	}
	isOrdered := a.Kind().IsNumber() && b.Kind().IsNumber() || a.Kind() == value.Time
	if !isOrdered && (a.Kind() != value.String || b.Kind() != value.String || !isEquality(c.op) || !isEquality(d.op)) {
		return false
	}
	order, err := ops.Compare(v.env, a, b)
	if err != nil {
		return false
	}
	// With the literals at 3 and at 1, 3 or 5, the numbers up to 6 stand for every value.
	x, y := 3+2*cmp.Compare(order, 0), 3
	for candidate := range 7 {
		if ops.Holds(c.op, candidate, x) && ops.Holds(d.op, candidate, y) {
			return false
		}
	}
	return true
}
