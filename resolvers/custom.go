package resolvers

import (
	"iter"
	"reflect"
	"strconv"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// custom puts a resolver of the host's into the engine's chain.
type custom struct {
	host Resolver
	// get is the host's GetValue.
	get func(c Context, base, property any) (any, bool, error)
	// handles is nil for a resolver that is asked about every base.
	handles func(reflect.Type) bool
	// view gives get its base. It is nil for the usual way.
	view func(e *value.Env, base value.Value) any
	mark string
}

// nativeOf returns a resolver in the form that the engine asks.
func nativeOf(r Resolver) native.Resolver {
	if p, ok := r.(*public); ok {
		return p.inner
	}
	c := &custom{host: r, get: r.GetValue, mark: "host"}
	if scoped, ok := r.(interface{ Handles(reflect.Type) bool }); ok {
		// No other resolver is known to handle the same types.
		c.handles, c.mark = remembered(scoped.Handles), "scoped"+strconv.FormatUint(scopes.Add(1), 32)
	}
	return c
}

func contextOf(e *value.Env) Context {
	if host, ok := e.Host.(interface{ Public() Context }); ok {
		return host.Public()
	}
	return nil
}

// ask puts a question about a base, if the resolver handles that.
func (r *custom) ask(e *value.Env, base value.Value, question func(c Context, base any) error) error {
	if !r.Handles(base.Type()) {
		return nil
	}
	c, view := contextOf(e), e.View(base)
	return e.Guard("a resolver", func() error { return question(c, view) })
}

func (r *custom) LinkRead(s *native.Step) value.Link {
	if !r.mayHandle(s.Base) {
		return value.Link{}
	}
	f, standalone := r.finder(s), s.Standalone
	top := s.Base.IsNull()
	return value.Link{Read: func(e *value.Env, base, property value.Value) (value.Value, bool, error) {
		var view any
		r, outer := f.in(e), e.Standalone
		switch {
		case top:
			// A resolver that passes a question on leaves the mark as it is.
			e.Standalone = standalone || outer && f.fixed != nil
		case base.IsOwn() && !r.Handles(base.Type()):
			return value.Value{}, false, nil
		case r.view != nil:
			view = r.view(e, base)
		default:
			view = e.View(base)
		}
		var result any
		var resolved bool
		c, name := contextOf(e), e.View(property)
		err := e.Guard("a resolver", func() (err error) {
			result, resolved, err = r.get(c, view, name)
			return err
		})
		if e.Standalone = outer; !resolved {
			return value.Value{}, false, err
		}
		return value.Of(result), true, err
	}}
}

// onlyReads reports whether a property whose writing is unresolved is the resolver's all the same.
// Another resolver would otherwise take a write that no read could see.
func (r *custom) onlyReads(e *value.Env, base, property value.Value) (bool, error) {
	if _, ok := r.host.(interface{ embedsBase() }); !ok && !e.ReadOnly || !r.Handles(base.Type()) {
		return false, nil
	}
	_, resolved, err := r.LinkRead(&native.Step{Rules: e.Rules, Base: base}).Read(e, base, property)
	return resolved, err
}

// handOver is Export, but leaves alone what exporting would run or refuse: the resolver may well decline.
func handOver(e *value.Env, v value.Value) (any, error) {
	if kind := v.Kind(); kind == value.Stream || kind == value.Iterator || kind == value.Class {
		return e.View(v), nil
	}
	return e.Export(v)
}

func (r *custom) Write(e *value.Env, base, property, v value.Value) (resolved bool, err error) {
	if !e.ReadOnly && r.Handles(base.Type()) {
		x, err := handOver(e, v)
		if err == nil {
			name := e.View(property)
			err = r.ask(e, base, func(c Context, base any) (err error) {
				resolved, err = r.host.SetValue(c, base, name, x)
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

func (r *custom) Inspect(e *value.Env, q native.Question, base, property value.Value) (a native.Answer, resolved bool, err error) {
	name := e.View(property)
	err = r.ask(e, base, func(c Context, base any) (err error) {
		if q == native.AskType {
			a.Type, resolved, err = r.host.GetType(c, base, name)
		} else {
			a.ReadOnly, resolved, err = r.host.IsReadOnly(c, base, name)
		}
		return err
	})
	if resolved || err != nil {
		return a, true, err
	}
	resolved, err = r.onlyReads(e, base, property)
	return native.Answer{ReadOnly: resolved}, resolved, err
}

func (r *custom) LinkCall(s *native.Step) value.CallLink {
	if s.Rules.NoCalls || !r.Converts() || !r.mayHandle(s.Base) {
		return value.CallLink{}
	}
	f, method := r.finder(s), s.Name.Str()
	return value.CallLink{Call: func(e *value.Env, base value.Value, args []value.Value) (v value.Value, resolved bool, err error) {
		plain := make([]any, len(args))
		for i, arg := range args {
			if plain[i], err = handOver(e, arg); err != nil {
				return v, true, err
			}
		}
		var result any
		r := f.in(e)
		err = r.ask(e, base, func(c Context, base any) (err error) {
			result, resolved, err = r.host.Invoke(c, base, method, plain)
			return err
		})
		if resolved {
			e.ForgetKeys()
		}
		return value.Of(result), resolved, err
	}}
}

func (r *custom) Convert(e *value.Env, v value.Value, t reflect.Type) (value.Value, bool, error) {
	if !r.Converts() || !r.Handles(t) && (v.IsNull() || !r.Handles(v.Type())) {
		return value.Value{}, false, nil
	}
	var result any
	var resolved bool
	c, view := contextOf(e), e.View(v)
	err := e.Guard("a resolver", func() (err error) {
		result, resolved, err = r.host.ConvertToType(c, view, t)
		return err
	})
	return value.Of(result), resolved, err
}

// Describe and CommonType have no error to return, so a resolver that panics knows nothing.
func (r *custom) Describe(e *value.Env, base value.Value) (all iter.Seq[native.Descriptor]) {
	_ = r.ask(e, base, func(c Context, base any) error { all = r.host.FeatureDescriptors(c, base); return nil })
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

func (r *custom) CommonType(e *value.Env, base value.Value) (t reflect.Type) {
	_ = r.ask(e, base, func(c Context, base any) error { t = r.host.CommonPropertyType(c, base); return nil })
	return t
}
