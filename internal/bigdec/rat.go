package bigdec

import (
	"math/big"

	"github.com/ericlagergren/decimal"
)

// OfRat returns the unscaled value and the scale of a fraction. One that never ends has 34 digits.
func OfRat(r *big.Rat) (unscaled *big.Int, scale int) {
	scale, ends := r.FloatPrec()
	if !ends {
		// Cutting off a digit or two more than are needed shows the size of the quotient.
		scale = leastPrecision + 3 + IntDigits(r.Denom()) - IntDigits(r.Num())
		long := quotient(r, scale, Down)
		scale -= len(long.Abs(long).String()) - leastPrecision
	}
	return quotient(r, scale, HalfEven), scale
}

func quotient(r *big.Rat, scale int, mode Rounding) *big.Int {
	// A fraction's denominator is never zero.
	q, _ := unscaledQuo(New(r.Num(), 0), New(r.Denom(), 0), scale, mode)
	return q
}

// Rat returns x as a fraction.
func Rat(x *decimal.Big) *big.Rat {
	if x.Scale() <= 0 {
		return new(big.Rat).SetInt(Int(x))
	}
	return new(big.Rat).SetFrac(Unscaled(x), pow10(x.Scale()))
}
