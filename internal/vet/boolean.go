package vet

import (
	"reflect"
	"strings"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/astutil"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/value"
)

func isBooleanText(text string) bool {
	return strings.EqualFold(text, "true") || strings.EqualFold(text, "false")
}

// boolean checks an expression whose value the user needs as a Boolean. If that
// is the template, the value is a condition's result, which nothing coerces.
func (v *vetter) boolean(x ast.Expr, user ast.Node) {
	if v.isFull() {
		return
	}
	switch x := x.(type) {
	case *ast.Assign:
		v.assignment(x)
		return
	case *ast.Sequence:
		v.boolean(x.Items[len(x.Items)-1], user)
		return
	case *ast.Conditional:
		v.boolean(x.Then, user)
		v.boolean(x.Else, user)
		return
	case *ast.Binary:
		switch {
		case x.Op == ast.Coalesce && v.looseDefault(x):
			return
		case x.Op == ast.Coalesce || x.Op == ast.Elvis:
			if !v.Shapes[x.X].IsExact {
				v.boolean(x.X, x)
			}
			v.boolean(x.Y, user)
			return
		case x.Op == ast.Concat:
			v.report(x, say("+= joins text, which is not a Boolean").advise("compare the result with something"))
			return
		}
	}
	o := v.operand(x)
	_, isResult := user.(*ast.Template)
	text, _ := o.literal()
	switch {
	case !o.Known() && v.isArithmetic(x):
		v.report(x, say("the result of arithmetic is not a Boolean").write(v.text(x)+" != 0"))
	case o.IsExact && o.Exact.IsNull() && isResult:
		v.report(x, say("null is not a Boolean").write("false"))
	case isResult && isBooleanText(text):
		v.report(x, say("%s is not a Boolean", o.Name()).write(strings.ToLower(text)))
	case o.Known() && o.Kind != value.Bool && (isResult || !v.servesAsBoolean(o)):
		v.notBoolean(o, user)
	}
}

// isArithmetic reports whether an expression gives a number, a time or a duration, whatever its operands are.
func (v *vetter) isArithmetic(x ast.Expr) bool {
	switch x := x.(type) {
	case *ast.Unary:
		return x.Op == ast.Neg
	case *ast.Binary:
		return x.Op >= ast.Mul && x.Op <= ast.Sub
	}
	return v.Builtins[x] != nil && calledName(x) == "sum"
}

// looseDefault finds a ?? 0 > 5, in which the comparison binds first.
func (v *vetter) looseDefault(x *ast.Binary) bool {
	first := x.Y
	if choice, ok := first.(*ast.Conditional); ok {
		first = choice.Cond
	}
	compare, ok := first.(*ast.Binary)
	if !ok || !isComparison(compare.Op) || !v.Shapes[compare.X].IsExact || !v.Shapes[compare.Y].IsExact && v.Shapes[x.X].Kind <= value.Bool {
		return false
	}
	mended := "(" + v.tight(x.X) + " ?? " + v.text(compare.X) + ") " + compare.Op.String() + " " + v.tight(compare.Y) +
		astutil.Between(v.source, compare.End, x.Y.Range().End)
	return v.report(x, say("?? binds less tightly than %v, so only the default is compared", compare.Op).write(mended))
}

// servesAsBoolean reports whether text is known to hold true or false, or a resolver of the host's makes a Boolean of such a value.
func (v *vetter) servesAsBoolean(o operand) bool {
	if isFlag := isBooleanText(o.example()); isFlag || v.env.Convert == nil {
		return isFlag
	}
	sample, ok := o.Sample()
	if !ok {
		sample = value.OfString("1")
	}
	_, resolved, err := v.env.Convert(sample, reflect.TypeFor[bool]())
	return resolved || err != nil
}

func (v *vetter) notBoolean(o operand, user ast.Node) {
	s := say("%s is not a Boolean", o.Name())
	if o.Kind == value.String {
		s = say("%s is not a Boolean: any text but 'true' counts as false", o.Name())
	}
	yes, no := v.tests(o)
	not, _ := user.(*ast.Unary)
	switch text, _ := o.literal(); {
	case hasSymbol(text) || strings.ContainsAny(text, "<>") || v.Variables.Has(v.Rules, text):
		v.report(o, s.advise("leave out the quotes: "+diag.Write(text)))
	case yes == "":
		v.report(o, s.advise("compare it with something, or write true or false"))
	case not != nil && not.X == o.Expr:
		v.report(not, s.write(no), o.Expr)
	default:
		v.report(o, s.write(yes))
	}
}

// tests returns the test that other languages would make of a value, and its opposite.
func (v *vetter) tests(o operand) (yes, no string) {
	text := v.tight(o)
	if set, ok := o.Expr.(*ast.Set); ok && len(set.Items) == 1 {
		// The braces have lost their $, or are the double ones of a template.
		if inner, ok := set.Items[0].(*ast.Set); ok && len(inner.Items) == 1 {
			set = inner
		}
		return v.text(set.Items[0]), "!" + v.tight(set.Items[0])
	}
	switch _, isLambda := o.Expr.(*ast.Lambda); {
	case o.IsExact || isLambda:
		return "", ""
	case o.IsEnum():
		if names := v.constants(o.Shape); names != nil {
			name := diag.Literal(names[len(names)-1])
			return text + " == " + name, text + " != " + name
		}
	case o.Kind == value.String || o.Kind.IsCollection() || o.Kind == value.Map:
		return "not empty " + text, "empty " + text
	case o.Kind == value.Optional && o.Element().Kind == value.Bool:
		// That is the answer for no elements.
		yes = text + ".orElse(false)"
		if name := calledName(o.Expr); name == "allMatch" || name == "noneMatch" {
			yes = text + ".orElse(true)"
		}
		return yes, "!" + yes
	case o.Kind == value.Optional:
		return text + ".isPresent()", "!" + text + ".isPresent()"
	case o.Kind == value.Stream:
		return text + ".count() > 0", text + ".count() == 0"
	case o.Kind == value.Func:
		return text + "()", "!" + text + "()"
	case o.Kind == value.Decimal:
		return text + ".signum() != 0", text + ".signum() == 0"
	}
	switch name := calledName(o.Expr); {
	case name == "indexOf" || name == "lastIndexOf":
		return text + " >= 0", text + " < 0"
	case o.Kind.IsNumber():
		return text + " != 0", text + " == 0"
	}
	return text + " != null", text + " == null"
}

// calledName returns the name of the method or the function that an expression calls last, or "".
func calledName(x ast.Expr) (name string) {
	switch call := x.(type) {
	case *ast.MethodCall:
		_, name, _, _, _ = astutil.Step(call.Method)
	case *ast.Function:
		name = call.Name
	}
	return name
}

func (v *vetter) unary(x *ast.Unary) {
	switch o := v.operand(x.X); {
	case x.Op == ast.Not:
		v.boolean(x.X, x)
	case x.Op == ast.Empty && (o.Kind == value.Stream || o.Kind == value.Optional && v.Rules.Version < edition.EL61):
		_, no := v.tests(o)
		v.report(x, say("empty is never true of %s", o.Name()).write(no))
	}
}

// elvis finds name ?: 'none', which other languages read as a default.
func (v *vetter) elvis(x *ast.Binary) {
	o := v.operand(x.X)
	if o.Known() && o.Kind != value.Bool && !v.servesAsBoolean(o) {
		v.report(x, say("?: asks whether %s is true, and not whether it is there", o.Name()).write(v.withOperator(x, x.X, x.Y, "??")), x.X)
	}
}
