package spectests

import (
	"reflect"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/resolvers"
)

var throughOptionals = el.WithResolver(resolvers.Optional())

func optionalOf(t *testing.T, items ...any) any {
	t.Helper()
	v, err := el.Eval("${items.stream().findFirst()}", names{"items": items})
	require.NoError(t, err)
	return v
}

func optionals(t *testing.T) names {
	ada := &account{Owner: "Ada", Tags: []string{"new"}}
	return names{
		"ada": optionalOf(t, ada), "none": optionalOf(t), "two": optionalOf(t, 2), "half": optionalOf(t, 2.5),
		"list": optionalOf(t, []int{7}), "nested": optionalOf(t, optionalOf(t, ada)), "next": func(n int) int { return n + 1 },
	}
}

func TestOptionalResolver_Members(t *testing.T) {
	wants{
		"${ada.owner}": "Ada", "${ada['ow' += 'ner']}": "Ada", "${ada.tags[0]}": "new", "${list[0]}": 7, "${nested.owner}": "Ada",
		"${ada.note('a', 'b')}": "a+b", "${nested.note('a')}": "a", "${list.size()}": int64(1),
		"${none.owner}": nil, "${none.owner.x}": nil, "${none.note('a')}": nil,
		"${ada.nope}": el.ErrPropertyNotFound, "${ada.nope()}": el.ErrMethodNotFound, "${ada.audit}": el.ErrEvaluation,
		"${two.orElse(0)}": 2, "${none.orElse(0)}": int64(0), "${none.present}": false, "${ada.get().owner}": "Ada", "${empty none}": true,
		"${[ada, none, [{'owner': 'Bob'}].stream().findFirst()].stream().map(o -> o.owner).toList()}": []any{"Ada", nil, "Bob"},
	}.hold(t, optionals(t), throughOptionals)
	wants{"${ada.owner}": el.ErrPropertyNotFound, "${two + 1}": el.ErrCoercion}.hold(t, optionals(t))
}

func TestOptionalResolver_Coercion(t *testing.T) {
	wants{
		"${two + 1}": int64(3), "${none + 1}": int64(1), "${two > 1}": true, "${two == 2}": true, "${half * 2.0}": 5.0, "${next(two)}": 3,
		"${two}|${none}": "2|", "${two += 'nd'}": "2nd", "${[1].stream().anyMatch(n -> n > 0) && true}": true,
		"${[].stream().anyMatch(n -> true) ? 1 : 2}": int64(2),
		"${ada + 1}": el.ErrCoercion, "${half > 2}": el.ErrCoercion, "${half + 1}": el.ErrCoercion,
	}.hold(t, optionals(t), throughOptionals)
	of(el.EvalAs[string]("${two}", optionals(t), throughOptionals)).is(t, "2")
	of(el.EvalAs[el.Optional]("${two}", optionals(t), throughOptionals)).is(t, optionalOf(t, 2))
}

func TestOptionalResolver_GoesThroughTheChainAndThePolicy(t *testing.T) {
	vars := optionals(t)
	x := compile(t, "${ada.motto}")
	for _, motto := range []string{"one", "another"} {
		mottos := resolvers.For(func(resolvers.Context, *account, any) (any, bool, error) { return motto, true, nil })
		of(x.GetValue(el.NewContext(vars, throughOptionals, el.WithResolver(mottos)))).is(t, motto)
	}
	wants{"${ada.owner}": "Ada", "${ada.age}": el.ErrPropertyNotFound, "${ada.deposit(1)}": el.ErrMethodNotFound}.
		hold(t, vars, throughOptionals, el.WithAllowedMembers(reflect.TypeFor[account](), "owner"))
	wants{"${ada.owner}": "Ada", "${ada.deposit(1)}": el.ErrMethodNotFound}.hold(t, vars, throughOptionals, el.WithoutMethodCalls())

	const wrapped = "${wrap = (o, n) -> n == 0 ? o : (wrap([o].stream().findFirst(), n - 1)); o = ada; '12345'.toCharArray().forEach(c -> (o = wrap(o, 10))); "
	for _, use := range []string{"o.owner}", "o.note()}", "o + 1}"} {
		of(el.Eval(wrapped+use, vars, throughOptionals, el.WithLimits(el.Limits{Depth: 40}))).fails(t, el.ErrLimit, use)
	}
	of(el.Eval(wrapped+"o.owner}", vars, throughOptionals)).is(t, "Ada")
}

func TestOptionalResolver_Contract(t *testing.T) {
	r, vars := resolvers.Optional(), optionals(t)
	withAndWithoutContext(t, func(t *testing.T, c resolvers.Context) {
		asked(r.GetValue(c, vars["ada"], "owner")).is(t, "Ada")
		asked(r.GetValue(c, vars["two"], nil)).is(t, 2)
		asked(r.GetValue(c, vars["none"], nil)).is(t, nil)
		asked(r.Invoke(c, vars["ada"], "note", []any{"a"})).is(t, "a")
		asked(r.ConvertToType(c, vars["two"], stringType)).is(t, "2")
		asked(r.IsReadOnly(c, vars["ada"], "owner")).is(t, true)
		written(r.SetValue(c, vars["ada"], "owner", "Bob")).fails(t, el.ErrPropertyNotWritable)
		assert.Equal(t, anyType, r.CommonPropertyType(c, vars["none"]))
		ignores(t, r, c, nil, "text", &account{}, []int{1})
	})
}

func TestOptionalResolver_IsKnownToVet(t *testing.T) {
	types := names{"all": []account{}}
	for _, source := range []string{"${all.stream().findFirst().owner == 'Ada'}", "${true && all.stream().anyMatch(a -> a.age > 1)}"} {
		assert.NotEmpty(t, el.Vet(source, types), source)
		assert.Empty(t, el.Vet(source, types, throughOptionals), source)
	}
}

func TestAResolverIsToldThatANameStandsAlone(t *testing.T) {
	for source, want := range map[string]bool{
		"${a}": true, "${a == 1}": true, "${[a]}": true, "${m[a]}": true, "${a.b}": false, "${a['b']}": false, "${a.size()}": false,
	} {
		var marks []bool
		watcher := resolvers.Names(func(c resolvers.Context, name string) (any, bool, error) {
			if name == "a" {
				marks = append(marks, resolvers.IsStandalone(c))
			}
			return nil, false, nil
		})
		_, err := el.Eval(source, names{"a": nil, "m": names{}}, el.WithResolver(watcher))
		require.NoError(t, err, source)
		assert.Equal(t, []bool{want}, marks, source)
	}
	assert.False(t, resolvers.IsStandalone(nil))
	assert.False(t, resolvers.IsStandalone(el.NewContext(nil)))
}
