package el_test

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
)

// doubled binds x to what comes of applying a step to a start so many times.
func doubled(start, step string, times int) string {
	return "x = " + start + "; " + strings.Repeat("x = "+step+"; ", times)
}

// forever evaluates a body until the steps run out.
func forever(body string) string { return "endless.stream().forEach(i -> " + body + ")" }

func nested(open, middle, shut string, times int) string {
	return strings.Repeat(open, times) + middle + strings.Repeat(shut, times)
}

func runawayVars() map[string]any {
	list, m := []any{nil}, map[string]any{}
	list[0], m["self"] = list, m
	otherList, otherMap := []any{nil}, map[string]any{}
	otherList[0], otherMap["self"] = otherList, otherMap
	return map[string]any{
		"cyclicList": list, "cyclicMap": m, "otherList": otherList, "otherMap": otherMap, "a": map[string]any{},
		"million": make([]int, 1_000_000), "big": strings.Repeat("a", 1<<20), "big2": strings.Repeat("a", 1<<20),
		"order": newOrder(), "twice": func(s string) string { return s + s },
		"again": func(f func() (any, error)) (any, error) { return f() },
		"endless": func(yield func(int) bool) {
			for i := 0; yield(i); i++ {
			}
		},
	}
}

var shared = doubled("[1]", "[x, x]", 60)

var runaways = map[string]string{
	"long source":          strings.Repeat(" ", 2<<20) + "1",
	"many tokens":          strings.Repeat("1+", 400_000) + "1",
	"parentheses":          nested("(", "1", ")", 40_000),
	"brackets":             nested("a[", "1", "]", 30_000),
	"lists":                nested("[", "1", "]", 40_000),
	"maps":                 nested("{1:", "1", "}", 20_000),
	"calls":                nested("f(", "1", ")", 30_000),
	"unary operators":      strings.Repeat("-", 90_000) + "1",
	"conditionals":         nested("true ? ", "1", " : 2", 20_000),
	"arrows":               strings.Repeat("x -> ", 40_000) + "1",
	"assignments":          strings.Repeat("x = ", 40_000) + "1",
	"long integer":         strings.Repeat("9", 900_000),
	"huge exponent":        "1e999999999",
	"huge exponent text":   "99999999999999999999 * '1e999999999'",
	"tiny exponent text":   "99999999999999999999 + '1e-999999999'",
	"squaring":             doubled("99999999999999999999", "x * x", 60) + "x",
	"large products":       doubled("99999999999999999999", "x * x", 7) + forever("x * x % x"),
	"hard floats":          forever("'4.9e-324' * 1"),
	"remainders":           forever("1e308 % 1e-308"),
	"recursion":            "f = n -> f(n + 1); f(0)",
	"self application":     "(f -> f(f))(f -> f(f))",
	"recursion by host":    "f = () -> again(f); f()",
	"recursion by stream":  "f = n -> [n].stream().map(f).toList(); f(0)",
	"deep body":            "f = n -> " + nested("-(", "f(n)", ")", 100) + "; f(0)",
	"long chain in a call": "f = n -> f(n)" + strings.Repeat("[0]", 30_000) + "; f(0)",
	"branching":            "f = n -> n == 0 ? 1 : f(n - 1) + f(n - 1); f(100)",
	"wide body":            forever(strings.Repeat("i + ", 40_000) + "1"),
	"wide path":            forever("cyclicMap" + strings.Repeat(".self", 40_000)),
	"many arguments":       "f = () -> 1; " + forever("f("+strings.Repeat("1, ", 40_000)+"1)"),
	"pending arguments":    "f = n -> f(" + strings.Repeat("1, ", 39_000) + "f(n)); f(0)",
	"emptied map":          "m = {0: 0}; endless.stream().limit(250000).forEach(i -> m.put(i, i)); endless.stream().limit(249999).forEach(i -> m.remove(i)); " + forever("m.containsValue(1)"),
	"keeping stages":       "g = x -> x; endless.stream().map(i -> million.stream()" + strings.Repeat(".map(g)", 900) + ").toList()",
	"time layouts":         "endless.stream().map(i -> order.placed.format(big)).toList()",
	"many locals":          forever("(" + strings.Repeat("v = i; ", 20_000) + "1)"),
	"long name":            forever("a." + strings.Repeat("n", 900_000)),
	"long variable":        strings.Repeat("n", 400_000) + " = 1; " + forever(strings.Repeat("n", 400_000)),
	"long literals":        forever("'" + strings.Repeat("n", 400_000) + "' == '" + strings.Repeat("n", 400_000) + "'"),
	"long strings":         forever("big == big2"),
	"ordering strings":     forever("big < big2"),
	"long key":             forever("a[big]"),
	"growing text":         doubled("'ab'", "x += x", 60) + "x",
	"growing in a chain":   doubled("'ab'", "x += x += x", 60) + "x",
	"growing by host":      doubled("'ab'", "twice(x)", 60) + "x",
	"growing list":         doubled("[1]", "x += x", 60) + "x",
	"adding":               "l = []; " + forever("l.add(i)"),
	"putting":              "m = {0: 0}; " + forever("m.put(i, i)"),
	"keeping closures":     "endless.stream().map(i -> () -> i).toList()",
	"chaining closures":    "endless.stream().reduce(0, (f, i) -> () -> f)",
	"chaining streams":     "endless.stream().reduce([1].stream(), (s, i) -> s.map(x -> x)).toList()",
	"chaining optionals":   "endless.stream().reduce(0, (o, i) -> [o].stream().findFirst())",
	"keeping sets":         "endless.stream().map(i -> {i}).toList()",
	"keeping maps":         "endless.stream().map(i -> {i: i}).toList()",
	"keeping iterators":    "endless.stream().map(i -> endless.stream().iterator()).peek(x -> x.hasNext()).toList()",
	"shared result":        shared + "x",
	"shared text":          shared + "'' += x",
	"shared equality":      shared + "y = x; " + doubled("[1]", "[x, x]", 60) + "x == y",
	"shared hash":          shared + "{x}",
	"own cycle":            "l = []; l.add(l); l",
	"cyclic text":          "'' += cyclicList",
	"cyclic map text":      "'' += cyclicMap",
	"cyclic equality":      "cyclicList == otherList",
	"cyclic map equality":  "cyclicMap == otherMap",
	"cyclic hash":          "{cyclicList}",
	"endless stream":       "endless.stream().count()",
	"endless sort":         "endless.stream().sorted().findFirst()",
	"endless distinct":     "endless.stream().distinct().count()",
	"nested loops":         "million.stream().flatMap(i -> million.stream()).count()",
	"searching":            forever("million.contains(1)"),
	"sorting":              forever("million.stream().sorted((p, q) -> i % 3 - 1).count()"),
	"methods":              forever("order.hasTag('x') || order.total > 0"),
	"computed methods":     forever("order['has' += 'Tag']('x')"),
	"other spellings":      forever("order['Customer']['Name']"),
	"repeat":               "'a'.repeat(2000000000)",
	"format width":         "String.format('%2000000000d', 1)",
	"replace":              "big.replace('a', big)",
	"pattern":              forever("big.matches('(a|aa)*(a|aa)*(a|aa)*b')"),
	"power":                "(99999999999999999999).pow(999999999)",
}

const (
	runawayVariable = "EL_TEST_RUNAWAY"
	memoryCap       = 512 << 20
)

// TestRunaway gives each input a process of its own, since Go cannot recover from an exhausted stack or heap.
func TestRunaway(t *testing.T) {
	if name := os.Getenv(runawayVariable); name != "" {
		refuse(t, runaways[name])
		return
	}
	if testing.Short() {
		t.Skip("the race detector needs memory of its own")
	}
	for name := range runaways {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			child := exec.Command(os.Args[0], "-test.run=^TestRunaway$", "-test.timeout=2m", "-test.v")
			// The stack of each thread counts against the cap.
			child.Env = append(os.Environ(), runawayVariable+"="+name, "GOMAXPROCS=2")
			output, err := child.CombinedOutput()
			require.NoError(t, err, "%.2000s", output)
			_, figures, refused := strings.Cut(string(output), "refused")
			require.True(t, refused)
			t.Log(strings.SplitN(figures, "\n", 2)[0])
		})
	}
}

func refuse(t *testing.T, body string) {
	debug.SetMaxStack(memoryCap / 2)
	capMemory(t)
	start := time.Now()
	_, err := el.Eval("${"+body+"}", runawayVars())
	require.ErrorIs(t, err, el.ErrLimit)
	assert.Less(t, len(err.Error()), 500)
	assert.Contains(t, err.Error(), "el.WithLimits(el.Limits{")
	// Go never unmaps, so what is mapped now is the most that there was.
	mapped := []metrics.Sample{{Name: "/memory/classes/total:bytes"}}
	metrics.Read(mapped)
	assert.Less(t, mapped[0].Value.Uint64(), uint64(memoryCap))
	fmt.Printf("refused in %.2f s and %d MiB\n", time.Since(start).Seconds(), mapped[0].Value.Uint64()>>20)
}

func TestLargeOrdinaryInput(t *testing.T) {
	items := make([]Item, 1_000_000)
	ids := make([]int, len(items))
	for i := range items {
		items[i], ids[i] = Item{Price: 0.5, Quantity: i % 2}, len(ids)-i
	}
	vars := map[string]any{"ids": ids, "numbers": slices.Values(ids), "n": 1999, "items": items, "name": "Ada"}
	var alternatives []string
	for i := range 2000 {
		alternatives = append(alternatives, fmt.Sprint("n == ", i))
	}
	paragraph := strings.Repeat("lorem ipsum ", 7) + "名前 "
	for name, c := range map[string]struct {
		source string
		want   any
	}{
		"alternatives":  {"${" + strings.Join(alternatives, " || ") + "}", true},
		"sum":           {"${" + strings.Repeat("1 + ", 20_000) + "1}", int64(20_001)},
		"concatenation": {"${(" + strings.Repeat("name += ", 20_000) + "'').length()}", int64(60_000)},
		"parentheses":   {"${" + nested("(1 + ", "1", ")", 100) + "}", int64(101)},
		"else if":       {"${" + strings.Repeat("n == 0 ? 0 : ", 200) + "7}", int64(7)},
		"method chain":  {"${name" + strings.Repeat(".trim()", 10_000) + "}", "Ada"},
		"template":      {strings.Repeat(paragraph+"${name}", 9500), strings.Repeat(paragraph+"Ada", 9500)},
		"stream":        {"${items.stream().filter(i -> i.quantity > 0).map(i -> i.price * 2).sum()}", 500_000.0},
		"collected":     {"${items.stream().map(i -> i.quantity).toList().size()}", int64(1_000_000)},
		"sequence":      {"${numbers.stream().filter(n -> n % 2 == 0).map(n -> n * 2).count()}", int64(500_000)},
		"distinct":      {"${ids.stream().distinct().count()}", int64(1_000_000)},
		"sorted":        {"${ids.stream().sorted().findFirst().get()}", 1},
		"recursion":     {"${f = n -> n == 0 ? 0 : 1 + f(n - 1); f(900)}", int64(900)},
	} {
		got, err := el.Eval(c.source, vars)
		if assert.NoError(t, err, name) {
			assert.True(t, c.want == got, "%s gave %.40v", name, got)
		}
	}
}

func TestEachLimitIsAdjustable(t *testing.T) {
	for field, c := range map[string]struct {
		source    string
		low, high el.Limits
	}{
		"SourceBytes": {"${1 + 2}", el.Limits{SourceBytes: 7}, el.Limits{SourceBytes: 8}},
		"Tokens":      {"${1 + 2 + 3}", el.Limits{Tokens: 4}, el.Limits{Tokens: 10}},
		"Nesting":     {"${" + nested("(", "1", ")", 300) + "}", el.Limits{}, el.Limits{Nesting: 400}},
		"Depth":       {"${f = n -> n == 0 ? 0 : f(n - 1); f(5000)}", el.Limits{}, el.Limits{Depth: 6000}},
		"Steps":       {"${[1, 2, 3].stream().map(x -> x).sum()}", el.Limits{Steps: 5}, el.Limits{Steps: 100}},
		"Memory":      {"${'a'.repeat(2000)}", el.Limits{Memory: 1000}, el.Limits{Memory: 3000}},
		"Digits":      {"${123456789012345678901234567890 * 10}", el.Limits{Digits: 25}, el.Limits{Digits: 40}},
	} {
		_, err := el.Eval(c.source, nil, el.WithLimits(c.high))
		assert.NoError(t, err, field)
		_, err = el.Eval(c.source, nil, el.WithLimits(c.low))
		assert.ErrorIs(t, err, el.ErrLimit, field)
		assert.ErrorContains(t, err, "el.Limits{"+field+":")
	}
	_, err := el.Eval("${1}", nil, el.WithLimits(el.Limits{Steps: -1}))
	assert.ErrorIs(t, err, el.ErrUsage)
}

func TestEachEvaluationHasItsOwnBudget(t *testing.T) {
	x := compile(t, "${[1, 2, 3].stream().map(x -> x * 2).sum()}")
	c := el.NewContext(nil, el.WithLimits(el.Limits{Steps: 100, Memory: 1000}))
	for range 1000 {
		got, err := x.GetValue(c)
		require.NoError(t, err)
		require.Equal(t, int64(12), got)
	}
	_, err := x.GetValue(el.NewContext(nil, el.WithLimits(el.Limits{Steps: 5})))
	assert.ErrorIs(t, err, el.ErrLimit)
}

func TestMappedVariablesShareTheBudget(t *testing.T) {
	factory := el.NewFactory()
	c := factory.NewContext(nil)
	var x *el.Expression
	for i := range 100 {
		var err error
		x, err = factory.CreateValueExpression(c, []string{"${1}", "${v + v}"}[min(i, 1)], nil)
		require.NoError(t, err)
		c.VariableMapper().SetVariable("v", x)
	}
	_, err := x.GetValue(c)
	assert.ErrorIs(t, err, el.ErrLimit)
}

func TestCancellation(t *testing.T) {
	type key struct{}
	ctx, cancel := context.WithCancel(context.WithValue(t.Context(), key{}, "tenant"))
	calls := 0
	x := compile(t, "${"+forever("tick()")+"}", el.WithFunction("tick", func(ctx context.Context) {
		assert.Equal(t, "tenant", ctx.Value(key{}))
		if calls++; calls == 10 {
			cancel()
		}
	}))
	goroutines := runtime.NumGoroutine()
	_, err := x.EvalContext(ctx, runawayVars())
	assert.ErrorIs(t, err, context.Canceled)
	assert.Less(t, calls, 1000)
	assert.LessOrEqual(t, runtime.NumGoroutine(), goroutines, "the sequence is closed")

	_, err = compile(t, "${1}").EvalContext(ctx, nil)
	assert.ErrorIs(t, err, context.Canceled)

	past, stop := context.WithDeadline(t.Context(), time.Unix(0, 0))
	defer stop()
	c := el.NewContext(nil)
	c.SetGoContext(past)
	_, err = compile(t, "${1}").GetValue(c)
	assert.ErrorIs(t, err, context.DeadlineExceeded)

	got, err := compile(t, "${1}").Eval(nil)
	require.NoError(t, err, "a finished context does not linger")
	assert.Equal(t, int64(1), got)
}

func compile(t testing.TB, source string, options ...el.Option) *el.Expression {
	t.Helper()
	x, err := el.Compile(source, options...)
	require.NoError(t, err)
	return x
}
