package bench

import (
	"maps"
	"reflect"
	"slices"
	"testing"

	"github.com/expr-lang/expr"
	"github.com/expr-lang/expr/vm"
	"github.com/google/cel-go/cel"
	"github.com/google/cel-go/ext"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
)

// engine prepares a workload, and returns what evaluates it once, or nil if it cannot.
type engine struct {
	name    string
	prepare func(testing.TB, *workload) func() (any, error)
}

var engines = []engine{
	{"el", func(tb testing.TB, w *workload) func() (any, error) {
		x, data := compile(tb, w), w.data()
		return func() (any, error) { return x.Eval(data) }
	}},
	{"GetValue", func(tb testing.TB, w *workload) func() (any, error) {
		x, c := compile(tb, w), el.NewContext(w.data())
		return func() (any, error) { return x.GetValue(c) }
	}},
	{"cached", func(_ testing.TB, w *workload) func() (any, error) {
		data := w.data()
		return func() (any, error) { return el.Eval(w.el, data, w.options...) }
	}},
	{"expr", prepareExpr},
	{"cel", prepareCEL},
	{"go", func(_ testing.TB, w *workload) func() (any, error) {
		return func() (any, error) { return w.byHand(w.vars), nil }
	}},
}

// data returns el's variables.
func (w *workload) data() any {
	if w.env != nil || w.lazy {
		return w.env
	}
	return w.vars
}

func compile(tb testing.TB, w *workload) *el.Expression {
	x, err := el.Compile(w.el, w.options...)
	require.NoError(tb, err)
	return x
}

// prepareExpr gives expr a typed environment, a function that needs no reflection, and a reused VM.
func prepareExpr(tb testing.TB, w *workload) func() (any, error) {
	if w.expr == "" {
		return nil
	}
	fastClamp := expr.Function("clamp", func(args ...any) (any, error) { return clamp(args[0].(int), args[1].(int)), nil }, clamp)
	env := w.env
	if env == nil {
		env = maps.Clone(w.vars)
	}
	program, err := expr.Compile(w.expr, append([]expr.Option{expr.Env(env), fastClamp}, w.exprOptions...)...)
	require.NoError(tb, err)
	var machine vm.VM
	return func() (any, error) { return machine.Run(program, env) }
}

func celEnv(tb testing.TB, w *workload) *cel.Env {
	options := []cel.EnvOption{ext.NativeTypes(reflect.TypeFor[Order](), ext.ParseStructTags(true))}
	for name, v := range w.vars {
		t := map[reflect.Kind]*cel.Type{
			reflect.String: cel.StringType, reflect.Int: cel.IntType, reflect.Float64: cel.DoubleType,
			reflect.Map: cel.MapType(cel.StringType, cel.DynType), reflect.Pointer: cel.ObjectType("bench.Order"),
			reflect.Slice: cel.ListType(cel.MapType(cel.StringType, cel.DynType)), reflect.Struct: cel.TimestampType,
		}[reflect.TypeOf(v).Kind()]
		options = append(options, cel.Variable(name, t))
	}
	env, err := cel.NewEnv(options...)
	require.NoError(tb, err)
	return env
}

// prepareCEL gives cel-go declared variables, OptOptimize and a reused activation.
func prepareCEL(tb testing.TB, w *workload) func() (any, error) {
	if w.cel == "" {
		return nil
	}
	env := celEnv(tb, w)
	checked, issues := env.Compile(w.cel)
	require.NoError(tb, issues.Err())
	program, err := env.Program(checked, cel.EvalOptions(cel.OptOptimize))
	require.NoError(tb, err)
	activation, err := cel.NewActivation(w.vars)
	require.NoError(tb, err)
	if w.lazy {
		activation = lazyActivation(func(name string) (any, bool) { v, ok := w.vars[name]; return v, ok })
	}
	return func() (any, error) {
		v, _, err := program.Eval(activation)
		if err != nil {
			return nil, err
		}
		return v.Value(), nil
	}
}

type lazyActivation func(name string) (any, bool)

func (a lazyActivation) ResolveName(name string) (any, bool) { return a(name) }
func (lazyActivation) Parent() cel.Activation                { return nil }

// checked returns what prepare does, having checked its answer against the hand-written one.
func (e engine) checked(tb testing.TB, w *workload) func() (any, error) {
	evaluate := e.prepare(tb, w)
	if evaluate != nil {
		got, err := evaluate()
		require.NoError(tb, err)
		require.Equal(tb, w.byHand(w.vars), got, "%s on %s", e.name, w.name)
	}
	return evaluate
}

func TestEnginesAgree(t *testing.T) {
	for _, w := range slices.Concat(workloads, setups, standIns) {
		for _, e := range engines {
			e.checked(t, &w)
		}
	}
}
