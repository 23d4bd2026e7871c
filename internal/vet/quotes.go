package vet

import (
	"regexp"
	"strings"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/check"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
)

// This file finds quotes that are missing, and quotes that should not be there.

var (
	date          = regexp.MustCompile(`^(\d{4}-\d\d-\d\d|\d\d?/\d\d?/\d{4}|\d{4}/\d\d/\d\d)$`)
	numberRange   = regexp.MustCompile(`^(\d+)-(\d+)$`)
	interpolation = regexp.MustCompile(`^[$#]\{([\pL_][\pL\d_.]*)\}$`)
)

// unquoted finds tier == GOLD, placed > 2024-01-01 and age == 18-65.
func (v *vetter) unquoted(c comparison) bool {
	x, ok := c.b.Expr.(*ast.Binary)
	if !ok {
		return v.bareWord(c.a.Shape, c.b)
	}
	text, s := v.text(x), say("without quotes, this date is arithmetic")
	switch ends := numberRange.FindStringSubmatch(text); {
	case date.MatchString(text) && strings.Contains(text, "/"):
		return v.report(x, s.advise("write it in quotes with the year first, as in '2024-12-31'"), c.a.Expr)
	case date.MatchString(text):
		return v.report(x, s.write(diag.Literal(text)), c.a.Expr)
	case ends == nil || c.op != ast.Eq || c.a.IsExact:
	case c.a.Kind == value.String:
		return v.report(x, say("without quotes, this is a subtraction").write(diag.Literal(text)))
	case c.b.Exact.Long() < 0:
		a := v.tight(c.a)
		return v.report(c.Binary, say("%s is a subtraction, and not a range", text).write("("+a+" >= "+ends[1]+" && "+a+" <= "+ends[2]+")"))
	}
	return false
}

// bareWord reports a name that stands where a value of some shape is wanted, and that was meant as a literal.
func (v *vetter) bareWord(wanted check.Shape, o operand) bool {
	if x, ok := o.Expr.(*ast.Property); ok && wanted.IsEnum() && !o.Known() && v.hasConstant(wanted, x.Name) {
		// That is Tier.GOLD.
		for _, span := range []ast.Span{x.X.Range(), x.NameSpan} {
			if finding := v.said[span]; finding != nil {
				*finding = *diag.Mend(finding, diag.Write(diag.Literal(x.Name)), "").(*diag.Error)
				return true
			}
		}
	}
	x, ok := o.Expr.(*ast.Identifier)
	if !ok {
		return false
	}
	isVariable := v.Variables.Has(v.Rules, x.Name)
	unknown := v.said[x.Span] != nil && v.said[x.Span].Kind == diag.ErrPropertyNotFound
	isConstant := wanted.IsEnum() && !o.Known() && v.hasConstant(wanted, x.Name)
	switch literal := diag.LiteralHabit(x.Name); {
	case unknown && (isConstant || wanted.Kind == value.String && v.said[x.Span].Hint == ""),
		isConstant && v.Rules.UnknownIsNull && !isVariable:
		return v.report(x, say("without quotes, %s is a variable", x.Name).write(diag.Literal(x.Name)))
	case isBooleanText(literal) && v.Rules.UnknownIsNull && !isVariable && !o.Known():
		return v.report(x, say("%s is an unknown variable, and so null", x.Name).write(literal))
	}
	return false
}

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
	if v.Variables.Has(v.Rules, root) && c.b.IsExact && len(root) > 1 {
		return v.report(c.a, say("in quotes, %s is text and not the variable", diag.Shown(text)).write(text))
	}
	return false
}

// textAndNumber finds zip == 01234, and name > 5 where the variable was given with words.
// Other text beside a number may well hold one.
func (v *vetter) textAndNumber(c comparison) bool {
	if c.a.Kind != value.String || c.a.IsExact || !c.b.isNumber() {
		return false
	}
	_, isInteger := c.b.Expr.(*ast.Integer)
	text, s := v.text(c.b), say("beside a number, text is read as a number")
	if !v.isWords(c.a) && !(isInteger && len(text) > 1 && text[0] == '0') {
		return false
	}
	if isInteger && isEquality(c.op) {
		return v.report(c.b, s.write(diag.Literal(text)))
	}
	return v.report(c.Binary, s.advise("compare text with text, or its .length() with the number"))
}
