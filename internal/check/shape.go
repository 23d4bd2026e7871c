package check

import (
	"cmp"
	"math/big"
	"reflect"
	"time"

	"github.com/unified-el/el/internal/bigdec"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// Shape is what is known of a value. In the zero Shape nothing is.
type Shape struct {
	Kind value.Kind
	// Type is nil unless the value has a Go type of the host's. It is no pointer.
	Type reflect.Type
	// Host is the type of a value that stands for the one described here, or nil. Its members come first.
	Host reflect.Type
	// Nullable says that the value may be null instead.
	Nullable bool
	// Declared says that the value comes from a field, a getter or a function of the host's.
	Declared bool
	// Exact is the value itself, for a literal or a class.
	Exact   value.Value
	IsExact bool
	// Vague says that the value is a number, but perhaps not of this Kind.
	Vague bool
	// Scaled says that the expression has chosen the scale of a decimal.
	Scaled bool
	// Example is the value that a variable was given with, which others need not share.
	Example any

	// untyped marks a variable that was given as nil: it may be anything, or always null.
	untyped bool
	// key and element are those of a container, where its Type does not give them.
	key, element *Shape
	// world makes the shapes of the parts of a Type.
	world *World
}

// Known reports whether the kind of the value is known, if it is not null.
func (s Shape) Known() bool { return s.Kind != value.Null }

func exactly(v value.Value) Shape { return Shape{Kind: v.Kind(), Exact: v, IsExact: true} }

// ownShape is ShapeOf without stand-ins.
func (w *World) ownShape(t reflect.Type) Shape {
	if t == nil {
		return Shape{}
	}
	s := Shape{Kind: value.KindOf(t), Type: t, Nullable: t.Kind() == reflect.Pointer || t.Kind() == reflect.Func, world: w}
	for s.Known() && s.Type.Kind() == reflect.Pointer {
		s.Type = s.Type.Elem()
	}
	switch k := s.Type.Kind(); {
	case s.Kind == value.Long && (k == reflect.Uint || k == reflect.Uint64 || k == reflect.Uintptr):
		// A large one is a BigInteger, which has more methods.
		s.Kind = value.BigInt
	case s.Kind == value.Decimal:
		// One that is not finite is a Double.
		s.Type = nil
	}
	return s
}

func (s Shape) orNull() Shape {
	s.Nullable = true
	return s
}

func (s Shape) inexact() Shape {
	s.Exact, s.IsExact = value.Value{}, false
	return s
}

// Entries returns the content of an Example that is an object of JSON, or nil.
func (s Shape) Entries() map[string]any {
	entries, _ := s.Example.(map[string]any)
	return entries
}

// Name describes the value for a message.
func (s Shape) Name() string {
	switch {
	case s.IsExact:
		return value.Describe(s.Exact)
	case s.Vague:
		return "a number"
	case s.Host != nil || s.Type != nil:
		return "a value of type " + value.TypeName(cmp.Or(s.Host, s.Type))
	case s.Kind == value.Optional || s.Kind == value.Iterator || s.Kind == value.Time:
		return "an " + s.Kind.String()
	}
	return "a " + s.Kind.String()
}

// Subject returns the value as the owner of members.
func (s Shape) Subject() native.Subject {
	subject := native.Subject{Kind: s.Kind, Name: s.Name()}
	switch s.Kind {
	case value.Char, value.Set, value.Lambda, value.Optional, value.Entry:
	default:
		subject.Type = s.Type
	}
	return subject
}

// GoType returns a Go type that holds the value, or nil if none is known.
func (s Shape) GoType() reflect.Type {
	if types := ownTypes[s.Kind]; s.Type == nil && types != nil && !s.Vague {
		return types[0]
	}
	return s.Type
}

// one has a value of each kind of scalar that the operators treat as they do the rest of that kind.
var one = map[value.Kind]value.Value{
	value.Bool: value.OfBool(true), value.Byte: value.OfLong(1), value.Short: value.OfLong(1), value.Int: value.OfLong(1),
	value.Long: value.OfLong(1), value.Float: value.OfDouble(1), value.Double: value.OfDouble(1),
	value.BigInt: value.OfBigInt(big.NewInt(1)), value.Decimal: value.OfDecimal(bigdec.FromFloat(1)),
	value.Time: value.Of(time.Date(2000, time.January, 1, 0, 0, 0, 0, time.UTC)),
}

// Sample returns a value that the operators and coercions take or refuse as they do this one, unless that is null.
// There is none for text, whose content decides.
func (s Shape) Sample() (value.Value, bool) {
	if s.IsExact {
		return s.Exact, true
	}
	if s.Kind == value.BigInt && s.Type != nil && s.Type.Kind() != reflect.Struct {
		return one[value.Long], true
	}
	switch v, ok := one[s.Kind]; {
	case s.IsDuration():
		return value.Of(time.Second), true
	case ok || !s.Known() || s.Kind == value.String || s.Kind == value.Char:
		return v, ok
	case s.Subject().Type != nil && s.Kind != value.Func:
		return value.Of(reflect.New(s.Type).Interface()), true
	case s.Kind.IsCollection():
		return value.Of([]any{}), true
	case s.Kind == value.Map:
		return value.Of(map[string]any{}), true
	case s.Kind == value.Optional:
		return value.OfOptional(value.Value{}, false), true
	}
	return value.Of(stranger{}), true
}
