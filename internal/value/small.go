package value

import (
	"github.com/ericlagergren/decimal"

	"github.com/unified-el/el/internal/bigdec"
)

// A BigDecimal of everyday size needs no allocation: its ref is nil, and its bits are the unscaled value and then the scale.
const (
	scaleBits = 8
	// SmallDigits bounds the digits and the scale of such a number.
	SmallDigits = 15
	smallLimit  = 1e15
)

// OfScaled returns the BigDecimal unscaled × 10^-scale.
func OfScaled(unscaled int64, scale int) Value {
	if isSmall(unscaled, scale) {
		return Value{bits: uint64(unscaled<<scaleBits) | uint64(scale), tag: uint64(Decimal)}
	}
	return OfDecimal(bigdec.Small(unscaled, scale))
}

func isSmall(unscaled int64, scale int) bool {
	return unscaled < smallLimit && unscaled > -smallLimit && uint(scale) <= SmallDigits
}

func (v Value) unpack() (unscaled int64, scale int) {
	return int64(v.bits) >> scaleBits, int(uint8(v.bits))
}

// Scaled returns the parts of a BigDecimal or a whole number, and reports whether it is one within SmallDigits.
func (v Value) Scaled() (unscaled int64, scale int, ok bool) {
	switch kind := v.Kind(); {
	case kind != Decimal:
		return v.Long(), 0, kind.IsWhole() && isSmall(v.Long(), 0)
	case v.ref == nil:
		unscaled, scale = v.unpack()
		return unscaled, scale, true
	}
	d := v.Decimal()
	compact, _ := decimal.Raw(d)
	if unscaled = int64(min(*compact, smallLimit)); d.Signbit() {
		unscaled = -unscaled
	}
	return unscaled, d.Scale(), isSmall(unscaled, d.Scale())
}

func (v Value) smallDigits() int {
	unscaled, scale := v.unpack()
	digits := 1
	for limit := int64(10); limit <= max(unscaled, -unscaled); limit *= 10 {
		digits++
	}
	return max(digits, scale)
}
