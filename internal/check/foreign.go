package check

import (
	"reflect"
	"slices"

	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// Extension lists all that one resolver of a host's option answers for on a type.
type Extension struct {
	// Type is nil for the top level, whose names are the Declared ones.
	Type reflect.Type
	// Members are properties, and methods, whose type is a func.
	Members []native.Descriptor
	// Whole says that they hide the members of the Go type.
	Whole bool
}

// stranger is a type that no host can name.
type stranger struct{}

func (w *World) foreign(base reflect.Type) bool { return native.Foreign(w.Chain, base) }

// isUnlisted reports whether a resolver handles a type, and no Extension says what it answers for.
func (w *World) isUnlisted(base reflect.Type) bool {
	count := 0
	native.Walk(w.Chain, func(r native.Resolver) {
		if host, ok := r.(value.Resolver); ok && host.Handles(base) {
			count++
		}
	})
	for _, x := range w.Extensions {
		if x.Type == base {
			count--
		}
	}
	return count > 0
}

// isOpaque reports whether a resolver of the host's does not say what it handles, and so may give any name or member any value.
func (w *World) isOpaque() bool {
	return w.foreign(nil) && w.foreign(reflect.TypeFor[stranger]())
}

// hasOtherNames reports whether there may be top-level names besides the variables.
func (w *World) hasOtherNames() bool { return w.Untyped || w.Variables.open || w.foreign(nil) }

// mayBeSupplied reports whether a name that is no variable may have a value all the same.
// With no variables at all, they are taken to come from elsewhere, as those of a running process do.
func (w *World) mayBeSupplied(name string) bool {
	return w.hasOtherNames() && (w.Untyped || w.Variables.IsEmpty() || w.isUnlisted(nil) ||
		slices.ContainsFunc(w.Declared, func(d Declaration) bool { return d.Name == name }))
}

// KnowsMembers reports whether a value has just the members that its type and the Extensions give it.
func (w *World) KnowsMembers(s Shape) bool {
	return s.Known() && !s.Vague && !slices.ContainsFunc(s.seenAs(), w.isUnlisted)
}

// seenAs returns the Go types in which a resolver may see a value.
func (s Shape) seenAs() (types []reflect.Type) {
	for _, t := range [...]reflect.Type{s.Host, s.Type} {
		if t != nil {
			types = append(types, t, reflect.PointerTo(t))
		}
	}
	if s.Type == nil {
		types = append(append(types, ownTypes[s.Kind]...), reflect.TypeFor[stranger]())
	}
	return types
}

// ExtensionsOf returns those that apply to a value.
func (w *World) ExtensionsOf(s Shape) (found []Extension) {
	for _, x := range w.Extensions {
		if slices.Contains(s.seenAs(), x.Type) {
			found = append(found, x)
		}
	}
	return found
}

// addedMember returns the shape of a property or of a method's result that an Extension gives a value.
// Only one form of a method is listed, so that is a guess, which is made only by example.
func (w *World) addedMember(base Shape, name string, isMethod bool) (s Shape, ok bool) {
	for _, x := range w.ExtensionsOf(base) {
		i := slices.IndexFunc(x.Members, func(d native.Descriptor) bool {
			return d.Name == name && isMethod == (d.Type != nil && d.Type.Kind() == reflect.Func)
		})
		switch {
		case i < 0:
			continue
		case !w.Variables.byExample:
		case !isMethod:
			s = w.ShapeOf(x.Members[i].Type)
		default:
			if signature, err := members.SignatureOf(x.Members[i].Type); err == nil {
				s = w.ShapeOf(signature.Result)
			}
		}
		return s, true
	}
	return s, false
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
