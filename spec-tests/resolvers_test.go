package spectests

import (
	"iter"
	"maps"
	"math/big"
	"reflect"
	"slices"
	"strconv"
	"testing"

	"github.com/ericlagergren/decimal"
	"github.com/stretchr/testify/assert"

	"github.com/unified-el/el"
	"github.com/unified-el/el/coercion"
	"github.com/unified-el/el/resolvers"
)

func Test2_MapResolver(t *testing.T) {
	withAndWithoutContext(t, func(t *testing.T, c resolvers.Context) {
		r, m, typed := resolvers.Map(), map[any]any{"a": 1, 2: "two", nil: "nothing", "null": nil}, map[string]int{}
		for key, want := range map[any]any{"a": 1, int64(2): "two", "2": nil, nil: "nothing", "null": nil, "absent": nil} {
			asked(r.GetValue(c, m, key)).is(t, want, key)
			asked(r.GetType(c, m, key)).is(t, anyType, key)
			asked(r.IsReadOnly(c, m, key)).is(t, false, key)
		}
		written(r.SetValue(c, m, "a", "new")).is(t, nil)
		written(r.SetValue(c, m, int64(2), nil)).is(t, nil)
		assert.Equal(t, map[any]any{"a": "new", 2: nil, nil: "nothing", "null": nil}, m)

		written(r.SetValue(c, typed, "n", "7")).is(t, nil)
		written(r.SetValue(c, typed, "n", "seven")).fails(t, el.ErrCoercion)
		written(r.SetValue(c, typed, 1, 1)).fails(t, el.ErrCoercion)
		written(r.SetValue(c, typed, nil, 1)).fails(t, el.ErrCoercion)
		written(r.SetValue(c, m, []int{1}, 1)).fails(t, el.ErrCoercion)
		asked(r.GetType(c, typed, "n")).is(t, intType)
		assert.Equal(t, map[string]int{"n": 7}, typed)

		assert.Equal(t, anyType, r.CommonPropertyType(c, typed))
		ignores(t, r, c, nil, []int{1}, "text", &account{})
	})
}

func Test2_MapResolver_Unmodifiable(t *testing.T) {
	asked(resolvers.Map().GetValue(nil, names(nil), "a")).is(t, nil)
	asked(resolvers.Map().IsReadOnly(nil, names(nil), "a")).is(t, true)
	written(resolvers.Map().SetValue(nil, names(nil), "a", 1)).fails(t, el.ErrPropertyNotWritable)
}

func Test2_MapResolver_Descriptors(t *testing.T) {
	assert.ElementsMatch(t,
		[]resolvers.FeatureDescriptor{descriptor("a", stringType), descriptor("2", intType), descriptor("null", nil)},
		slices.Collect(resolvers.Map().FeatureDescriptors(nil, map[any]bool{"a": true, 2: true, nil: true})))
}

// eachIndexed runs a test of what the list and the array resolvers share, on the elements 10 and 20.
func eachIndexed(t *testing.T, test func(t *testing.T, r resolvers.Resolver, c resolvers.Context, base any, elements []int)) {
	withAndWithoutContext(t, func(t *testing.T, c resolvers.Context) {
		list, array := []int{10, 20}, &[2]int{10, 20}
		t.Run("list", func(t *testing.T) { test(t, resolvers.List(), c, list, list) })
		t.Run("array", func(t *testing.T) { test(t, resolvers.Array(), c, array, array[:]) })
	})
}

func Test2_ListAndArrayResolver_Index(t *testing.T) {
	eachIndexed(t, func(t *testing.T, r resolvers.Resolver, c resolvers.Context, base any, elements []int) {
		for i, index := range []any{1, int8(1), "1", 1.9, big.NewInt(1), decimal.New(10, 1), coercion.Char(1)} {
			written(r.SetValue(c, base, index, strconv.Itoa(i))).is(t, nil, index)
			assert.Equal(t, []int{10, i}, elements)
			asked(r.GetValue(c, base, index)).is(t, i, index)
			asked(r.GetType(c, base, index)).is(t, intType, index)
			asked(r.IsReadOnly(c, base, index)).is(t, false, index)
		}
		assert.Equal(t, intType, r.CommonPropertyType(c, base))
		assert.Empty(t, described(r, c, base))
		ignores(t, r, c, nil, names{"0": 1}, "text", &account{})
	})
}

func Test2_ListAndArrayResolver_OutOfRange(t *testing.T) {
	eachIndexed(t, func(t *testing.T, r resolvers.Resolver, c resolvers.Context, base any, _ []int) {
		for _, index := range []any{-1, 2, "2", int64(1) << 32, 1e30, new(big.Int).Lsh(big.NewInt(1), 64)} {
			asked(r.GetValue(c, base, index)).is(t, nil, index)
			asked(r.GetType(c, base, index)).fails(t, el.ErrPropertyNotFound, index)
			asked(r.IsReadOnly(c, base, index)).fails(t, el.ErrPropertyNotFound, index)
			written(r.SetValue(c, base, index, 1)).fails(t, el.ErrPropertyNotFound, index)
		}
	})
}

func Test2_ListAndArrayResolver_WrongTypes(t *testing.T) {
	eachIndexed(t, func(t *testing.T, r resolvers.Resolver, c resolvers.Context, base any, elements []int) {
		for _, index := range []any{"first", "1.5", "", nil, names{}} {
			asked(r.GetValue(c, base, index)).fails(t, el.ErrCoercion, index)
			written(r.SetValue(c, base, index, 1)).fails(t, el.ErrCoercion, index)
		}
		written(r.SetValue(c, base, 0, "ten")).fails(t, el.ErrCoercion)
		assert.Equal(t, []int{10, 20}, elements)
	})
}

func Test2_ListAndArrayResolver_Length(t *testing.T) {
	eachIndexed(t, func(t *testing.T, r resolvers.Resolver, c resolvers.Context, base any, _ []int) {
		asked(r.GetValue(c, base, "length")).is(t, int64(2))
		asked(r.IsReadOnly(c, base, "length")).is(t, true)
		written(r.SetValue(c, base, "length", 1)).fails(t, el.ErrPropertyNotWritable)
	})
}

func Test2_ListResolver_OnlySlices(t *testing.T) {
	ignores(t, resolvers.List(), nil, [1]int{})
	asked(resolvers.List().GetType(nil, []any{1}, 0)).is(t, anyType)
}

func Test2_ArrayResolver_CopyIsReadOnly(t *testing.T) {
	r := resolvers.Array()
	ignores(t, r, nil, []int{1})
	asked(r.GetValue(nil, [1]int{5}, 0)).is(t, 5)
	asked(r.IsReadOnly(nil, [1]int{5}, 0)).is(t, true)
	written(r.SetValue(nil, [1]int{5}, 0, 1)).fails(t, el.ErrPropertyNotWritable)
}

func Test2_BeanResolver_Properties(t *testing.T) {
	withAndWithoutContext(t, func(t *testing.T, c resolvers.Context) {
		r, a := resolvers.Bean(), &account{}
		for _, property := range []string{"age", "balance"} {
			written(r.SetValue(c, a, property, "3")).is(t, nil, property)
			asked(r.GetValue(c, a, property)).is(t, 3, property)
			asked(r.GetType(c, a, property)).is(t, intType, property)
			asked(r.IsReadOnly(c, a, property)).is(t, false, property)
		}
		asked(r.GetValue(c, a, "label")).is(t, "account of ")
		asked(r.IsReadOnly(c, a, "label")).is(t, true)
		written(r.SetValue(c, a, "label", "x")).fails(t, el.ErrPropertyNotWritable)

		written(r.SetValue(c, a, "pin", 12)).is(t, nil)
		asked(r.GetType(c, a, "pin")).is(t, stringType)
		asked(r.GetValue(c, a, "pin")).fails(t, el.ErrPropertyNotFound)

		asked(r.GetValue(c, a, "audit")).blamesHost(t)
		written(r.SetValue(c, a, "balance", -1)).blamesHost(t)
		assert.Equal(t, &account{Age: 3, balance: 3, pin: "12"}, a)

		// The property is coerced to a string.
		asked(r.GetValue(c, struct{ SPADES int }{4}, spades)).is(t, 4)
		ignores(t, r, c, nil, (*account)(nil))
	})
}

func Test2_BeanResolver_ClaimsEveryBase(t *testing.T) {
	r := resolvers.Bean()
	for _, base := range []any{&account{}, "text", 1, []int{1}, names{"absent": 1}} {
		for _, property := range []any{"absent", 0, nil} {
			for _, got := range []outcome{
				asked(r.GetValue(nil, base, property)), asked(r.GetType(nil, base, property)),
				asked(r.IsReadOnly(nil, base, property)), written(r.SetValue(nil, base, property, 1)),
			} {
				got.fails(t, el.ErrPropertyNotFound, "%v %v", base, property)
				assert.True(t, got.resolved)
			}
		}
		assert.Equal(t, anyType, r.CommonPropertyType(nil, base))
	}
	wants{"${m.k}": el.ErrPropertyNotFound}.hold(t, names{"m": names{"k": 1}}, el.WithResolver(r))
}

func Test2_BeanResolver_Invoke(t *testing.T) {
	withAndWithoutContext(t, func(t *testing.T, c resolvers.Context) {
		r, a := resolvers.Bean(), &account{}
		asked(r.Invoke(c, a, "deposit", []any{"2"})).is(t, 2)
		asked(r.Invoke(c, a, "note", []any{1, 2})).is(t, "1+2")
		asked(r.Invoke(c, a, "close", nil)).is(t, nil)
		asked(r.Invoke(c, a, "deposit", nil)).fails(t, el.ErrMethodNotFound)
		asked(r.Invoke(c, a, "absent", nil)).fails(t, el.ErrMethodNotFound)
		asked(r.Invoke(c, a, "withdraw", []any{1})).blamesHost(t)
		asked(r.Invoke(c, a, "crash", []any{""})).blamesHost(t)
	})
}

type scores []int

func (s scores) Best() int { return slices.Max(s) }

type settings map[string]int

func (settings) Hidden() bool { return true }

func Test2_BeanResolver_Descriptors(t *testing.T) {
	want := []resolvers.FeatureDescriptor{
		descriptor("age", intType), descriptor("audit", stringType), descriptor("balance", intType), descriptor("label", stringType),
		descriptor("owner", stringType), descriptor("partner", reflect.TypeFor[*account]()), descriptor("pin", stringType),
		descriptor("tags", reflect.TypeFor[[]string]()),
	}
	assert.ElementsMatch(t, want, slices.Collect(resolvers.Bean().FeatureDescriptors(nil, &account{})))

	// The standard chain describes what it can read.
	r := resolvers.Standard()
	assert.Equal(t, map[string]reflect.Type{"best": intType}, described(r, nil, scores{1}))
	asked(r.GetValue(nil, scores{1, 2}, "best")).is(t, 2)
	assert.Equal(t, map[string]reflect.Type{"k": stringType}, described(r, nil, settings{"k": 1}))
	assert.Equal(t, map[string]reflect.Type{"k": stringType}, described(r, nil, phrases{"k": ""}))
}

// phrases is a bundle, although it is also a map.
type phrases map[string]string

func (p phrases) Message(key string) (string, bool) {
	if key == "crash" {
		panic(errHost)
	}
	text, ok := p[key]
	return text, ok
}

func (p phrases) MessageKeys() iter.Seq[string] { return maps.Keys(p) }

func Test2_ResourceBundleResolver(t *testing.T) {
	withAndWithoutContext(t, func(t *testing.T, c resolvers.Context) {
		r, b := resolvers.ResourceBundle(), phrases{"hi": "hei", "404": "borte", "blank": ""}
		for key, want := range map[any]any{"hi": "hei", 404: "borte", "blank": "", "bye": "???bye???", nil: nil} {
			asked(r.GetValue(c, b, key)).is(t, want, key)
			asked(resolvers.Standard().GetValue(c, b, key)).is(t, want, key)
			asked(r.GetType(c, b, key)).is(t, nil, key)
			asked(r.IsReadOnly(c, b, key)).is(t, true, key)
			written(r.SetValue(c, b, key, "x")).fails(t, el.ErrPropertyNotWritable, key)
		}
		asked(r.GetValue(c, b, "crash")).blamesHost(t)
		assert.Equal(t, stringType, r.CommonPropertyType(c, b))
		assert.Equal(t, []resolvers.FeatureDescriptor{descriptor("k", stringType)}, slices.Collect(r.FeatureDescriptors(c, phrases{"k": "v"})))
		ignores(t, r, c, nil, names{"0": 1}, &account{})
	})
	wants{"${b.hi} ${b.bye}": "hei ???bye???"}.hold(t, names{"b": phrases{"hi": "hei"}})
}

func Test2_Resolvers_ReadOnlyMode(t *testing.T) {
	withAndWithoutContext(t, func(t *testing.T, c resolvers.Context) {
		for _, each := range []struct {
			r              resolvers.Resolver
			base, property any
		}{
			{resolvers.Map(), map[string]int{"k": 1}, "k"}, {resolvers.List(), []int{1}, 0}, {resolvers.Array(), &[1]int{1}, 0},
			{resolvers.Bean(), &account{Age: 1}, "age"}, {resolvers.Bean(), &account{balance: 1}, "balance"},
			{resolvers.Standard(), []int{1}, 0}, {&store{values: map[string]int{"k": 1}}, nil, "k"},
		} {
			r := resolvers.ReadOnly(each.r)
			written(r.SetValue(c, each.base, each.property, 2)).fails(t, el.ErrPropertyNotWritable, each)
			asked(r.IsReadOnly(c, each.base, each.property)).is(t, true, each)
			asked(r.GetValue(c, each.base, each.property)).is(t, 1, each)
			asked(r.GetType(c, each.base, each.property)).is(t, intType, each)
			assert.Equal(t, described(each.r, c, each.base), described(r, c, each.base))
			assert.Equal(t, each.r.CommonPropertyType(c, each.base), r.CommonPropertyType(c, each.base))
		}
		written(resolvers.ReadOnly(resolvers.List()).SetValue(c, []int{}, 5, 1)).fails(t, el.ErrPropertyNotWritable)
		written(resolvers.ReadOnly(resolvers.Bean()).SetValue(c, &account{}, "absent", 1)).fails(t, el.ErrPropertyNotWritable)
		ignores(t, resolvers.ReadOnly(resolvers.Map()), c, nil, []int{1})
	})
}

func Test2_Resolvers_ReadOnlyChain(t *testing.T) {
	a := &account{Tags: []string{"x"}}
	vars := names{"a": a, "n": 1, "m": names{}}
	c := el.NewContext(vars, el.WithResolverChain(resolvers.ReadOnly(resolvers.Standard())))
	for _, source := range []string{"${n = 2}", "${a.age = 2}", "${a.tags[0] = 2}", "${m.k = 2}"} {
		of(compile(t, source).GetValue(c)).fails(t, el.ErrPropertyNotWritable, source)
	}
	assert.Equal(t, names{"a": &account{Tags: []string{"x"}}, "n": 1, "m": names{}}, vars)
	of(compile(t, "${own = [1]; own[0] = 2; own[0]}").GetValue(c)).is(t, int64(2))
	of(compile(t, "${a.deposit(1)}").GetValue(c)).is(t, 1)
}
