package el_test

import (
	"errors"
	"reflect"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/resolvers"
)

func lambda(t *testing.T, source string, vars any, options ...el.Option) *el.Lambda {
	v, err := el.Eval(source, vars, options...)
	require.NoError(t, err)
	return v.(*el.Lambda)
}

func TestALambdaKeepsItsNamesToItself(t *testing.T) {
	library := lambda(t, "${key = 'k'; f -> f()}", map[string]any{"secret": "s"})
	for _, name := range []string{"key", "secret"} {
		_, err := el.Eval("${library(() -> "+name+")}", map[string]any{"library": library})
		assert.ErrorIs(t, err, el.ErrPropertyNotFound)
	}
	scale := lambda(t, "${rate = 2; x -> () -> x * rate * base + extra}", map[string]any{"base": 10})
	got, err := el.Eval("${scale(3)()}", map[string]any{"scale": scale, "rate": 5, "base": 7, "extra": 1})
	require.NoError(t, err)
	assert.Equal(t, int64(61), got)

	_, err = el.Eval("${f()}", map[string]any{"f": lambda(t, "${n = 1; () -> (n = 2)}", nil)})
	assert.ErrorIs(t, err, el.ErrPropertyNotWritable)
}

func TestALambdaFromEvalNeverWrites(t *testing.T) {
	data := map[string]any{}
	c := el.NewContext(map[string]any{"write": lambda(t, "${() -> (data.x = 1)}", map[string]any{"data": data}), "own": 0})
	_, err := compile(t, "${write()}").GetValue(c)
	assert.ErrorIs(t, err, el.ErrPropertyNotWritable)
	assert.Empty(t, data)
	assert.NoError(t, compile(t, "${own}").SetValue(c, 1))
}

func TestALambdaKeepsItsLimits(t *testing.T) {
	_, err := lambda(t, "${l -> l.stream().map(x -> x).sum()}", nil, el.WithLimits(el.Limits{Steps: 30})).Call(make([]int, 50))
	assert.ErrorIs(t, err, el.ErrLimit)
}

func TestALambdaRunsWhileItsContextGoesOn(t *testing.T) {
	c := el.NewContext(nil)
	f, err := compile(t, "${rate = 2; x -> x * rate}").GetValue(c)
	require.NoError(t, err)
	var group sync.WaitGroup
	group.Go(func() {
		for range 2000 {
			got, _ := el.Eval("${f(4)}", map[string]any{"f": f})
			assert.Equal(t, int64(8), got)
		}
	})
	assign := compile(t, "${other = 1}")
	for range 2000 {
		_, err := assign.GetValue(c)
		require.NoError(t, err)
	}
	group.Wait()
}

func TestAResolversObjectsEndWithTheEvaluation(t *testing.T) {
	key := reflect.TypeFor[string]()
	remember := el.WithResolver(resolvers.Func(func(c resolvers.Context, base, property any) (any, bool, error) {
		if base != nil || property != "user" {
			return nil, false, nil
		}
		if c.GetContext(key) == nil {
			login, _, _ := c.Resolver().GetValue(c, nil, "login")
			c.(*el.Context).PutContext(key, login)
		}
		return c.GetContext(key), true, nil
	}))
	f := lambda(t, "${() -> user}", nil, remember)
	for _, login := range []string{"first", "second", "third"} {
		got, err := el.Eval("${f()}", map[string]any{"f": f, "login": login})
		require.NoError(t, err)
		assert.Equal(t, login, got)
	}
}

func TestGoroutinesDoNotSwapPolicies(t *testing.T) {
	account, inside, proceed := newAccount(), make(chan struct{}), make(chan struct{})
	c := el.NewContext(map[string]any{"a": account})
	pause := el.WithFunction("pause", func() { inside <- struct{}{}; <-proceed })
	_, err := compile(t, "${tenant = () -> (pause(); a.close())}", pause, el.WithoutMethodCalls()).GetValue(c)
	require.NoError(t, err)
	_, err = compile(t, "${host = () -> pause()}", pause, el.WithUnknownAsNull()).GetValue(c)
	require.NoError(t, err)
	// The first call ends, and so puts its outer rules back, while the second is paused.
	interleave := el.WithFunction("interleave", func(first, second func() error) error {
		done := make(chan error)
		go func() { done <- first() }()
		<-inside
		go func() { done <- second() }()
		<-inside
		proceed <- struct{}{}
		one := <-done
		proceed <- struct{}{}
		return errors.Join(one, <-done)
	})
	_, err = compile(t, "${interleave(host, tenant)}", interleave).GetValue(c)
	assert.ErrorIs(t, err, el.ErrMethodNotFound)
	assert.False(t, account.closed)
}

func TestChangingSetupsCostsSteps(t *testing.T) {
	factory := el.NewFactory(el.WithAllowedMembers(reflect.TypeFor[Order]()), el.WithLimits(el.Limits{Steps: 500_000}))
	c := factory.NewContext(runawayVars())
	var err error
	for _, source := range []string{"${g = () -> () -> g(); f = g(); 0}", "${" + forever("(f = f())") + "}"} {
		x, _ := factory.CreateValueExpression(c, source, nil)
		_, err = x.GetValue(c)
	}
	assert.ErrorIs(t, err, el.ErrLimit)
}
