package value

import (
	"encoding/json"
	"fmt"
	"math"
	"math/big"
	"reflect"
	"strconv"
	"time"

	"github.com/ericlagergren/decimal"

	"github.com/unified-el/el/internal/bigdec"
	"github.com/unified-el/el/internal/offset"
)

// Of returns the EL value of a Go value.
func Of(x any) Value {
	switch v := x.(type) {
	case string:
		return Value{ref: x, tag: uint64(String)}
	case int:
		return Value{x, uint64(v), intTag}
	case int64:
		return Value{x, uint64(v), uint64(Long)}
	case float64:
		return Value{x, math.Float64bits(v), uint64(Double)}
	case bool:
		return OfBool(v)
	case map[string]any:
		return Value{ref: x, tag: objectTag}
	case []any:
		return Value{ref: x, tag: itemsTag}
	case time.Time:
		return Value{ref: x, tag: uint64(Time)}
	case nil:
		return Value{}
	}
	switch f, rv := formOf(reflect.TypeOf(x)), reflect.ValueOf(x); {
	case f.layout == inPlace, f.layout == asPointer && !rv.IsNil():
		return Value{ref: x, tag: f.tag}
	case rv.Kind() == reflect.Pointer:
		return f.ofPointer(x, rv)
	default:
		return f.ofOther(x, rv)
	}
}

// OfObject is Of for a map[string]any, and reports whether x is one. The compiler inlines it.
func OfObject(x any) (Value, bool) {
	_, ok := x.(map[string]any)
	return Value{ref: x, tag: objectTag}, ok
}

func (f *form) ofOther(x any, rv reflect.Value) Value {
	switch v := x.(type) {
	case json.Number:
		return f.ofJSONNumber(x, string(v))
	case big.Int:
		return OfBigInt(&v)
	case decimal.Big:
		return Of(&v)
	case HashSet:
		return Of(&v)
	case Closure:
		return Of(&v)
	}
	v := Value{tag: f.tag}
	switch {
	case rv.CanInt():
		v.bits = uint64(rv.Int())
	case rv.CanUint():
		v = f.unsigned(rv.Uint())
	case rv.CanFloat():
		v.bits = math.Float64bits(rv.Float())
	case rv.Kind() == reflect.Bool && rv.Bool():
		v.bits = 1
	case rv.Kind() == reflect.Func && rv.IsNil():
		return Value{}
	}
	v.ref = x
	return v
}

func (f *form) ofPointer(x any, rv reflect.Value) Value {
	if rv.IsNil() {
		return Value{}
	}
	switch p := x.(type) {
	case *list, *table, *HashSet, *Pipeline, *Walker, *Statics, *big.Int:
	case *Closure:
		if p.code == nil {
			return Value{}
		}
	case *decimal.Big:
		if p.IsInf(0) {
			return OfDouble(math.Inf(p.Sign()))
		} else if !p.IsFinite() {
			return OfDouble(math.NaN())
		}
	default:
		switch target := rv.Elem(); {
		case target.Kind() == reflect.Pointer || target.Kind() == reflect.Interface:
			return f.ofPointers(x, target)
		case f.layout == throughPointer:
			return f.elem().at(offset.Of(rv)).Owned()
		case !Kind(f.tag).IsIndexed() && Kind(f.tag) != Map && (Kind(f.tag) != Bean || target.Kind() != reflect.Struct):
			return Of(target.Interface())
		}
	}
	return Value{ref: x, tag: f.tag}
}

// ofPointers follows pointers to pointers, which can form a ring.
func (f *form) ofPointers(x any, rv reflect.Value) Value {
	for range 16 {
		if rv.IsNil() {
			return Value{}
		}
		if next := rv.Elem().Kind(); next != reflect.Pointer && next != reflect.Interface {
			return Of(rv.Interface())
		}
		rv = rv.Elem()
	}
	return Value{ref: x, tag: f.tag&^kindBits | uint64(Bean)}
}

func (f *form) ofJSONNumber(x any, text string) Value {
	if n, err := strconv.ParseInt(text, 10, 64); err == nil {
		return Value{x, uint64(n), f.tag | uint64(Long)}
	}
	if bigdec.IsInteger(text) {
		return Value{ref: x, tag: f.tag | uint64(BigInt)}
	}
	if _, _, ok := bigdec.Split(text); ok {
		// The only error is one of range, for which the result is an infinity.
		n, _ := strconv.ParseFloat(text, 64)
		return Value{x, math.Float64bits(n), f.tag | uint64(Double)}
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
	case t.PkgPath() != "" && reflect.PointerTo(t).Implements(reflect.TypeFor[fmt.Stringer]()):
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
