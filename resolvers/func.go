package resolvers

import (
	"reflect"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// Func returns a read-only resolver whose GetValue is get. It is asked about
// every name and property, so prefer [Names] or [For] where one will do.
func Func(get func(c Context, base, property any) (value any, resolved bool, err error)) Resolver {
	return reading(get != nil, &custom{mark: "func", get: get})
}

// Names returns a read-only resolver of top-level names. It is asked about nothing else.
func Names(get func(c Context, name string) (value any, ok bool, err error)) Resolver {
	return reading(get != nil, &custom{
		mark:    "names",
		handles: func(t reflect.Type) bool { return t == nil },
		get: func(c Context, _, property any) (any, bool, error) {
			if name, ok := property.(string); ok {
				return get(c, name)
			}
			return nil, false, nil
		},
	})
}

// For returns a read-only resolver of the properties of one type, or of the types that implement
// an interface. It is asked about nothing else. A value and a pointer to it count as one type.
func For[T any](get func(c Context, base T, property any) (value any, ok bool, err error)) Resolver {
	want := reflect.TypeFor[T]()
	is := func(t reflect.Type) bool { return t == want || want.Kind() == reflect.Interface && t.Implements(want) }
	return reading(get != nil, &custom{
		mark: "for" + native.MarkOf(want),
		handles: func(t reflect.Type) bool {
			return t != nil && (is(t) || is(reflect.PointerTo(t)) || is(value.Indirect(t)))
		},
		view: func(e *value.Env, base value.Value) any {
			if t := base.Type(); !is(t) && t.Kind() != reflect.Pointer && base.IsPlain() {
				pointer, _ := base.Pointer()
				return pointer.Interface()
			}
			return e.View(base)
		},
		get: func(c Context, base, property any) (any, bool, error) {
			if typed, ok := base.(T); ok {
				return get(c, typed, property)
			} else if pointer, ok := base.(*T); ok {
				return get(c, *pointer, property)
			}
			return nil, false, nil
		},
	})
}

// reading finishes a resolver that is only ever asked to read.
func reading(given bool, r *custom) Resolver {
	if r.host = (Base{}); !given {
		r.get = func(Context, any, any) (any, bool, error) {
			return nil, false, diag.New(diag.ErrUsage, "the func of a resolver is nil")
		}
	}
	return &public{inner: r}
}

// IsStandalone reports, while a resolver is asked for the value of a top-level
// name, that the name stands alone: as a does in ${a + 1}, and does not in
// ${a.b} or ${a(1)}. Such a name cannot be that of a class.
func IsStandalone(c Context) bool {
	if value.Of(c).IsNull() {
		return false
	}
	e := native.EnvOf(c)
	return e != nil && e.Standalone
}
