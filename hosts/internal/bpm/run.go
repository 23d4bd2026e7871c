// Package bpm holds what Camunda and Flowable have in common: the grammar of
// JUEL, the objects that give access to the variables, and a way to write
// Java's functions and classes so that they obey an evaluation's limits.
package bpm

import (
	"context"
	"time"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/limits"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/resolvers"
)

// Run is the evaluation in progress. Code that has one is part of the engine:
// it charges for its work, and reaches the caller's code only under Guard.
type Run struct{ *value.Env }

// within leads back into the engine from a resolver, which counts as the caller's code.
func within(c resolvers.Context, body func(Run) (any, bool, error)) (any, bool, error) {
	e := value.NewEnv()
	if c != nil {
		e = native.EnvOf(c)
	}
	e.Begin()
	defer e.End()
	return body(Run{e})
}

func (r Run) context() resolvers.Context {
	if host, ok := r.Host.(interface{ Public() resolvers.Context }); ok {
		return host.Public()
	}
	return nil
}

// ask puts a question to the whole chain of resolvers.
func (r Run) ask(question func(chain resolvers.Resolver, c resolvers.Context) (any, bool, error)) (v any, resolved bool, err error) {
	chain, c := resolvers.Standard(), r.context()
	if c != nil {
		chain = c.Resolver()
	}
	err = r.Guard("a resolver", func() (err error) { v, resolved, err = question(chain, c); return err })
	return v, resolved, err
}

// Consult calls a func of the caller's Config.
func Consult[T any](r Run, what string, fn func(context.Context) (T, error)) (result T, err error) {
	ctx := r.Context
	if ctx == nil {
		ctx = context.Background()
	}
	err = r.Guard(what, func() (err error) { result, err = fn(ctx); return err })
	return result, err
}

// Build charges for making count objects that hold so many bytes of text in all.
func (r Run) Build(count, bytes int) error {
	if err := r.Step(count + bytes/limits.BytesPerStep); err != nil {
		return err
	}
	return r.Alloc(count*limits.ObjectBytes + bytes)
}

// Descend runs body one level deeper in nested data.
func (r Run) Descend(body func() error) error {
	if err := r.Enter(value.DataFrames); err != nil {
		return err
	}
	defer r.Leave(value.DataFrames)
	return body()
}

// Property reads a property of a map or a bean, as far as the policy allows, and reports whether it exists.
func (r Run) Property(base any, name string) (any, bool, error) {
	switch v := value.Of(base); v.Kind() {
	case value.Null:
		return nil, false, nil
	case value.Map:
		item, found, err := r.Lookup(v, value.OfString(name))
		return item.Box(), found, err
	}
	v, found, err := r.ask(func(chain resolvers.Resolver, c resolvers.Context) (any, bool, error) {
		return chain.GetValue(c, base, name)
	})
	if diag.Is(err, diag.ErrPropertyNotFound) {
		return nil, false, nil
	}
	return v, found, err
}

// Clock is the engine's clock, whose location is the engine's zone. Nil is the machine's.
type Clock func() time.Time

// Read returns the time, to the millisecond as Java has it.
func (clock Clock) Read(r Run) (time.Time, error) {
	if clock == nil {
		clock = time.Now
	}
	return Consult(r, "the clock", func(context.Context) (time.Time, error) { return clock().Truncate(time.Millisecond), nil })
}
