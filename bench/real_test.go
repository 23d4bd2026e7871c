package bench

import (
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/internal/cases"
	"github.com/unified-el/el/resolvers"
)

type ready struct {
	x    *el.Expression
	vars vars
}

// realWork compiles the real expressions that evaluate. It checks their answers.
func realWork(b *testing.B, options ...el.Option) (work []ready) {
	all, err := cases.Read("../../shared/real/real-eval.jsonl")
	if err != nil {
		b.Skip("the real expressions are not beside this checkout")
	}
	for _, c := range all {
		if c.Error != "" {
			continue
		}
		x, err := c.Compile(options...)
		require.NoError(b, err)
		vars, err := c.Variables()
		require.NoError(b, err)
		// A few assign, which Eval refuses.
		if v, err := x.Eval(vars); err == nil {
			require.NoError(b, c.Judge(cases.Outcome{Value: v}))
			work = append(work, ready{x, vars})
		}
	}
	return work
}

// BenchmarkReal gives the mean time of the real expressions. Each in turn is
// bound by misses of the processor's cache, and 64 times in a row is not.
func BenchmarkReal(b *testing.B) {
	passThrough := el.WithResolver(resolvers.Func(func(resolvers.Context, any, any) (any, bool, error) { return nil, false, nil }))
	for _, setup := range []struct {
		name   string
		option el.Option
	}{{"plain", nil}, {"resolver", passThrough}} {
		work := realWork(b, setup.option)
		for i, order := range []string{"_in_turn", "_in_a_row"} {
			b.Run(setup.name+order+"/el", func(b *testing.B) {
				for n := 0; b.Loop(); n++ {
					w := &work[n>>(6*i)%len(work)]
					if _, err := w.x.Eval(w.vars); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
	work := realWork(b)
	b.Run("compile/el", func(b *testing.B) {
		for i := 0; b.Loop(); i++ {
			if _, err := el.Compile(work[i%len(work)].x.String()); err != nil {
				b.Fatal(err)
			}
		}
	})
	// Each is evaluated once, so the time is taken by hand.
	b.Run("first/el", func(b *testing.B) {
		var total time.Duration
		for i := 0; b.Loop(); i++ {
			w := &work[i%len(work)]
			x, _ := el.Compile(w.x.String())
			start := time.Now()
			_, err := x.Eval(w.vars)
			if total += time.Since(start); err != nil {
				b.Fatal(err)
			}
		}
		b.ReportMetric(float64(total)/float64(b.N), "ns/op")
	})
}
