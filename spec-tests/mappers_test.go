package spectests

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
)

func Test1_15_Functions(t *testing.T) {
	wants{
		"${t:repeat('ab', '2')}": "abab", "#{t:repeat(1, 1 + 1)}": "11", "${upper(null)}": "", "${upper(t:repeat('a', 1))}": "A",
		"${t:repeat('a', 'b')}": el.ErrCoercion, "${t:repeat('a', -1)}": el.ErrEvaluation,
		"${t:repeat('a')}": el.ErrSyntax, "${false && t:upper('a')}": el.ErrSyntax, "${false && repeat('a', 1)}": el.ErrSyntax,
	}.hold(t, nil, el.WithVersion(el.EL21), el.WithFunction("t:repeat", strings.Repeat), el.WithFunction("upper", strings.ToUpper))
}

func Test1_15_BoundAtCreation(t *testing.T) {
	c := el.NewContext(names{"all": names{"A": &account{Owner: "upper"}, "a": &account{Owner: "lower"}}})
	c.FunctionMapper().MapFunction("t", "f", strings.ToUpper)
	upper := create(t, c, "${t:f('aB')}")
	label, err := factory.CreateMethodExpression(c, "#{all[t:f('a')].label}", nil, nil)
	require.NoError(t, err)

	c.FunctionMapper().MapFunction("t", "f", strings.ToLower)
	lower := create(t, c, "${t:f('aB')}")
	c.FunctionMapper().MapFunction("t", "f", nil)

	of(upper.GetValue(c)).is(t, "AB")
	of(lower.GetValue(el.NewContext(nil, el.WithFunctionMapper(nil)))).is(t, "ab")
	of(label.Invoke(c)).is(t, "account of upper")
	of(factory.CreateValueExpression(c, "${t:f('aB')}", nil)).fails(t, el.ErrSyntax)
}

func Test1_15_NoMapperNoFunctions(t *testing.T) {
	none := el.WithFunctionMapper(nil)
	c := el.NewContext(nil, none)
	assert.Nil(t, c.FunctionMapper())
	of(factory.CreateValueExpression(c, "${fn:trim('')}", nil)).fails(t, el.ErrSyntax)
	of(create(t, c, "${1}").GetValue(c)).is(t, int64(1))
	wants{"${fn:trim('')}": el.ErrSyntax, "${up('a')}": "A"}.hold(t, nil, none, el.WithFunction("up", strings.ToUpper))
}

func Test2_FunctionMapper_Default(t *testing.T) {
	m := el.NewFunctionMapper()
	assert.Nil(t, m.ResolveFunction("", "trim"))
	assert.Nil(t, m.ResolveFunction("fn", "absent"))
	m.MapFunction("", "strip", m.ResolveFunction("fn", "trim"))
	m.MapFunction("fn", "trim", nil)
	m.MapFunction("t", "bad", 42)
	wants{"${strip(' a ')}": "a", "${fn:trim('')}": el.ErrSyntax, "${t:bad()}": el.ErrUsage}.hold(t, nil, el.WithFunctionMapper(m))
	wants{"${fn:trim(' a')}": "a"}.hold(t, nil)
}

// echoes has every function, and each returns its own name.
type echoes struct{ el.FunctionMapper }

func (echoes) ResolveFunction(prefix, name string) any {
	if name == "crash" {
		panic(errHost)
	}
	return func() string { return prefix + "/" + name }
}

func Test2_FunctionMapper_Custom(t *testing.T) {
	options := []el.Option{el.WithFunctionMapper(echoes{}), el.WithFunction("own", func() string { return "option" })}
	wants{"${a:b()}": "a/b", "${b()}": "/b", "${own()}": "option"}.hold(t, nil, options...)

	c := el.NewContext(nil, options...)
	of(create(t, c, "${a:b()} ${own()}").GetValue(c)).is(t, "a/b option")
	of(factory.CreateValueExpression(c, "${a:crash()}", nil)).blamesHost(t)
}

func Test1_16_BoundAtCreation(t *testing.T) {
	all := []*account{{Owner: "Ada"}, {Owner: "Bo"}}
	c := el.NewContext(names{"all": all, "item": names{"owner": "the model's"}})
	before := create(t, c, "#{item.owner}")
	var owners []*el.Expression
	var deposits []*el.MethodExpression
	for i := range all {
		c.VariableMapper().SetVariable("item", create(t, c, fmt.Sprintf("#{all[%d]}", i)))
		deposit, err := factory.CreateMethodExpression(c, "${item.deposit}", nil, nil)
		require.NoError(t, err)
		owners, deposits = append(owners, create(t, c, "#{item.owner}")), append(deposits, deposit)
	}
	of(before.GetValue(c)).is(t, "the model's")
	c.VariableMapper().SetVariable("item", nil)

	of(owners[0].GetValue(c)).is(t, "Ada")
	set(owners[1], c, "Cy").is(t, nil)
	of(deposits[0].Invoke(c, 5)).is(t, 5)
	assert.Equal(t, []*account{{Owner: "Ada", balance: 5}, {Owner: "Cy"}}, all)
	// What is bound is the expression, and not its value.
	of(owners[0].Eval(names{"all": []account{{Owner: "Di"}}})).is(t, "Di")
}

func Test1_16_EveryOperationReachesTheExpression(t *testing.T) {
	a := &account{}
	c := el.NewContext(names{"a": a})
	c.VariableMapper().SetVariable("age", compile(t, "${a.age}", el.WithExpectedType(stringType)))
	c.VariableMapper().SetVariable("sum", compile(t, "${a.age + 1}"))
	age, sum := create(t, c, "${age}"), create(t, c, "${sum}")

	set(age, c, "3").is(t, nil)
	of(age.GetValue(c)).is(t, "3")
	of(age.GetType(c)).is(t, intType)
	of(age.IsReadOnly(c)).is(t, false)
	of(age.GetValueReference(c)).is(t, &el.ValueReference{Base: a, Property: "age"})

	of(sum.GetValue(c)).is(t, int64(4))
	of(sum.IsReadOnly(c)).is(t, true)
	of(sum.GetValueReference(c)).is(t, (*el.ValueReference)(nil))
	set(sum, c, 1).fails(t, el.ErrPropertyNotWritable)

	assign := create(t, c, "${age = 9}")
	of(assign.Eval(names{"a": a})).fails(t, el.ErrPropertyNotWritable)
	assert.Equal(t, 3, a.Age)
	of(assign.GetValue(c)).is(t, int64(9))
	assert.Equal(t, 9, a.Age)
}

func Test1_16_VariablesThatReferToEachOther(t *testing.T) {
	c := el.NewContext(names{"a": 1, "b": 10})
	m := c.VariableMapper()
	m.SetVariable("a", create(t, c, "${b + 1}"))
	m.SetVariable("b", create(t, c, "${a * 2}"))
	m.SetVariable("a", create(t, c, "${a + b}"))
	of(create(t, c, "${a} ${b}").GetValue(c)).is(t, "33 22")
	// A lambda's parameter is not the caller's to lend.
	of(create(t, c, "${(b -> a)(0)}").GetValue(c)).is(t, int64(33))
}

func Test1_16_NoMapperNoVariables(t *testing.T) {
	c := el.NewContext(names{"a": 1}, el.WithVariableMapper(nil))
	assert.Nil(t, c.VariableMapper())
	of(create(t, c, "${a}").GetValue(c)).is(t, 1)
}

// cell is a value expression of the host's. Every operation first runs its hook.
type cell struct {
	value any
	hook  func(*el.Context) error
}

func (v *cell) run(c *el.Context) error {
	if v.hook == nil {
		return nil
	}
	return v.hook(c)
}

func (v *cell) GetValue(c *el.Context) (any, error)         { return v.value, v.run(c) }
func (v *cell) SetValue(c *el.Context, x any) error         { v.value = x; return v.run(c) }
func (v *cell) GetType(c *el.Context) (reflect.Type, error) { return stringType, v.run(c) }
func (v *cell) IsReadOnly(c *el.Context) (bool, error)      { return false, v.run(c) }

func Test1_16_HostsValueExpression(t *testing.T) {
	c := el.NewContext(nil)
	v := &cell{value: "a", hook: func(given *el.Context) error { assert.Same(t, c, given); return nil }}
	c.VariableMapper().SetVariable("v", v)
	x := create(t, c, "${v}")
	of(x.GetValue(c)).is(t, "a")
	of(x.GetType(c)).is(t, stringType)
	of(x.IsReadOnly(c)).is(t, false)
	set(x, c, "b").is(t, nil)
	of(create(t, c, "${v = 'c'}").Eval(nil)).fails(t, el.ErrPropertyNotWritable)
	assert.Equal(t, "b", v.value)

	for _, v.hook = range []func(*el.Context) error{func(*el.Context) error { return errHost }, func(*el.Context) error { panic(errHost) }} {
		for _, got := range []outcome{of(x.GetValue(c)), of(x.GetType(c)), of(x.IsReadOnly(c)), set(x, c, 1)} {
			got.blamesHost(t)
		}
	}
	v.hook = func(c *el.Context) error { return of(x.GetValue(c)).err }
	of(x.GetValue(c)).fails(t, el.ErrLimit)
	v.hook, v.value = nil, "again"
	of(x.GetValue(c)).is(t, "again")
}

func Test2_VariableMapper_Default(t *testing.T) {
	m, first, second := el.NewVariableMapper(), compile(t, "1"), compile(t, "2")
	assert.Nil(t, m.ResolveVariable("v"))
	assert.Nil(t, m.SetVariable("v", first))
	assert.Same(t, first, m.SetVariable("v", second))
	assert.Same(t, second, m.ResolveVariable("v"))
	assert.Same(t, second, m.SetVariable("v", nil))
	assert.True(t, m.SetVariable("v", (*el.Expression)(nil)) == nil)
	assert.True(t, m.ResolveVariable("v") == nil)
}

// spelling maps every name to its own text.
type spelling struct{ el.VariableMapper }

func (spelling) ResolveVariable(name string) el.ValueExpression {
	if name == "crash" {
		panic(errHost)
	}
	return &cell{value: name}
}

func Test2_VariableMapper_Custom(t *testing.T) {
	custom := el.WithVariableMapper(spelling{})
	wants{"${a}${b}": "ab", "#{c}": "c"}.hold(t, names{"a": 1}, custom)
	of(el.Compile("${crash}", custom)).blamesHost(t)
}
