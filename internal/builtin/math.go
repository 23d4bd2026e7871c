package builtin

import (
	"math"
	"math/big"
	"math/rand/v2"

	"github.com/unified-el/el/internal/bigdec"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/jmath"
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

	"pow":   priced(ofDoubles(jmath.Pow)),
	"sqrt":  ofDouble(math.Sqrt),
	"cbrt":  priced(ofDouble(jmath.Cbrt)),
	"hypot": priced(ofDoubles(jmath.Hypot)),
	"exp":   priced(ofDouble(jmath.Exp)),
	"expm1": ofDouble(math.Expm1),
	"log":   priced(ofDouble(jmath.Log)),
	"log10": priced(ofDouble(jmath.Log10)),
	"log1p": ofDouble(math.Log1p),

	"sin":       priced(ofDouble(jmath.Sin)),
	"cos":       priced(ofDouble(jmath.Cos)),
	"tan":       priced(ofDouble(jmath.Tan)),
	"asin":      priced(ofDouble(jmath.Asin)),
	"acos":      priced(ofDouble(jmath.Acos)),
	"atan":      priced(ofDouble(jmath.Atan)),
	"atan2":     priced(ofDoubles(jmath.Atan2)),
	"sinh":      priced(ofDouble(jmath.Sinh)),
	"cosh":      priced(ofDouble(jmath.Cosh)),
	"tanh":      priced(ofDouble(jmath.Tanh)),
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

// priced charges for a function that is worked out in extra precision.
func priced(o Overloads) Overloads {
	const steps = 16
	run := o[0].run
	o[0].run = func(e *env, self val, args []val) (val, error) {
		if err := e.Step(steps); err != nil {
			return val{}, err
		}
		return run(e, self, args)
	}
	return o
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
