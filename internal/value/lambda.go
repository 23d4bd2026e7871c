package value

import (
	"context"
	"runtime"
	"sync/atomic"

	"github.com/unified-el/el/internal/diag"
)

// Code is the body of a lambda, with the arguments that it closed over.
type Code interface {
	// Call must not keep args.
	Call(e *Env, args []Value) (Value, error)
	// Apply is Call for one argument.
	Apply(e *Env, arg Value) (Value, error)
}

// Closure is a lambda. Any number of goroutines may call it.
type Closure struct {
	code Code
	env  *Env // the evaluation that made it, or that handed it to the host
}

// OfLambda returns a lambda. It is stored in room, so that the caller can
// allocate that together with the code.
func OfLambda(e *Env, code Code, room *Closure) Value {
	*room = Closure{code, e}
	return Value{ref: room, tag: uint64(Lambda)}
}

// Code returns the code of a lambda.
func (v Value) Code() Code { return v.ref.(*Closure).code }

// Call evaluates the lambda's body with the given arguments.
func (c *Closure) Call(args ...any) (any, error) { return c.CallContext(context.Background(), args...) }

// CallContext is Call with cancellation. While the evaluation that handed the
// lambda over is running, the call is part of it and obeys its context instead.
func (c *Closure) CallContext(ctx context.Context, args ...any) (result any, err error) {
	if c == nil || c.code == nil {
		return nil, diag.New(diag.ErrUsage, "a lambda must come from an expression")
	}
	values := make([]Value, len(args))
	for i, arg := range args {
		values[i] = Of(arg)
	}
	err = Callback(ctx, c, values, func(e *Env, v Value) (err error) {
		result, err = e.Export(v)
		return err
	})
	return result, err
}

// detachedCalls counts the calls in progress that are evaluations of their own.
var detachedCalls atomic.Int64

// Callback runs a lambda for the host's code, and hands the result to finish
// while the evaluation is still open.
func Callback(ctx context.Context, c *Closure, args []Value, finish func(*Env, Value) error) error {
	e := c.env
	if !e.Begin() {
		// The evaluation is over, so calls can run side by side, each with a budget.
		home := e
		e = home.Host.Detach()
		home.End()
		e.Context = ctx
		e.Begin()
		defer detachedCalls.Add(-1)
		// No budget sees a lambda that comes back to itself through the host. The stack shows it.
		const fewCalls, mostFrames = 16, 20_000
		if detachedCalls.Add(1) > fewCalls && runtime.Callers(mostFrames, make([]uintptr, 1)) > 0 {
			e.End()
			return e.TooDeep()
		}
	}
	defer e.End()
	const callbackSteps, callbackFrames = 8, 20
	if err := e.Step(callbackSteps); err != nil {
		return err
	}
	if err := e.Reserve(callbackFrames); err != nil {
		return err
	}
	defer e.Release(callbackFrames)
	v, err := c.code.Call(e, args)
	if err != nil {
		return err
	}
	return finish(e, v)
}

// Fail reports the failure of a lambda that the host called through a func
// with no error result. On the evaluation's goroutine it unwinds to the Guard.
// On another, where a panic would end the process, it returns, and the
// evaluation fails when the host's code does. With no evaluation left it panics.
func Fail(c *Closure, err error) {
	if guarded() {
		panic(err)
	}
	running := c.env.Begin()
	if running && c.env.lost == nil {
		c.env.lost = err
	}
	c.env.End()
	if !running {
		panic(err)
	}
}
