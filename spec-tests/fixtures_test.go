package spectests

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/resolvers"
)

// Tests of chapter 1 are named by section. Chapter 2 does not number its
// sections, so its tests are named by class.

type names = map[string]any

var (
	anyType    = reflect.TypeFor[any]()
	boolType   = reflect.TypeFor[bool]()
	intType    = reflect.TypeFor[int]()
	longType   = reflect.TypeFor[int64]()
	stringType = reflect.TypeFor[string]()
	voidType   = reflect.TypeFor[el.Void]()

	factory = el.NewFactory()
	errHost = errors.New("the host refuses")
)

// account has a property of each sort: fields, a getter with a setter, and each of those alone.
type account struct {
	Owner   string
	Age     int
	Tags    []string
	Partner *account
	balance int
	pin     string
}

func (a *account) Balance() int           { return a.balance }
func (a *account) Label() string          { return "account of " + a.Owner }
func (a *account) Audit() (string, error) { return "", errHost }
func (a *account) SetPin(pin string)      { a.pin = pin }
func (a *account) Deposit(amount int) int { a.balance += amount; return a.balance }
func (a *account) Close()                 { a.balance = 0 }
func (a *account) Freeze() error          { return nil }
func (a *account) Crash(string) string    { panic(errHost) }
func (a *account) Withdraw(int) error     { return errHost }

func (a *account) Note(_ context.Context, words ...string) string { return strings.Join(words, "+") }

func (a *account) SetBalance(balance int) error {
	if balance < 0 {
		return errHost
	}
	a.balance = balance
	return nil
}

type suit int

const (
	hearts suit = iota
	spades
)

func (s suit) String() string {
	if s == hearts || s == spades {
		return []string{"HEARTS", "SPADES"}[s]
	}
	return fmt.Sprintf("suit(%d)", int(s))
}

// outcome is what a call returned, so that a test can check the call where it is made.
type outcome struct {
	value    any
	resolved bool
	err      error
}

func of[T any](v T, err error) outcome { return outcome{v, true, err} }

func asked[T any](v T, resolved bool, err error) outcome { return outcome{v, resolved, err} }

func written(resolved bool, err error) outcome { return outcome{nil, resolved, err} }

func (o outcome) is(t *testing.T, want any, about ...any) {
	t.Helper()
	if assert.NoError(t, o.err, about...) && assert.True(t, o.resolved, about...) {
		assert.Equal(t, want, o.value, about...)
	}
}

// fails checks the error's own kind, which errors.Is would not tell from that of a cause.
func (o outcome) fails(t *testing.T, kind error, about ...any) {
	t.Helper()
	var failure *el.Error
	if assert.ErrorAs(t, o.err, &failure, about...) {
		assert.Equal(t, kind, failure.Kind, "%v %v", about, o.err)
	}
}

// blamesHost checks that errHost is the cause.
func (o outcome) blamesHost(t *testing.T, about ...any) {
	t.Helper()
	o.fails(t, el.ErrEvaluation, about...)
	assert.ErrorIs(t, o.err, errHost, about...)
}

func (o outcome) declines(t *testing.T, about ...any) {
	t.Helper()
	assert.NoError(t, o.err, about...)
	assert.False(t, o.resolved, about...)
}

func set(x el.ValueExpression, c *el.Context, v any) outcome { return written(true, x.SetValue(c, v)) }

// wants maps a source to its value, or to the kind of its error.
type wants map[string]any

func (w wants) hold(t *testing.T, vars any, options ...el.Option) {
	t.Helper()
	for source, want := range w {
		got := of(el.Eval(source, vars, options...))
		if kind, ok := want.(error); ok {
			got.fails(t, kind, source)
		} else {
			got.is(t, want, source)
		}
	}
}

func compile(t *testing.T, source string, options ...el.Option) *el.Expression {
	t.Helper()
	x, err := el.Compile(source, options...)
	require.NoError(t, err)
	return x
}

// create binds a context's mappers.
func create(t *testing.T, c *el.Context, source string) *el.Expression {
	t.Helper()
	x, err := factory.CreateValueExpression(c, source, nil)
	require.NoError(t, err)
	return x
}

func wrap(t *testing.T, object any, expected reflect.Type) *el.Expression {
	t.Helper()
	x, err := factory.CreateValueExpressionOf(object, expected)
	require.NoError(t, err)
	return x
}

// method creates a method expression. Without params it takes any.
func method(t *testing.T, source string, returns reflect.Type, params ...reflect.Type) *el.MethodExpression {
	t.Helper()
	m, err := factory.CreateMethodExpression(nil, source, returns, params)
	require.NoError(t, err)
	return m
}

// withAndWithoutContext runs a test of a resolver in both of the ways that it can be asked.
func withAndWithoutContext(t *testing.T, test func(t *testing.T, c resolvers.Context)) {
	t.Run("context", func(t *testing.T) { test(t, el.NewContext(nil)) })
	t.Run("nil", func(t *testing.T) { test(t, nil) })
}

// ignores checks that no operation of a resolver knows any of the bases.
func ignores(t *testing.T, r resolvers.Resolver, c resolvers.Context, bases ...any) {
	t.Helper()
	for _, base := range bases {
		asked(r.GetValue(c, base, "0")).declines(t, base)
		asked(r.GetType(c, base, "0")).declines(t, base)
		asked(r.IsReadOnly(c, base, "0")).declines(t, base)
		written(r.SetValue(c, base, "0", 1)).declines(t, base)
		asked(r.Invoke(c, base, "unheardOf", nil)).declines(t, base)
		asked(r.ConvertToType(c, base, stringType)).declines(t, base)
		assert.Empty(t, slices.Collect(r.FeatureDescriptors(c, base)))
		assert.Nil(t, r.CommonPropertyType(c, base))
	}
}

// described returns the type of each descriptor, by name.
func described(r resolvers.Resolver, c resolvers.Context, base any) map[string]reflect.Type {
	all := map[string]reflect.Type{}
	for d := range r.FeatureDescriptors(c, base) {
		all[d.Name] = d.Type
	}
	return all
}

func descriptor(name string, t reflect.Type) resolvers.FeatureDescriptor {
	return resolvers.FeatureDescriptor{Name: name, DisplayName: name, Type: t, Preferred: true, ResolvableAtDesignTime: true}
}

// recorder resolves nothing, and notes each question.
type recorder struct {
	resolvers.Resolver
	log []string
}

func newRecorder() *recorder { return &recorder{Resolver: resolvers.Composite()} }

func (r *recorder) note(operation string, base, property any) {
	r.log = append(r.log, fmt.Sprintf("%s %T %v", operation, base, property))
}

func (r *recorder) take() (log []string) {
	log, r.log = r.log, nil
	return log
}

func (r *recorder) GetValue(_ resolvers.Context, base, property any) (any, bool, error) {
	r.note("get", base, property)
	return "to be ignored", false, nil
}

func (r *recorder) SetValue(_ resolvers.Context, base, property, _ any) (bool, error) {
	r.note("set", base, property)
	return false, nil
}

func (r *recorder) GetType(_ resolvers.Context, base, property any) (reflect.Type, bool, error) {
	r.note("type", base, property)
	return voidType, false, nil
}

func (r *recorder) IsReadOnly(_ resolvers.Context, base, property any) (bool, bool, error) {
	r.note("readOnly", base, property)
	return true, false, nil
}

// constant resolves one top-level name.
func constant(name string, v any) resolvers.Resolver {
	return resolvers.Func(func(_ resolvers.Context, base, property any) (any, bool, error) {
		return v, base == nil && property == name, nil
	})
}
