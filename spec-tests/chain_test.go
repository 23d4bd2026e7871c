package spectests

import (
	"fmt"
	"iter"
	"reflect"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/unified-el/el"
	"github.com/unified-el/el/resolvers"
)

func Test2_CompositeResolver_StopsAtTheFirstAnswer(t *testing.T) {
	withAndWithoutContext(t, func(t *testing.T, c resolvers.Context) {
		before, after, list := newRecorder(), newRecorder(), []int{1}
		r := resolvers.Composite(before, nil, resolvers.Composite(resolvers.Map(), resolvers.List()), after)
		written(r.SetValue(c, list, 0, 2)).is(t, nil)
		asked(r.GetValue(c, list, 0)).is(t, 2)
		asked(r.GetType(c, list, 0)).is(t, intType)
		asked(r.IsReadOnly(c, list, 0)).is(t, false)
		asked(r.GetValue(c, list, 9)).is(t, nil)
		asked(r.GetType(c, list, 9)).fails(t, el.ErrPropertyNotFound)
		assert.Equal(t, []string{"set []int 0", "get []int 0", "type []int 0", "readOnly []int 0", "get []int 9", "type []int 9"}, before.log)
		assert.Empty(t, after.log)
	})
}

func Test2_CompositeResolver_NoAnswer(t *testing.T) {
	withAndWithoutContext(t, func(t *testing.T, c resolvers.Context) {
		r := resolvers.Composite(newRecorder(), resolvers.Map())
		assert.Equal(t, outcome{}, asked(r.GetValue(c, 1, "x")))
		assert.Equal(t, outcome{}, asked(r.GetType(c, 1, "x")))
		assert.Equal(t, outcome{value: false}, asked(r.IsReadOnly(c, 1, "x")))
		ignores(t, r, c, 1)
		ignores(t, resolvers.Composite(), c, nil, names{})
	})
	c := el.NewContext(names{"a": &account{}}, el.WithResolverChain(resolvers.Variables()))
	x := compile(t, "${a.age}")
	for _, got := range []outcome{of(x.GetValue(c)), of(x.GetType(c)), of(x.IsReadOnly(c)), set(x, c, 1)} {
		got.fails(t, el.ErrPropertyNotFound)
	}
	of(compile(t, "${a.close()}").GetValue(c)).fails(t, el.ErrMethodNotFound)
}

// catalogue answers only the questions of a tool.
type catalogue struct {
	resolvers.Base
	common reflect.Type
	all    iter.Seq[resolvers.FeatureDescriptor]
}

func (r catalogue) CommonPropertyType(resolvers.Context, any) reflect.Type { return r.common }

func (r catalogue) FeatureDescriptors(resolvers.Context, any) iter.Seq[resolvers.FeatureDescriptor] {
	return r.all
}

func Test2_CompositeResolver_CommonPropertyType(t *testing.T) {
	stringer, enum := reflect.TypeFor[fmt.Stringer](), reflect.TypeFor[suit]()
	for _, c := range []struct {
		each []reflect.Type
		want reflect.Type
	}{
		{types(nil, nil), nil}, {types(nil, intType, nil), intType}, {types(intType, intType), intType}, {types(intType, stringType, intType), anyType},
		{types(enum, stringer), stringer}, {types(stringer, enum), stringer}, {types(enum, reflect.TypeFor[time.Month](), stringer), stringer},
	} {
		var chain []resolvers.Resolver
		for _, common := range c.each {
			chain = append(chain, catalogue{common: common})
		}
		assert.Equal(t, c.want, resolvers.Composite(chain...).CommonPropertyType(nil, 1), c.each)
	}
}

func Test2_CompositeResolver_DescriptorsAreJoinedLazily(t *testing.T) {
	endless := catalogue{all: func(yield func(resolvers.FeatureDescriptor) bool) {
		for i := 0; yield(descriptor(strconv.Itoa(i), intType)); i++ {
		}
	}}
	broken := catalogue{all: func(yield func(resolvers.FeatureDescriptor) bool) {
		yield(descriptor("last words", intType))
		panic(errHost)
	}}
	all := resolvers.Composite(resolvers.Map(), catalogue{}, broken, endless).FeatureDescriptors(nil, names{"key": 1})
	var seen []string
	for d := range all {
		if seen = append(seen, d.Name); len(seen) == 4 {
			break
		}
	}
	assert.Equal(t, []string{"key", "last words", "0", "1"}, seen)
	assert.PanicsWithValue(t, "the caller's own", func() {
		for range resolvers.Composite(endless).FeatureDescriptors(nil, nil) {
			panic("the caller's own")
		}
	})
}

func Test2_VariablesResolver(t *testing.T) {
	r := resolvers.Variables()
	for _, vars := range []any{map[string]int{"age": 1}, &struct{ Age int }{1}, settings{"age": 1}} {
		c := el.NewContext(vars)
		written(r.SetValue(c, nil, "age", "2")).is(t, nil)
		written(resolvers.ReadOnly(r).SetValue(c, nil, "age", 3)).fails(t, el.ErrPropertyNotWritable)
		asked(r.GetValue(c, nil, "age")).is(t, 2)
		asked(r.GetType(c, nil, "age")).is(t, intType)
		asked(r.IsReadOnly(c, nil, "age")).is(t, false)
		asked(r.GetValue(c, nil, "absent")).declines(t)
		asked(r.GetType(c, nil, "absent")).declines(t)
		written(r.SetValue(c, nil, "absent", 1)).declines(t)
		assert.Equal(t, map[string]reflect.Type{"age": intType}, described(r, c, nil))
		assert.Equal(t, stringType, r.CommonPropertyType(c, nil))
		ignores(t, r, c, vars)
	}
	c := el.NewContext(names{"none": nil, "n": 1})
	asked(r.GetValue(c, nil, "none")).is(t, nil)
	assert.Equal(t, map[string]reflect.Type{"none": anyType, "n": intType}, described(c.Resolver(), c, nil))
	asked(r.GetValue(nil, nil, "n")).declines(t)
	assert.Empty(t, described(r, nil, nil))
}

func Test2_StaticResolver(t *testing.T) {
	shop := el.WithImport("Shop", el.Class{
		Members:     names{"NAME": "corner", "shout": strings.ToUpper},
		Constructor: func(owner string) *account { return &account{Owner: owner} },
	})
	wants{
		"${Shop.NAME}": "corner", "${Shop.shout('a')}": "A", "${Shop('Ada').owner}": "Ada",
		"${Shop.absent}": el.ErrPropertyNotFound, "${Shop.absent()}": el.ErrMethodNotFound, "${Shop['']('Ada')}": el.ErrMethodNotFound,
	}.hold(t, nil, shop, el.WithResolverChain(resolvers.Static(), resolvers.Bean()))

	for _, r := range []resolvers.Resolver{resolvers.Static(), resolvers.ReadOnly(resolvers.Static())} {
		c, x := el.NewContext(nil, shop, el.WithResolverChain(r)), compile(t, "${Shop.NAME}")
		of(x.GetType(c)).is(t, stringType)
		of(x.IsReadOnly(c)).is(t, true)
		set(x, c, "x").fails(t, el.ErrPropertyNotWritable)
		ignores(t, r, c, nil, &account{})
		ignores(t, r, nil, "Math")
	}
}

type shouted string

func (s shouted) Trim() string { return "its own" }

func Test2_MethodsResolver(t *testing.T) {
	withAndWithoutContext(t, func(t *testing.T, c resolvers.Context) {
		r := resolvers.Methods()
		asked(r.Invoke(c, " a ", "trim", nil)).is(t, "a")
		asked(r.Invoke(c, []int{1, 2}, "contains", []any{2})).is(t, true)
		asked(r.Invoke(c, "a", "trim", []any{1})).fails(t, el.ErrMethodNotFound)
		asked(r.Invoke(c, shouted(" a "), "trim", nil)).declines(t)
		asked(resolvers.Standard().Invoke(c, shouted(" a "), "trim", nil)).is(t, "its own")

		asked(r.GetValue(c, " ", "blank")).is(t, true)
		asked(r.GetType(c, " ", "blank")).is(t, boolType)
		asked(r.IsReadOnly(c, " ", "blank")).is(t, true)
		written(r.SetValue(c, " ", "blank", false)).fails(t, el.ErrPropertyNotWritable)
		ignores(t, r, c, nil, "text", &account{})
	})
}
