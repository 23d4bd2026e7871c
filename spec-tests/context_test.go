package spectests

import (
	"fmt"
	"reflect"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/unified-el/el"
	"github.com/unified-el/el/resolvers"
)

func Test2_ExpressionFactory_Sources(t *testing.T) {
	c := el.NewContext(names{"a": "x", "b": "y"})
	for source, want := range map[string]string{"${a}": "x", "#{a}": "x", "a b": "a b", "${a}${b}": "xy", "#{a}#{b}": "xy", "Is ${a} ${b}?": "Is x y?"} {
		of(create(t, c, source).GetValue(c)).is(t, want, source)
	}
	for _, source := range []string{"${a}#{b}", "Is #{a} ${b}?", "${a +}"} {
		of(factory.CreateValueExpression(c, source, stringType)).fails(t, el.ErrSyntax, source)
	}
}

func Test2_ExpressionFactory_CreatingResolvesNothing(t *testing.T) {
	r := newRecorder()
	c := el.NewContext(names{"a": 1}, el.WithResolver(r))
	x := create(t, c, "${a}")
	assert.Empty(t, r.log)
	of(x.GetValue(el.NewContext(names{"a": 2}))).is(t, 2)
	assert.Empty(t, r.log)
}

func Test2_ExpressionFactory_Options(t *testing.T) {
	f := el.NewFactory(el.WithVersion(el.EL21), el.WithExpectedType(stringType), el.WithResolver(constant("n", 1)))
	of(f.CreateValueExpression(nil, "${a.b()}", nil)).fails(t, el.ErrSyntax)
	for expected, want := range map[reflect.Type]any{nil: "1", anyType: 1, longType: int64(1)} {
		x, err := f.CreateValueExpression(nil, "${n}", expected)
		require.NoError(t, err)
		of(x.GetValue(el.NewContext(nil))).is(t, want)
	}
	of(compile(t, "${n}").GetValue(f.NewContext(nil))).is(t, 1)
}

func Test2_ExpressionFactory_ContextsFunctionsComeFirst(t *testing.T) {
	f := el.NewFactory(el.WithFunction("f", strings.ToUpper), el.WithFunction("fn:trim", strings.ToUpper))
	remapped := f.NewContext(nil)
	remapped.FunctionMapper().MapFunction("", "f", strings.ToLower)
	for c, want := range map[*el.Context]string{
		nil: "AB C", el.NewContext(nil): "AB C", f.NewContext(nil): "AB C",
		remapped: "ab C", f.NewContext(nil, el.WithFunction("f", strings.ToLower)): "ab C",
	} {
		x, err := f.CreateValueExpression(c, "${f('aB')} ${fn:trim('c')}", nil)
		require.NoError(t, err)
		of(x.Eval(nil)).is(t, want)
	}
}

func Test2_ExpressionFactory_ManyGoroutines(t *testing.T) {
	f := el.NewFactory(el.WithFunction("f", strings.ToUpper))
	var group sync.WaitGroup
	for i := range 4 {
		group.Go(func() {
			f.AddListener(func(*el.Context) {})
			c := f.NewContext(names{"i": i})
			if x, err := f.CreateValueExpression(c, "${f(i)}", intType); assert.NoError(t, err) {
				of(x.GetValue(c)).is(t, i)
			}
			if m, err := f.CreateMethodExpression(c, "${f(i).length}", intType, nil); assert.NoError(t, err) {
				of(m.Invoke(c)).is(t, 1)
			}
		})
	}
	group.Wait()
}

func Test2_Context_Objects(t *testing.T) {
	key := reflect.TypeFor[*account]()
	c := el.NewContext(nil, el.WithResolver(resolvers.Func(func(c resolvers.Context, base, _ any) (any, bool, error) {
		return c.GetContext(key), base == nil, nil
	})))
	assert.Nil(t, c.GetContext(key))
	c.PutContext(key, &account{Owner: "Ada"})
	c.PutContext(intType, "need not be an int")
	of(compile(t, "${user.owner}").GetValue(c)).is(t, "Ada")
	c.PutContext(key, &account{Owner: "Bo"})
	of(compile(t, "${user.owner}").GetValue(c)).is(t, "Bo")
	assert.Equal(t, "need not be an int", c.GetContext(intType))
	assert.Nil(t, el.NewContext(nil).GetContext(key))
}

func Test2_Context_Locale(t *testing.T) {
	x := compile(t, "${locale} ${1.5}", el.WithResolver(resolvers.Func(func(c resolvers.Context, _, _ any) (any, bool, error) {
		return c.Locale().String(), true, nil
	})))
	of(x.Eval(nil)).is(t, "und 1.5")
	c := el.NewContext(nil, el.WithLocale(language.German))
	of(x.GetValue(c)).is(t, "de 1.5")
	c.SetLocale(language.French)
	assert.Equal(t, language.French, c.Locale())
	of(x.GetValue(c)).is(t, "fr 1.5")
}

func Test2_Context_ResolverAndMappers(t *testing.T) {
	functions, variables := el.NewFunctionMapper(), el.NewVariableMapper()
	c := el.NewContext(names{"a": 1}, el.WithFunctionMapper(functions), el.WithVariableMapper(variables), el.WithResolver(constant("b", 2)))
	assert.Same(t, functions, c.FunctionMapper())
	assert.Same(t, variables, c.VariableMapper())

	r := c.Resolver()
	asked(r.GetValue(c, nil, "a")).is(t, 1)
	asked(r.GetValue(c, nil, "b")).is(t, 2)
	of(compile(t, "${b}", el.WithResolver(constant("b", 3))).GetValue(c)).is(t, 2)
	assert.Same(t, r, c.Resolver())

	el.NewContext(nil).FunctionMapper().MapFunction("", "f", strings.ToUpper)
	assert.Nil(t, el.NewContext(nil).FunctionMapper().ResolveFunction("", "f"))
}

func Test2_ContextListener(t *testing.T) {
	f := el.NewFactory()
	early := f.NewContext(nil)
	var heard []*el.Context
	f.AddListener(func(c *el.Context) { heard = append(heard, c); c.PutContext(stringType, "first") })
	f.AddListener(func(c *el.Context) { c.PutContext(stringType, fmt.Sprint(c.GetContext(stringType), " second")) })

	one, two := f.NewContext(nil), f.NewContext(nil)
	factory.NewContext(nil)
	require.Len(t, heard, 2)
	assert.Same(t, one, heard[0])
	assert.Same(t, two, heard[1])
	assert.Equal(t, "first second", two.GetContext(stringType))
	assert.Nil(t, early.GetContext(stringType))

	f.AddListener(func(*el.Context) { panic(errHost) })
	of(compile(t, "${1}").GetValue(f.NewContext(nil))).blamesHost(t)
}
