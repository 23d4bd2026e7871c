package jmath

import (
	"math"
	"math/big"
	"sync"
)

// A right angle, in three parts.
const (
	rightHi, rightMid = 0x1.921fb54442d18p0, 0x1.1a62633145c07p-54
	rightLo           = math.Pi/2 - rightHi - rightMid
)

// reduce returns what is left of an angle after the nearest whole number of right angles, and that number modulo 4.
func reduce(x float64) (rest wide, quarters int) {
	if math.Abs(x) > 1<<30 {
		return reduceLarge(x)
	}
	n := math.Round(x / rightHi)
	return of(x).sub(product(n, rightHi)).sub(product(n, rightMid)).sub(product(n, rightLo)), int(n) & 3
}

// fixedBits is the precision of rightAngle: the whole part of the largest float64, and then more than a wide needs.
const fixedBits = 1024 + 256

// rightAngle is π/2 in fixed point, by Machin's formula.
var rightAngle = sync.OnceValue(func() *big.Int {
	arccot := func(factor, n int64) *big.Int {
		total, power := new(big.Int), new(big.Int).Lsh(big.NewInt(factor*n), fixedBits)
		for odd := int64(1); power.Sign() != 0; odd += 2 {
			power.Quo(power, big.NewInt(n*n))
			total.Add(total, new(big.Int).Quo(power, big.NewInt(odd)))
			power.Neg(power)
		}
		return total
	}
	return new(big.Int).Sub(arccot(8, 5), arccot(2, 239))
})

func reduceLarge(x float64) (wide, int) {
	fixed, _ := new(big.Float).SetMantExp(big.NewFloat(x), fixedBits).Int(nil)
	half := new(big.Int).Rsh(rightAngle(), 1)
	n, left := new(big.Int).DivMod(fixed.Add(fixed, half), rightAngle(), new(big.Int))
	rest := new(big.Float).SetInt(left.Sub(left, half))
	hi, _ := rest.SetMantExp(rest, -fixedBits).Float64()
	lo, _ := rest.Sub(rest, big.NewFloat(hi)).Float64()
	return wide{hi, lo}, int(2*n.Bit(1) + n.Bit(0))
}

// sine is that of a small angle and some right angles.
func sine(x wide, quarters int) (y wide) {
	if square := x.mul(x).neg(); quarters&1 == 0 {
		y = series(square, 1, 2, 23).mul(x)
	} else {
		y = series(square, 0, 2, 24)
	}
	if quarters&2 != 0 {
		return y.neg()
	}
	return y
}

// Sin is Math.sin.
func Sin(x float64) float64 {
	if !isOrdinary(x) {
		return math.Sin(x)
	}
	return sine(reduce(x)).hi
}

// Cos is Math.cos.
func Cos(x float64) float64 {
	if !isOrdinary(x) {
		return math.Cos(x)
	}
	rest, quarters := reduce(x)
	return sine(rest, quarters+1).hi
}

// Tan is Math.tan.
func Tan(x float64) float64 {
	if !isOrdinary(x) {
		return math.Tan(x)
	}
	rest, quarters := reduce(x)
	return sine(rest, quarters).quo(sine(rest, quarters+1)).hi
}

// angle is that of a point near the unit circle. It turns the point back by an estimate, and adds the tiny angle that is left.
func angle(y, x wide) float64 {
	estimate := math.Copysign(math.Atan2(y.hi, x.hi), y.hi)
	rest, quarters := reduce(estimate)
	sin, cos := sine(rest, quarters), sine(rest, quarters+1)
	return estimate + y.mul(cos).sub(x.mul(sin)).hi/x.mul(cos).add(y.mul(sin)).hi
}

// otherSide is the square root of 1 - x².
func otherSide(x float64) wide { return sum(1, -x).mul(sum(1, x)).sqrt() }

// Asin is Math.asin.
func Asin(x float64) float64 {
	if !isOrdinary(x) || math.Abs(x) > 1 {
		return math.Asin(x)
	}
	return angle(of(x), otherSide(x))
}

// Acos is Math.acos.
func Acos(x float64) float64 {
	if !isOrdinary(x) || math.Abs(x) > 1 {
		return math.Acos(x)
	}
	return angle(otherSide(x), of(x))
}

// Atan is Math.atan.
func Atan(x float64) float64 { return Atan2(x, 1) }

// Atan2 is Math.atan2.
func Atan2(y, x float64) float64 {
	// Below this, an angle is its own tangent.
	const slight = 0x1p-60
	if !isOrdinary(x) || !isOrdinary(y) || math.Abs(y/x) < slight {
		return math.Copysign(math.Atan2(y, x), y)
	}
	y, x, _ = nearOne(y, x)
	return angle(of(y), of(x))
}
