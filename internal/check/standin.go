package check

import (
	"reflect"

	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/value"
)

// This file knows the host's types that stand for EL values. The shape of one is that of the EL value, with a Host.

// ShapeOf returns the shape of the values of a Go type, which may be nil.
func (w *World) ShapeOf(t reflect.Type) Shape {
	own := w.ownShape(t)
	s, nullable := own, own.Nullable
	for i := 0; s.Known(); i++ {
		standIn := w.Rules.StandIn(t)
		if standIn == nil {
			break
		}
		if s = w.ownShape(standIn.Type); i == value.MostInARow {
			s = Shape{}
		} else if standIn.Type == nil && !standIn.Document {
			s = w.likelyStandIn(t)
		}
		// A decimal is held by a pointer, which is never nil.
		nullable = nullable || standIn.Nullable || s.Nullable && s.Kind != value.Decimal
		if s.Host, s.Nullable, t = own.Type, nullable, standIn.Type; t == nil {
			break
		}
	}
	return s
}

// likelyStandIn asks an adapter or an ELValue about the zero value. Any other answer than
// an amount, a time or a duration may be only the first of the forms that the type has.
func (w *World) likelyStandIn(t reflect.Type) Shape {
	if !w.AsksHost {
		return Shape{}
	}
	v, err := w.NewEnv().Plain(value.Of(reflect.New(value.Indirect(t)).Interface()))
	if err != nil || v.Kind() != value.Decimal && !v.IsTemporal() {
		return Shape{}
	}
	return w.ownShape(v.Type())
}

// unlessNull leaves only its own members to a variable whose value stands for null, since any other member of it is null and no error.
func (c *checker) unlessNull(s Shape) Shape {
	if c.study != nil || s.Host == nil || !s.Known() || !s.Nullable || s.Example == nil {
		return s
	}
	if v, err := c.env.Plain(value.Of(s.Example)); err == nil && v.IsNull() {
		return Shape{Host: s.Host, world: s.world}
	}
	return s
}

// shapeOfValue returns the shape of the values that are of the same type as one.
func (w *World) shapeOfValue(v value.Value) Shape {
	if !v.IsHosts() {
		return Shape{Kind: v.Kind()}
	}
	return w.ShapeOf(value.Indirect(v.Type()))
}

// plain returns the shape of the EL value alone.
func (s Shape) plain() Shape {
	s.Host = nil
	return s
}

// own returns the shape of the host's value alone.
func (s Shape) own() Shape { return Shape{Kind: value.Bean, Type: s.Host, world: s.world} }

// Owners returns the Go types that give a value members, in the order in which they are asked.
func (s Shape) Owners() (types []reflect.Type) {
	for _, t := range [...]reflect.Type{s.Host, s.Subject().Type} {
		if t != nil {
			types = append(types, t)
		}
	}
	return types
}

// answersCall reports whether the host's value keeps a call from the one that it stands for.
func (w *World) answersCall(s Shape, name string, args int) bool {
	if m := members.Callable(w.Rules, s.Host, name); m != nil && m.Signature.Accepts(args) {
		return true
	}
	property, setter, ok := members.Accessor(name)
	return ok && (setter && args == 1 || !setter && args == 0) && members.Visible(w.Rules, s.Host, property) != nil
}
