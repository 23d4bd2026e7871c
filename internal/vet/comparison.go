package vet

import (
	"regexp"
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
	(*vetter).enumOrder, (*vetter).enumText, (*vetter).negativeSize, (*vetter).mismatch,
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
	if !ok || not.Op != ast.Not || c.b.Kind <= value.Bool || isBooleanText(text) {
		return false
	}
	mended := v.tight(not.X) + " " + opposites[c.op].String() + " " + v.tight(c.Y)
	return v.report(c.Binary, say("the negation is of %s alone, and not of the comparison", diag.Shown(v.text(not.X))).write(mended), not.X, not)
}

// groupedAlternatives finds x == ('a' || 'b').
func (v *vetter) groupedAlternatives(c comparison) bool {
	group, ok := c.b.Expr.(*ast.Binary)
	if !ok || !isLogical(group.Op) || !isEquality(c.op) || !v.operand(group.Y).isOtherLiteral() {
		return false
	}
	const fewEnough = 16
	operands, joint := v.chain(group), " || "
	if c.op == ast.Ne {
		joint = " && "
	}
	var tests []string
	for _, part := range operands[:min(len(operands), fewEnough)] {
		tests = append(tests, v.tight(c.a)+" "+c.op.String()+" "+v.tight(part))
	}
	s := say("%v gives true or false, and not a choice of values", group.Op).write("(" + strings.Join(tests, joint) + ")")
	if len(operands) > fewEnough {
		s.mended = ""
	}
	return v.report(c.Binary, s, operands...)
}

var date = regexp.MustCompile(`^(\d{4}-\d\d-\d\d|\d\d?/\d\d?/\d{4}|\d{4}/\d\d/\d\d)$`)

// unquoted finds tier == GOLD and placed > 2024-01-01.
func (v *vetter) unquoted(c comparison) bool {
	switch x := c.b.Expr.(type) {
	case *ast.Binary:
		if text := v.text(x); date.MatchString(text) {
			s := say("without quotes, this date is arithmetic")
			if strings.Contains(text, "/") {
				return v.report(x, s.advise("write it in quotes with the year first, as in '2024-12-31'"), c.a.Expr)
			}
			return v.report(x, s.write(diag.Literal(text)), c.a.Expr)
		}
	case *ast.Identifier:
		_, isVariable := v.Variables.Shape(v.Rules, x.Name)
		unknown := v.said[x.Span] != nil && v.said[x.Span].Kind == diag.ErrPropertyNotFound
		isConstant := c.a.IsEnum() && !c.b.Known() && v.hasConstant(c.a.Shape, x.Name)
		switch literal := diag.LiteralHabit(x.Name); {
		case unknown && (isConstant || c.a.Kind == value.String && v.said[x.Span].Hint == ""),
			isConstant && v.Rules.UnknownIsNull && !isVariable:
			return v.report(x, say("without quotes, %s is a variable", x.Name).write(diag.Literal(x.Name)))
		case isBooleanText(literal) && v.Rules.UnknownIsNull && !isVariable && !c.b.Known():
			return v.report(x, say("%s is an unknown variable, and so null", x.Name).write(literal))
		}
	}
	return false
}

var interpolation = regexp.MustCompile(`^[$#]\{([\pL_][\pL\d_.]*)\}$`)

// quoted finds 'tier' == 'GOLD' and name == '${other}', in which a variable is only text.
func (v *vetter) quoted(c comparison) bool {
	text, ok := c.a.literal()
	if !ok {
		return false
	}
	if match := interpolation.FindStringSubmatch(text); match != nil {
		return v.report(c.a, say("inside a string, %s is only text", diag.Shown(text)).write(match[1]))
	}
	root, _, _ := strings.Cut(text, ".")
	if _, isVariable := v.Variables.Shape(v.Rules, root); isVariable && c.b.IsExact && len(root) > 1 {
		return v.report(c.a, say("in quotes, %s is text and not the variable", diag.Shown(text)).write(text))
	}
	return false
}

// withItself finds x == x, but for the number whose test for NaN that is.
func (v *vetter) withItself(c comparison) bool {
	if !isPath(c.X) || !isPath(c.Y) || v.text(c.X) != v.text(c.Y) || isEquality(c.op) && (!c.a.Known() || c.a.Kind.IsFloating()) {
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
