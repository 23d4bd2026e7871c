package el_test

import (
	"fmt"
	"os"
	"os/exec"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
)

func inSixteen(work func(id int)) {
	var group sync.WaitGroup
	start := make(chan struct{})
	for id := range 16 {
		group.Go(func() { <-start; work(id) })
	}
	close(start)
	group.Wait()
}

var sharedSources = map[string]any{
	"${order.customer.name += '!'}":                                               "Ada!",
	"${order.total > 100 && order.hasTag('gift')}":                                true,
	"Hi ${order.customer.name.toUpperCase()}, ${fn:length(order.items)}":          "Hi ADA, 2",
	"${order.items.stream().filter(i -> i.quantity > 1).map(i -> i.price).sum()}": 4.5,
	"${f = n -> n < 2 ? 1 : n * f(n - 1); f(10)}":                                 int64(3628800),
	"${l = [3, 1]; l.add(2); l.stream().sorted().toList()}":                       []any{int64(1), int64(2), int64(3)},
	"${(99999999999999999999 / '1.5e3').toString()}":                              "66666666666666667",
	"${order.customer.name.matches('A.+') ? {'a': 1}.a : Math.max(1, 2)}":         int64(1),
}

// The parser's tables and every cache fill on first use, so only a new process starts cold.
func TestSixteenGoroutinesFromAColdStart(t *testing.T) {
	const variable = "EL_TEST_COLD"
	if os.Getenv(variable) == "" {
		child := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$", "-test.v")
		child.Env = append(os.Environ(), variable+"=1")
		output, err := child.CombinedOutput()
		require.NoError(t, err, "%s", output)
		assert.Contains(t, string(output), "--- PASS: "+t.Name())
		return
	}
	vars := map[string]any{"order": newOrder()}
	inSixteen(func(id int) {
		for source, want := range sharedSources {
			x, err := el.Compile(source)
			if !assert.NoError(t, err) {
				return
			}
			got, err := x.Eval(vars)
			assert.NoError(t, err)
			assert.Equal(t, want, got)
			got, _ = el.Eval(source, vars)
			assert.Equal(t, want, got)
			_, err = el.Compile(fmt.Sprint(source[:len(source)-1-id%7], " ${"))
			assert.ErrorIs(t, err, el.ErrSyntax)
		}
	})
}

func TestSixteenGoroutinesShareExpressionsAndVariables(t *testing.T) {
	vars := map[string]any{"order": newOrder()}
	for source, want := range sharedSources {
		x := compile(t, source)
		inSixteen(func(int) {
			c := el.NewContext(vars)
			for range 20 {
				got, _ := x.Eval(vars)
				assert.Equal(t, want, got)
				got, _ = x.GetValue(c)
				assert.Equal(t, want, got)
			}
		})
	}
}

func TestSixteenGoroutinesShareALambda(t *testing.T) {
	v, err := el.Eval("${base = [1]; f = n -> n == 0 ? base[0] + extra : (t = n; t + f(n - 1))}", map[string]any{"extra": 1})
	require.NoError(t, err)
	user := compile(t, "${[n].stream().map(g).sum()}")
	inSixteen(func(id int) {
		want := int64(2 + id*(id+1)/2)
		for range 20 {
			got, err := v.(*el.Lambda).Call(id)
			assert.NoError(t, err)
			assert.Equal(t, want, got)
			got, err = user.Eval(map[string]any{"g": v, "n": id})
			assert.NoError(t, err)
			assert.Equal(t, want, got)
		}
	})
}

func TestHostCallsALambdaFromItsOwnGoroutines(t *testing.T) {
	parallel := el.WithFunction("parallel", func(f func(int) (string, error)) []string {
		results := make([]string, 16)
		inSixteen(func(id int) { results[id], _ = f(id) })
		return results
	})
	got, err := el.Eval("${seen = {}; parallel(i -> (seen.add(i); order.hasTag('gift') += ':' += i += '.'))[7] += seen.size()}",
		map[string]any{"order": newOrder()}, parallel)
	require.NoError(t, err)
	assert.Equal(t, "true:7.16", got)
}

func TestOnePlaceMeetsManyTypes(t *testing.T) {
	type a struct{ N int }
	type b struct{ X, N int }
	type c struct{ *a }
	type d struct{ N any }
	type e struct{ N *int }
	type f struct{ X, Y, N int }
	seven := 7
	bases := []any{a{7}, &a{7}, &b{1, 7}, c{&a{7}}, d{7}, e{&seven}, f{1, 2, 7}, map[string]int{"n": 7}, map[string]any{"n": 7}}
	x := compile(t, "${v.n == 7 && v.toString() != ''}")
	inSixteen(func(id int) {
		for i := range 50 {
			got, err := x.Eval(map[string]any{"v": bases[(id+i)%len(bases)]})
			assert.NoError(t, err)
			assert.Equal(t, true, got)
		}
	})
}
