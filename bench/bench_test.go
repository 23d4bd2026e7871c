package bench

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/unified-el/el"
)

func BenchmarkEval(b *testing.B) { compare(b, workloads, engines) }

func BenchmarkSetup(b *testing.B) { compare(b, setups, besidePeers()) }

func BenchmarkStandIn(b *testing.B) { compare(b, standIns, besidePeers()) }

// besidePeers leaves out el's other ways in.
func besidePeers() []engine {
	return slices.DeleteFunc(slices.Clone(engines), func(e engine) bool { return e.name == "GetValue" || e.name == "cached" })
}

func compare(b *testing.B, all []workload, engines []engine) {
	for i := range all {
		for _, e := range engines {
			repeat(b, all[i].name+"/"+e.name, e.checked(b, &all[i]))
		}
	}
}

func repeat(b *testing.B, name string, evaluate func() (any, error)) {
	if evaluate == nil {
		return
	}
	b.Run(name, func(b *testing.B) {
		for b.Loop() {
			if _, err := evaluate(); err != nil {
				b.Fatal(err)
			}
		}
	})
}

// BenchmarkBystander gives the time of one workload under options that have nothing to do with it.
func BenchmarkBystander(b *testing.B) {
	for _, by := range bystanders {
		w := like("struct", by.name, func(w *workload) { w.options = by.options })
		repeat(b, by.name+"/el", engines[0].checked(b, &w))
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
