package value

import (
	"errors"
	"fmt"
	"reflect"
	"runtime"
	"strings"

	"github.com/unified-el/el/internal/diag"
)

// hostCallSteps is the price of a call to the host's code, whose own work the engine cannot see.
const hostCallSteps = 2

// Guard runs the host's code, and turns its error or its panic into an error
// that begins with what. The code must not use the Env.
func (e *Env) Guard(what string, host func() error) error { return e.guard(what, hostCallSteps, host) }

// GuardFree is Guard for code that must run even when no steps are left.
func (e *Env) GuardFree(what string, host func() error) error { return e.guard(what, 0, host) }

//go:noinline
func (e *Env) guard(what string, steps int, host func() error) (err error) {
	if err := e.Step(steps); err != nil && steps > 0 {
		return err
	}
	rules, lent, returned := e.Rules, e.lent, false
	if e.turn != nil {
		e.turn.Unlock()
	}
	defer func() {
		if !returned {
			err = panicked(what, recover())
		}
		if e.turn != nil {
			// Another goroutine may be in the middle of a lambda that has other rules.
			if e.turn.Lock(); e.Rules != rules {
				rules.Setup.Install(e)
			}
			if e.lost != nil {
				err, e.lost = e.lost, nil
			}
		}
		e.lent = lent
	}()
	if err = host(); err != nil {
		err = diag.FromHost(err, what+" failed")
	}
	returned = true
	return err
}

func panicked(what string, reason any) error {
	cause, ok := reason.(error)
	if v := Of(reason); !ok && v.Kind() <= String {
		cause = errors.New(fmt.Sprint(reason))
	} else if !ok {
		// Printing it would show its hidden fields.
		cause = errors.New("a value of type " + TypeName(reflect.TypeOf(reason)))
	}
	if failure, ok := cause.(*diag.Error); ok && failure != nil {
		return failure
	}
	return diag.Wrap(diag.ErrEvaluation, cause, "%s panicked", what)
}

// guarded reports whether a panic here would reach a Guard.
func guarded() bool {
	callers := make([]uintptr, 512)
	for skip := 0; ; skip += len(callers) {
		n := runtime.Callers(skip, callers)
		for frames, more := runtime.CallersFrames(callers[:n]), n > 0; more; {
			var frame runtime.Frame
			if frame, more = frames.Next(); strings.HasSuffix(frame.Function, "/internal/value.(*Env).guard") {
				return true
			}
		}
		if n < len(callers) {
			return false
		}
	}
}
