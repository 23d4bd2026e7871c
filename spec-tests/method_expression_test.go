package spectests

import (
	"errors"
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
)

func types(all ...reflect.Type) []reflect.Type { return append([]reflect.Type{}, all...) }

// signature puts what is known of a method in one line.
func signature(info el.MethodInfo, err error) outcome {
	return of(fmt.Sprint(info.Name, info.ParamTypes, info.ReturnType), err)
}

func Test2_MethodExpression_Invoke(t *testing.T) {
	a := &account{}
	vars := names{"a": a, "all": []*account{a}, "verb": "deposit"}
	c := el.NewContext(vars)
	for i, source := range []string{"${a.deposit}", "#{a['deposit']}", "${all[0][verb]}", "${a.Deposit}"} {
		of(method(t, source, intType, intType).Invoke(c, 1)).is(t, i+1, source)
	}
	m := method(t, "${a.deposit}", nil)
	vars["a"] = &account{balance: 100}
	of(m.Invoke(c, "2")).is(t, 102)
	of(m.Invoke(c, "two")).fails(t, el.ErrCoercion)
	of(m.Invoke(c)).fails(t, el.ErrMethodNotFound)
	of(m.Invoke(c, 1, 2)).fails(t, el.ErrMethodNotFound)
	of(method(t, "${a.note}", stringType).Invoke(c, "x", "y")).is(t, "x+y")
	of(method(t, "${a.note}", stringType, reflect.TypeFor[[]string]()).Invoke(c, []string{"x", "y"})).is(t, "x+y")
}

func Test2_MethodExpression_Failures(t *testing.T) {
	c := el.NewContext(names{"a": &account{}, "n": 1, "none": nil})
	for source, kind := range map[string]error{
		"${a.absent}": el.ErrMethodNotFound, "${a.owner}": el.ErrMethodNotFound, "${a[1]}": el.ErrMethodNotFound, "${a.absent(1)}": el.ErrMethodNotFound,
		"${a.deposit(1, 2)}": el.ErrMethodNotFound, "${n}": el.ErrMethodNotFound, "${none}": el.ErrMethodNotFound, "${Math.absent}": el.ErrMethodNotFound,
		"${nobody}": el.ErrPropertyNotFound, "${nobody.close}": el.ErrPropertyNotFound, "${a.partner.close}": el.ErrPropertyNotFound,
		"${a.partner.close()}": el.ErrPropertyNotFound, "${a[none]()}": el.ErrPropertyNotFound, "${a.deposit(nobody)}": el.ErrPropertyNotFound,
		"${a.owner.length(1)}": el.ErrMethodNotFound, "${Math.max(1)}": el.ErrMethodNotFound, "${a.audit.length}": el.ErrEvaluation,
	} {
		of(method(t, source, nil).Invoke(c)).fails(t, kind, source)
		of(method(t, source, nil).GetMethodInfo(c)).fails(t, kind, source)
	}
	of(method(t, "${a.crash}", nil).Invoke(c, "")).blamesHost(t)
	assert.Same(t, errHost, errors.Unwrap(of(method(t, "${a.withdraw}", nil).Invoke(c, 1)).err))
}

func Test2_MethodExpression_SignatureIsChecked(t *testing.T) {
	a := &account{}
	c := el.NewContext(names{"a": a})
	for _, wrong := range []struct {
		returns reflect.Type
		params  []reflect.Type
	}{
		{stringType, nil}, {longType, nil}, {voidType, nil}, {nil, types()}, {nil, types(stringType)}, {nil, types(anyType)}, {intType, types(intType, intType)},
	} {
		m, err := factory.CreateMethodExpression(c, "${a.deposit}", wrong.returns, wrong.params)
		require.NoError(t, err)
		of(m.Invoke(c, 1)).fails(t, el.ErrMethodNotFound, wrong)
		of(m.GetMethodInfo(c)).fails(t, el.ErrMethodNotFound, wrong)
	}
	assert.Zero(t, a.balance)
	of(method(t, "${a.deposit}", anyType, intType).Invoke(c, 1)).is(t, 1)
}

func Test2_MethodExpression_Void(t *testing.T) {
	a := &account{balance: 5}
	c := el.NewContext(names{"a": a})
	for _, source := range []string{"${a.close}", "${a.freeze}", "${a.close()}"} {
		for _, returns := range types(voidType, anyType, nil) {
			of(method(t, source, returns).Invoke(c)).is(t, nil, source)
		}
		of(method(t, source, stringType).Invoke(c)).fails(t, el.ErrMethodNotFound, source)
	}
	assert.Zero(t, a.balance)
	assert.ErrorContains(t, of(method(t, "${a.close}", intType).Invoke(c)).err, "close returns void, and not int")
}

func Test2_MethodExpression_WithoutMethodCalls(t *testing.T) {
	c := el.NewContext(names{"a": &account{}}, el.WithoutMethodCalls())
	for _, source := range []string{"${a.close}", "${a.getOwner}", "${a.owner.trim}", "${Math.abs(1)}"} {
		of(method(t, source, nil).Invoke(c)).fails(t, el.ErrMethodNotFound, source)
		of(method(t, source, nil).GetMethodInfo(c)).fails(t, el.ErrMethodNotFound, source)
	}
}

func Test2_MethodExpression_LiteralText(t *testing.T) {
	c := el.NewContext(nil)
	of(method(t, "done", stringType, intType).Invoke(c, "ignored", 2)).is(t, "done")
	of(method(t, `\${done}`, nil).Invoke(c)).is(t, "${done}")
	of(method(t, "12", intType).Invoke(c)).is(t, 12)
	of(method(t, "done", intType).Invoke(c)).fails(t, el.ErrCoercion)
	of(factory.CreateMethodExpression(c, "done", voidType, nil)).fails(t, el.ErrCoercion)
	signature(method(t, "done", stringType, intType).GetMethodInfo(c)).is(t, "done[int] string")
	assert.False(t, method(t, "done", nil).IsParametersProvided())
}

func Test2_MethodExpression_OwnArguments(t *testing.T) {
	c := el.NewContext(names{"a": &account{}, "n": 2})
	m := method(t, "${a.deposit(n * 2)}", intType, stringType, stringType)
	assert.True(t, m.IsParametersProvided())
	of(m.Invoke(c, 100)).is(t, 4)
	of(m.Invoke(c)).is(t, 8)
	of(method(t, "${a.deposit(1)}", stringType).Invoke(c)).fails(t, el.ErrMethodNotFound)
	assert.False(t, method(t, "${a.deposit}", nil).IsParametersProvided())
	assert.False(t, method(t, "${a.label().length}", nil).IsParametersProvided())
}

func Test2_MethodExpression_NameThatHoldsAMethod(t *testing.T) {
	double, err := el.Eval("${x -> x * 2}", nil)
	require.NoError(t, err)
	c := el.NewContext(names{
		"a": &account{}, "action": method(t, "${a.deposit}", intType), "double": double, "upper": strings.ToUpper, "loop": method(t, "${loop}", nil),
	})
	of(method(t, "${action}", nil).Invoke(c, 3)).is(t, 3)
	signature(method(t, "${action}", nil).GetMethodInfo(c)).is(t, "deposit[int] int")
	of(method(t, "${double}", stringType).Invoke(c, 3)).is(t, "6")
	signature(method(t, "${double}", intType, intType).GetMethodInfo(c)).is(t, "double[int] int")
	of(method(t, "${upper}", stringType, stringType).Invoke(c, "a")).is(t, "A")
	of(method(t, "${upper}", intType).Invoke(c, "1")).fails(t, el.ErrMethodNotFound)
	of(method(t, "${loop}", nil).Invoke(c)).fails(t, el.ErrLimit)
	of(method(t, "${loop}", nil).GetMethodInfo(c)).fails(t, el.ErrLimit)

	c.VariableMapper().SetVariable("mapped", wrap(t, method(t, "${a.deposit(10)}", nil), nil))
	m, err := factory.CreateMethodExpression(c, "${mapped}", nil, nil)
	require.NoError(t, err)
	of(m.Invoke(c)).is(t, 13)
}

func Test2_MethodExpression_OtherMethods(t *testing.T) {
	a := &account{}
	c := el.NewContext(names{"a": a, "text": "abc"}, el.WithImport("Text", el.Class{Members: names{"repeat": strings.Repeat}}))
	of(method(t, "${text.substring}", stringType).Invoke(c, 1)).is(t, "bc")
	of(method(t, "${Math.abs}", intType).Invoke(c, -2)).is(t, 2)
	of(method(t, "${Text.repeat}", nil).Invoke(c, "a", 2)).is(t, "aa")
	of(method(t, "${Text.repeat}", intType).Invoke(c, "1", 2)).fails(t, el.ErrMethodNotFound)
	of(method(t, "${a.setOwner}", voidType, stringType).Invoke(c, "Ada")).is(t, nil)
	of(method(t, "${a.getOwner}", stringType).Invoke(c)).is(t, "Ada")
	of(method(t, "${a.tags.add}", nil).Invoke(c, "x")).is(t, true)
	of(method(t, "${a.tags.add('y')}", nil).Invoke(c)).is(t, true)
	assert.Equal(t, []string{"x", "y"}, a.Tags)
	for _, source := range []string{"${a.setLabel}", "${a.getPin}"} {
		of(method(t, source, nil).GetMethodInfo(c)).fails(t, el.ErrMethodNotFound, source)
	}
}

func Test2_MethodInfo(t *testing.T) {
	a := &account{balance: 5}
	c := el.NewContext(names{"a": a})
	void := voidType.String()
	for source, want := range map[string]string{
		"${a.deposit}": "deposit[int] int", "${a.deposit('1')}": "deposit[int] int", "${a.close}": "close[] " + void,
		"${a.withdraw}": "withdraw[int] " + void, "${a.audit}": "audit[] string", "${a.note}": "note[[]string] string", "${a.getAge}": "getAge[] int",
	} {
		signature(method(t, source, nil).GetMethodInfo(c)).is(t, want, source)
	}
	assert.Equal(t, 5, a.balance)
}

func Test2_MethodExpression_Reference(t *testing.T) {
	holder := &struct{ Inner account }{}
	reference, err := method(t, "${inner.deposit(1 + 2)}", nil).GetMethodReference(el.NewContext(holder))
	require.NoError(t, err)
	assert.Same(t, &holder.Inner, reference.Base)
	assert.Equal(t, el.MethodInfo{Name: "deposit", ReturnType: intType, ParamTypes: types(intType)}, reference.MethodInfo)
	assert.Equal(t, []any{int64(3)}, reference.Args)
	assert.Zero(t, holder.Inner.balance)
}

func Test2_MethodExpression_Immutable(t *testing.T) {
	c, params := el.NewContext(names{"a": &account{}}), types(intType)
	m := method(t, "${a.deposit}", nil, params...)
	info, err := m.GetMethodInfo(c)
	require.NoError(t, err)
	params[0], info.ParamTypes[0] = boolType, boolType
	signature(m.GetMethodInfo(c)).is(t, "deposit[int] int")
}

func Test2_MethodExpression_EqualAndHash(t *testing.T) {
	m, same := method(t, "${a.b(1)}", nil), method(t, "#{ a.b( 1 ) }", nil)
	assert.True(t, m.Equal(same))
	assert.Equal(t, m.Hash(), same.Hash())
	for _, other := range []*el.MethodExpression{nil, method(t, "${a.b}", nil), method(t, "${a.b(2)}", nil), method(t, "a.b(1)", nil)} {
		assert.False(t, m.Equal(other))
	}
}

func Test2_MethodExpression_OfALiteral(t *testing.T) {
	c := el.NewContext(nil)
	for source, want := range map[string]any{
		"#{'abc'.length()}": int64(3), "#{'abc'.length}": int64(3), "#{'abc'['length']}": int64(3), "#{('abc'.length())}": int64(3),
		"#{' a '.trim().length}": int64(1), "#{1.5.intValue()}": int64(1), "#{true.toString}": "true", "#{[1, 2].size()}": int64(2), "#{{'a': 1}.size}": int64(1),
	} {
		m := method(t, source, nil)
		of(m.Invoke(c)).is(t, want, source)
		stored, err := m.MarshalBinary()
		require.NoError(t, err)
		m, err = el.LoadMethod(stored)
		require.NoError(t, err)
		of(m.Invoke(c)).is(t, want, source)
	}
	of(method(t, "#{'abc'.concat}", stringType, stringType).Invoke(c, "d")).is(t, "abcd")
	of(method(t, "#{null.close()}", nil).Invoke(c)).fails(t, el.ErrPropertyNotFound)
	of(factory.CreateMethodExpression(c, "#{'a'.trim()}#{'b'.trim()}", nil, nil)).fails(t, el.ErrSyntax)
}

func Test2_MethodExpression_ResizesTheHostsSlice(t *testing.T) {
	for _, c := range []struct {
		name string
		args []any
		want []any
	}{
		{"add", []any{"z"}, []any{"a", "b", "z"}}, {"add", []any{0, "z"}, []any{"z", "a", "b"}}, {"addAll", []any{[]string{"z"}}, []any{"a", "b", "z"}},
		{"remove", []any{"a"}, []any{"b"}}, {"retainAll", []any{[]any{"a"}}, []any{"a"}}, {"clear", nil, []any{}},
	} {
		for _, form := range []string{"#{l.%s}", "#{l['%s']}", "#{m.l.%s}", "#{m[key].%s}", "#{rows[0].%s}", "#{l[verb]}%.0s"} {
			source := fmt.Sprintf(form, c.name)
			ctx := el.NewContext(names{
				"l": []any{"a", "b"}, "m": names{"l": []any{"a", "b"}}, "rows": []any{[]any{"a", "b"}}, "key": "l", "verb": c.name,
			})
			_, err := method(t, source, nil).Invoke(ctx, c.args...)
			require.NoError(t, err, source)
			list := source[:strings.LastIndexAny(source, ".[")] + "}"
			of(compile(t, list).GetValue(ctx)).is(t, c.want, source)
		}
	}
}

func Test2_VariadicArguments(t *testing.T) {
	type id [2]uint64
	count := func(args ...any) int { return len(args) }
	vars := names{"array": [2]string{"a", "b"}, "pointer": &[3]int{}, "none": [0]any{}, "slice": []any{1, 2}, "id": id{}, "digest": [4]byte{}, "count": count}
	wants{
		"${count(array)}": 2, "${count(pointer)}": 3, "${count(none)}": 0, "${count(array, array)}": 2,
		"${count(slice)}": 1, "${count([1, 2])}": 1, "${count(id)}": 1, "${count(digest)}": 1, "${count(null)}": 1, "${count()}": 0,
	}.hold(t, vars)

	c := el.NewContext(vars)
	of(method(t, "${count}", nil, reflect.TypeFor[[]any]()).Invoke(c, []any{1, 2, 3})).is(t, 3)
	of(method(t, "${count}", nil).Invoke(c, []any{1, 2, 3})).is(t, 1)
}
