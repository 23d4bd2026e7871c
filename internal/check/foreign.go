package check

import (
	"reflect"
	"slices"

	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// stranger is a type that no host can name.
type stranger struct{}

func (w *World) foreign(base reflect.Type) bool { return native.Foreign(w.Chain, base) }

// isOpaque reports whether a resolver of the host's does not say what it handles, and so may give any name or member any value.
func (w *World) isOpaque() bool {
	return w.foreign(nil) && w.foreign(reflect.TypeFor[stranger]())
}

// hasOtherNames reports whether there may be top-level names besides the variables.
func (w *World) hasOtherNames() bool { return w.Untyped || w.Variables.open || w.foreign(nil) }

// declaresAll reports whether the only names besides the variables are likely those that a host's option declares.
// With no variables at all they are taken to come from elsewhere, as those of a running process do.
func (w *World) declaresAll() bool {
	suppliers := 0
	native.Walk(w.Chain, func(r native.Resolver) {
		if host, ok := r.(value.Resolver); ok && host.Handles(nil) {
			suppliers++
		}
	})
	return suppliers == 1 && w.Declared != nil && !w.Untyped && !w.Variables.IsEmpty() && !w.isOpaque()
}

// mayBeSupplied reports whether a name that is no variable may have a value all the same.
func (c *checker) mayBeSupplied(name string) bool {
	if c.study != nil && c.declaresAll() {
		return slices.ContainsFunc(c.Declared, func(d Declaration) bool { return d.Name == name })
	}
	return c.hasOtherNames()
}

// KnowsMembers reports whether a value has just the members that its type gives it.
func (w *World) KnowsMembers(s Shape) bool { return s.Known() && !s.Vague && !w.isForeign(s) }

// isForeign reports whether a resolver of the host's may answer for the members of a value.
func (w *World) isForeign(s Shape) bool {
	if s.Host != nil && w.isForeign(s.own()) {
		return true
	}
	if s.Type != nil {
		return w.foreign(s.Type) || w.foreign(reflect.PointerTo(s.Type))
	}
	return slices.ContainsFunc(ownTypes[s.Kind], w.foreign) || w.foreign(reflect.TypeFor[stranger]())
}

// ownTypes are the Go types in which a resolver sees the values that the engine makes. The first is the usual one.
var ownTypes = func() map[value.Kind][]reflect.Type {
	types := map[value.Kind][]reflect.Type{}
	for _, sample := range []any{false, value.Character(0), int8(0), int16(0), int32(0), int64(0), float32(0), 0.0, "", []any{}, map[string]any{}, map[any]any{}} {
		kind := value.Of(sample).Kind()
		types[kind] = append(types[kind], reflect.TypeOf(sample))
	}
	for kind, sample := range map[value.Kind]any{
		value.BigInt: one[value.BigInt].Box(), value.Decimal: one[value.Decimal].Box(), value.Time: one[value.Time].Box(),
		value.Set: new(value.HashSet), value.Entry: value.Pair{}, value.Optional: value.Maybe{}, value.Lambda: new(value.Closure), value.Stream: new(value.Pipeline),
	} {
		types[kind] = []reflect.Type{reflect.TypeOf(sample)}
	}
	return types
}()
