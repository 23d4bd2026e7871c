package value

import (
	"fmt"
	"reflect"
	"slices"
	"sync"
	"time"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/jtime"
)

// This file knows the common types of other libraries by their shapes, so that none of them is imported.

var (
	timeType     = reflect.TypeFor[time.Time]()
	durationType = reflect.TypeFor[time.Duration]()
)

type valuer interface{ ELValue() any }

// shapeOf returns the stand-in that a type has without an adapter, or nil. It must make no form, since it is a part of that.
func shapeOf(t reflect.Type, depth int) *StandIn {
	const deepest = 8
	switch {
	case sieve(t) == 0 || t.Kind() == reflect.Interface || depth > deepest:
		return nil
	case offers[valuer](t):
		return &StandIn{get: byHost("the method ELValue of "+TypeName(t), func(pointer any) any { return pointer.(valuer).ELValue() })}
	case t == rawMessageType:
		return &StandIn{Nullable: true, Document: true, get: (*Env).jsonContent}
	case printsAsDuration(t):
		s := reading(func(v Value) Value { return OfDuration(time.Duration(v.Long())) })
		s.Type, s.Build = durationType, convertInto
		return s
	case t.Kind() != reflect.Struct:
		return nil
	case t.ConvertibleTo(timeType):
		s := reading(asTime)
		s.Type, s.Build = timeType, convertInto
		return s
	case t.NumField() == 1 && t.Field(0).Anonymous:
		return wrapperShape(t, depth)
	}
	for _, shape := range [...]func(reflect.Type) *StandIn{decimalShape, nullableShape, protobufShape} {
		if s := shape(t); s != nil {
			return s
		}
	}
	return nil
}

// offers reports whether a type has the methods of an interface, and not from a hidden field.
func offers[I any](t reflect.Type) bool {
	wanted := reflect.TypeFor[I]()
	return reflect.PointerTo(t).Implements(wanted) && !slices.Contains(HiddenMethods(t), wanted.Method(0).Name)
}

// printsAsDuration tells a type that was declared as a time.Duration from an enum, which reflection cannot.
func printsAsDuration(t reflect.Type) (does bool) {
	if t.Kind() != reflect.Int64 || t == durationType || KindOf(t) != Enum {
		return false
	}
	// An enum's method may well panic on a number that is no constant.
	defer func() { _ = recover() }()
	const sample = 90 * time.Minute
	pointer := reflect.New(t)
	pointer.Elem().SetInt(int64(sample))
	d, ok := jtime.ParseDuration(pointer.Interface().(fmt.Stringer).String())
	return ok && d == sample
}

func asTime(v Value) Value {
	if a, ok := v.address(); ok {
		return Value{ref: a.Box(), tag: uint64(Time) | located | addressed}
	}
	return Of(v.Reflect().Convert(timeType).Interface())
}

func convertInto(zero, from reflect.Value) bool {
	zero.Set(from.Convert(zero.Type()))
	return true
}

// fieldOf returns a field that the struct itself declares and shows, if its type is of a kind.
func fieldOf(t reflect.Type, name string, kind reflect.Kind) (reflect.StructField, bool) {
	f, ok := t.FieldByName(name)
	return f, ok && len(f.Index) == 1 && f.Type.Kind() == kind && !IsHidden(f)
}

func has(t reflect.Type, name string, kind reflect.Kind) bool {
	_, ok := fieldOf(t, name, kind)
	return ok
}

// reader returns how to read a field of a struct, which is worked out at the first use.
func reader(t reflect.Type, field reflect.StructField) func() *Field {
	return sync.OnceValue(func() *Field { return new(FieldOf(t, field.Index)) })
}

// holding returns the stand-in of a struct that stands for one of its fields.
func holding(t reflect.Type, field reflect.StructField) *StandIn {
	read := reader(t, field)
	s := reading(func(v Value) Value { return read().Read(v) })
	s.Type, s.Build = field.Type, func(zero, from reflect.Value) bool { zero.Field(field.Index[0]).Set(from); return true }
	return s
}

// wrapperShape is for a struct that only embeds a time, a duration, a big number or a type with a stand-in.
func wrapperShape(t reflect.Type, depth int) *StandIn {
	field := t.Field(0)
	inner := Indirect(field.Type)
	shape, kind := shapeOf(inner, depth+1), KindOf(inner)
	if !field.IsExported() || isTaggedHidden(field) || shape == nil && kind != Time && kind != BigInt && kind != Decimal && inner != durationType {
		return nil
	}
	s := holding(t, field)
	s.Nullable = field.Type != inner || shape != nil && shape.Nullable
	return s
}

func durationOf(seconds, nanos int64) (Value, error) {
	const longest = int64(1<<63-1)/int64(time.Second) - 3
	if seconds > longest || seconds < -longest {
		return Value{}, TooLong()
	}
	return OfDuration(time.Duration(seconds)*time.Second + time.Duration(nanos)), nil
}

// TooLong returns the error for a duration that does not fit a time.Duration.
func TooLong() error {
	return diag.Failed("the duration would be longer than 292 years, which is the most that Go's can hold")
}
