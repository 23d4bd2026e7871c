package check

import (
	"reflect"
	"time"

	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// shape is what is certain about a value. In the zero shape nothing is.
type shape struct {
	kind value.Kind
	// goType is nil unless the value has a Go type of the host's.
	goType reflect.Type
	// nullable says that the value may be null instead.
	nullable bool
	// untyped marks a variable that was given as nil: it may be anything, or always null.
	untyped bool
	// declared says that the value comes from a field, a getter or a function of the host's.
	declared bool
	// exact is the value itself, for a literal or a class.
	exact   value.Value
	isExact bool
	// element is the shape of what a stream yields.
	element *shape
}

func (s shape) known() bool { return s.kind != value.Null }

func exactly(v value.Value) shape { return shape{kind: v.Kind(), exact: v, isExact: true} }

func shapeOf(t reflect.Type) shape {
	if t == nil {
		return shape{}
	}
	s := shape{kind: value.KindOf(t), goType: t, nullable: t.Kind() == reflect.Pointer || t.Kind() == reflect.Func}
	for s.known() && s.goType.Kind() == reflect.Pointer {
		s.goType = s.goType.Elem()
	}
	switch k := s.goType.Kind(); {
	case s.kind == value.Long && (k == reflect.Uint || k == reflect.Uint64 || k == reflect.Uintptr):
		// A large one is a BigInteger, which has more methods.
		s.kind = value.BigInt
	case s.kind == value.Decimal:
		// One that is not finite is a Double.
		s.goType = nil
	}
	return s
}

func (s shape) orNull() shape {
	s.nullable = true
	return s
}

func (s shape) name() string {
	switch {
	case s.isExact:
		return value.Describe(s.exact)
	case s.goType != nil:
		return "a value of type " + value.TypeName(s.goType)
	case s.kind == value.Optional || s.kind == value.Iterator || s.kind == value.Time:
		return "an " + s.kind.String()
	}
	return "a " + s.kind.String()
}

func (s shape) subject() native.Subject {
	subject := native.Subject{Kind: s.kind, Name: s.name()}
	switch s.kind {
	case value.Char, value.Set, value.Lambda, value.Optional, value.Entry:
	default:
		subject.Type = s.goType
	}
	return subject
}

// sample returns a value that every coercion to a number or a boolean treats as it does this one.
func (s shape) sample() (value.Value, bool) {
	switch {
	case s.isExact:
		return s.exact, true
	case s.nullable || !s.known() || s.kind == value.String || s.kind == value.Enum || s.kind == value.Char:
		return value.Value{}, false
	case s.kind == value.Bool:
		return value.OfBool(true), true
	case s.kind.IsNumber():
		return value.OfLong(1), true
	case s.kind == value.Time:
		return value.Of(time.Time{}), true
	}
	return value.Of(struct{}{}), true
}
