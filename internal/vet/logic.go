package vet

import (
	"slices"
	"strings"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
)

// logic checks a run of && or of ||.
func (v *vetter) logic(x *ast.Binary) {
	operands := v.chain(x)
	var last ast.Expr
	var isAlone bool
	for _, part := range operands {
		if v.isFull() {
			return
		}
		first, final := ends(part)
		if last != nil && v.alternative(x.Op, last, v.operand(first), isAlone && first == part) && first == part {
			continue
		}
		v.boolean(part, x)
		last = final
		isAlone = final == part
	}
	_ = v.repetition(operands) || v.contradiction(x, operands) || v.invertedGuard(x, operands)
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

// alternative finds x == 'a' || 'b' and x.contains('a') || 'b'. Unless the two stand alone, an && binds one of them first.
func (v *vetter) alternative(op ast.Operator, test ast.Expr, o operand, areAlone bool) bool {
	if !o.isOtherLiteral() {
		return false
	}
	var mended string
	sound := op
	if c, ok := v.withLiteral(test); ok && isEquality(c.op) {
		// No other joining of the two makes sense.
		mended, sound = v.tight(c.a)+" "+c.op.String()+" "+v.text(o), ast.Or
		if c.op == ast.Ne {
			sound = ast.And
		}
	} else if call, ok := test.(*ast.MethodCall); ok && len(call.Args) == 1 && v.Shapes[call.Args[0]].Kind == o.Kind {
		mended = v.text(call.Method) + "(" + v.text(o) + ")"
	} else {
		return false
	}
	s := say("%s is not compared with anything: each side of %v is a test of its own", o.Name(), op)
	both := v.text(test) + " " + sound.String() + " " + mended
	if !areAlone {
		both = "(" + both + ")"
	} else if sound == op {
		s.mended = mended
	}
	return v.report(o, s.advise(diag.Write(both)))
}

// groupedAlternatives finds x == ('a' || 'b').
func (v *vetter) groupedAlternatives(c comparison) bool {
	joint := ast.Or
	if c.op == ast.Ne {
		joint = ast.And
	}
	return isEquality(c.op) && v.spreadOver(c.Binary, c.b.Expr, joint, func(choice ast.Expr) string {
		return v.tight(c.a) + " " + c.op.String() + " " + v.tight(choice)
	})
}

// groupedArguments finds x.contains('a' || 'b').
func (v *vetter) groupedArguments(x *ast.MethodCall) bool {
	group, ok := x.Args[0].(*ast.Binary)
	return ok && len(x.Args) == 1 && v.Shapes[x].Kind == value.Bool && v.spreadOver(x, group, group.Op, func(choice ast.Expr) string {
		return v.text(x.Method) + "(" + v.text(choice) + ")"
	})
}

// spreadOver reports a whole that takes a group such as 'a' || 'b' for a choice, and mends it into a test for each.
func (v *vetter) spreadOver(whole, x ast.Expr, joint ast.Operator, test func(choice ast.Expr) string) bool {
	group, ok := x.(*ast.Binary)
	if !ok || !isLogical(group.Op) || !v.operand(group.Y).isOtherLiteral() {
		return false
	}
	const fewEnough = 16
	operands := v.chain(group)
	var tests []string
	for _, part := range operands[:min(len(operands), fewEnough)] {
		tests = append(tests, test(part))
	}
	s := say("%v gives true or false, and not a choice of values", group.Op).write("(" + strings.Join(tests, " "+joint.String()+" ") + ")")
	if len(operands) > fewEnough {
		s.mended = ""
	}
	return v.report(whole, s, operands...)
}

// discarded finds a > 1; b, of which only the last part counts.
func (v *vetter) discarded(x *ast.Sequence) {
	i := slices.IndexFunc(x.Items[:len(x.Items)-1], func(item ast.Expr) bool { _, ok := v.pathTest(item); return ok })
	if i >= 0 {
		mended := v.text(x.Items[i]) + " && " + v.tight(x.Items[i+1])
		if next, ok := x.Items[i+1].(*ast.Binary); ok && isComparison(next.Op) {
			mended = v.text(x.Items[i]) + " && " + v.text(next)
		}
		v.report(x.Items[i], say("the answer to this test is thrown away: only what follows the last ; counts").advise(diag.Write(mended)))
	}
}
