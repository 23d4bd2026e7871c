package bench

import (
	"fmt"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/internal/cases"
)

func BenchmarkEval(b *testing.B) {
	for i := range workloads {
		for _, e := range engines {
			if evaluate := e.checked(b, &workloads[i]); evaluate != nil {
				b.Run(workloads[i].name+"/"+e.name, func(b *testing.B) {
					for b.Loop() {
						if _, err := evaluate(); err != nil {
							b.Fatal(err)
						}
					}
				})
			}
		}
	}
}

// BenchmarkCompile gives each engine the workloads that both can read. Neither caches what it compiles.
func BenchmarkCompile(b *testing.B) {
	for i := range workloads {
		w := &workloads[i]
		if w.cel == "" || w.name == "struct" {
			continue
		}
		b.Run(w.name+"/el", func(b *testing.B) {
			for b.Loop() {
				if _, err := el.Compile(w.el); err != nil {
					b.Fatal(err)
				}
			}
		})
		env := celEnv(b, w)
		b.Run(w.name+"/cel", func(b *testing.B) {
			for b.Loop() {
				if _, issues := env.Parse(w.cel); issues.Err() != nil {
					b.Fatal(issues.Err())
				}
			}
		})
	}
}

// BenchmarkParse reads the same number of bytes in each script.
func BenchmarkParse(b *testing.B) {
	for _, form := range []struct{ name, format string }{{"text", "%s${a}"}, {"literal", "${'%s'}"}} {
		for _, script := range []struct{ name, unit string }{{"ascii", "order "}, {"chinese", "订单"}} {
			source := fmt.Sprintf(form.format, strings.Repeat(script.unit, 10_000))
			b.Run(form.name+"/"+script.name, func(b *testing.B) {
				for b.Loop() {
					if _, err := el.Parse(source); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}

// BenchmarkShared gives the time per evaluation when goroutines share an expression and its
// variables. Hand-written Go, which shares nothing that is written, shows what the machine allows.
func BenchmarkShared(b *testing.B) {
	for _, i := range []int{0, 2, 5, 6} {
		w := &workloads[i]
		want := w.byHand(w.vars)
		for _, e := range []engine{engines[0], engines[len(engines)-1]} {
			evaluate := e.checked(b, w)
			for n, name := range []string{"one", "two"} {
				b.Run(w.name+"_"+e.name+"/"+name, func(b *testing.B) {
					var group sync.WaitGroup
					for range n + 1 {
						group.Go(func() {
							for range b.N/(n+1) + 1 {
								if got, err := evaluate(); got != want {
									b.Errorf("got %v, %v", got, err)
									return
								}
							}
						})
					}
					group.Wait()
				})
			}
		}
	}
}

// BenchmarkReal gives the mean time of the real expressions that evaluate.
func BenchmarkReal(b *testing.B) {
	all, err := cases.Read("../../shared/real/real-eval.jsonl")
	if err != nil {
		b.Skip("the real expressions are not beside this checkout")
	}
	type ready struct {
		x    *el.Expression
		vars vars
	}
	var work []ready
	for _, c := range all {
		if c.Error != "" {
			continue
		}
		x, err := c.Compile()
		require.NoError(b, err)
		vars, err := c.Variables()
		require.NoError(b, err)
		// A few assign, which Eval refuses.
		if v, err := x.Eval(vars); err == nil {
			require.NoError(b, c.Judge(cases.Outcome{Value: v}))
			work = append(work, ready{x, vars})
		}
	}
	b.Run("eval/el", func(b *testing.B) {
		for i := 0; b.Loop(); i++ {
			w := &work[i%len(work)]
			if _, err := w.x.Eval(w.vars); err != nil {
				b.Fatal(err)
			}
		}
	})
	b.Run("compile/el", func(b *testing.B) {
		for i := 0; b.Loop(); i++ {
			if _, err := el.Compile(work[i%len(work)].x.String()); err != nil {
				b.Fatal(err)
			}
		}
	})
}
