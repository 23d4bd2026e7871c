package value

import (
	"encoding/json"
	"math"
	"reflect"

	"github.com/unified-el/el/internal/offset"
)

// layout says how a Value is made of what lies at an address.
type layout uint8

const (
	// byReflection is for what is rare, or needs a closer look.
	byReflection layout = iota
	asBool
	asInt
	asInt8
	asInt16
	asInt32
	asInt64
	asUint8
	asUint16
	asUint32
	asUint64
	asFloat32
	asFloat64
	// inPlace leaves a string, a struct, a slice or an array where it is.
	inPlace
	// asPointer is for a pointer to a bean or a collection, which is the value.
	asPointer
	// throughPointer is for a pointer to a scalar or a time, which stands for that.
	throughPointer
	asAny
	asObject
)

var scalarLayouts = [...]layout{
	reflect.Bool: asBool, reflect.Int: asInt, reflect.Int8: asInt8, reflect.Int16: asInt16, reflect.Int32: asInt32, reflect.Int64: asInt64,
	reflect.Uint8: asUint8, reflect.Uint16: asUint16, reflect.Uint32: asUint32, reflect.Uint64: asUint64,
	reflect.Float32: asFloat32, reflect.Float64: asFloat64,
}

func layoutOf(t reflect.Type, kind Kind) layout {
	switch k := t.Kind(); {
	case k == reflect.Uint && t.Size() == 8:
		return asUint64
	case int(k) < len(scalarLayouts):
		return scalarLayouts[k]
	case t == reflect.TypeFor[any]():
		return asAny
	case t == reflect.TypeFor[map[string]any]():
		return asObject
	case k != reflect.Pointer:
		if kind == String || kind == Time || kind.IsIndexed() || kind == Bean && k == reflect.Struct {
			return inPlace
		}
	case t.Elem().Kind() == reflect.Pointer || t.Name() != "":
	case kind >= Bool && kind <= Double, kind == String, kind == Time, t.Elem() == reflect.TypeFor[json.Number]():
		return throughPointer
	case kind == Bean && t.Elem().Kind() == reflect.Struct, kind.IsIndexed(), kind == Map:
		if t != usualTypes[kind] {
			return asPointer
		}
	}
	return byReflection
}

// at returns the value at an address. A string is only borrowed.
func (f *form) at(a offset.Addr) Value {
	var bits uint64
	switch f.layout {
	case inPlace:
		return Value{ref: a.Box(), tag: f.tag | located | addressed}
	case asPointer:
		return f.pointing(a.Follow())
	case throughPointer:
		if a = a.Follow(); a.IsNil() {
			return Value{}
		}
		return f.elem().at(a)
	case asAny:
		return Of(offset.Load[any](a))
	case asObject:
		return Value{ref: offset.Load[map[string]any](a), tag: objectTag}
	case asBool:
		bits = OfBool(offset.Load[bool](a)).bits
	case asInt:
		bits = uint64(offset.Load[int](a))
	case asInt8:
		bits = uint64(offset.Load[int8](a))
	case asInt16:
		bits = uint64(offset.Load[int16](a))
	case asInt32:
		bits = uint64(offset.Load[int32](a))
	case asInt64:
		bits = uint64(offset.Load[int64](a))
	case asUint8:
		bits = uint64(offset.Load[uint8](a))
	case asUint16:
		bits = uint64(offset.Load[uint16](a))
	case asUint32:
		bits = uint64(offset.Load[uint32](a))
	case asUint64:
		if f.typ.Kind() == reflect.Uint {
			return f.unsigned(uint64(offset.Load[uint](a)))
		}
		return f.unsigned(offset.Load[uint64](a))
	case asFloat32:
		bits = math.Float64bits(float64(offset.Load[float32](a)))
	case asFloat64:
		bits = math.Float64bits(offset.Load[float64](a))
	default:
		return Of(a.Pointer(f.typ).Elem().Interface())
	}
	return Value{bits: bits, tag: f.tag}
}

func (f *form) pointing(target offset.Addr) Value {
	if target.IsNil() {
		return Value{}
	}
	return Value{ref: target.Box(), tag: f.tag | located}
}

func (f *form) unsigned(n uint64) Value {
	if n > math.MaxInt64 {
		return Value{bits: n, tag: f.tag&^kindBits | uint64(BigInt)}
	}
	return Value{bits: n, tag: f.tag}
}

// Field is a field of a struct, perhaps a promoted one.
type Field struct {
	// Index is the way through embedded structs, as for FieldByIndex.
	Index []int
	Type  reflect.Type

	form *form
	// place holds only if no embedded pointer is on the way.
	place  offset.Field
	direct bool
}

// FieldOf returns the field at an index of a struct type.
func FieldOf(owner reflect.Type, index []int) Field {
	t := owner.FieldByIndex(index).Type
	f := Field{Index: index, Type: t, form: formOf(t), direct: true}
	for depth := 1; depth < len(index); depth++ {
		f.direct = f.direct && owner.FieldByIndex(index[:depth]).Type.Kind() == reflect.Struct
	}
	if f.direct {
		f.place = offset.FieldOf(owner, index)
	}
	return f
}

// Read returns the field of a bean, or null if an embedded pointer on the way is nil. A string is only borrowed.
func (f *Field) Read(bean Value) Value {
	if a, ok := bean.address(); ok && f.direct {
		return f.form.at(a.Field(f.place))
	}
	switch field, err := bean.Reflect().FieldByIndexErr(f.Index); {
	case err != nil:
		return Value{}
	case field.CanAddr():
		return f.form.at(offset.Of(field.Addr()))
	default:
		return Of(field.Interface())
	}
}
