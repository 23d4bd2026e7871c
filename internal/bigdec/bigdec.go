// Package bigdec gives *decimal.Big the behaviour of Java's BigDecimal.
//
// The decimal package supplies the type, and exact addition, multiplication and
// comparison. Its rounding, division, parsing and formatting are not Java's, and
// in places are wrong, so those are done here with math/big and strconv.
//
// No function changes its arguments, which must be finite. Callers bound their
// size, and that of a result before it is made: for a number of n digits the
// decimal package computes every power of ten up to n, and keeps them for good.
package bigdec

import (
	"math"
	"math/big"

	"github.com/ericlagergren/decimal"
)

// exact never rounds. The default context keeps 16 digits.
var exact = decimal.Context{Precision: decimal.UnlimitedPrecision}

// leastPrecision is that of IEEE 754's decimal128.
const leastPrecision = 34

// result is where an operation puts its answer. Its own context is only for a host
// that computes with it, and is limited since a division could otherwise not be done.
func result() *decimal.Big { return decimal.WithPrecision(leastPrecision) }

// roomy gives a long result a context that keeps its digits.
func roomy(z *decimal.Big) *decimal.Big {
	z.Context.Precision = max(leastPrecision, z.Precision())
	return z
}

// Small is New for a number that fits an int64.
func Small(unscaled int64, scale int) *decimal.Big { return result().SetMantScale(unscaled, scale) }

// New returns unscaled × 10^-scale.
func New(unscaled *big.Int, scale int) *decimal.Big {
	if unscaled.IsInt64() {
		return Small(unscaled.Int64(), scale)
	}
	return roomy(result().SetBigMantScale(unscaled, scale))
}

// FromFloat returns the exact value of a finite f, as new BigDecimal(double) does.
func FromFloat(f float64) *decimal.Big {
	if f == math.Trunc(f) && math.Abs(f) < 1<<62 {
		return result().SetMantScale(int64(f), 0)
	}
	r := new(big.Rat).SetFloat64(f)
	// n/2^k is n×5^k/10^k.
	k := r.Denom().BitLen() - 1
	unscaled := new(big.Int).Exp(big.NewInt(5), big.NewInt(int64(k)), nil)
	return New(unscaled.Mul(unscaled, r.Num()), k)
}

// Unscaled returns x × 10^scale, in a new big.Int.
func Unscaled(x *decimal.Big) *big.Int {
	n := new(big.Int)
	if compact, large := decimal.Raw(x); *compact != math.MaxUint64 {
		n.SetUint64(*compact)
	} else {
		n.Set(large)
	}
	if x.Signbit() {
		n.Neg(n)
	}
	return n
}

// Size returns the larger of x's number of digits and the magnitude of its scale.
func Size(x *decimal.Big) int { return max(x.Precision(), x.Scale(), -x.Scale()) }

// IntDigits returns the number of digits of n, or one less.
func IntDigits(n *big.Int) int { return int(float64(n.BitLen()) * (math.Ln2 / math.Ln10)) }

// Add returns x + y.
func Add(x, y *decimal.Big) *decimal.Big {
	if x.Sign() == 0 || y.Sign() == 0 {
		// The library does not always give a zero's scale its due.
		scale := max(x.Scale(), y.Scale())
		sum := rescaled(x, scale)
		return New(sum.Add(sum, rescaled(y, scale)), scale)
	}
	return unsignedZero(exact.Add(result(), x, y))
}

// Sub returns x - y.
func Sub(x, y *decimal.Big) *decimal.Big { return Add(x, Neg(y)) }

// Mul returns x × y.
func Mul(x, y *decimal.Big) *decimal.Big { return unsignedZero(exact.Mul(result(), x, y)) }

// Neg returns -x.
func Neg(x *decimal.Big) *decimal.Big {
	z := result().Copy(x)
	return unsignedZero(z.SetSignbit(!x.Signbit()))
}

// Abs returns the magnitude of x.
func Abs(x *decimal.Big) *decimal.Big { return roomy(result().Copy(x).SetSignbit(false)) }

// Equal reports whether x and y have the same value and the same scale.
func Equal(x, y *decimal.Big) bool { return x.Scale() == y.Scale() && x.Cmp(y) == 0 }

// Int returns x without its fraction.
func Int(x *decimal.Big) *big.Int {
	n := Unscaled(x)
	if x.Scale() > 0 {
		return n.Quo(n, pow10(x.Scale()))
	}
	return n.Mul(n, pow10(-x.Scale()))
}

// Strip returns x without trailing zeros.
func Strip(x *decimal.Big) *decimal.Big {
	if x.Sign() == 0 {
		return result()
	}
	return New(stripTo(Unscaled(x), x.Scale(), math.MinInt))
}

// stripTo removes trailing zeros from a non-zero n, without going below a scale.
func stripTo(n *big.Int, scale, least int) (*big.Int, int) {
	digits, zeros := n.String(), 0
	for digits[len(digits)-1-zeros] == '0' && scale-zeros > least {
		zeros++
	}
	return n.Quo(n, pow10(zeros)), scale - zeros
}

// rescaled returns x's unscaled value at a scale no smaller than its own.
func rescaled(x *decimal.Big, scale int) *big.Int {
	n := Unscaled(x)
	return n.Mul(n, pow10(scale-x.Scale()))
}

func pow10(n int) *big.Int { return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(n)), nil) }

// unsignedZero removes the negative zero, which Java's BigDecimal lacks.
func unsignedZero(z *decimal.Big) *decimal.Big {
	if z.Sign() == 0 {
		z.SetSignbit(false)
	}
	return roomy(z)
}
