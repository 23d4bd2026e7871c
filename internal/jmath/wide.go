// Package jmath has the functions of Java's Math on which Go's package math falls short of
// Java's promise: an error of an ulp or so over the whole range, and exact results where they exist.
//
// Most are worked out in twice a float64's precision and rounded once. The answer is then the
// nearest float64 in all but the rarest cases, and is the same on every processor.
package jmath

import "math"

// wide is the sum of two numbers, of which hi is the float64 nearest to it. It has about 106 bits.
type wide struct{ hi, lo float64 }

var one = of(1)

func of(x float64) wide { return wide{hi: x} }

// sum is exact.
func sum(a, b float64) wide {
	hi := a + b
	ofB := hi - a
	return wide{hi, (a - (hi - ofB)) + (b - ofB)}
}

// product is exact. The conversion keeps the compiler from fusing the multiplication with a later sum.
func product(a, b float64) wide {
	hi := float64(a * b)
	return wide{hi, math.FMA(a, b, -hi)}
}

func (a wide) neg() wide { return wide{-a.hi, -a.lo} }

func (a wide) add(b wide) wide {
	high, low := sum(a.hi, b.hi), sum(a.lo, b.lo)
	high = sum(high.hi, high.lo+low.hi)
	return sum(high.hi, high.lo+low.lo)
}

func (a wide) sub(b wide) wide { return a.add(b.neg()) }

func (a wide) mul(b wide) wide {
	p := product(a.hi, b.hi)
	return sum(p.hi, math.FMA(a.hi, b.lo, math.FMA(a.lo, b.hi, p.lo)))
}

func (a wide) quo(b wide) wide {
	q := a.hi / b.hi
	return sum(q, a.sub(b.mul(of(q))).hi/b.hi)
}

func (a wide) sqrt() wide {
	root := math.Sqrt(a.hi)
	if root == 0 {
		return wide{}
	}
	return sum(root, a.sub(product(root, root)).hi/(2*root))
}

// inverseFactorials are the coefficients of the series of exp, sin and cos.
var inverseFactorials = func() (all [26]wide) {
	all[0] = one
	for n := 1; n < len(all); n++ {
		all[n] = all[n-1].quo(of(float64(n)))
	}
	return all
}()

// series returns 1/first! + x/(first+stride)! + x²/(first+2·stride)! and so on, up to last.
func series(x wide, first, stride, last int) wide {
	total := inverseFactorials[last]
	for n := last - stride; n >= first; n -= stride {
		total = total.mul(x).add(inverseFactorials[n])
	}
	return total
}

// isOrdinary reports whether x is finite and not zero. Package math has Java's answers for the others.
func isOrdinary(x float64) bool { return x != 0 && math.Abs(x) <= math.MaxFloat64 }
