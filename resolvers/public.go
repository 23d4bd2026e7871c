package resolvers

import (
	"iter"
	"reflect"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// public gives a resolver of the engine's the public contract.
type public struct {
	inner native.Resolver
	reads value.Site[value.Link]
}

// Native lets the evaluator go around the public contract, and so box nothing.
func (p *public) Native() native.Resolver { return p.inner }

// within runs an operation as an evaluation, or as a part of the one in progress.
func within(c Context, operation func(e *value.Env, nested bool) error) error {
	var e *value.Env
	if value.Of(c).IsNull() {
		e = value.NewEnv()
	} else if e = native.EnvOf(c); e == nil {
		return diag.New(diag.ErrUsage, "a context must come from NewContext")
	}
	if host, ok := e.Host.(interface{ Err() error }); ok && host.Err() != nil {
		return host.Err()
	}
	nested := e.Begin()
	defer e.End()
	// The host's resolver may ask the chain, which asks that resolver again.
	const frames = 20
	if err := e.Enter(frames); err != nil {
		return err
	}
	defer e.Leave(frames)
	return operation(e, nested)
}

// exported is within for an operation that gives a value.
func exported(c Context, operation func(e *value.Env) (value.Value, bool, error)) (result any, resolved bool, err error) {
	err = within(c, func(e *value.Env, nested bool) (err error) {
		var v value.Value
		switch v, resolved, err = operation(e); {
		case !resolved || err != nil:
		case nested:
			// The host's resolver may be passing the question on, and a stream must then come back as one.
			result, err = handOver(e, v)
		default:
			result, err = e.Export(v)
		}
		return err
	})
	return result, resolved, err
}

func (p *public) GetValue(c Context, base, property any) (any, bool, error) {
	return exported(c, func(e *value.Env) (value.Value, bool, error) {
		return native.Read(&p.reads, e, p.inner, value.Of(base), value.Of(property))
	})
}

func (p *public) SetValue(c Context, base, property, v any) (resolved bool, err error) {
	err = within(c, func(e *value.Env, _ bool) (err error) {
		resolved, err = p.inner.Write(e, value.Of(base), value.Of(property), value.Of(v))
		return err
	})
	return resolved, err
}

func (p *public) inspect(c Context, q native.Question, base, property any) (a native.Answer, resolved bool, err error) {
	err = within(c, func(e *value.Env, _ bool) (err error) {
		a, resolved, err = p.inner.Inspect(e, q, value.Of(base), value.Of(property))
		return err
	})
	if err != nil {
		a = native.Answer{}
	}
	return a, resolved, err
}

func (p *public) GetType(c Context, base, property any) (reflect.Type, bool, error) {
	a, resolved, err := p.inspect(c, native.AskType, base, property)
	return a.Type, resolved, err
}

func (p *public) IsReadOnly(c Context, base, property any) (bool, bool, error) {
	a, resolved, err := p.inspect(c, native.AskReadOnly, base, property)
	return a.ReadOnly, resolved, err
}

func (p *public) Invoke(c Context, base any, method string, args []any) (any, bool, error) {
	values := make([]value.Value, len(args))
	for i, arg := range args {
		values[i] = value.Of(arg)
	}
	return exported(c, func(e *value.Env) (value.Value, bool, error) {
		call := p.inner.LinkCall(&native.Step{Rules: e.Rules, Base: value.Of(base), Name: value.OfString(method), Count: -1}).Call
		if call == nil {
			return value.Value{}, false, nil
		}
		return call(e, value.Of(base), values)
	})
}

func (p *public) ConvertToType(c Context, v any, t reflect.Type) (any, bool, error) {
	if t == nil {
		return nil, false, diag.New(diag.ErrUsage, "the type to convert to is nil")
	}
	return exported(c, func(e *value.Env) (value.Value, bool, error) { return p.inner.Convert(e, value.Of(v), t) })
}

// FeatureDescriptors and CommonPropertyType cannot fail in the contract, so
// past the limit on depth they know nothing.
func (p *public) FeatureDescriptors(c Context, base any) (all iter.Seq[FeatureDescriptor]) {
	err := within(c, func(e *value.Env, _ bool) error { all = p.inner.Describe(e, value.Of(base)); return nil })
	if err != nil || all == nil {
		return noDescriptors
	}
	return all
}

func (p *public) CommonPropertyType(c Context, base any) (t reflect.Type) {
	_ = within(c, func(e *value.Env, _ bool) error { t = p.inner.CommonType(e, value.Of(base)); return nil })
	return t
}
