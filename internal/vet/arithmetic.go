package vet

import (
	"math"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/ops"
	"github.com/unified-el/el/internal/value"
)

// number is a number as people write it, perhaps with commas between its thousands.
var number = regexp.MustCompile(`^-?(\d+|\d{1,3}(,\d{3})+)(\.\d+)?$`)

// length is how a duration begins, whether or not its unit is right.
var length = regexp.MustCompile(`(?i)^[-+]?([\d.]+ ?[a-zµ]|PT?[-+]?\d)`)

func (v *vetter) arithmetic(x *ast.Binary) {
	a, b := v.operand(x.X), v.operand(x.Y)
	switch {
	case (x.Op == ast.Add || x.Op == ast.Sub) && (v.misspeltLength(x, a, b) || v.misspeltLength(x, b, a)):
	case x.Op == ast.Add && v.addedText(x):
	case x.Op == ast.Div && v.roundedQuotient(x, a, b):
	case x.Op != ast.Mod && (a.Kind == value.Decimal && v.inexact(b) || b.Kind == value.Decimal && v.inexact(a)):
	default:
		v.unfitOperands(x, a, b)
	}
}

// misspeltLength finds placed + '5 min'.
func (v *vetter) misspeltLength(x *ast.Binary, a, b operand) bool {
	text, _ := b.literal()
	duration := v.ShapeOf(reflect.TypeFor[time.Duration]())
	if !a.IsTemporal() || !length.MatchString(text) || !v.neverIs(duration, b.Exact, ops.Equal) {
		return false
	}
	return v.report(b, v.misfit(operand{Shape: duration}, b, say("%s cannot be read as a duration", b.Name())), x)
}

// addedText finds + between strings. One string beside a number may well hold a number.
func (v *vetter) addedText(x *ast.Binary) bool {
	operands := v.chain(x)
	isText := func(part ast.Expr) bool {
		return v.Shapes[part].Kind == value.String
	}
	mayBeTemporal := slices.ContainsFunc(operands, func(part ast.Expr) bool { return !v.Shapes[part].Known() || v.Shapes[part].IsTemporal() })
	isWords := func(part ast.Expr) bool {
		text, ok := v.operand(part).literal()
		return ok && text == "" || v.isWords(v.operand(part)) && !(mayBeTemporal && length.MatchString(v.operand(part).example()))
	}
	if operands == nil || !(isText(operands[0]) && isText(operands[1])) && !slices.ContainsFunc(operands, isWords) {
		return false
	}
	texts := make([]string, len(operands))
	for i, part := range operands {
		texts[i] = v.tight(part)
	}
	s := say("+ adds numbers, and does not join text")
	if v.Rules.Version < edition.EL30 {
		return v.report(x, s.advise("join text with a composite expression, as in ${a}${b}"), operands...)
	}
	return v.report(x, s.write(strings.Join(texts, " += ")), operands...)
}

// isWords reports whether a string literal, or the example of a variable, is no number.
func (v *vetter) isWords(o operand) bool {
	_, err := coerce.Double(v.env, value.OfString(o.example()))
	return diag.Is(err, diag.ErrCoercion)
}

// unfitOperands finds what the checker must leave alone because null is a number, such as a *time.Time.
func (v *vetter) unfitOperands(x *ast.Binary, a, b operand) {
	p, okA := a.Sample()
	q, okB := b.Sample()
	if !okA || !okB || v.said[x.Span] != nil || v.said[x.X.Range()] != nil || v.said[x.Y.Range()] != nil {
		return
	}
	if _, err := ops.Arithmetic(v.env, x.Op, p, q); diag.Is(err, diag.ErrCoercion) {
		s := say("%v cannot be applied to %s and %s", x.Op, a.Name(), b.Name())
		s.kind = diag.ErrCoercion
		v.report(x, s.advise("use a property of it that is a number"))
	} else if x.Op == ast.Mod && b.IsExact && diag.Is(err, diag.ErrEvaluation) {
		v.report(x, certain(err).advise("divide by another number"))
	}
}

// roundedQuotient finds price / 4, which keeps only as many places as the price has.
func (v *vetter) roundedQuotient(x *ast.Binary, a, b operand) bool {
	isBig := func(o operand) bool {
		return o.Kind == value.Decimal || o.Kind == value.BigInt && (o.Type == nil || o.Type.Kind() == reflect.Struct)
	}
	if !isBig(a) && !isBig(b) || a.Scaled || a.Kind.IsFloating() && !a.IsExact || a.Kind == value.String && a.IsExact || v.isExactQuotient(a, b) {
		return false
	}
	s := say("/ rounds the quotient to as many decimal places as its left side has, so 10 / 4 is 3")
	if a.Kind != value.Decimal {
		return v.report(x, s.advise("give the left side the places that you need, as in '1.0000' * "+diag.Shown(v.text(x))))
	}
	divisor := v.text(b)
	if b.IsExact && b.Kind == value.Double {
		divisor = diag.Literal(divisor)
	}
	return v.report(x, s.write(v.tight(a)+".divide("+divisor+", 2, 'HALF_UP')"), b.Expr)
}

// isExactQuotient reports whether a literal leaves nothing to round, as in 0 / price and price / 0.25.
func (v *vetter) isExactQuotient(a, b operand) bool {
	if n, err := coerce.Double(v.env, a.Exact); a.IsExact && err == nil && n == 0 {
		return true
	}
	divisor, err := coerce.Double(v.env, b.Exact)
	return b.IsExact && err == nil && math.Mod(1/divisor, 1) == 0
}

// inexact reports a literal beside a decimal that no double holds exactly, such as 1.1.
func (v *vetter) inexact(o operand) bool {
	if !o.IsExact || o.Kind != value.Double {
		return false
	}
	text, _ := coerce.String(v.env, o.Exact)
	meant, errMeant := coerce.Decimal(v.env, value.OfString(text))
	got, errGot := coerce.Decimal(v.env, o.Exact)
	if errMeant != nil || errGot != nil || meant.Cmp(got) == 0 {
		return false
	}
	if written := v.text(o); number.MatchString(written) {
		text = written
	}
	return v.report(o, say("%s is a double, which is not exactly that, and a decimal takes on all of its digits", text).write(diag.Literal(text)))
}

// decimalComparison finds price == 7, which is false for 7.00, and price <= 19.9.
func (v *vetter) decimalComparison(c comparison) bool {
	switch {
	case c.a.Kind != value.Decimal:
		return false
	case !isEquality(c.op) || v.Rules.Dialect.NumericDecimalEquality || c.a.Scaled || c.b.Scaled:
		return v.inexact(c.b)
	}
	return v.scaleCounts(c)
}

func (v *vetter) scaleCounts(c comparison) bool {
	other := v.text(c.b)
	text, isText := c.b.literal()
	// A variable of no type may be there to stand for null.
	_, isName := c.b.Expr.(*ast.Identifier)
	switch {
	case c.b.IsExact && c.b.Kind == value.Double && number.MatchString(other):
		other = diag.Literal(other)
	case isText && (!number.MatchString(text) || strings.Contains(text, ",")), c.b.IsExact && !c.b.Known():
		return false
	case c.b.Known() && !c.b.isNumber() && c.b.Kind != value.String, isName && !c.b.Known():
		return false
	}
	s := say("two decimals are equal only if they have as many places, so 7.00 is not 7")
	mended := v.tight(c.a) + ".compareTo(" + other + ") " + c.op.String() + " 0"
	if before := strings.TrimRight(v.source[:c.Start], " "); strings.HasSuffix(before, "!") || strings.HasSuffix(before, "not") {
		mended = "(" + mended + ")"
	}
	return v.report(c.Binary, s.write(mended))
}
