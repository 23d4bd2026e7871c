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
	"github.com/unified-el/el/internal/offset"
)

// Character is Java's Character: one UTF-16 unit.
type Character uint16

// Value is an EL value. The zero Value is null.
//
// It has three fields in four words, so that the compiler passes it in registers.
type Value struct {
	// ref is the Go value itself, unless a flag says otherwise. It may be nil where bits has the value.
	ref  any
	bits uint64 // of a boolean, a character or a number that is not big
	tag  uint64 // a Kind, the flags below, and the number of a form
}

const kindBits = 1<<8 - 1

const (
	// located says that ref is an offset.Addr: the value of a pointer, unless addressed is set too.
	located uint64 = 1 << (8 + iota)
	// addressed says that the value lies at that address, inside the host's
	// data. That saves a copy, and lets a write reach the original.
	addressed
	// escaped marks a string that is already safe in HTML and XML.
	escaped
	// named marks the values of a type that a package declared, to which the host may give a meaning.
	named
	// special marks the values of a type that has a stand-in by itself, and strings that have their own text or order.
	special
)

// Each type that can have an adapter has one of these bits.
const (
	firstSieveBit uint64 = 1 << 16
	sieveBits            = 0xffff * firstSieveBit
)

// Tag is the same for values of one Go type that are held in one way, and so can be read in one way.
func (v Value) Tag() uint64 { return v.tag }

// OfBool returns a Boolean.
func OfBool(b bool) Value {
	if b {
		return Value{bits: 1, tag: uint64(Bool)}
	}
	return Value{tag: uint64(Bool)}
}

// OfLong returns a Long.
func OfLong(n int64) Value { return Value{bits: uint64(n), tag: uint64(Long)} }

// OfInt returns a Long, as the engine gives for Java's int.
func OfInt(n int) Value { return OfLong(int64(n)) }

// OfGoInt returns a Long that goes back to the host as an int.
func OfGoInt(n int) Value { return Value{bits: uint64(n), tag: intTag} }

// OfDuration returns a duration, which is an enum: a number beside numbers, and its text beside strings.
func OfDuration(d time.Duration) Value { return Value{bits: uint64(d), tag: durationTag} }

// IsDuration reports whether v is a time.Duration, whose nanoseconds Long gives.
func (v Value) IsDuration() bool { return v.tag == durationTag }

// IsTemporal reports whether v is a time or a duration.
func (v Value) IsTemporal() bool { return v.Kind() == Time || v.IsDuration() }

// OfDouble returns a Double.
func OfDouble(f float64) Value { return Value{bits: math.Float64bits(f), tag: uint64(Double)} }

// OfChar returns a Character.
func OfChar(c uint16) Value { return Value{bits: uint64(c), tag: uint64(Char)} }

// OfString returns a String.
func OfString(s string) Value { return Value{ref: s, tag: uint64(String)} }

// OfEscaped returns a String that an HTML escaper must leave alone.
func OfEscaped(s string) Value { return Value{ref: s, tag: uint64(String) | escaped} }

// OfBigInt returns a BigInteger.
func OfBigInt(n *big.Int) Value { return Value{ref: n, tag: uint64(BigInt)} }

// OfDecimal returns a BigDecimal. It must be finite.
func OfDecimal(d *decimal.Big) Value { return Value{ref: d, tag: uint64(Decimal)} }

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
	if v.tag&addressed != 0 {
		return offset.Load[string](offset.Unbox(v.ref))
	}
	return reflect.ValueOf(v.ref).String()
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
func (v Value) Decimal() *decimal.Big {
	if v.ref == nil {
		return bigdec.Small(v.unpack())
	}
	return v.ref.(*decimal.Big)
}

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
	if v.Kind() == Decimal {
		return v.smallDigits()
	}
	return 0
}

// Time returns the value of a time.
func (v Value) Time() time.Time {
	if t, ok := v.ref.(time.Time); ok {
		return t
	}
	return offset.Load[time.Time](offset.Unbox(v.ref))
}

// IsUnsigned reports whether a BigInteger is the upper half of one of Go's unsigned types.
func (v Value) IsUnsigned() bool { return v.Kind() == BigInt && v.bits != 0 }
