// Package value is the engine's view of Go data. It says which EL type a Go
// value has, keeps numbers and booleans unboxed, and holds the collections,
// streams and lambdas that expressions make. An [Env] is the state of one evaluation.
package value

import (
	"encoding/json"
	"math"
	"math/big"
	"reflect"
	"time"

	"github.com/ericlagergren/decimal"

	"github.com/unified-el/el/internal/bigdec"
)

// Character is Java's Character: one UTF-16 unit.
type Character uint16

// Value is an EL value. The zero Value is null.
//
// It has three fields in four words, so that the compiler passes it in registers.
type Value struct {
	ref  any
	bits uint64 // of a boolean, a character or a number that is not big
	tag  uint16 // a Kind and the flags below
}

// Without a flag, ref is the Go value itself, or nil for a scalar that the engine made.
const (
	// like says that ref is the zero value of the Go type that bits should be boxed in.
	like uint16 = 1 << (8 + iota)
	// addressed says that ref points at the value, inside the host's data. That
	// saves a copy, and lets a write reach the original.
	addressed
	// escaped marks a string that is already safe in HTML and XML.
	escaped
)

// OfBool returns a Boolean.
func OfBool(b bool) Value {
	if b {
		return Value{bits: 1, tag: uint16(Bool)}
	}
	return Value{tag: uint16(Bool)}
}

// OfLong returns a Long.
func OfLong(n int64) Value { return Value{bits: uint64(n), tag: uint16(Long)} }

// OfInt returns a Long, as the engine gives for Java's int.
func OfInt(n int) Value { return OfLong(int64(n)) }

// OfGoInt returns a Long that goes back to the host as an int.
func OfGoInt(n int) Value { return Value{int(0), uint64(n), uint16(Long) | like} }

// OfDouble returns a Double.
func OfDouble(f float64) Value { return Value{bits: math.Float64bits(f), tag: uint16(Double)} }

// OfChar returns a Character.
func OfChar(c uint16) Value { return Value{bits: uint64(c), tag: uint16(Char)} }

// OfString returns a String.
func OfString(s string) Value { return Value{ref: s, tag: uint16(String)} }

// OfEscaped returns a String that an HTML escaper must leave alone.
func OfEscaped(s string) Value { return Value{ref: s, tag: uint16(String) | escaped} }

// OfBigInt returns a BigInteger.
func OfBigInt(n *big.Int) Value { return Value{ref: n, tag: uint16(BigInt)} }

// OfDecimal returns a BigDecimal. It must be finite.
func OfDecimal(d *decimal.Big) Value { return Value{ref: d, tag: uint16(Decimal)} }

// Kind returns the value's EL type.
func (v Value) Kind() Kind { return Kind(v.tag) }

// IsNull reports whether v is null.
func (v Value) IsNull() bool { return v.Kind() == Null }

// IsEscaped reports whether v came from OfEscaped.
func (v Value) IsEscaped() bool { return v.tag&escaped != 0 }

// Bool returns the value of a Boolean.
func (v Value) Bool() bool { return v.bits != 0 }

// Long returns the value of a Byte, Short, Integer, Long, enum or Character.
func (v Value) Long() int64 { return int64(v.bits) }

// Double returns the value of a Float or a Double.
func (v Value) Double() float64 { return math.Float64frombits(v.bits) }

// Str returns the value of a String.
func (v Value) Str() string {
	if s, ok := v.ref.(string); ok {
		return s
	}
	return v.indirectStr()
}

func (v Value) indirectStr() string {
	if p, ok := v.ref.(*string); ok {
		return *p
	}
	return v.Reflect().String()
}

// BigInt returns the value of a BigInteger. The caller must not change it.
func (v Value) BigInt() *big.Int {
	switch ref := v.ref.(type) {
	case *big.Int:
		return ref
	case json.Number:
		n, _ := new(big.Int).SetString(string(ref), 10)
		return n
	}
	return new(big.Int).SetUint64(v.bits)
}

// Decimal returns the value of a BigDecimal. The caller must not change it.
func (v Value) Decimal() *decimal.Big { return v.ref.(*decimal.Big) }

// Digits returns the size of a big number, to be charged before it is used.
func (v Value) Digits() int {
	switch ref := v.ref.(type) {
	case *big.Int:
		return bigdec.IntDigits(ref)
	case *decimal.Big:
		return bigdec.Size(ref)
	case json.Number:
		return len(ref)
	}
	return 0
}

// Time returns the value of a time.
func (v Value) Time() time.Time {
	if p, ok := v.ref.(*time.Time); ok {
		return *p
	}
	return v.ref.(time.Time)
}

// Ref returns what stands for a value that is no scalar: the engine's object,
// the host's value, or a pointer to that.
func (v Value) Ref() any { return v.ref }

// Reflect returns the Go value of a bean, a func or a collection. It is
// addressable if the host's original can be reached.
func (v Value) Reflect() reflect.Value {
	switch ref := v.ref.(type) {
	case *list:
		return reflect.ValueOf(&ref.items).Elem()
	case *table:
		return reflect.ValueOf(ref.entries)
	}
	return reflect.Indirect(reflect.ValueOf(v.ref))
}

// Box returns v in an interface, from which Of gives it back. The engine's own
// objects stay as they are: use Export for a value that the host may keep.
func (v Value) Box() any {
	switch {
	case v.tag&addressed != 0:
		return reflect.ValueOf(v.ref).Elem().Interface()
	case v.tag&like != 0:
		return v.boxLike()
	case v.ref != nil:
		return v.ref
	}
	switch v.Kind() {
	case Bool:
		return v.Bool()
	case Long:
		return v.Long()
	case Double:
		return v.Double()
	case Char:
		return Character(v.bits)
	}
	return nil
}

func (v Value) boxLike() any {
	if _, ok := v.ref.(int); ok {
		return int(v.bits)
	}
	box := reflect.New(reflect.TypeOf(v.ref)).Elem()
	switch {
	case box.CanInt():
		box.SetInt(v.Long())
	case box.CanUint():
		box.SetUint(v.bits)
	case box.CanFloat():
		box.SetFloat(v.Double())
	default:
		box.SetBool(v.Bool())
	}
	return box.Interface()
}

// Snapshot returns v as it is now, safe from later writes to the place it was read from.
func (v Value) Snapshot() Value {
	if v.tag&addressed != 0 {
		return Of(v.Box())
	}
	return v
}

// Type returns the Go type that the host would see, or nil for null.
func (v Value) Type() reflect.Type {
	switch ref := v.ref.(type) {
	case nil:
		return reflect.TypeOf(v.Box())
	case *list:
		return reflect.TypeFor[[]any]()
	case *table:
		return reflect.TypeOf(ref.entries)
	}
	if v.tag&addressed != 0 {
		return reflect.TypeOf(v.ref).Elem()
	}
	return reflect.TypeOf(v.ref)
}

// IsHosts reports whether v has a Go type of the host's choosing, which may have methods.
func (v Value) IsHosts() bool {
	switch v.ref.(type) {
	case nil, string, *list, *table, json.Number:
		return false
	}
	switch v.Kind() {
	case Char, Decimal, Set, Lambda, Stream, Optional, Iterator, Entry, Class:
		return false
	}
	return true
}
