package el_test

import (
	"database/sql"
	"fmt"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/ericlagergren/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
)

func TestAllocations(t *testing.T) {
	if testing.Short() {
		t.Skip("under the race detector a pool drops what it is given")
	}
	order := newOrder()
	order.Items = make([]Item, 5000)
	vars := map[string]any{"order": order, "plan": "gold", "n": 300, "price": 1.5, "doc": map[string]any{"a": map[string]any{"b": "c"}}}
	for source, most := range map[string]float64{
		"${plan == 'gold' && (n >= 100 || price < 1)}":                  0,
		"${doc.a.b == plan || empty doc.x}":                             0,
		"${order.customer.name == 'Ada' && order.items[1].price < 1.0}": 0,
		"${fn:length(plan) > 1 && plan.startsWith('g')}":                0,
		"${(price * n - 1) / 2}":                                        1,
		// A string in an interface is its bytes and its header.
		"${order.customer.name} has ${n} at ${price}":                                     2,
		"${order.items.stream().filter(i -> i.quantity < 1).map(i -> i.price + 1).sum()}": 25,
	} {
		x, c := compile(t, source), el.NewContext(vars)
		for _, evaluate := range []func() (any, error){
			func() (any, error) { return x.Eval(vars) },
			func() (any, error) { return x.GetValue(c) },
			func() (any, error) { return el.Eval(source, vars) },
		} {
			_, err := evaluate()
			require.NoError(t, err)
			assert.LessOrEqual(t, testing.AllocsPerRun(20, func() { _, _ = evaluate() }), most, source)
		}
	}
}

type ticket struct {
	Name     string
	Tags     []string
	Scores   map[string]int
	Labels   map[string]string
	ByID     map[int]*ticket
	Opened   time.Time
	Due      *time.Time
	Timeout  time.Duration
	Note     sql.NullString
	Closed   sql.NullTime
	Price    *decimal.Big
	Small    int8
	Ratio    float32
	Anything any
}

func TestConditionsAllocateNothing(t *testing.T) {
	if testing.Short() {
		t.Skip("under the race detector a pool drops what it is given")
	}
	now := time.Now()
	x := &ticket{
		Name: "ada", Tags: []string{"a", "b"}, Scores: map[string]int{"ada": 1000}, Labels: map[string]string{"ada": "x"}, ByID: map[int]*ticket{1000: {Name: "a"}},
		Opened: now, Due: &now, Timeout: time.Hour, Note: sql.NullString{String: "n", Valid: true}, Price: decimal.New(1999, 2), Anything: 1000,
	}
	for _, vars := range []any{map[string]any{"x": x, "n": 1000, "i": 1}, &struct {
		X    *ticket
		N, I int
	}{x, 1000, 1}} {
		for _, source := range []string{
			"x.name == 'ada' && x.name < 'b' && x.name != x.tags[0]", "x.tags[i] == 'b' && x.tags.contains(x.name) || x.tags.indexOf('b') == 1",
			"x.scores[x.name] > 5 && x.labels[x.name] == 'x' && x.labels.ada == 'x'", "x.scores.containsKey(x.name) && x.scores.get('ada') == n", "x.byID[n].name == 'a'",
			"x.name.matches('[a-d]+') && x.name.equals('ada') && x.name.equalsIgnoreCase('ada')", "x.name.indexOf('d') == 1 && !x.name.isEmpty()",
			"['a', 'ada'].contains(x.name) && {1, 1000}.contains(n) && [1, 1000].contains(n)", "fn:contains(x.name, 'd') && fn:startsWith(x.name, x.tags[0])",
			"x.opened <= x.due && x.opened > '2020-01-01T00:00:00+05:30' && x.opened > '2020-01-01'", "x.opened.isAfter(x.due) || x.due - x.opened < 'PT1H'",
			"x.timeout > '10m' && x.timeout == 'PT1H' && x.timeout > 5", "x.note == 'n' && empty x.closed && (x.closed ?? 1) == 1",
			"x.price > 10 && x.price * 2 + 1 < n", "x.price > '10.5'", "n > '5' && n % 2 == 0 && -n < 0 && n / 3 > 1.5", "x.small == 0 && x.ratio < 1 && x.anything == n",
			"(i > 0 ? x.name : 'none') == 'ada' && (x.labels.none ?? x.name) == 'ada'", "Math.abs(n) > 1 && Math.max(n, 2) == n",
		} {
			expr := compile(t, "${"+source+"}")
			got, err := expr.Eval(vars)
			require.NoError(t, err, source)
			require.Equal(t, true, got, source)
			assert.Zero(t, testing.AllocsPerRun(20, func() { _, _ = expr.Eval(vars) }), source)
		}
	}
}

func liveBytes() int {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int(stats.HeapAlloc)
}

func TestTheCacheOfSourcesIsBounded(t *testing.T) {
	before, vars := liveBytes(), map[string]any{"order": newOrder()}
	for i := range 12_000 {
		// Each source is a part of a larger string, which the cache must not keep.
		source := fmt.Sprint("${order.items[0].price + ", i, " > 0 && order.hasTag('gift')}")
		got, err := el.Eval((source + strings.Repeat(" ", 16<<10))[:len(source)], vars)
		require.NoError(t, err)
		require.Equal(t, true, got)
	}
	assert.Less(t, liveBytes()-before, 16<<20)
}
