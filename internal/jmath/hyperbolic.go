package jmath

import "math"

// Java's hyperbolic functions are up to two ulps from the nearest float64. These use
// the identities that it does over the same ranges, so as to round as it does.

// negligible is the argument from which e to the -x no longer shows beside e to the x.
const negligible = 22

// Sinh is Math.sinh.
func Sinh(x float64) float64 {
	size := math.Abs(x)
	if !isOrdinary(x) {
		return x
	} else if size >= negligible {
		return math.Copysign(exp(of(size), -1), x)
	}
	t := math.Expm1(size)
	if size < 1 {
		return math.Copysign((t+t-t*t/(t+1))/2, x)
	}
	return math.Copysign((t+t/(t+1))/2, x)
}

// Cosh is Math.cosh.
func Cosh(x float64) float64 {
	switch size := math.Abs(x); {
	case !isOrdinary(x):
		return math.Cosh(x)
	case size >= negligible:
		return exp(of(size), -1)
	case size < math.Ln2/2:
		t := math.Expm1(size)
		return 1 + t*t/(2*(1+t))
	default:
		t := Exp(size)
		return (t + 1/t) / 2
	}
}

// Tanh is Math.tanh.
func Tanh(x float64) float64 {
	switch size := math.Abs(x); {
	case size >= negligible:
		return math.Copysign(1, x)
	case size >= 1:
		return math.Copysign(1-2/(math.Expm1(2*size)+2), x)
	default:
		t := math.Expm1(-2 * size)
		return math.Copysign(t/(t+2), x)
	}
}
