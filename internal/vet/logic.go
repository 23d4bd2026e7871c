package vet

import (
	"cmp"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/ops"
	"github.com/unified-el/el/internal/value"
)

// logic checks a run of && or of ||.
func (v *vetter) logic(x *ast.Binary) {
	operands := v.chain(x)
	var last comparison
	var follows, isAlone bool
	for _, part := range operands {
		if v.isFull() {
			return
		}
		first, final := ends(part)
		if follows && v.alternative(x.Op, last, v.operand(first), isAlone && first == part) && first == part {
			continue
		}
		v.boolean(part, x)
		last, follows = v.withLiteral(final)
		isAlone = final == part
	}
	v.contradiction(x, operands)
}

// ends returns the first and the last operand of a run of &&, or else x twice.
func ends(x ast.Expr) (first, last ast.Expr) {
	first, last = x, x
	for and, ok := x.(*ast.Binary); ok && and.Op == ast.And; and, ok = first.(*ast.Binary) {
		if first = and.X; and == x {
			last = and.Y
		}
	}
	return first, last
}

// withLiteral takes apart a comparison of something with a literal, which it puts on the right.
func (v *vetter) withLiteral(x ast.Expr) (c comparison, ok bool) {
	b, ok := x.(*ast.Binary)
	if !ok || !isComparison(b.Op) {
		return c, false
	}
	if c = v.comparisonOf(b); c.a.IsExact {
		c = c.flipped()
	}
	return c, c.b.IsExact && !c.a.IsExact
}

// alternative finds x == 'a' || 'b'. Unless the two stand alone, an && binds one of them first.
func (v *vetter) alternative(op ast.Operator, c comparison, o operand, areAlone bool) bool {
	if !o.isOtherLiteral() || !isEquality(c.op) {
		return false
	}
	// No other joining of the two makes sense.
	sound := ast.Or
	if c.op == ast.Ne {
		sound = ast.And
	}
	mended := v.tight(c.a) + " " + c.op.String() + " " + v.text(o)
	s := say("%s is not compared with anything: each side of %v is a test of its own", o.Name(), op)
	both := v.text(c.Binary) + " " + sound.String() + " " + mended
	if !areAlone {
		both = "(" + both + ")"
	} else if sound == op {
		s.mended = mended
	}
	return v.report(o, s.advise(diag.Write(both)))
}

var opposites = map[ast.Operator]ast.Operator{ast.Eq: ast.Ne, ast.Ne: ast.Eq, ast.Lt: ast.Ge, ast.Ge: ast.Lt, ast.Gt: ast.Le, ast.Le: ast.Gt}

// contradiction finds tests of one path that cannot hold together, as in x == 'a' && x == 'b',
// or cannot fail together, as in x != 'a' || x != 'b'.
func (v *vetter) contradiction(x *ast.Binary, operands []ast.Expr) {
	const mostCompared = 4
	earlier := map[string][]comparison{}
	for _, part := range operands {
		c, ok := v.withLiteral(part)
		if !ok || !isPath(c.a.Expr) {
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
			if mended := v.text(other.Binary) + " " + op + " " + v.text(c.Binary); len(operands) == 2 {
				v.report(x, s.write(mended))
			} else {
				v.report(c.Binary, s.advise(diag.Write("("+mended+")")))
			}
			return
		}
		if len(earlier[path]) < mostCompared {
			earlier[path] = append(earlier[path], c)
		}
	}
}

// isPath reports whether an expression only reads a variable or its properties.
func isPath(x ast.Expr) bool {
	for {
		switch step := x.(type) {
		case *ast.Identifier:
			return true
		case *ast.Property:
			x = step.X
		default:
			return false
		}
	}
}

// excludes reports whether no value passes two comparisons with literals.
func (v *vetter) excludes(c, d comparison) bool {
	a, b := c.b.Exact, d.b.Exact
	if c.a.Kind == value.Time {
		s, errA := coerce.Time(v.env, a)
		t, errB := coerce.Time(v.env, b)
		if errA != nil || errB != nil {
			return false
		}
		a, b = value.Of(s), value.Of(t)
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
