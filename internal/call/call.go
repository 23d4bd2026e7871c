// Package call calls the host's functions and methods, and reads and writes its properties.
package call

import (
	"context"
	"reflect"

	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/value"
)

// Function is a Go func that expressions can call.
type Function struct {
	what      string
	fn        reflect.Value
	signature *members.Signature
	direct    direct // nil for a signature that needs reflection
}

// New returns the function for a Go func. One that is already a value.Callable is returned as it is.
func New(name string, fn any) (value.Callable, error) {
	if callable, ok := fn.(value.Callable); ok {
		return callable, nil
	}
	rv := reflect.ValueOf(fn)
	if rv.Kind() != reflect.Func || rv.IsNil() {
		return nil, diag.New(diag.ErrUsage, "the function %s is %s, and not a func", diag.Quote(name), value.Describe(value.Of(fn)))
	}
	signature, err := members.SignatureOf(rv.Type())
	if err != nil {
		return nil, err
	}
	return &Function{what: name, fn: rv, signature: signature, direct: directFor(fn)}, nil
}

// Accepts reports whether a call may have so many arguments.
func (f *Function) Accepts(count int) bool { return f.signature.Accepts(count) }

// Call coerces the arguments and calls the func.
func (f *Function) Call(e *value.Env, args []value.Value) (value.Value, error) {
	e.ForgetKeys()
	if f.direct != nil && len(args) == len(f.signature.Params) && (e.Convert == nil || e.Rules.IsPrimitive(args[0]) && e.Rules.IsPrimitive(args[len(args)-1])) {
		return f.direct(e, f.what, args)
	}
	return reflected(e, f.what, f.fn, f.signature, reflect.Value{}, args)
}

// Signature returns that of the func.
func (f *Function) Signature() *members.Signature { return f.signature }

// SignatureOf returns the signature of the host's function, or nil for one that is built in.
func SignatureOf(c value.Callable) *members.Signature {
	if f, ok := c.(interface{ Signature() *members.Signature }); ok {
		return f.Signature()
	}
	return nil
}

// Same reports whether two functions run the same code on the same closure.
func Same(a, b value.Callable) bool {
	if f, ok := a.(*Function); ok {
		g, ok := b.(*Function)
		return ok && f.fn == g.fn
	}
	return a == b
}

// WrongCount returns the error for a call with the wrong number of arguments.
func WrongCount(kind error, name string, signature *members.Signature, count int) error {
	if signature == nil {
		return diag.New(kind, "%s does not take %s", name, diag.Count(count, "argument"))
	}
	return diag.New(kind, "%s takes %s, not %d", name, signature.Arity(), count)
}

func reflected(e *value.Env, what string, fn reflect.Value, s *members.Signature, receiver reflect.Value, args []value.Value) (value.Value, error) {
	if !s.Accepts(len(args)) {
		return value.Value{}, WrongCount(diag.ErrMethodNotFound, what, s, len(args))
	}
	if err := e.Step(1 + len(args)); err != nil {
		return value.Value{}, err
	}
	in := make([]reflect.Value, 0, 4)
	if receiver.IsValid() {
		in = append(in, receiver)
	}
	if s.TakesContext {
		ctx := e.Context
		if ctx == nil {
			ctx = context.Background()
		}
		in = append(in, reflect.ValueOf(ctx))
	}
	spread := false
	for i, arg := range args {
		t := s.Param(i)
		if s.Variadic && len(args) == len(s.Params) && i == len(args)-1 && spreads(arg, t) {
			t, spread = s.Params[i], true
		}
		rv, err := argument(e, arg, t)
		if err != nil {
			return value.Value{}, err
		}
		in = append(in, rv)
	}
	return invoke(e, what, fn, s, in, spread)
}

func invoke(e *value.Env, what string, fn reflect.Value, s *members.Signature, in []reflect.Value, spread bool) (result value.Value, err error) {
	err = e.Guard(what, func() error {
		var out []reflect.Value
		if spread {
			out = fn.CallSlice(in)
		} else {
			out = fn.Call(in)
		}
		if s.ReturnsError && !out[len(out)-1].IsNil() {
			return out[len(out)-1].Interface().(error)
		}
		if s.Result != nil && (!s.ReturnsOK || out[1].Bool()) {
			result = resultOf(out[0])
		}
		return nil
	})
	if err != nil {
		return value.Value{}, err
	}
	return result, charge(e, result)
}

// spreads reports whether an argument stands for all of the variadic ones, as an array does in Java. A list
// does so only where it could not be one of them, and so does an array that is one thing, such as a UUID or a digest.
func spreads(arg value.Value, element reflect.Type) bool {
	if element.Kind() != reflect.Interface {
		return arg.Kind().IsIndexed() && !value.KindOf(element).IsIndexed()
	}
	if arg.Kind() != value.Array {
		return false
	}
	t := value.Indirect(arg.Type())
	return t.Name() == "" && t.Elem().Kind() != reflect.Uint8
}

func argument(e *value.Env, arg value.Value, t reflect.Type) (reflect.Value, error) {
	if e.Rules.IsPrimitive(arg) {
		if rv := reflect.ValueOf(arg.Box()); rv.IsValid() && rv.Type() == t {
			return rv, nil
		}
	}
	return coerce.To(e, arg, t)
}

func resultOf(rv reflect.Value) value.Value {
	if rv.Kind() == reflect.Bool && rv.Type() == reflect.TypeFor[bool]() {
		return value.OfBool(rv.Bool())
	}
	return value.Of(rv.Interface())
}

// charge takes a step for each so many bytes of text that the host's code
// returned. The engine cannot see whether it built them, but a function that
// doubles its argument must not get far.
func charge(e *value.Env, result value.Value) error {
	if result.Kind() != value.String {
		return nil
	}
	if err := e.Afford(len(result.Str())); err != nil {
		return err
	}
	return e.Scan(len(result.Str()))
}

// Value returns the function for a Go func that an expression found in its data.
func Value(e *value.Env, name string, v value.Value) (value.Callable, error) {
	if e.Rules.NoCalls {
		return nil, members.CallsAreOff(name)
	}
	return New(name, v.Box())
}

// Unwrap returns what New was given.
func Unwrap(c value.Callable) any {
	if f, ok := c.(*Function); ok {
		return f.fn.Interface()
	}
	return c
}
