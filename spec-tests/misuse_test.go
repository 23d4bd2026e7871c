package spectests

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"golang.org/x/text/language"

	"github.com/unified-el/el"
	"github.com/unified-el/el/coercion"
	"github.com/unified-el/el/resolvers"
)

// Where Java throws a NullPointerException, the error is an ErrUsage.

func allMisuse(t *testing.T, all ...outcome) {
	t.Helper()
	for i, got := range all {
		got.fails(t, el.ErrUsage, "call %d", i)
	}
}

func everyOperation(x *el.Expression, m *el.MethodExpression, c *el.Context) []outcome {
	return []outcome{
		of(x.GetValue(c)), set(x, c, 1), of(x.GetType(c)), of(x.IsReadOnly(c)), of(x.GetValueReference(c)),
		of(m.Invoke(c)), of(m.GetMethodInfo(c)), of(m.GetMethodReference(c)),
	}
}

func Test2_Misuse_Context(t *testing.T) {
	for _, c := range []*el.Context{nil, {}, el.NewContext(42), el.NewContext(map[int]int{}), el.NewContext(nil, el.WithVersion(0))} {
		allMisuse(t, everyOperation(compile(t, "${a.b}"), method(t, "${a.b}", nil), c)...)
		allMisuse(t, everyOperation(wrap(t, 1, nil), method(t, "text", nil), c)...)
		allMisuse(t, of(c.CoerceToType(1, intType)))
		if c != nil {
			allMisuse(t, of(factory.CreateValueExpression(c, "", nil)), of(factory.CreateMethodExpression(c, "", nil, nil)))
		}
	}
}

func Test2_Misuse_Expression(t *testing.T) {
	for x, m := range map[*el.Expression]*el.MethodExpression{nil: nil, {}: {}} {
		allMisuse(t, everyOperation(x, m, el.NewContext(nil))...)
		allMisuse(t, of(x.Eval(nil)), of(x.EvalContext(t.Context(), nil)), of(x.MarshalBinary()), of(m.MarshalBinary()))
		assert.Empty(t, x.String()+m.String())
		assert.False(t, x.IsLiteralText() || m.IsLiteralText() || m.IsParametersProvided())
		assert.False(t, x.Equal(compile(t, "")) || m.Equal(method(t, "", nil)))
	}
	c := el.NewContext(names{"m": new(el.MethodExpression)})
	c.VariableMapper().SetVariable("x", new(el.Expression))
	allMisuse(t, everyOperation(create(t, c, "${x}"), method(t, "${m}", nil), c)...)
}

func Test2_Misuse_Factory(t *testing.T) {
	for _, f := range []*el.Factory{nil, el.NewFactory(el.WithFunction("f", nil))} {
		allMisuse(t,
			of(f.CreateValueExpression(nil, "", nil)), of(f.CreateValueExpression(el.NewContext(nil), "", nil)), of(f.CreateValueExpressionOf(1, nil)),
			of(f.CreateMethodExpression(nil, "", nil, nil)), of(f.CoerceToType(1, intType)), of(compile(t, "").GetValue(f.NewContext(nil))))
	}
	allMisuse(t, of(factory.CoerceToType(1, nil)), of(factory.CreateMethodExpression(nil, "${a.b}", nil, types(nil))))
	of(new(el.Factory).CoerceToType("1", intType)).is(t, 1)
}

func Test2_Misuse_Options(t *testing.T) {
	for _, option := range []el.Option{
		el.WithVersion(0), el.WithFunction("", strings.ToUpper), el.WithFunction("f", nil), el.WithFunction("f", (func())(nil)), el.WithFunction("f", 1),
		el.WithImport("", el.Class{}), el.WithImport("C", el.Class{Constructor: 1}), el.WithTypes(nil), el.WithAllowedMembers(nil),
	} {
		allMisuse(t, of(el.Eval("", nil, option)), of(el.EvalAs[int]("", nil, option)), of(el.Compile("", option)), of(el.Parse("", option)))
	}
	for _, harmless := range []el.Option{
		nil, el.WithExpectedType(nil), el.WithResolver(), el.WithResolver(nil), el.WithEscaper(nil), el.WithLimits(el.Limits{}),
		el.WithLocale(language.Tag{}), el.WithImport("C", el.Class{}), el.WithTypes(), el.WithVariableMapper(nil), el.WithFunctionMapper(nil),
	} {
		wants{"${a}": 1}.hold(t, names{"a": 1}, harmless)
	}
	wants{"${a}": el.ErrPropertyNotFound}.hold(t, names{"a": 1}, el.WithResolverChain(nil))
	wants{"${a}": el.ErrUsage}.hold(t, nil, el.WithResolver(resolvers.Func(nil)))
	wants{"${a}": el.ErrEvaluation}.hold(t, nil, el.WithResolver((*store)(nil)))
	wants{"${a}": el.ErrEvaluation}.hold(t, nil, el.WithVariableMapper((*spelling)(nil)))
}

func standardResolvers() []resolvers.Resolver {
	return []resolvers.Resolver{
		resolvers.Standard(), resolvers.Variables(), resolvers.Static(), resolvers.ResourceBundle(), resolvers.Map(), resolvers.List(), resolvers.Array(),
		resolvers.Methods(), resolvers.Bean(), resolvers.Composite(nil), resolvers.ReadOnly(nil), resolvers.Func(nil),
	}
}

func Test2_Misuse_Resolver(t *testing.T) {
	for _, r := range standardResolvers() {
		c := new(el.Context)
		allMisuse(t,
			asked(r.GetValue(c, 1, 1)), written(r.SetValue(c, 1, 1, 1)), asked(r.GetType(c, 1, 1)), asked(r.IsReadOnly(c, 1, 1)),
			asked(r.Invoke(c, 1, "", nil)), asked(r.ConvertToType(c, 1, intType)), asked(r.ConvertToType(nil, 1, nil)))
		assert.Empty(t, described(r, c, names{"a": 1}))
	}
	asked(resolvers.List().GetValue((*el.Context)(nil), []int{1}, 0)).is(t, 1)
}

func callWithZeros(t *testing.T, name string, fn reflect.Value) {
	t.Helper()
	args := make([]reflect.Value, fn.Type().NumIn())
	for i := range args {
		if in := fn.Type().In(i); i == len(args)-1 && fn.Type().IsVariadic() {
			args[i] = reflect.Zero(in.Elem())
		} else {
			args[i] = reflect.Zero(in)
		}
	}
	assert.NotPanics(t, func() { fn.Call(args) }, name)
}

func Test2_Misuse_ZeroArgumentsNeverPanic(t *testing.T) {
	for _, fn := range []any{
		el.Eval, el.EvalAs[int], el.Compile, el.Parse, el.Load, el.LoadMethod, el.NewContext, el.NewFactory, el.Check, el.Uses, el.EscapeHTML,
		coercion.To[int], coercion.ToType, coercion.TypeOf,
	} {
		callWithZeros(t, fmt.Sprintf("%T", fn), reflect.ValueOf(fn))
	}
	receivers := []any{
		compile(t, "${a}"), new(el.Expression), (*el.Expression)(nil), method(t, "${a}", nil), new(el.MethodExpression), (*el.MethodExpression)(nil),
		el.NewFactory(), new(el.Factory), (*el.Factory)(nil), el.NewContext(nil), new(el.Context), el.NewFunctionMapper(), el.NewVariableMapper(),
		new(el.Error), new(el.Lambda), new(el.Set), new(el.Optional), new(el.Entry), el.Version(0),
		(*el.Lambda)(nil), (*el.Context)(nil), (*el.Set)(nil),
	}
	for _, r := range standardResolvers() {
		receivers = append(receivers, r)
	}
	for _, receiver := range receivers {
		for m, fn := range reflect.ValueOf(receiver).Methods() {
			callWithZeros(t, fmt.Sprintf("%T.%s", receiver, m.Name), fn)
		}
	}
}
