package el_test

import (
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
