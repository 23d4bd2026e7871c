package vet

import (
	"reflect"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/astutil"
	"github.com/unified-el/el/internal/check"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/jformat"
	"github.com/unified-el/el/internal/jregex"
	"github.com/unified-el/el/internal/ops"
	"github.com/unified-el/el/internal/value"
)

var (
	takePredicates = []string{"filter", "anyMatch", "allMatch", "noneMatch", "removeIf"}
	takePatterns   = []string{"matches", "split", "replaceAll", "replaceFirst"}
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
	case lambda != nil && slices.Contains(takePredicates, name) && (mayBeBuiltin || calledName(baseExpr) == "stream"):
		v.boolean(lambda.Body, lambda)
		if len(lambda.Params) > 1 {
			v.report(lambda, say("%s gives its lambda one element at a time", name).advise(diag.Write(lambda.Params[0]+" -> ...")))
		}
	case mayBeBuiltin && slices.Contains(takePatterns, name):
		v.pattern(name, first)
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
	v.arguments(x, name, x.Args)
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
func (v *vetter) arguments(call ast.Expr, name string, args []ast.Expr) {
	samples := make([]value.Value, 0, len(args))
	for _, arg := range args {
		o := v.operand(arg)
		if t := v.Params[arg]; t != nil {
			v.argument(o, t)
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

// argument checks one of a function or a method of the host's.
func (v *vetter) argument(o operand, t reflect.Type) {
	param := check.ShapeOf(t)
	lambda, isLambda := o.Expr.(*ast.Lambda)
	switch {
	case param.Kind == value.Bool:
		v.boolean(o.Expr, o.Expr)
	case isLambda:
		if t.Kind() == reflect.Func && t.NumOut() > 0 && value.KindOf(t.Out(0)) == value.Bool {
			v.boolean(lambda.Body, lambda)
		}
	case param.Kind == value.Decimal && v.inexact(o):
	case isDuration(param) && v.durationAndNumber(comparison{a: operand{Shape: param}, b: o}):
	case param.IsEnum() && o.Kind == value.String && v.hasConstant(param, o.example()):
	case o.IsExact && o.Known() && !v.isFull():
		if _, err := coerce.To(v.env, o.Exact, t); diag.Is(err, diag.ErrCoercion) {
			v.report(o, v.misfit(operand{Shape: param}, o, certain(err)))
		}
	}
}

var slashed = regexp.MustCompile(`^/(\^.*|.*\$)/$`)

func (v *vetter) pattern(method string, o operand) {
	text, ok := o.literal()
	if !ok {
		return
	}
	_, err := jregex.Matches(&v.env.Budget, text, "")
	switch match := slashed.FindStringSubmatch(text); {
	case diag.Is(err, diag.ErrEvaluation) || diag.Is(err, diag.ErrSyntax):
		s := certain(err)
		if s.kind = nil; s.hint == "" {
			s.hint = "to match it as plain text, " + diag.Write(diag.Literal(regexp.QuoteMeta(text)))
		}
		v.report(o, s)
	case method == "split" && (text == "." || text == "|"):
		v.report(o, say("split takes a pattern, in which %s has a meaning of its own", text).write(diag.Literal(`\`+text)))
	case match != nil:
		v.report(o, say("the slashes are part of the pattern, which then matches nothing").write(diag.Literal(match[1])))
	}
}

// format runs a format on samples. Every conversion takes null, so that stands for what is not known.
func (v *vetter) format(o operand, args []ast.Expr) {
	text, ok := o.literal()
	if !ok {
		return
	}
	samples := make([]value.Value, len(args))
	for i, arg := range args {
		switch s := v.Shapes[arg]; {
		case s.Kind.IsCollection() && len(args) == 1:
			// It may be spread.
			return
		case s.Kind == value.String:
			samples[i] = value.OfString("")
		case s.Kind <= value.Time && !s.Vague && s.Kind != value.Enum:
			samples[i], _ = s.Sample()
		}
	}
	if _, err := jformat.Format(v.env, text, samples); diag.Is(err, diag.ErrEvaluation) || diag.Is(err, diag.ErrCoercion) {
		s := certain(err)
		if s.kind = nil; s.hint == "" {
			s.hint = "give each % an argument of its kind: %s takes anything, %d a whole number and %.2f a fraction"
		}
		v.report(o, s)
	}
}

// layout finds t.format('yyyy-MM-dd'), in which Go sees nothing to fill in.
func (v *vetter) layout(o operand) {
	if text, ok := o.literal(); ok && text != "" && time.Date(1999, 11, 18, 9, 37, 48, 0, time.UTC).Format(text) == text {
		s := say("format takes Go's layout, and this has nothing to fill in")
		if mended := goLayout.Replace(text); mended != text {
			s = s.write(diag.Literal(mended))
		} else {
			s = s.advise("write a layout such as '2006-01-02 15:04'")
		}
		v.report(o, s)
	}
}

var goLayout = strings.NewReplacer("yyyy", "2006", "YYYY", "2006", "yy", "06", "MMMM", "January", "MMM", "Jan", "MM", "01", "dd", "02", "DD", "02",
	"HH", "15", "mm", "04", "ss", "05", "%Y", "2006", "%m", "01", "%d", "02", "%H", "15", "%M", "04", "%S", "05")
