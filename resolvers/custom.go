package resolvers

import (
	"iter"
	"reflect"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// custom puts a resolver of the host's into the engine's chain.
type custom struct{ host Resolver }

// nativeOf returns a resolver in the form that the engine asks.
func nativeOf(r Resolver) native.Resolver {
	if p, ok := r.(*public); ok {
		return p.inner
	}
	return custom{r}
}

func ask(e *value.Env, question func(c Context) error) error {
	var c Context
	if host, ok := e.Host.(interface{ Public() Context }); ok {
		c = host.Public()
	}
	return e.Guard("a resolver", func() error { return question(c) })
}

func (r custom) Read(e *value.Env, base, property value.Value) (value.Value, bool, error) {
	var result any
	var resolved bool
	err := ask(e, func(c Context) (err error) {
		result, resolved, err = r.host.GetValue(c, base.View(), property.View())
		return err
	})
	return value.Of(result), resolved, err
}

// onlyReads reports whether a property whose writing is unresolved is the resolver's all the same.
// Another resolver would otherwise take a write that no read could see.
func (r custom) onlyReads(e *value.Env, base, property value.Value) (bool, error) {
	if _, ok := r.host.(interface{ embedsBase() }); !ok && !e.ReadOnly {
		return false, nil
	}
	_, resolved, err := r.Read(e, base, property)
	return resolved, err
}

// handOver is Export, but leaves alone what exporting would run or refuse: the resolver may well decline.
func handOver(e *value.Env, v value.Value) (any, error) {
	if kind := v.Kind(); kind == value.Stream || kind == value.Iterator || kind == value.Class {
		return v.View(), nil
	}
	return e.Export(v)
}

func (r custom) Write(e *value.Env, base, property, v value.Value) (resolved bool, err error) {
	if !e.ReadOnly {
		x, err := handOver(e, v)
		if err == nil {
			err = ask(e, func(c Context) (err error) {
				resolved, err = r.host.SetValue(c, base.View(), property.View(), x)
				return err
			})
		}
		if resolved || err != nil {
			return true, err
		}
	}
	if resolved, err = r.onlyReads(e, base, property); !resolved || err != nil {
		return resolved, err
	}
	if e.ReadOnly {
		return true, e.MayWrite(value.Value{})
	}
	return true, isReadOnly(property)
}

func isReadOnly(property value.Value) error {
	name := value.Describe(property)
	if property.Kind() == value.String {
		name = diag.Quote(property.Str())
	}
	return diag.New(diag.ErrPropertyNotWritable, "the resolver of %s is read-only", name)
}

func (r custom) Inspect(e *value.Env, q native.Question, base, property value.Value) (a native.Answer, resolved bool, err error) {
	err = ask(e, func(c Context) (err error) {
		if q == native.AskType {
			a.Type, resolved, err = r.host.GetType(c, base.View(), property.View())
		} else {
			a.ReadOnly, resolved, err = r.host.IsReadOnly(c, base.View(), property.View())
		}
		return err
	})
	if resolved || err != nil {
		return a, true, err
	}
	resolved, err = r.onlyReads(e, base, property)
	return native.Answer{ReadOnly: resolved}, resolved, err
}

func (r custom) Call(e *value.Env, base value.Value, method string, args []value.Value) (v value.Value, resolved bool, err error) {
	if e.Rules.NoCalls {
		return v, false, nil
	}
	plain := make([]any, len(args))
	for i, arg := range args {
		if plain[i], err = handOver(e, arg); err != nil {
			return v, true, err
		}
	}
	var result any
	err = ask(e, func(c Context) (err error) {
		result, resolved, err = r.host.Invoke(c, base.View(), method, plain)
		return err
	})
	return value.Of(result), resolved, err
}

func (r custom) Convert(e *value.Env, v value.Value, t reflect.Type) (value.Value, bool, error) {
	var result any
	var resolved bool
	err := ask(e, func(c Context) (err error) {
		result, resolved, err = r.host.ConvertToType(c, v.View(), t)
		return err
	})
	return value.Of(result), resolved, err
}

// Describe and CommonType have no error to return, so a resolver that panics knows nothing.
func (r custom) Describe(e *value.Env, base value.Value) (all iter.Seq[native.Descriptor]) {
	_ = ask(e, func(c Context) error { all = r.host.FeatureDescriptors(c, base.View()); return nil })
	if all == nil {
		return nil
	}
	return untilPanic(all)
}

// untilPanic ends a sequence of the host's where it panics. A panic in the body of the caller's loop goes on.
func untilPanic(all iter.Seq[native.Descriptor]) iter.Seq[native.Descriptor] {
	return func(yield func(native.Descriptor) bool) {
		inBody, more := false, true
		defer func() {
			if !inBody {
				_ = recover()
			}
		}()
		for d := range all {
			inBody = true
			more = yield(d)
			if inBody = false; !more {
				return
			}
		}
	}
}

func (r custom) CommonType(e *value.Env, base value.Value) (t reflect.Type) {
	_ = ask(e, func(c Context) error { t = r.host.CommonPropertyType(c, base.View()); return nil })
	return t
}

// Handles reports whether the resolver may answer for a base of a type.
func (r custom) Handles(t reflect.Type) bool {
	s, ok := r.host.(interface{ Handles(reflect.Type) bool })
	return !ok || s.Handles(t)
}

// Converts reports whether the resolver may convert.
func (r custom) Converts() bool {
	switch r.host.(type) {
	case getter, scoped:
		return false
	}
	return true
}
