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

func Test2_Expression_StringAndLiteralText(t *testing.T) {
	for source, literal := range map[string]bool{
		"": true, " plain ": true, `\${a}`: true, `\#{a} $ #`: true, "${ a . b }": false, "#{a}": false,
	} {
		x, m := compile(t, source), method(t, source, nil)
		assert.Equal(t, []any{source, literal}, []any{x.String(), x.IsLiteralText()})
		assert.Equal(t, []any{source, literal}, []any{m.String(), m.IsLiteralText()})
	}
	assert.False(t, compile(t, "${'text'}").IsLiteralText())
	assert.False(t, compile(t, "text ${1}").IsLiteralText())
}

// Sources in one group are equal, and no others are.
func Test2_Expression_EqualAndHash(t *testing.T) {
	groups := [][]string{
		{"${a+b}", "${ a + b }", "#{(a) + (b)}"}, {"${b+a}"}, {"${a-b}"}, {"${a+b+c}", "${(a+b)+c}"}, {"${a+(b+c)}"},
		{"${a && !b}", "${a and not b}"}, {"${a / b <= 1}", "${a div b le 1}"}, {"${'a'}", `${"a"}`}, {"a"}, {"${a}"}, {"${a}${b}"}, {""},
		{"${1}"}, {"${1.0}"}, {"${'1'}"}, {"${true}"}, {"${false}"}, {"${null}"}, {"${a.b}"}, {"${a.c}"}, {"${a[b]}"}, {"${a.b()}"},
		{"${[[a], b]}"}, {"${[[a, b]]}"}, {"${{a, b}}"}, {"${{a: b}}"}, {"${x -> a}"}, {"${(x, y) -> a}"}, {"${a ?? b}"}, {"${a ?: b}"}, {"${a = b}"},
		{"${p:up(a)}", "${q:big(a)}"}, {"${p:down(a)}"}, {"${fn:trim(a)}", "${fn:trim( a )}"}, {"${fn:length(a)}"}, {"${f(a)}"}, {"${g(a)}"},
	}
	options := []el.Option{el.WithFunction("p:up", strings.ToUpper), el.WithFunction("q:big", strings.ToUpper), el.WithFunction("p:down", strings.ToLower)}
	groupOf := map[*el.Expression]int{}
	for i, group := range groups {
		for _, source := range group {
			groupOf[compile(t, source, options...)] = i
		}
	}
	for x, i := range groupOf {
		assert.False(t, x.Equal(nil))
		for y, j := range groupOf {
			if assert.Equal(t, i == j, x.Equal(y), "%v and %v", x, y); i == j {
				assert.Equal(t, x.Hash(), y.Hash(), "%v and %v", x, y)
			}
		}
	}
	assert.NotEqual(t, compile(t, "${a}").Hash(), compile(t, "${b}").Hash())
}

func Test2_Expression_SameTextOtherFunction(t *testing.T) {
	returning := func(n int) el.Option { return el.WithFunction("p:f", func() int { return n }) }
	one := returning(1)
	assert.True(t, compile(t, "${p:f()}", one).Equal(compile(t, "${p:f()}", one)))
	assert.False(t, compile(t, "${p:f()}", one).Equal(compile(t, "${p:f()}", returning(2))))
}

func Test2_ValueExpression_GetValue(t *testing.T) {
	c := el.NewContext(names{"a": &account{Age: 7}})
	x := compile(t, "${a.age}", el.WithExpectedType(reflect.TypeFor[float64]()))
	assert.Equal(t, reflect.TypeFor[float64](), x.ExpectedType())
	assert.Equal(t, anyType, compile(t, "${a}").ExpectedType())
	of(x.GetValue(c)).is(t, 7.0)
	of(compile(t, "${a}", el.WithExpectedType(intType)).GetValue(c)).fails(t, el.ErrCoercion)
	of(compile(t, "${a.audit}").GetValue(c)).blamesHost(t)
}

func Test2_ValueExpression_FailureOnThePath(t *testing.T) {
	c := el.NewContext(names{"a": &account{}})
	for source, kind := range map[string]error{
		"${nobody.age}": el.ErrPropertyNotFound, "${a.nothing}": el.ErrPropertyNotFound, "${a.pin.x}": el.ErrPropertyNotFound, "${a.audit.x}": el.ErrEvaluation,
	} {
		x := compile(t, source)
		for _, got := range []outcome{of(x.GetValue(c)), of(x.GetType(c)), of(x.IsReadOnly(c)), set(x, c, 1)} {
			got.fails(t, kind, source)
		}
	}
}

func Test2_ValueExpression_TypeAndReadOnly(t *testing.T) {
	c := el.NewContext(names{"a": &account{}, "copy": account{}, "printers": []fmt.Stringer{spades}, "counts": map[string]int{}, "n": 1})
	for source, want := range map[string]struct {
		typ      reflect.Type
		readOnly bool
	}{
		"${n}": {anyType, false}, "${a.age}": {intType, false}, "${a.partner}": {reflect.TypeFor[*account](), false},
		"${a.label}": {stringType, true}, "${copy.age}": {intType, true}, "${printers[0]}": {reflect.TypeFor[fmt.Stringer](), false},
		"${counts.absent}": {intType, false}, "${n + 1}": {longType, true}, "text": {stringType, true}, "${n}${n}": {stringType, true}, "${null}": {nil, true},
	} {
		of(compile(t, source).GetType(c)).is(t, want.typ, source)
		of(compile(t, source).IsReadOnly(c)).is(t, want.readOnly, source)
	}
}

func Test2_ValueExpression_SetValue(t *testing.T) {
	a := &account{Age: 1, Tags: []string{"old"}, Partner: &account{}}
	c := el.NewContext(names{"a": a})
	for source, v := range (names{"${a.age}": nil, "${a.tags[0]}": 5, "${a.partner.balance}": "12", "${a.pin}": 1234}) {
		set(compile(t, source), c, v).is(t, nil, source)
	}
	set(compile(t, "${a.label}"), c, "x").fails(t, el.ErrPropertyNotWritable)
	set(compile(t, "${a.tags[1]}"), c, "x").fails(t, el.ErrPropertyNotFound)
	set(compile(t, "${a.balance}"), c, -1).blamesHost(t)
	assert.Equal(t, &account{Tags: []string{"5"}, Partner: &account{balance: 12}, pin: "1234"}, a)
}

func Test2_ValueExpression_NewNameStaysInTheContext(t *testing.T) {
	vars := names{}
	c, x := el.NewContext(vars), compile(t, "${fresh}")
	of(x.GetType(c)).fails(t, el.ErrPropertyNotFound)
	set(x, c, 1).is(t, nil)
	of(x.GetValue(c)).is(t, 1)
	of(x.IsReadOnly(c)).is(t, false)
	of(x.GetValue(el.NewContext(vars))).fails(t, el.ErrPropertyNotFound)
}

func Test2_ValueExpression_ValueReference(t *testing.T) {
	holder := &struct{ Inner account }{account{Tags: []string{"x"}}}
	c := el.NewContext(names{"h": holder, "field": "audit"})
	for source, want := range map[string]*el.ValueReference{
		"${h}": {Property: "h"}, "${h.inner.tags[0]}": {Base: []string{"x"}, Property: int64(0)},
		"${h.inner[field]}": {Base: &holder.Inner, Property: "audit"}, "${1 + 1}": nil, "text": nil, "${h}${h}": nil,
	} {
		of(compile(t, source).GetValueReference(c)).is(t, want, source)
	}
	reference, err := compile(t, "${h.inner.age}").GetValueReference(c)
	require.NoError(t, err)
	written(c.Resolver().SetValue(c, reference.Base, reference.Property, 3)).is(t, nil)
	assert.Equal(t, 3, holder.Inner.Age)
}

func Test2_ValueExpression_OfAnObject(t *testing.T) {
	c := el.NewContext(nil)
	x := wrap(t, "12", intType)
	of(x.GetValue(c)).is(t, 12)
	of(x.IsReadOnly(c)).is(t, true)
	of(x.GetType(c)).is(t, stringType)
	of(x.GetValueReference(c)).is(t, (*el.ValueReference)(nil))
	set(x, c, 1).fails(t, el.ErrPropertyNotWritable)
	assert.Equal(t, intType, x.ExpectedType())

	for _, object := range []any{nil, "${1 + 1}", uint8(3), spades, []int{1}, account{Age: 1}} {
		of(wrap(t, object, anyType).GetValue(c)).is(t, object)
		of(wrap(t, object, nil).Eval(nil)).is(t, object)
		assert.True(t, wrap(t, object, nil).Equal(wrap(t, object, nil)))
		assert.Equal(t, wrap(t, object, nil).Hash(), wrap(t, object, nil).Hash())
		assert.False(t, wrap(t, object, nil).Equal(x))
	}
	of(wrap(t, "x", intType).GetValue(c)).fails(t, el.ErrCoercion)
	assert.False(t, x.Equal(compile(t, "12")))
	assert.NotEqual(t, x.Hash(), wrap(t, "13", nil).Hash())

	function := wrap(t, strings.ToUpper, nil)
	assert.True(t, function.Equal(function))
}
