package vet

import (
	"reflect"
	"slices"
	"strings"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/astutil"
	"github.com/unified-el/el/internal/check"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/ops"
	"github.com/unified-el/el/internal/value"
)

var (
	takePredicates = []string{"filter", "anyMatch", "allMatch", "noneMatch", "removeIf"}
	takePatterns   = []string{"matches", "split", "replaceAll", "replaceFirst"}
	takeParts      = []string{"contains", "startsWith", "endsWith", "indexOf", "lastIndexOf"}
)

func (v *vetter) method(x *ast.MethodCall) {
	baseExpr, name, _, _, _ := astutil.Step(x.Method)
	base, isBuiltin := v.operand(baseExpr), v.Builtins[x] != nil
	if len(x.Args) == 0 {
		if isBuiltin {
			v.terminal(x, base, name)
		}
		return
	}
	first := v.operand(x.Args[0])
	lambda, _ := first.Expr.(*ast.Lambda)
	// A value of no known type most likely has the built-in method. What was
	// vetted with types must pass without them, though, or it could not be loaded.
	mayBeBuiltin := isBuiltin || !base.Known() && !v.Untyped
	switch {
	case isBuiltin && v.groupedArguments(x):
		return
	case lambda != nil && slices.Contains(takePredicates, name) && (mayBeBuiltin || calledName(baseExpr) == "stream"):
		v.boolean(lambda.Body, lambda)
		if len(lambda.Params) > 1 {
			v.report(lambda, say("%s gives its lambda one element at a time", name).advise(diag.Write(lambda.Params[0]+" -> ...")))
		} else if len(lambda.Params) == 1 {
			v.unusedElement(lambda, base.Element())
		}
	case isBuiltin && slices.Contains(takePredicates, name):
		if result := first.LambdaResult(); result.Known() && result.Kind != value.Bool {
			v.report(first, say("this lambda gives %s, and %s needs a Boolean", result.Name(), name).advise("make its body a comparison"))
		}
	case mayBeBuiltin && slices.Contains(takePatterns, name):
		v.pattern(name, first)
	case isBuiltin && base.Kind == value.String && slices.Contains(takeParts, name):
		_ = v.bareWord(base.Shape, first) || v.neverMade(base, first, false)
	case isBuiltin && name == "formatted":
		v.format(base, x.Args)
	case isBuiltin && name == "format" && base.Kind == value.Class:
		v.format(first, x.Args[1:])
	case base.Kind == value.Time && name == "format":
		v.layout(first)
	case isBuiltin && name == "compareTo" && first.IsExact && base.Kind != value.Class:
		v.impossibleLiteral(comparison{op: ast.Lt, a: base, b: first})
	case isBuiltin:
		v.search(x, base, name, first)
	}
	if isBuiltin && base.Kind == value.Decimal {
		v.inexact(first)
	}
	v.arguments(x, base, name, x.Args)
}

func (v *vetter) function(x *ast.Function) {
	if v.Builtins[x] != nil && x.Name == "length" && len(x.Args) == 1 {
		if o := v.operand(x.Args[0]); o.Known() && o.Kind <= value.Time && o.Kind != value.String && o.Kind != value.Enum && o.Kind != value.Char {
			s := say("%s has no length", o.Name())
			s.kind = diag.ErrCoercion
			v.report(o, s.write("String.valueOf("+v.text(o)+")"))
		}
	}
	v.arguments(x, operand{}, x.Name, x.Args)
}

// unusedElement finds l -> count > 1, where the element has a count of its own.
func (v *vetter) unusedElement(x *ast.Lambda, element check.Shape) {
	test, ok := x.Body.(*ast.Binary)
	if !ok || !isComparison(test.Op) || !v.Shapes[test.Y].IsExact {
		return
	}
	if id, ok := test.X.(*ast.Identifier); ok && id.Name != x.Params[0] && v.said[id.Span] == nil && v.Variables.Has(v.Rules, id.Name) && v.HasProperty(element, id.Name) {
		v.report(id, say("this is the variable %s, so the test is the same for every element", id.Name).write(x.Params[0]+"."+id.Name))
	}
}

// terminal checks what is done with the elements of a stream, or with the answer to a match.
func (v *vetter) terminal(x *ast.MethodCall, base operand, name string) {
	element := base.Element()
	sample, ok := element.Sample()
	var err error
	switch {
	case base.Kind == value.Optional && name == "isPresent" && strings.HasSuffix(calledName(base.Expr), "Match"):
		test, _ := v.tests(base)
		v.report(x, say("this asks whether the stream had elements, and not whether they match").write(test))
	case base.Kind == value.Stream && element.Kind == value.String && element.Declared && (name == "sum" || name == "average"):
		v.report(x, say("%s works on numbers, and these are text", name).advise("pick a property that is a number, or convert each with Double(...)"))
	case base.Kind != value.Stream || !ok:
	case name == "sum" || name == "average":
		_, err = ops.Arithmetic(v.env, ast.Add, value.OfLong(0), sample)
	case name == "min" || name == "max" || name == "sorted":
		_, err = ops.Compare(v.env, sample, sample)
	}
	if diag.Is(err, diag.ErrCoercion) {
		v.report(x, say("%s cannot work on %s", name, element.Name()).advise("pick a property first, with .map(x -> x.property)"))
	}
}

// arguments checks that each can become the type of its parameter.
func (v *vetter) arguments(call ast.Expr, receiver operand, name string, args []ast.Expr) {
	samples := make([]value.Value, 0, len(args))
	for _, arg := range args {
		o := v.operand(arg)
		if t := v.Params[arg]; t != nil {
			v.argument(o, t, receiver.Kind == value.Time)
		}
		// The name of an enum may be what counts.
		if sample, ok := o.Sample(); ok && o.Kind != value.Enum && o.Kind != value.Lambda && o.Kind != value.Func {
			samples = append(samples, sample)
		}
	}
	overloads := v.Builtins[call]
	if overloads == nil || len(samples) < len(args) || v.isFull() {
		return
	}
	switch i, err := overloads.Refuses(v.env, name, samples); {
	case !diag.Is(err, diag.ErrMethodNotFound):
	case i >= 0 && v.Shapes[args[i]].IsExact:
		s := certain(err)
		if _, isFunction := call.(*ast.Function); isFunction {
			s.kind = diag.ErrCoercion
		}
		if s.hint == "" {
			s.hint = "the forms are " + overloads.Signature(name)
		}
		v.report(args[i], s)
	default:
		s := say("%s does not take such arguments", name).advise("the forms are " + overloads.Signature(name))
		s.kind = diag.ErrMethodNotFound
		v.report(call, s)
	}
}

// argument checks one of a function or a method of the host's. That of a time reads a string in its own zone.
func (v *vetter) argument(o operand, t reflect.Type, isOfTime bool) {
	param := v.ShapeOf(t)
	lambda, isLambda := o.Expr.(*ast.Lambda)
	switch {
	case v.bareWord(param, o):
	case param.Kind == value.Bool:
		v.boolean(o.Expr, o.Expr)
	case isLambda:
		if t.Kind() == reflect.Func && t.NumOut() > 0 && value.KindOf(t.Out(0)) == value.Bool {
			v.boolean(lambda.Body, lambda)
		}
	case param.Kind == value.Decimal && param.Host == nil && v.inexact(o):
		// The decimal of another library is made from the number as it is written.
	case param.IsDuration() && v.durationAndNumber(comparison{a: operand{Shape: param}, b: o}):
	case param.IsEnum() && o.Kind == value.String && v.hasConstant(param, o.example()):
	case param.Kind == value.Time && isOfTime && o.IsExact && o.Kind == value.String && !v.neverIs(param, o.Exact, ops.Equal):
	case o.IsExact && o.Known() && !v.isFull():
		if _, err := coerce.To(v.env, o.Exact, t); diag.Is(err, diag.ErrCoercion) {
			v.report(o, v.misfit(operand{Shape: param}, o, certain(err)))
		}
	}
}
