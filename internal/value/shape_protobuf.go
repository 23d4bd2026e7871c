package value

import (
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/unified-el/el/internal/diag"
)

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
