package value

import (
	"database/sql/driver"
	"reflect"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/unified-el/el/internal/diag"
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

// nullableShape is for database/sql's Null types and their kin.
func nullableShape(t reflect.Type) *StandIn {
	valid, ok := fieldOf(t, "Valid", reflect.Bool)
	if !ok || !offers[driver.Valuer](t) {
		return nil
	}
	s, isValid := heldShape(t, slices.DeleteFunc(slices.Collect(t.Fields()), func(f reflect.StructField) bool { return f.Name == valid.Name })), reader(t, valid)
	get, build := s.get, s.Build
	s.Nullable, s.Build, s.get = true, nil, func(e *Env, v Value) (Value, error) {
		if !isValid().Read(v).Bool() {
			return Value{}, nil
		}
		return get(e, v)
	}
	if read := s.read; read != nil {
		s.read = func(v Value) Value {
			if !isValid().Read(v).Bool() {
				return Value{}
			}
			return read(v)
		}
	}
	// A type's own Scan may have rules to apply. It cannot take what no driver would give it.
	if build != nil && (!offers[interface{ Scan(any) error }](t) || s.Type == durationType || KindOf(s.Type) > Time && s.Type.Kind() != reflect.Struct) {
		s.Build = func(zero, from reflect.Value) bool {
			zero.Field(valid.Index[0]).SetBool(true)
			return build(zero, from)
		}
	}
	return s
}

// heldShape returns the stand-in of a valid value, given its other fields. The
// method Value comes last, since it turns a decimal into a string.
func heldShape(t reflect.Type, fields []reflect.StructField) *StandIn {
	switch {
	case slices.ContainsFunc(fields, isTaggedHidden):
		return &StandIn{get: func(_ *Env, v Value) (Value, error) { return v, nil }}
	case has(t, "Int", reflect.Pointer) && has(t, "Exp", reflect.Int32) && has(t, "NaN", reflect.Bool) && has(t, "InfinityModifier", reflect.Int8):
		return numericShape()
	case has(t, "Microseconds", reflect.Int64) && (len(fields) == 1 || len(fields) == 3 && has(t, "Days", reflect.Int32) && has(t, "Months", reflect.Int32)):
		return &StandIn{Type: durationType, get: interval, Build: func(zero, from reflect.Value) bool {
			zero.FieldByName("Microseconds").SetInt(from.Int() / 1000)
			return from.Int()%1000 == 0
		}}
	case len(fields) == 1 && fields[0].IsExported() && !isBare(fields[0].Type):
		return holding(t, fields[0])
	}
	s := &StandIn{get: func(e *Env, v Value) (result Value, err error) {
		pointer, _ := v.Pointer()
		err = e.Guard("the method Value of "+TypeName(t), func() error {
			x, err := pointer.Interface().(driver.Valuer).Value()
			result = Of(x)
			return err
		})
		return result, err
	}}
	if f, ok := fieldOf(t, "Time", reflect.Struct); ok && f.Type == timeType && has(t, "InfinityModifier", reflect.Int8) {
		s.Type = timeType
	}
	return s
}

// isBare reports whether a type is a mere array, as the bytes of a UUID are.
func isBare(t reflect.Type) bool { return t.Kind() == reflect.Array && t.Name() == "" }

// interval reads PostgreSQL's interval, and its time of day.
func interval(_ *Env, v Value) (Value, error) {
	rv := v.Reflect()
	var days int64
	if months := rv.FieldByName("Months"); months.IsValid() {
		if days = rv.FieldByName("Days").Int(); months.Int() != 0 {
			return Value{}, diag.Hint(diag.New(diag.ErrCoercion, "an interval with months is no duration, since months differ in length"), "read its months, days and microseconds")
		}
	}
	const perSecond, secondsPerDay = 1_000_000, 24 * 60 * 60
	micros := rv.FieldByName("Microseconds").Int()
	return durationOf(days*secondsPerDay+micros/perSecond, micros%perSecond*1000)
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

// protobufShape is for the well-known types of Protocol Buffers.
func protobufShape(t reflect.Type) *StandIn {
	var shown []reflect.StructField
	for f := range t.Fields() {
		if f.Anonymous || f.IsExported() && isTaggedHidden(f) && !strings.HasPrefix(f.Name, "XXX_") {
			return nil
		} else if f.IsExported() && !isTaggedHidden(f) {
			shown = append(shown, f)
		}
	}
	isClock := len(shown) == 2 && has(t, "Seconds", reflect.Int64) && has(t, "Nanos", reflect.Int32)
	switch {
	case isClock && offers[interface{ AsTime() time.Time }](t):
		return clockShape(t, timeType, timestamp, func(from reflect.Value) (int64, int64) {
			when := from.Interface().(time.Time)
			return when.Unix(), int64(when.Nanosecond())
		})
	case isClock && offers[interface{ AsDuration() time.Duration }](t):
		return clockShape(t, durationType, durationOf, func(from reflect.Value) (int64, int64) { return from.Int() / 1e9, from.Int() % 1e9 })
	case len(shown) != 1:
	case shown[0].Name == "Value" && slices.Contains(protobufWrappers, t.Name()) && offers[interface{ ProtoMessage() }](t):
		return holding(t, shown[0])
	case has(t, "Fields", reflect.Map) && offers[interface{ AsMap() map[string]any }](t):
		return &StandIn{Type: reflect.TypeFor[map[string]any](), Document: true, get: (*Env).protobufContent}
	case has(t, "Values", reflect.Slice) && offers[interface{ AsSlice() []any }](t):
		return &StandIn{Type: reflect.TypeFor[[]any](), Document: true, get: (*Env).protobufContent}
	case has(t, "Kind", reflect.Interface) && offers[interface{ AsInterface() any }](t):
		return &StandIn{Nullable: true, Document: true, get: (*Env).protobufContent}
	}
	return nil
}

var protobufWrappers = []string{"DoubleValue", "FloatValue", "Int64Value", "UInt64Value", "Int32Value", "UInt32Value", "BoolValue", "StringValue", "BytesValue"}

// clockShape is for a struct of seconds and nanoseconds.
func clockShape(t, stands reflect.Type, join func(seconds, nanos int64) (Value, error), split func(reflect.Value) (seconds, nanos int64)) *StandIn {
	first, _ := t.FieldByName("Seconds")
	second, _ := t.FieldByName("Nanos")
	seconds, nanos := reader(t, first), reader(t, second)
	return &StandIn{
		Type: stands,
		get:  func(_ *Env, v Value) (Value, error) { return join(seconds().Read(v).Long(), nanos().Read(v).Long()) },
		Build: func(zero, from reflect.Value) bool {
			s, n := split(from)
			zero.Field(first.Index[0]).SetInt(s)
			zero.Field(second.Index[0]).SetInt(n)
			_, err := join(s, n)
			return err == nil
		},
	}
}

func timestamp(seconds, nanos int64) (Value, error) {
	const year1, year10000 = -62135596800, 253402300800
	if seconds < year1 || seconds >= year10000 || nanos < 0 || nanos >= 1e9 {
		return Value{}, diag.New(diag.ErrCoercion, "a timestamp of %d seconds and %d nanoseconds is not valid", seconds, nanos)
	}
	return Of(time.Unix(seconds, nanos).UTC()), nil
}
