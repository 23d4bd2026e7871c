package el_test

import (
	"database/sql"
	"fmt"
	"iter"
	"net/netip"
	"reflect"
	"runtime"
	"slices"
	"testing"
	"time"

	"github.com/ericlagergren/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/resolvers"
)

// nthType returns a pointer to a struct of a type of its own, whose field V lies at an offset of its own.
func nthType(n int) any {
	v := reflect.New(reflect.StructOf([]reflect.StructField{
		{Name: "Pad", Type: reflect.ArrayOf(n, reflect.TypeFor[byte]())}, {Name: "V", Type: reflect.TypeFor[int]()},
	}))
	v.Elem().Field(1).SetInt(int64(n))
	return v.Interface()
}

func TestAPlaceThatMeetsManyTypesStaysSmall(t *testing.T) {
	all := make([]any, 2000)
	for n := range all {
		all[n] = map[string]any{"x": nthType(n)}
	}
	visit := func(x *el.Expression) {
		for n, vars := range all {
			got, err := x.Eval(vars)
			require.NoError(t, err)
			require.Equal(t, n, got)
		}
	}
	// What is known of each type is kept once, for all expressions.
	visit(compile(t, "${x.v}"))
	before, kept := liveBytes(), make([]*el.Expression, 10)
	for i := range kept {
		kept[i] = compile(t, "${x.v}")
		visit(kept[i])
	}
	assert.Less(t, (liveBytes()-before)/len(kept), 32<<10)
	runtime.KeepAlive(kept)
	runtime.KeepAlive(all)
}

func TestLinksStayWithTheirChainAndPolicy(t *testing.T) {
	type account struct{ Name, Secret string }
	vars, x := map[string]any{"a": &account{"ada", "s"}}, compile(t, "${a.secret.concat('')}")
	says := func(text string) el.Option {
		return el.WithResolver(resolvers.For(func(resolvers.Context, *account, any) (any, bool, error) { return text, true, nil }))
	}
	allows := func(name string) el.Option { return el.WithAllowedMembers(reflect.TypeFor[account](), name) }
	for range 3 {
		for _, c := range []struct {
			option el.Option
			want   any
			err    error
		}{
			{nil, "s", nil}, {allows("name"), nil, el.ErrPropertyNotFound}, {allows("secret"), "s", nil}, {says("one"), "one", nil}, {says("two"), "two", nil},
			{el.WithoutMethodCalls(), nil, el.ErrMethodNotFound}, {el.WithResolverChain(resolvers.Variables(), resolvers.Map()), nil, el.ErrPropertyNotFound},
		} {
			got, err := x.GetValue(el.NewContext(vars, c.option))
			assert.Equal(t, c.want, got)
			assert.ErrorIs(t, err, c.err)
		}
	}
}

func TestNamesAndForAreAskedOnlyAboutTheirOwn(t *testing.T) {
	type point struct{ X int }
	var asked []string
	names := resolvers.Names(func(_ resolvers.Context, name string) (any, bool, error) {
		asked = append(asked, name)
		return map[string]any{"p": point{3}, "q": &point{4}}, name == "shapes", nil
	})
	points := resolvers.For(func(_ resolvers.Context, p point, property any) (any, bool, error) {
		asked = append(asked, fmt.Sprint(p, property))
		return 2 * p.X, property == "twice", nil
	})
	got, err := el.Eval("${shapes.p.twice + shapes.q.twice + shapes.p.x + n}", map[string]any{"n": 100}, el.WithResolver(names, points))
	require.NoError(t, err)
	assert.Equal(t, int64(117), got)
	assert.Equal(t, []string{"shapes", "{3}twice", "shapes", "{4}twice", "shapes", "{3}x", "n"}, asked)
}

func TestAContextThatAResolverKeepsOutlivesItsEvaluation(t *testing.T) {
	var kept []resolvers.Context
	x := compile(t, "${n}", el.WithResolver(resolvers.Names(func(c resolvers.Context, _ string) (any, bool, error) {
		if len(kept) < 40 {
			kept = append(kept, c)
		}
		return nil, false, nil
	})))
	for n := range 40 {
		_, err := x.Eval(map[string]any{"n": n})
		require.NoError(t, err)
	}
	for n, c := range kept {
		got, _, err := c.Resolver().GetValue(c, nil, "n")
		require.NoError(t, err)
		assert.Equal(t, n, got)
	}
}

// Each of these would pass the limit on steps if it took the square of its size.
func TestCostsAreLinear(t *testing.T) {
	type (
		byID   struct{ ID [16]byte }
		nested struct{ Inner struct{ N int } }
		timed  struct{ At time.Time }
	)
	const n = 10_000
	vars := map[string]any{}
	lists, byTime := map[string][]any{}, map[time.Time]int{}
	for i := range n {
		at := time.Unix(int64(i), 0)
		byTime[at.UTC()] = i
		for name, item := range map[string]any{
			"ids": byID{[16]byte{byte(i), byte(i >> 8)}}, "nested": nested{struct{ N int }{i}}, "timed": timed{at}, "maps": map[string]int{fmt.Sprint(i): 1},
			"times": at, "decimals": decimal.New(int64(i), 2), "nulls": sql.NullInt64{Int64: int64(i), Valid: true}, "addresses": netip.AddrFrom4([4]byte{10, 0, byte(i >> 8), byte(i)}),
		} {
			lists[name] = append(lists[name], item)
		}
	}
	sources := []string{"times.stream().filter(t -> byTime.containsKey(t)).count()", "times.stream().filter(t -> !byTime.containsKey(t + '1ms')).count()",
		"l = times.stream().toList(); times.stream().map(t -> l.remove(l.size() - 1)).count()"}
	for name, items := range lists {
		vars[name], sources = items, append(sources, name+".stream().distinct().count()")
		if name != "maps" {
			sources = append(sources, "m = {'': 0}; "+name+".forEach(x -> m.put(x, 1)); m.size() - 1")
		}
	}
	vars["byTime"] = byTime
	for _, source := range sources {
		got, err := el.Eval("${"+source+"}", vars)
		assert.NoError(t, err, source)
		assert.Equal(t, int64(n), got, source)
	}
}

type meter struct {
	Name   string
	Text   sql.NullString
	Other  sql.NullString
	Count  sql.NullInt64
	At     time.Time
	Bytes  []byte
	Phrase phrase
}

type phrase int

func (p phrase) Message(key string) (string, bool) { return fmt.Sprint(int(p), key), true }
func (phrase) MessageKeys() iter.Seq[string]       { return slices.Values([]string{"hi"}) }

func (m *meter) Tick() time.Time {
	m.Count.Int64, m.Text.String, m.At = m.Count.Int64+10, "new", m.At.Add(time.Hour)
	return m.At
}

func TestAValueIsWhatItWasWhenItWasRead(t *testing.T) {
	for source, want := range map[string]any{
		"{1: 1}.getOrDefault(2, m.name).toUpperCase()": "ANN", "m.name.toString().length()": int64(3), "m.name.toString() == m.name.toString()": true,
		"fn:toUpperCase([].stream().findFirst().orElse(m.name))": "ANN", "m.name == (m.name = 'x')": false,
		"old = m.text; m.text = m.other; m.other = old; m.text += m.other": "ba", "old = m.count; m.tick(); m.count - old": int64(10),
		"m.count + (m.count = 5)": int64(6), "m.text == (m.text = 'new')": false, "m.text += (m.tick(); '')": "a",
		"m.at - m.tick()": -time.Hour, "m.at < m.tick()": true, "m.bytes.contains('')": true, "m.phrase.hi": "2hi",
	} {
		x := compile(t, "${"+source+"}")
		// The first run makes the links, and the others use them.
		for range 3 {
			m := &meter{Name: "ann", Text: sql.NullString{String: "a", Valid: true}, Other: sql.NullString{String: "b", Valid: true}, Count: sql.NullInt64{Int64: 1, Valid: true}, Phrase: 2}
			got, err := x.GetValue(el.NewContext(map[string]any{"m": m}))
			assert.NoError(t, err, source)
			assert.Equal(t, want, got, source)
		}
	}
}

type invoker struct{ resolvers.Base }

func (invoker) Invoke(resolvers.Context, any, string, []any) (any, bool, error) {
	return "host", true, nil
}

func TestLinksKnowTheOrderOfAChain(t *testing.T) {
	x := compile(t, "${''.length()}")
	for _, chain := range [][]resolvers.Resolver{{resolvers.Base{}, invoker{}}, {invoker{}, resolvers.Base{}}} {
		got, err := x.GetValue(el.NewContext(nil, el.WithResolver(chain...)))
		require.NoError(t, err)
		assert.Equal(t, "host", got)
	}
}
