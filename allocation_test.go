package el_test

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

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
