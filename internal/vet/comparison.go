package vet

import (
	"slices"
	"strings"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/check"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/ops"
	"github.com/unified-el/el/internal/value"
)

// comparison is a op b. Each rule is tried on the two sides in both orders.
type comparison struct {
	*ast.Binary
	op   ast.Operator
	a, b operand
}

func (v *vetter) comparisonOf(x *ast.Binary) comparison {
	return comparison{x, x.Op, v.operand(x.X), v.operand(x.Y)}
}

var mirrored = map[ast.Operator]ast.Operator{ast.Eq: ast.Eq, ast.Ne: ast.Ne, ast.Lt: ast.Gt, ast.Gt: ast.Lt, ast.Le: ast.Ge, ast.Ge: ast.Le}

func (c comparison) flipped() comparison { return comparison{c.Binary, mirrored[c.op], c.b, c.a} }

// outcome says what a comparison of two values that are never equal gives.
func (c comparison) outcome() string {
	if c.op == ast.Ne {
		return "always true"
	}
	return "never true"
}

// negated puts a "!" before a test, if the operator is !=.
func (c comparison) negated(test string) string {
	if c.op == ast.Ne {
		return "!" + test
	}
	return test
}

// comparisonRules are in the order in which they explain a slip best.
var comparisonRules = []func(*vetter, comparison) bool{
	(*vetter).chained, (*vetter).negatedOperand, (*vetter).groupedAlternatives, (*vetter).unquoted, (*vetter).quoted, (*vetter).withItself,
	(*vetter).containerAndScalar, (*vetter).sizeAsKey, (*vetter).decimalComparison, (*vetter).durationAndNumber, (*vetter).impossibleLiteral,
	(*vetter).enumOrder, (*vetter).enumText, (*vetter).unnamedNumber, (*vetter).outOfBounds, (*vetter).textAndNumber, (*vetter).neverNull, (*vetter).orderedWithNull, (*vetter).mismatch,
}

func (v *vetter) comparison(x *ast.Binary) {
	c := v.comparisonOf(x)
	_ = slices.ContainsFunc(comparisonRules, func(rule func(*vetter, comparison) bool) bool { return rule(v, c) || rule(v, c.flipped()) })
}

// leading returns the left operand, if a is that and has no parentheses.
func (c comparison) leading() ast.Expr {
	if c.a.Expr == c.X && c.X.Range().Start == c.Start {
		return c.X
	}
	return nil
}

// chained finds 1 < x < 5, which compares a Boolean with 5.
func (v *vetter) chained(c comparison) bool {
	inner, ok := c.leading().(*ast.Binary)
	switch {
	case !ok || !isComparison(inner.Op) || c.b.Kind == value.Bool:
		return false
	case isEquality(c.op) && !isEquality(inner.Op) && !c.b.Known():
		return false
	case isEquality(c.op) && c.b.IsExact && (c.b.Exact.IsNull() || c.b.Kind == value.String && isBooleanText(c.b.Exact.Str())):
		return false
	}
	mended := v.text(inner) + " && " + v.tight(inner.Y) + " " + c.op.String() + " " + v.tight(c.Y)
	return v.report(c.Binary, say("comparisons do not chain: this compares the first one's true or false").write(mended), inner)
}

// negatedOperand finds !x == 'a' and empty x > 1, which compare a Boolean.
func (v *vetter) negatedOperand(c comparison) bool {
	not, ok := c.leading().(*ast.Unary)
	text, _ := c.b.literal()
	if !ok || not.Op != ast.Not && not.Op != ast.Empty || c.b.Kind <= value.Bool || isBooleanText(text) {
		return false
	}
	if not.Op == ast.Empty {
		return v.report(c.Binary, say("empty gives true or false, and this compares that").write(v.text(not)), not)
	}
	mended := v.tight(not.X) + " " + opposites[c.op].String() + " " + v.tight(c.Y)
	return v.report(c.Binary, say("the negation is of %s alone, and not of the comparison", diag.Shown(v.text(not.X))).write(mended), not.X, not)
}

// withItself finds x == x, but for the number whose test for NaN that is.
func (v *vetter) withItself(c comparison) bool {
	if v.text(c.X) != v.text(c.Y) || !v.isPath(c.X) || isEquality(c.op) && (!c.a.Known() || c.a.Kind.IsFloating()) {
		return false
	}
	return v.report(c.Binary, say("this compares %s with itself", diag.Shown(v.text(c.X))).advise("put the other value on one side"))
}

// containerAndScalar finds tags == 'gift' and items > 3.
func (v *vetter) containerAndScalar(c comparison) bool {
	isContainer := c.a.Kind.IsCollection() || c.a.Kind == value.Map
	text, isLiteral := c.b.literal()
	switch {
	case !isContainer && c.a.Kind != value.Stream && c.a.Kind != value.Optional, c.b.Kind > value.Time && c.b.Kind != value.Bean:
		return false
	case !c.b.Known():
		// Nothing is known of x in x == ['a', 'b'], and it may be a list.
		return false
	case isContainer && c.a.Type != nil && (hasText(c.a.Type) || c.a.Type.Elem().Size() == 1 && c.b.Kind == value.String):
		return false
	case isLiteral && text != "" && strings.Contains("[{", text[:1]):
		// That is how a collection prints.
		return false
	}
	a, b, op := v.tight(c.a), v.tight(c.b), " "+c.op.String()+" "
	s := say("this compares %s as a whole with %s", c.a.Name(), c.b.Name())
	switch {
	case c.a.Kind == value.Optional && c.a.Element().Kind == value.Bool:
		test, _ := v.tests(c.a)
		s = s.write(test + op + b)
	case c.a.Kind == value.Optional:
		s = s.write(a + ".orElse(null)" + op + b)
	case c.a.Kind == value.Stream && c.b.isNumber():
		s = s.write(a + ".count()" + op + b)
	case c.a.Kind == value.Stream:
		s = s.write(c.negated(a + ".toList().contains(" + v.text(c.b) + ")"))
	case isLiteral && text == "" || c.b.Kind == value.Bool:
		s = s.advise(diag.Write("empty " + a + " or not empty " + a))
	case c.b.isNumber() && (!isEquality(c.op) || c.b.IsExact && !c.a.Element().Kind.IsNumber()):
		s = s.write(v.sizeOf(a) + op + b)
	case c.a.Kind == value.Map:
		s = s.write(c.negated(a + ".containsKey(" + v.text(c.b) + ")"))
	default:
		s = s.write(c.negated(a + ".contains(" + v.text(c.b) + ")"))
	}
	return v.report(c.Binary, s, c.a.Expr, c.b.Expr)
}

func (v *vetter) sizeOf(text string) string {
	if v.Rules.Version < edition.EL22 || v.Rules.NoCalls {
		return "fn:length(" + text + ")"
	}
	return text + ".size()"
}

// enumOrder finds tier > 'SILVER', which goes by the alphabet.
func (v *vetter) enumOrder(c comparison) bool {
	if !c.a.IsEnum() || c.b.Kind != value.String || isEquality(c.op) {
		return false
	}
	s := say("beside a String, %s is ordered by its name, as text", c.a.Name())
	if text, ok := c.b.literal(); ok && v.constants(c.a.Shape) == nil {
		if _, err := ops.Arithmetic(v.env, ast.Add, c.b.Exact, value.OfLong(0)); err == nil {
			return v.report(c.b, s.write(text))
		}
	}
	return v.report(c.Binary, s.write(v.tight(c.a)+".compareTo("+v.text(c.b)+") "+c.op.String()+" 0"))
}

// mismatch tries the operator on samples of the two sides.
func (v *vetter) mismatch(c comparison) bool {
	a, okA := c.a.Sample()
	b, okB := c.b.Sample()
	if !okA || !okB || c.a.Expr != c.X || a.IsNull() || b.IsNull() {
		return false
	}
	_, err := ops.Equal(v.env, a, b)
	if !isEquality(c.op) {
		_, err = ops.Relate(v.env, c.op, a, b)
	}
	s := say("%s cannot be compared with %s", c.a.Name(), c.b.Name())
	switch {
	case diag.Is(err, diag.ErrCoercion):
		if s.kind = diag.ErrCoercion; v.said[c.X.Range()] == nil && v.said[c.Y.Range()] == nil {
			s.hint = "compare a property of it, or two values of one type"
		}
	case isEquality(c.op) && neverEqual(c.a.Shape, c.b.Shape):
		s = say("%s never equals %s, so this is %s", c.a.Name(), c.b.Name(), c.outcome()).advise("compare two values of one type")
	default:
		return false
	}
	return v.report(c.Binary, s, c.X, c.Y)
}

// neverEqual reports whether == takes two values, and yet their types make it false.
func neverEqual(a, b check.Shape) bool {
	if a.Kind == value.Enum && b.Kind == value.Enum || a.Kind == value.Bean && b.Kind == value.Bean {
		return a.Type != b.Type && a.Type != nil && b.Type != nil && !hasMethod(a.Type, "Equal") && !hasMethod(b.Type, "Equal")
	}
	isObject := func(s check.Shape) bool { return s.Kind == value.Time || s.Kind == value.Enum || s.Kind == value.Bean }
	return a.Kind != b.Kind && isObject(a) && isObject(b)
}

// neverNull finds findFirst() != null: what a stream gives may be empty, but is there.
func (v *vetter) neverNull(c comparison) bool {
	base, _ := v.member(c.a.Expr)
	if !isEquality(c.op) || !c.b.IsExact || c.b.Known() || base.Kind != value.Stream || c.a.Kind <= value.Time {
		return false
	}
	test, opposite := v.tests(c.a)
	if c.op == ast.Eq {
		test = opposite
	}
	return v.report(c.Binary, say("a stream gives %s, which may be empty but is not null", c.a.Name()).write(test))
}

// orderedWithNull finds x > null.
func (v *vetter) orderedWithNull(c comparison) bool {
	if _, isNull := c.b.Expr.(*ast.Null); !isNull || c.a.IsExact || c.op != ast.Lt && c.op != ast.Gt {
		return false
	}
	return v.report(c.Binary, say("nothing is above or below null, so this is never true").write(v.tight(c.a)+" != null"))
}
