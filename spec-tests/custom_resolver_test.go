package spectests

import (
	"context"
	"fmt"
	"iter"
	"reflect"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/unified-el/el"
	"github.com/unified-el/el/coercion"
	"github.com/unified-el/el/resolvers"
)

// store has the whole contract, for the top-level names that it holds.
type store struct {
	resolvers.Base
	values map[string]int
}

func (s *store) has(base, property any) bool {
	_, ok := s.values[fmt.Sprint(property)]
	return ok && base == nil
}

func (s *store) GetValue(_ resolvers.Context, base, property any) (any, bool, error) {
	return s.values[fmt.Sprint(property)], s.has(base, property), nil
}

func (s *store) SetValue(_ resolvers.Context, base, property, v any) (resolved bool, err error) {
	if resolved = s.has(base, property); resolved {
		s.values[property.(string)], err = coercion.To[int](v)
	}
	return resolved, err
}

func (s *store) GetType(_ resolvers.Context, base, property any) (reflect.Type, bool, error) {
	return intType, s.has(base, property), nil
}

func (s *store) IsReadOnly(_ resolvers.Context, base, property any) (bool, bool, error) {
	return false, s.has(base, property), nil
}

func (s *store) Invoke(_ resolvers.Context, base any, name string, args []any) (any, bool, error) {
	return append([]any{base}, args...), name == "echo" || name == "trim", nil
}

func Test2_Resolver_BaseAndProperty(t *testing.T) {
	r := newRecorder()
	wants{"${y[x].owner}": "Ada"}.hold(t, names{"y": map[suit]account{spades: {Owner: "Ada"}}, "x": spades}, el.WithResolver(r))
	assert.Equal(t, []string{"get <nil> y", "get <nil> x", "get map[spectests.suit]spectests.account SPADES", "get spectests.account owner"}, r.log)
}

func Test2_Resolver_Order(t *testing.T) {
	wants{"${a} ${b} ${c} [${none}]": "1 3 variable []"}.hold(t, names{"a": 0, "c": "variable", "none": "hidden"},
		el.WithResolver(constant("a", 1), constant("a", 2)), el.WithResolver(constant("a", 3), constant("b", 3), constant("none", nil)))
	wants{"${a}": 1, "${b}": 2, "${c}": el.ErrPropertyNotFound}.hold(t, names{"c": 3},
		el.WithResolverChain(constant("a", 2), constant("b", 2)), el.WithResolver(constant("a", 1)))
}

func Test2_Resolver_Writes(t *testing.T) {
	s := &store{values: map[string]int{"n": 1}}
	c, x := el.NewContext(nil, el.WithResolver(s)), compile(t, "${n}")
	set(x, c, "2").is(t, nil)
	of(x.GetType(c)).is(t, intType)
	of(x.IsReadOnly(c)).is(t, false)
	of(compile(t, "${n = n + 1}").GetValue(c)).is(t, int64(3))
	wants{"${n = 9}": el.ErrPropertyNotWritable, "${other = n; other}": 3}.hold(t, nil, el.WithResolver(s))
	assert.Equal(t, map[string]int{"n": 3}, s.values)
}

func Test2_Resolver_Invoke(t *testing.T) {
	custom := el.WithResolver(&store{})
	wants{
		"${'a'.echo(1, [2], null)}": []any{"a", int64(1), []any{int64(2)}, nil}, "${'a'['ec' += 'ho']()}": []any{"a"},
		"${' a'.trim()}": []any{" a"}, "${'a'.length()}": int64(1), "${'a'.absent()}": el.ErrMethodNotFound,
	}.hold(t, nil, custom)
	of(method(t, "${s.echo}", nil).Invoke(el.NewContext(names{"s": "a"}, custom), 1)).is(t, []any{"a", 1})
}

func Test2_Resolver_BaseResolvesNothing(t *testing.T) {
	ignores(t, resolvers.Base{}, nil, nil, names{"0": 1}, &account{})
}

func Test2_Resolver_FuncIsReadOnly(t *testing.T) {
	vars := names{"a": "hidden", "b": 1}
	c, x := el.NewContext(vars, el.WithResolver(constant("a", 1))), compile(t, "${a}")
	of(x.GetValue(c)).is(t, 1)
	of(x.IsReadOnly(c)).is(t, true)
	of(x.GetType(c)).is(t, nil)
	set(x, c, 2).fails(t, el.ErrPropertyNotWritable)
	set(compile(t, "${b}"), c, 2).is(t, nil)
	assert.Equal(t, names{"a": "hidden", "b": 2}, vars)
}

// faulty fails in every operation, and never says that it resolved.
type faulty func() error

func (f faulty) GetValue(resolvers.Context, any, any) (any, bool, error) { return 1, false, f() }
func (f faulty) SetValue(resolvers.Context, any, any, any) (bool, error) { return false, f() }

func (f faulty) GetType(resolvers.Context, any, any) (reflect.Type, bool, error) {
	return intType, false, f()
}

func (f faulty) IsReadOnly(resolvers.Context, any, any) (bool, bool, error) { return true, false, f() }

func (f faulty) Invoke(resolvers.Context, any, string, []any) (any, bool, error) {
	return 1, false, f()
}

func (f faulty) ConvertToType(resolvers.Context, any, reflect.Type) (any, bool, error) {
	return 1, false, f()
}

func (f faulty) FeatureDescriptors(resolvers.Context, any) iter.Seq[resolvers.FeatureDescriptor] {
	panic(f())
}

func (f faulty) CommonPropertyType(resolvers.Context, any) reflect.Type { panic(f()) }

func Test2_Resolver_ErrorsAndPanics(t *testing.T) {
	ofKind := func(kind error) faulty { return func() error { return fmt.Errorf("%w: %w", kind, errHost) } }
	for _, each := range []struct {
		r    faulty
		kind error
	}{
		{func() error { return errHost }, el.ErrEvaluation},
		{func() error { panic(errHost) }, el.ErrEvaluation},
		{ofKind(el.ErrPropertyNotFound), el.ErrPropertyNotFound},
		{ofKind(el.ErrPropertyNotWritable), el.ErrPropertyNotWritable},
		{ofKind(el.ErrMethodNotFound), el.ErrMethodNotFound},
		{ofKind(el.ErrCoercion), el.ErrCoercion},
		{func() error { return &el.Error{Kind: el.ErrLimit, Message: "too many", Cause: errHost} }, el.ErrLimit},
	} {
		vars := names{"a": 1}
		c, x := el.NewContext(vars, el.WithResolver(each.r)), compile(t, "${a}")
		for _, got := range []outcome{
			of(x.GetValue(c)), of(x.GetType(c)), of(x.IsReadOnly(c)), set(x, c, 2),
			of(compile(t, "${'a'.trim()}").GetValue(c)), of(c.CoerceToType("1", intType)),
		} {
			got.fails(t, each.kind)
			assert.ErrorIs(t, got.err, errHost)
		}
		assert.Equal(t, names{"a": 1}, vars)
		assert.Equal(t, map[string]reflect.Type{"a": intType}, described(c.Resolver(), c, nil))
		assert.Equal(t, stringType, c.Resolver().CommonPropertyType(c, nil))
	}
}

func Test2_Resolver_ReentersTheContext(t *testing.T) {
	formulas := map[any]*el.Expression{"net": compile(t, "${price * 2}"), "gross": compile(t, "${net + 1}"), "loop": compile(t, "${loop}")}
	aliases := map[any]string{"cost": "price", "echo": "echo"}
	custom := el.WithResolver(resolvers.Func(func(c resolvers.Context, base, property any) (any, bool, error) {
		if x := formulas[property]; x != nil {
			v, err := x.GetValue(c.(*el.Context))
			return v, true, err
		}
		if name, ok := aliases[property]; ok {
			return c.Resolver().GetValue(c, base, name)
		}
		return nil, false, nil
	}))
	vars := names{"price": 5, "list": []int{1, 2}}
	wants{
		"${gross} ${cost}": "11 5", "${list.stream().map(x -> x * gross).sum()}": int64(33), "${loop}": el.ErrLimit, "${echo}": el.ErrLimit,
	}.hold(t, vars, custom)

	c := el.NewContext(vars, custom)
	of(formulas["loop"].GetValue(c)).fails(t, el.ErrLimit)
	of(formulas["gross"].GetValue(c)).is(t, int64(11))
}

func Test2_Resolver_WrapsTheStandardChain(t *testing.T) {
	wrapper := el.WithResolverChain(struct{ resolvers.Resolver }{resolvers.Standard()})
	wants{
		"${list.stream().map(x -> x * 2).toList()}": []any{int64(2), int64(4)}, "${list.stream().max().get()}": 2,
		"${Math.abs(-list[0])}": int64(1), "${list[0] = 5}": el.ErrPropertyNotWritable,
	}.hold(t, names{"list": []int{1, 2}}, wrapper)
	asked(resolvers.Standard().Invoke(nil, []int{1}, "stream", nil)).is(t, []any{1})
}

func Test2_Resolver_CannotWriteUnderEval(t *testing.T) {
	vars := names{"n": 1}
	wants{"${touch}": el.ErrPropertyNotWritable}.hold(t, vars, el.WithResolver(resolvers.Func(func(c resolvers.Context, _, _ any) (any, bool, error) {
		resolved, err := resolvers.Standard().SetValue(c, nil, "n", 2)
		return nil, resolved, err
	})))
	assert.Equal(t, names{"n": 1}, vars)
}

func Test2_Resolver_SeesTheGoContext(t *testing.T) {
	type key struct{}
	x := compile(t, "${user}", el.WithResolver(resolvers.Func(func(c resolvers.Context, _, _ any) (any, bool, error) {
		return c.GoContext().Value(key{}), true, nil
	})))
	of(x.Eval(nil)).is(t, nil)
	of(x.EvalContext(context.WithValue(t.Context(), key{}, "Ada"), nil)).is(t, "Ada")
}
