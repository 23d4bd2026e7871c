package resolvers

import (
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// ReadOnly returns the read-only mode of a resolver: each property that it
// knows is read-only, and writing one is an el.ErrPropertyNotWritable. As in
// Java, that does not stop a method from changing its receiver, be it list.add(x)
// or a.setName(x). el.WithoutMethodCalls stops those.
func ReadOnly(r Resolver) Resolver { return &public{inner: readOnly{nativeOf(Composite(r))}} }

type readOnly struct{ native.Resolver }

func (r readOnly) Write(e *value.Env, base, property, v value.Value) (bool, error) {
	if base.IsOwn() {
		return r.Resolver.Write(e, base, property, v)
	}
	if _, resolved, _ := r.Resolver.Inspect(e, native.AskReadOnly, base, property); !resolved {
		return false, nil
	}
	return true, isReadOnly(property)
}

func (r readOnly) Inspect(e *value.Env, q native.Question, base, property value.Value) (native.Answer, bool, error) {
	a, resolved, err := r.Resolver.Inspect(e, q, base, property)
	a.ReadOnly = a.ReadOnly || resolved && !base.IsOwn()
	return a, resolved, err
}

// Unwrap says that the links are those of the inner resolver.
func (r readOnly) Unwrap() native.Resolver { return r.Resolver }
