package value

import (
	"encoding/json"
	"math"
	"math/big"
	"reflect"
	"strconv"
	"time"

	"github.com/ericlagergren/decimal"

	"github.com/unified-el/el/internal/bigdec"
)

// Of returns the EL value of a Go value.
func Of(x any) Value {
	switch v := x.(type) {
	case string:
		return Value{ref: x, tag: uint16(String)}
	case int:
		return Value{x, uint64(v), uint16(Long)}
	case int64:
		return Value{x, uint64(v), uint16(Long)}
	case float64:
		return Value{x, math.Float64bits(v), uint16(Double)}
	case bool:
		return OfBool(v)
	case map[string]any:
		return Value{ref: x, tag: uint16(Map)}
	case []any:
		return Value{ref: x, tag: uint16(List)}
	case nil:
		return Value{}
	}
	return ofOther(x)
}

func ofOther(x any) Value {
	rv := reflect.ValueOf(x)
	switch rv.Kind() {
	case reflect.Pointer:
		return ofPointer(x, rv)
	case reflect.Func:
		if rv.IsNil() {
			return Value{}
		}
	}
	switch v := x.(type) {
	case json.Number:
		return ofJSONNumber(x, string(v))
	case big.Int:
		return OfBigInt(&v)
	case decimal.Big:
		return Of(&v)
	case HashSet:
		return Of(&v)
	case Closure:
		return Of(&v)
	}
	v := Value{ref: x, tag: uint16(KindOf(rv.Type()))}
	switch {
	case rv.CanInt():
		v.bits = uint64(rv.Int())
	case rv.CanUint():
		if v.bits = rv.Uint(); v.bits > math.MaxInt64 {
			v.tag = uint16(BigInt)
		}
	case rv.CanFloat():
		v.bits = math.Float64bits(rv.Float())
	case rv.Kind() == reflect.Bool && rv.Bool():
		v.bits = 1
	}
	return v
}

func ofPointer(x any, rv reflect.Value) Value {
	if rv.IsNil() {
		return Value{}
	}
	kind := Bean
	switch p := x.(type) {
	case *list:
		kind = List
	case *table:
		kind = Map
	case *HashSet:
		kind = Set
	case *Closure:
		if p.code == nil {
			return Value{}
		}
		kind = Lambda
	case *Pipeline:
		kind = Stream
	case *Walker:
		kind = Iterator
	case *Statics:
		kind = Class
	case *big.Int:
		kind = BigInt
	case *decimal.Big:
		if !p.IsFinite() {
			f, _ := p.Float64()
			return OfDouble(f)
		}
		kind = Decimal
	case *time.Time, *Maybe, *Pair:
		return Of(rv.Elem().Interface())
	default:
		switch target := rv.Elem(); target.Kind() {
		case reflect.Struct:
		case reflect.Slice, reflect.Array, reflect.Map:
			kind = KindOf(target.Type())
		case reflect.Pointer, reflect.Interface:
			return ofPointers(x, target)
		default:
			return Of(target.Interface())
		}
	}
	return Value{ref: x, tag: uint16(kind)}
}

// ofPointers follows pointers to pointers, which can form a ring.
func ofPointers(x any, rv reflect.Value) Value {
	for range 16 {
		if rv.IsNil() {
			return Value{}
		}
		if next := rv.Elem().Kind(); next != reflect.Pointer && next != reflect.Interface {
			return Of(rv.Interface())
		}
		rv = rv.Elem()
	}
	return Value{ref: x, tag: uint16(Bean)}
}

func ofJSONNumber(x any, text string) Value {
	if n, err := strconv.ParseInt(text, 10, 64); err == nil {
		return Value{x, uint64(n), uint16(Long)}
	}
	if bigdec.IsInteger(text) {
		return Value{ref: x, tag: uint16(BigInt)}
	}
	if _, _, ok := bigdec.Split(text); ok {
		// The only error is one of range, for which f is an infinity.
		f, _ := strconv.ParseFloat(text, 64)
		return Value{x, math.Float64bits(f), uint16(Double)}
	}
	return OfString(text)
}

// KindOf returns the kind of the values of a Go type that are not null. It is
// Null where the type does not decide that, as for an interface.
func KindOf(t reflect.Type) Kind {
	for hops := 0; t.Kind() == reflect.Pointer; hops++ {
		if t = t.Elem(); hops > 16 {
			return Null
		}
	}
	switch k := t.Kind(); k {
	case reflect.Bool:
		return Bool
	case reflect.Float32:
		return Float
	case reflect.Float64:
		return Double
	case reflect.String:
		if t == reflect.TypeFor[json.Number]() {
			return Null
		}
		return String
	case reflect.Slice:
		return List
	case reflect.Array:
		return Array
	case reflect.Map:
		return Map
	case reflect.Func:
		return Func
	case reflect.Interface:
		return Null
	case reflect.Struct:
		if kind, ok := structKinds[t]; ok {
			return kind
		}
	default:
		if k >= reflect.Int && k <= reflect.Uintptr {
			return wholeKind(t)
		}
	}
	return Bean
}

var structKinds = map[reflect.Type]Kind{
	reflect.TypeFor[time.Time](): Time, reflect.TypeFor[big.Int](): BigInt, reflect.TypeFor[decimal.Big](): Decimal,
	reflect.TypeFor[HashSet](): Set, reflect.TypeFor[Pair](): Entry, reflect.TypeFor[Maybe](): Optional,
	reflect.TypeFor[Closure](): Lambda,
}

func wholeKind(t reflect.Type) Kind {
	switch {
	case t == reflect.TypeFor[Character]():
		return Char
	case t.PkgPath() != "" && traitsOf(t).stringer:
		return Enum
	case t.Kind() == reflect.Int8:
		return Byte
	case t.Kind() == reflect.Int16:
		return Short
	case t.Kind() == reflect.Int32:
		return Int
	}
	return Long
}

// TypeName returns a type's name for a message or as text. An unnamed struct's
// would list its fields, hidden ones too.
func TypeName(t reflect.Type) string {
	switch {
	case t.Name() != "":
	case t.Kind() == reflect.Struct:
		return "struct"
	case t.Kind() == reflect.Func:
		return "func"
	case t.Kind() == reflect.Chan:
		return "chan"
	case t.Kind() == reflect.Pointer:
		return "*" + TypeName(t.Elem())
	case t.Kind() == reflect.Slice:
		return "[]" + TypeName(t.Elem())
	case t.Kind() == reflect.Array:
		return "[" + strconv.Itoa(t.Len()) + "]" + TypeName(t.Elem())
	case t.Kind() == reflect.Map:
		return "map[" + TypeName(t.Key()) + "]" + TypeName(t.Elem())
	case t == reflect.TypeFor[any]():
		return "any"
	}
	return t.String()
}
