package builtin

import (
	"math"
	"math/big"
	"math/bits"
	"math/rand/v2"

	"github.com/unified-el/el/internal/bigdec"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
)

// mathMethods list the overload for Doubles first, so that a string such as '2.5' keeps its fraction.
var mathMethods = table{
	"abs": ofDouble(math.Abs).or(value.Long, func(_ *env, _ val, args []val) (val, error) {
		return value.OfLong(max(args[0].Long(), -args[0].Long())), nil
	}, aLong),
	"max": append(ofDoubles(largest[float64]), ofWholes(aLong, largest[int64])...),
	"min": append(ofDoubles(smallest[float64]), ofWholes(aLong, smallest[int64])...),
	"clamp": method(value.Double, func(_ *env, _ val, args []val) (val, error) {
		x, err := clamp(args[0].Double(), args[1].Double(), args[2].Double())
		return value.OfDouble(x), err
	}, aDouble, aDouble, aDouble).or(value.Long, func(_ *env, _ val, args []val) (val, error) {
		n, err := clamp(args[0].Long(), args[1].Long(), args[2].Long())
		return value.OfLong(n), err
	}, aLong, aLong, aLong),
	"round": method(value.Long, round, aDouble).or(value.Long, firstArgument, aLong),
	"floor": ofDouble(math.Floor),
	"ceil":  ofDouble(math.Ceil),
	"rint":  ofDouble(math.RoundToEven),
	"signum": ofDouble(func(x float64) float64 {
		return pick(x == 0 || math.IsNaN(x), x, math.Copysign(1, x))
	}),
	"copySign": ofDoubles(math.Copysign),

	"pow":   method(value.Double, pow, aDouble, aDouble),
	"sqrt":  ofDouble(math.Sqrt),
	"cbrt":  ofDouble(math.Cbrt),
	"hypot": ofDoubles(math.Hypot),
	"exp":   ofDouble(math.Exp),
	"expm1": ofDouble(math.Expm1),
	"log":   ofDouble(logarithm),
	"log10": ofDouble(log10),
	"log1p": ofDouble(math.Log1p),

	"sin":       ofDouble(math.Sin),
	"cos":       ofDouble(math.Cos),
	"tan":       ofDouble(math.Tan),
	"asin":      ofDouble(math.Asin),
	"acos":      ofDouble(math.Acos),
	"atan":      ofDouble(math.Atan),
	"atan2":     ofDoubles(math.Atan2),
	"sinh":      ofDouble(math.Sinh),
	"cosh":      ofDouble(math.Cosh),
	"tanh":      ofDouble(math.Tanh),
	"toDegrees": ofDouble(func(x float64) float64 { return x * (180 / math.Pi) }),
	"toRadians": ofDouble(func(x float64) float64 { return x * (math.Pi / 180) }),
	"random":    method(value.Double, func(*env, val, []val) (val, error) { return value.OfDouble(rand.Float64()), nil }),

	"floorDiv":      flooring(func(quotient, _ int64) int64 { return quotient }),
	"floorMod":      flooring(func(_, remainder int64) int64 { return remainder }),
	"addExact":      withoutOverflow((*big.Int).Add),
	"subtractExact": withoutOverflow((*big.Int).Sub),
	"multiplyExact": withoutOverflow((*big.Int).Mul),
	"negateExact": method(value.Long, func(_ *env, _ val, args []val) (val, error) {
		return exactly(new(big.Int).Neg(big.NewInt(args[0].Long())), 64)
	}, aLong),
	"toIntExact": method(value.Long, func(_ *env, _ val, args []val) (val, error) { return exactly(big.NewInt(args[0].Long()), 32) }, aLong),
}

type primitive interface{ int64 | float64 }

func largest[T primitive](a, b T) T { return max(a, b) }

func smallest[T primitive](a, b T) T { return min(a, b) }

func added[T primitive](a, b T) T { return a + b }

func clamp[T primitive](x, low, high T) (T, error) {
	if low <= high {
		return min(max(x, low), high), nil
	}
	return 0, diag.Failed("the bounds of Math.clamp are out of order")
}

func firstArgument(_ *env, _ val, args []val) (val, error) { return args[0], nil }

func ofDouble(f func(float64) float64) Overloads {
	return method(value.Double, func(_ *env, _ val, args []val) (val, error) { return value.OfDouble(f(args[0].Double())), nil }, aDouble)
}

func ofDoubles(f func(x, y float64) float64) Overloads {
	return method(value.Double, func(_ *env, _ val, args []val) (val, error) {
		return value.OfDouble(f(args[0].Double(), args[1].Double())), nil
	}, aDouble, aDouble)
}

func ofWholes(p param, f func(x, y int64) int64) Overloads {
	return method(value.Long, func(_ *env, _ val, args []val) (val, error) {
		return value.OfLong(f(args[0].Long(), args[1].Long())), nil
	}, p, p)
}

// round takes halves up. Adding a half first would round 0.49999999999999994 to 1.
func round(_ *env, _ val, args []val) (val, error) {
	rounded := math.Floor(args[0].Double())
	if args[0].Double()-rounded >= 0.5 {
		rounded++
	}
	return value.OfLong(coerce.Truncate(rounded, 64)), nil
}

// logarithm splits off the exponent of a subnormal number, which math.Log misreads on some processors.
func logarithm(x float64) float64 {
	const smallestNormal, lift = 0x1p-1022, 64
	if x > 0 && x < smallestNormal {
		return math.Log(math.Ldexp(x, lift)) - lift*math.Ln2
	}
	return math.Log(x)
}

// log10 is exact for powers of ten, as Java promises and math.Log10 is not.
func log10(x float64) float64 {
	result := logarithm(x) * math.Log10E
	if nearest := math.Round(result); x > 0 && math.Abs(nearest) <= 308 && math.Abs(math.Pow10(int(nearest))/x-1) < 0x1p-52 {
		return nearest
	}
	return result
}

// pow does the whole part of the exponent in extra precision. math.Pow rounds at
// each squaring, and so would differ from Java on sums as common as 1.05 to the 10th.
func pow(e *env, _ val, args []val) (val, error) {
	const precision, stepsPerBit = 128, 4
	x, y := args[0].Double(), args[1].Double()
	if math.Abs(x) == 1 && (math.IsNaN(y) || math.IsInf(y, 0)) {
		return value.OfDouble(math.NaN()), nil
	}
	estimate := math.Pow(x, y)
	isExact := x == math.Trunc(x) && y == math.Trunc(y) && y >= 0 && math.Abs(estimate) < 1<<53
	if isExact || y == 2 || estimate == 0 || math.IsNaN(estimate) || math.IsInf(estimate, 0) || math.Abs(y) < 2 || math.Abs(y) >= 1<<63 {
		return value.OfDouble(estimate), nil
	}
	count, fraction := math.Modf(math.Abs(y))
	if err := e.Step(stepsPerBit * (2 + bits.Len64(uint64(count)))); err != nil {
		return val{}, err
	}
	result, square := big.NewFloat(math.Pow(x, fraction)).SetPrec(precision), big.NewFloat(x).SetPrec(precision)
	for n := uint64(count); n > 0; n >>= 1 {
		if n&1 == 1 {
			result.Mul(result, square)
		}
		square.Mul(square, square)
	}
	if y < 0 {
		result.Quo(big.NewFloat(1), result)
	}
	nearest, _ := result.Float64()
	return value.OfDouble(nearest), nil
}

func flooring(choose func(quotient, remainder int64) int64) Overloads {
	return method(value.Long, func(_ *env, _ val, args []val) (val, error) {
		x, y := args[0].Long(), args[1].Long()
		if y == 0 {
			return val{}, diag.Failed("%v", bigdec.ErrDivisionByZero)
		}
		quotient, remainder := x/y, x%y
		if remainder != 0 && (remainder < 0) != (y < 0) {
			quotient, remainder = quotient-1, remainder+y
		}
		return value.OfLong(choose(quotient, remainder)), nil
	}, aLong, aLong)
}

func withoutOverflow(op func(z, x, y *big.Int) *big.Int) Overloads {
	return method(value.Long, func(_ *env, _ val, args []val) (val, error) {
		return exactly(op(new(big.Int), big.NewInt(args[0].Long()), big.NewInt(args[1].Long())), 64)
	}, aLong, aLong)
}
