package el_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"reflect"
	"runtime"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/internal/diag"
)

func seedSlips(f *testing.F) {
	seed(f)
	f.Add("#{0||")
	f.Add("00000000000000000⯒00")
	for _, row := range append(vetTable(f, "slips.txt"), vetTable(f, "sound.txt")...) {
		f.Add(row[0])
		f.Add(strings.TrimSuffix(strings.TrimPrefix(row[0], "${"), "}"))
	}
}

// saleVars has the fields of a Sale beside the other variables for fuzzing.
func saleVars() map[string]any {
	vars := map[string]any{"sale": newSale()}
	for field, v := range reflect.ValueOf(*newSale()).Fields() {
		vars[strings.ToLower(field.Name[:1])+field.Name[1:]] = v.Interface()
	}
	maps.Copy(vars, fuzzVars())
	return vars
}

func FuzzVet(f *testing.F) {
	seedSlips(f)
	vars := saleVars()
	f.Fuzz(func(t *testing.T, source string) {
		findings := el.Vet(source, vars, fuzzLimits)
		require.LessOrEqual(t, len(findings), 100)
		for _, finding := range append(el.Vet(source, nil, el.WithUnknownAsNull()), findings...) {
			requireClear(t, finding)
			diag.Mended(finding)
			require.False(t, finding.Kind == el.ErrSuspect && finding.Hint == "", "no hint for %v", finding)
		}
		if certain := el.Check(source, vars, fuzzLimits); certain != nil {
			require.NotEmpty(t, findings, "Check finds %v", certain[0])
		}
		c, err := el.CompileCondition(source, vars, fuzzLimits)
		if requireClear(t, err); err != nil {
			return
		}
		if text, err := c.MarshalText(); err == nil {
			require.NoError(t, new(el.Condition).UnmarshalText(text), "what is stored loads")
		}
		_, err = c.Test(saleVars())
		requireClear(t, err)
	})
}

func FuzzComplete(f *testing.F) {
	seedSlips(f)
	vars := saleVars()
	f.Fuzz(func(t *testing.T, source string) {
		const places = 6
		for offset := len(source); offset >= 0; offset -= 1 + len(source)/places {
			for _, c := range el.Complete(source, offset, vars) {
				require.True(t, c.Text != "" && 0 <= c.Start && c.Start <= offset && offset <= c.End && c.End <= len(source), "at %d: %+v", offset, c)
			}
		}
	})
}

func FuzzExplain(f *testing.F) {
	seedSlips(f)
	f.Fuzz(func(t *testing.T, source string) {
		x, err := el.Compile(source, fuzzLimits)
		if err != nil || strings.Contains(source, "random") {
			return
		}
		want, wantErr := x.Eval(saleVars())
		why, err := x.Explain(saleVars())
		requireClear(t, err)
		require.LessOrEqual(t, strings.Count(why.String(), "\n"), 2500)
		_, marshalErr := json.Marshal(why)
		require.NoError(t, marshalErr)
		if errors.Is(err, el.ErrLimit) || errors.Is(wantErr, el.ErrLimit) {
			return
		}
		require.Equal(t, fmt.Sprint(wantErr), fmt.Sprint(err))
		// As text, a NaN and a lambda are equal to themselves.
		text := func(result any) string {
			text, err := el.EvalAs[string]("${result}", map[string]any{"result": result})
			return fmt.Sprintf("%T %s %v", result, text, err)
		}
		require.Equal(t, text(want), text(why.Result()))
	})
}

// longSources repeat a unit, and end in a member that is unfinished.
var longSources = []struct{ name, first, unit, last string }{
	{"tests", "${", "tier == 'GOLD' || ", "customer.n}"},
	{"sum", "${", "price + ", "price.n}"},
	{"chain", "${", "anything < ", "customer.n}"},
	{"stream", "${lines.stream()", ".filter(l -> l.gift)", ".n}"},
	{"statements", "${", "c = customer; ", "c.n}"},
	{"choices", "${", "vip ? paid : ", "customer.n}"},
	{"list", "${[", "'GOLD', ", "'GOLD'].contains(tier).n}"},
	{"text", "${name", ".trim().contains(name).toString()", ".n}"},
	{"guards", "${", "customer != null && customer.age > 1 && !vip || ", "customer.n}"},
	{"parts", "", "${vip} && ", "${customer.n}"},
	{"slips", "${", "tier == 'GOLDEN' || ", "customer.n}"},
	{"path", "${extra", ".a", ".n}"},
	{"calls", "${f = x -> x; ", "f(age) + ", "customer.n}"},
	{"defaults", "${", "limit ?? ", "customer.n}"},
	{"joins", "${", "name += ", "customer.n}"},
	{"negations", "${", "!vip == ", "customer.n}"},
}

// eachTool yields Vet, Complete and Explain on each long source, by name and with its length.
func eachTool(t testing.TB, count int, yield func(name string, length int, tool func())) {
	for _, shape := range longSources {
		source := shape.first + strings.Repeat(shape.unit, count) + shape.last
		sound := source[:len(source)-len(".n}")] + "}"
		x, err := el.Compile(sound)
		require.NoError(t, err, shape.name)
		yield("Explain/"+shape.name, len(source), func() { _, _ = x.Explain(newSale()) })
		yield("Vet/"+shape.name, len(source), func() { el.Vet(sound, (*Sale)(nil)) })
		yield("Complete/"+shape.name, len(source), func() { el.Complete(source, len(source)-1, (*Sale)(nil)) })
	}
}

// Memory stands in for time, which a test cannot rely on.
func TestTheToolsAllocateInProportionToTheSource(t *testing.T) {
	perByte := map[string]float64{}
	for _, count := range []int{200, 2000} {
		eachTool(t, count, func(name string, length int, tool func()) {
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			tool()
			runtime.ReadMemStats(&after)
			cost := float64(after.TotalAlloc-before.TotalAlloc) / float64(length)
			if short, ok := perByte[name]; ok {
				assert.Less(t, cost, 3*short, name)
			}
			perByte[name] = cost
		})
	}
}

// BenchmarkGrowth shows that the time for each byte does not grow with the source.
func BenchmarkGrowth(b *testing.B) {
	for _, count := range []int{50, 500, 5000} {
		eachTool(b, count, func(name string, length int, tool func()) {
			b.Run(fmt.Sprintf("%s/%d", name, count), func(b *testing.B) {
				for b.Loop() {
					tool()
				}
				b.ReportMetric(float64(b.Elapsed())/float64(b.N*length), "ns/byte")
			})
		})
	}
}
