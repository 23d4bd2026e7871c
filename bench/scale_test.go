package bench

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
)

// BenchmarkScale compiles and evaluates large ordinary input, and a tenth of it.
func BenchmarkScale(b *testing.B) {
	for _, task := range []struct {
		name  string
		large int
		build func(n int) (source string, items []Item, want any)
	}{
		{"chain", 2000, func(n int) (string, []Item, any) {
			return "${" + strings.Repeat("name == 'Bob' || ", n-1) + "name == 'Ada'}", nil, true
		}},
		{"nesting", 100, func(n int) (string, []Item, any) {
			return "${" + strings.Repeat("(1 + ", n) + "0" + strings.Repeat(")", n) + "}", nil, int64(n)
		}},
		{"template", 9000, func(n int) (string, []Item, any) {
			text := strings.Repeat("lorem ipsum ", 8)[:93]
			return strings.Repeat(text+"${name}", n), nil, strings.Repeat(text+"Ada", n)
		}},
		{"stream", 1_000_000, func(n int) (string, []Item, any) {
			return "${items.stream().filter(i -> i.quantity == 0).map(i -> i.price + 1).sum()}", make([]Item, n), float64(n)
		}},
	} {
		for i, size := range []string{"small", "large"} {
			b.Run(task.name+"/"+size, func(b *testing.B) {
				source, items, want := task.build(task.large / []int{10, 1}[i])
				data := vars{"name": "Ada", "items": items}
				for b.Loop() {
					x, err := el.Compile(source)
					require.NoError(b, err)
					if got, err := x.Eval(data); got != want {
						b.Fatalf("got %.40v, %v", got, err)
					}
				}
			})
		}
	}
}
