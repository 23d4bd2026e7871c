package jmath

import "math"

var (
	ln2    = wide{0x1.62e42fefa39efp-1, math.Ln2 - 0x1.62e42fefa39efp-1}
	log10E = wide{0x1.bcb7b1526e50ep-2, math.Log10E - 0x1.bcb7b1526e50ep-2}
)

// expm1 is for an x of at most ln(2)/2. It takes the series at a small part of x, and doubles that back.
func expm1(x wide) wide {
	const doublings = 4
	x = x.mul(of(1.0 / (1 << doublings)))
	y := series(x, 1, 1, 11).mul(x)
	for range doublings {
		y = y.mul(y.add(of(2)))
	}
	return y
}

// beyondExp is an argument past which, even halved, exp is surely infinite or zero.
const beyondExp = 750

// exp returns e to the x, times 2 to the shift.
func exp(x wide, shift int) float64 {
	if math.Abs(x.hi) > beyondExp {
		return max(x.hi*math.Inf(1), 0)
	}
	twos := math.Round(x.hi / math.Ln2)
	return math.Ldexp(expm1(x.sub(ln2.mul(of(twos)))).add(one).hi, int(twos)+shift)
}

// log mends the estimate of package math by a step of Newton's method.
func log(x float64) wide {
	fraction, twos := math.Frexp(x)
	if fraction < math.Sqrt2/2 {
		fraction, twos = 2*fraction, twos-1
	}
	estimate := math.Log(fraction)
	miss := expm1(of(-estimate)).mul(of(fraction)).add(of(fraction - 1))
	return of(estimate).add(miss).add(ln2.mul(of(float64(twos))))
}

// Exp is Math.exp.
func Exp(x float64) float64 {
	if !isOrdinary(x) {
		return math.Exp(x)
	}
	return exp(of(x), 0)
}

// Log is Math.log.
func Log(x float64) float64 {
	if !isOrdinary(x) || x < 0 {
		return math.Log(x)
	}
	return log(x).hi
}

// Log10 is Math.log10.
func Log10(x float64) float64 {
	if !isOrdinary(x) || x < 0 {
		return math.Log(x)
	}
	return log(x).mul(log10E).hi
}

// Pow is Math.pow.
func Pow(x, y float64) float64 {
	const mostFactors, roomyExponent = 128, 900
	isWhole := y == math.Trunc(y)
	switch _, twos := math.Frexp(x); {
	case math.IsNaN(y), math.Abs(x) == 1 && math.IsInf(y, 0):
		return math.NaN()
	case !isOrdinary(x) || !isOrdinary(y) || x < 0 && !isWhole:
		return math.Pow(x, y)
	case isWhole && math.Abs(y) <= mostFactors && math.Abs(y)*(math.Abs(float64(twos))+1) < roomyExponent:
		return multiplied(x, int(y))
	}
	logarithm, sign := log(math.Abs(x)), 1.0
	if x < 0 && math.Mod(y, 2) != 0 {
		sign = -1
	}
	if rough := logarithm.hi * y; rough == 0 || math.Abs(rough) > beyondExp {
		return sign * exp(of(rough), 0)
	}
	return sign * exp(logarithm.mul(of(y)), 0)
}

// multiplied is quicker than going through a logarithm, and finds a power that lies just between two floats.
func multiplied(x float64, n int) float64 {
	result, square := one, of(x)
	for rest := max(n, -n); rest > 0; rest >>= 1 {
		if rest&1 == 1 {
			result = result.mul(square)
		}
		square = square.mul(square)
	}
	if n < 0 {
		result = one.quo(result)
	}
	return result.hi
}

// Cbrt is Math.cbrt.
func Cbrt(x float64) float64 {
	if !isOrdinary(x) {
		return x
	}
	_, twos := math.Frexp(x)
	x = math.Ldexp(x, -twos/3*3)
	root := math.Cbrt(x)
	square := product(root, root)
	return math.Ldexp(root+of(x).sub(square.mul(of(root))).hi/(3*square.hi), twos/3)
}

// Hypot is Math.hypot.
func Hypot(x, y float64) float64 {
	if !isOrdinary(x) || !isOrdinary(y) {
		return math.Hypot(x, y)
	}
	x, y, twos := nearOne(x, y)
	return math.Ldexp(product(x, x).add(product(y, y)).sqrt().hi, twos)
}

// nearOne takes a power of two out of both numbers, so that the larger can be squared.
func nearOne(x, y float64) (_, _ float64, twos int) {
	_, twos = math.Frexp(max(math.Abs(x), math.Abs(y)))
	return math.Ldexp(x, -twos), math.Ldexp(y, -twos), twos
}
