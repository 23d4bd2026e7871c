package el_test

import (
	"database/sql"
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/resolvers"
)

func recorder(heard *[]string) el.Option {
	return el.WithListener(el.Listener{
		Before: func(_ resolvers.Context, source string) { *heard = append(*heard, "before "+source) },
		After: func(_ resolvers.Context, source string, err error) {
			*heard = append(*heard, fmt.Sprint("after ", source, " ", err != nil))
		},
		PropertyResolved: func(_ resolvers.Context, base, property any) {
			*heard = append(*heard, fmt.Sprintf("%T.%v", base, property))
		},
	})
}

func TestListenersHearEachStep(t *testing.T) {
	vars := map[string]any{"a": map[string]any{"b": "x"}, "l": []any{1}, "name": sql.NullString{String: "ada", Valid: true}}
	for source, want := range map[string][]string{
		"${a.b == 'x'}":      {"<nil>.a", "map[string]interface {}.b"},
		"${l[0] + l.size()}": {"<nil>.l", "[]interface {}.0", "<nil>.l", "[]interface {}.size"},
		"${name.length()}":   {"<nil>.name", "sql.NullString.length"},
		"a ${1}":             nil,
	} {
		var heard []string
		x := compile(t, source, recorder(&heard))
		want = slices.Concat([]string{"before " + source}, want, []string{"after " + source + " false"})
		for range 2 {
			heard = nil
			_, err := x.Eval(vars)
			require.NoError(t, err)
			assert.Equal(t, want, heard)
		}
	}
}

func TestListenerOfAContext(t *testing.T) {
	var heard []string
	vars, x := map[string]any{"a": map[string]any{"b": 1}}, compile(t, "${a.b}")
	_, err := x.Eval(vars)
	require.NoError(t, err)
	c := el.NewContext(vars, recorder(&heard))
	require.NoError(t, x.SetValue(c, 2))
	assert.Equal(t, []string{"before ${a.b}", "<nil>.a", "map[string]interface {}.b", "after ${a.b} false"}, heard)

	heard = nil
	_, err = x.Eval(vars)
	require.NoError(t, err)
	assert.Empty(t, heard, "the links of the context stay there")

	_, err = withVariable(t, compile(t, "${absent}")).GetValue(c)
	require.ErrorIs(t, err, el.ErrPropertyNotFound)
	assert.Equal(t, []string{"before ${v}", "before ${absent}", "after ${absent} true", "after ${v} true"}, heard)
}

func TestListenerHearsOfALimit(t *testing.T) {
	var last error
	_, err := el.Eval("${(f -> f(f))(f -> f(f))}", nil, el.WithLimits(el.Limits{Steps: 20}),
		el.WithListener(el.Listener{After: func(_ resolvers.Context, _ string, err error) { last = err }}))
	require.ErrorIs(t, err, el.ErrLimit)
	assert.ErrorIs(t, last, el.ErrLimit)
}

func TestListenerThatPanics(t *testing.T) {
	for _, l := range []el.Listener{
		{Before: func(resolvers.Context, string) { panic("no") }},
		{After: func(resolvers.Context, string, error) { panic("no") }},
		{PropertyResolved: func(resolvers.Context, any, any) { panic("no") }},
	} {
		got, err := el.Eval("${a}", map[string]any{"a": 1}, el.WithListener(l))
		assert.ErrorContains(t, err, "a listener panicked")
		assert.Nil(t, got)
	}
}
