package bpm

import (
	"reflect"
	"slices"

	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/value"
)

// Overloads are Go funcs of one name, which differ in their number of arguments.
type Overloads []any

// overloaded is a function or a method.
type overloaded []*routine

// overloadsOf takes a Go func or Overloads.
func overloadsOf(name string, fn any, receivers int) (all overloaded) {
	several, ok := fn.(Overloads)
	if !ok {
		several = Overloads{fn}
	}
	for _, fn := range several {
		all = append(all, newRoutine(name, fn, receivers))
	}
	return all
}

func (all overloaded) find(count int) int {
	return slices.IndexFunc(all, func(f *routine) bool { return f.signature.Accepts(count) })
}

// Accepts reports whether a call may have so many arguments.
func (all overloaded) Accepts(count int) bool { return all.find(count) >= 0 }

func (all overloaded) invoke(r Run, receiver any, args []value.Value) (any, error) {
	i := all.find(len(args))
	if i < 0 {
		return nil, diag.New(diag.ErrMethodNotFound, "%s does not take %s", all[0].name, diag.Count(len(args), "argument"))
	}
	return all[i].invoke(r, receiver, args)
}

// function is behind a pointer, since the engine compares what it has bound.
type function struct{ overloaded }

// Call runs the function.
func (f *function) Call(e *value.Env, args []value.Value) (value.Value, error) {
	result, err := f.invoke(Run{e}, nil, args)
	return value.Of(result), err
}

// Signature returns the parameters of the first overload, for messages and completion.
func (f *function) Signature() *members.Signature { return &f.overloaded[0].signature }

// routine is a Go func that stands for a Java method. Its parameters are the
// receiver if it has one, then the arguments, and anywhere among them a Run if
// it needs one. It returns a value, an error, or both.
type routine struct {
	name string
	fn   reflect.Value
	// run is the place of the Run among the parameters, or -1.
	run int
	// signature has only the arguments.
	signature members.Signature
	// raw has the places of the parameters that take an argument as it is.
	raw []int
}

func newRoutine(name string, fn any, receivers int) *routine {
	f := &routine{name: name, fn: reflect.ValueOf(fn)}
	t := f.fn.Type()
	params := slices.Collect(t.Ins())
	if f.run = slices.Index(params, reflect.TypeFor[Run]()); f.run >= 0 {
		params = slices.Delete(params, f.run, f.run+1)
	}
	for i, param := range params {
		// The tools know a parameter that takes anything as an any.
		switch param {
		case reflect.TypeFor[value.Value]():
			params[i], f.raw = reflect.TypeFor[any](), append(f.raw, i-receivers)
		case reflect.TypeFor[[]value.Value]():
			params[i], f.raw = reflect.TypeFor[[]any](), append(f.raw, i-receivers)
		}
	}
	f.signature = members.Signature{Params: params[receivers:], Variadic: t.IsVariadic(), Result: t.Out(0)}
	return f
}

func (f *routine) invoke(r Run, receiver any, args []value.Value) (result any, err error) {
	if err := r.Step(2 + len(args)); err != nil {
		return nil, err
	}
	var in []reflect.Value
	if receiver != nil {
		in = append(in, reflect.ValueOf(receiver))
	}
	for i, arg := range args {
		converted, err := f.argument(r, i, arg)
		if err != nil {
			return nil, err
		}
		in = append(in, converted)
	}
	if f.run >= 0 {
		in = slices.Insert(in, f.run, reflect.ValueOf(r))
	}
	for _, out := range f.fn.Call(in) {
		if out.Type() == reflect.TypeFor[error]() {
			err, _ = out.Interface().(error)
		} else {
			result = out.Interface()
		}
	}
	return result, err
}

func (f *routine) argument(r Run, i int, arg value.Value) (reflect.Value, error) {
	t := f.signature.Param(i)
	switch {
	case slices.Contains(f.raw, min(i, len(f.signature.Params)-1)):
		return reflect.ValueOf(arg), nil
	case arg.IsNull() && t.Kind() != reflect.Interface && (t.Kind() < reflect.Bool || t.Kind() > reflect.Float64):
		// JUEL coerces null for a primitive only, and the engines refuse it where they need an object.
		return reflect.Value{}, diag.Failed("argument %d of %s is null", i+1, f.name)
	case arg.Kind() == value.String:
		if err := r.Scan(len(arg.Str())); err != nil {
			return reflect.Value{}, err
		}
	}
	return coerce.To(r.Env, arg, t)
}
