package builtin

import (
	"errors"
	"math/big"

	"github.com/ericlagergren/decimal"

	"github.com/unified-el/el/internal/bigdec"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
)

type dec = *decimal.Big

var bigDecimalMethods = table{
	"add":      ofTwoDecimals(bigdec.Add, bigdec.SumDigits),
	"subtract": ofTwoDecimals(bigdec.Sub, bigdec.SumDigits),
	"multiply": ofTwoDecimals(bigdec.Mul, bigdec.ProductDigits),
	"min":      choosingDecimal(-1),
	"max":      choosingDecimal(1),
	"negate":   ofOneDecimal(bigdec.Neg),
	"abs":      ofOneDecimal(bigdec.Abs),
	"plus":     ofOneDecimal(func(x dec) dec { return x }),
	"ulp":      ofOneDecimal(func(x dec) dec { return bigdec.New(big.NewInt(1), x.Scale()) }),
	"stripTrailingZeros": method(value.Decimal, computing(func(e *env, x dec, _ []val) (dec, error) {
		if err := e.Compute(2 * x.Precision()); err != nil {
			return nil, err
		}
		return bigdec.Strip(x), nil
	})),
	"remainder":             dividingDecimals(bigdec.Rem),
	"divideToIntegralValue": dividingDecimals(bigdec.QuoIntegral),
	"divide": dividingDecimals(bigdec.QuoExact).
		or(value.Decimal, computing(divideRounding), aBigDecimal, aRounding).
		or(value.Decimal, computing(divideRounding), aBigDecimal, anInt, aRounding),
	"setScale":          method(value.Decimal, computing(setScale), anInt).or(value.Decimal, computing(setScale), anInt, aRounding),
	"movePointLeft":     movingPoint(1, true),
	"movePointRight":    movingPoint(-1, true),
	"scaleByPowerOfTen": movingPoint(-1, false),
	"pow": method(value.Decimal, computing(func(e *env, x dec, args []val) (dec, error) {
		if err := chargeResult(e, float64(x.Scale())*float64(max(args[0].Long(), 0))); err != nil {
			return nil, err
		}
		unscaled, err := power(e, bigdec.Unscaled(x), args[0].Long())
		if err != nil {
			return nil, err
		}
		return bigdec.New(unscaled, x.Scale()*int(args[0].Long())), nil
	}), anInt),

	"signum":            measuring((*decimal.Big).Sign),
	"scale":             measuring((*decimal.Big).Scale),
	"precision":         measuring((*decimal.Big).Precision),
	"unscaledValue":     onDecimal(value.BigInt, func(e *env, x dec) (val, error) { return integer(e, bigdec.Unscaled(x)) }),
	"toBigInteger":      onDecimal(value.BigInt, func(e *env, x dec) (val, error) { return integer(e, bigdec.Int(x)) }),
	"toBigIntegerExact": withoutFraction(value.BigInt, integer),
	"intValueExact":     withoutFraction(value.Long, func(_ *env, n *big.Int) (val, error) { return exactly(n, 32) }),
	"longValueExact":    withoutFraction(value.Long, func(_ *env, n *big.Int) (val, error) { return exactly(n, 64) }),
	"toPlainString": onDecimal(value.String, func(e *env, x dec) (val, error) {
		if err := e.Alloc(x.Precision() + max(x.Scale(), -x.Scale()) + len("-0.")); err != nil {
			return val{}, err
		}
		return value.OfString(bigdec.Plain(x)), nil
	}),
}

// onDecimal checks the size of the receiver, and charges for reading it.
func onDecimal(returns value.Kind, run func(e *env, x dec) (val, error)) Overloads {
	return method(returns, func(e *env, self val, _ []val) (val, error) {
		x, err := coerce.Decimal(e, self)
		if err != nil {
			return val{}, err
		}
		return run(e, x)
	})
}

// computing is for a method whose result is a BigDecimal, which must be within the limit too.
func computing(run func(e *env, x dec, args []val) (dec, error)) body {
	return func(e *env, self val, args []val) (val, error) {
		z, err := coerce.Decimal(e, self)
		if err == nil {
			z, err = run(e, z, args)
		}
		switch {
		case errors.Is(err, bigdec.ErrInexact):
			return val{}, diag.Hint(diag.Failed("%v", err), "write, for example, setScale(2, 'HALF_UP') or divide(x, 2, 'HALF_UP')")
		case errors.Is(err, bigdec.ErrDivisionByZero):
			return val{}, diag.Failed("%v", err)
		case err != nil:
			return val{}, err
		}
		return value.OfDecimal(z), e.Digits(bigdec.Size(z))
	}
}

func newDecimal(e *env, unscaled *big.Int, scale int) (dec, error) {
	if err := e.Digits(bigdec.IntDigits(unscaled)); err != nil {
		return nil, err
	}
	return bigdec.New(unscaled, scale), nil
}

func measuring(measure func(dec) int) Overloads {
	return onDecimal(value.Long, func(_ *env, x dec) (val, error) { return value.OfInt(measure(x)), nil })
}

func ofOneDecimal(op func(x dec) dec) Overloads {
	return method(value.Decimal, computing(func(_ *env, x dec, _ []val) (dec, error) { return op(x), nil }))
}

// choosingDecimal keeps the receiver unless the argument is further in a direction.
func choosingDecimal(direction int) Overloads {
	return method(value.Decimal, computing(func(_ *env, x dec, args []val) (dec, error) {
		return pick(x.Cmp(args[0].Decimal())*direction >= 0, x, args[0].Decimal()), nil
	}), aBigDecimal)
}

func ofTwoDecimals(op func(x, y dec) dec, digits func(x, y dec) int) Overloads {
	return method(value.Decimal, computing(func(e *env, x dec, args []val) (dec, error) {
		if err := e.Digits(digits(x, args[0].Decimal())); err != nil {
			return nil, err
		}
		if err := e.Compute(bigdec.Size(x) + args[0].Digits()); err != nil {
			return nil, err
		}
		return op(x, args[0].Decimal()), nil
	}), aBigDecimal)
}

// chargeDivision pays for a dividend that is first padded to several times the operands' length.
func chargeDivision(e *env, x, y dec) error {
	const fixedSteps, padded = 12, 4
	if err := e.Step(fixedSteps); err != nil {
		return err
	}
	return e.Compute(padded * (bigdec.Size(x) + bigdec.Size(y)))
}

func dividingDecimals(op func(x, y dec) (unscaled *big.Int, scale int, err error)) Overloads {
	return method(value.Decimal, computing(func(e *env, x dec, args []val) (dec, error) {
		if err := chargeDivision(e, x, args[0].Decimal()); err != nil {
			return nil, err
		}
		unscaled, scale, err := op(x, args[0].Decimal())
		if err != nil {
			return nil, err
		}
		return newDecimal(e, unscaled, scale)
	}), aBigDecimal)
}

func divideRounding(e *env, x dec, args []val) (dec, error) {
	scale := x.Scale()
	if len(args) == 3 {
		scale = int(args[1].Long())
	}
	if err := chargeDivision(e, x, args[0].Decimal()); err != nil {
		return nil, err
	}
	return quotient(e, x, args[0].Decimal(), scale, bigdec.Rounding(args[len(args)-1].Long()))
}

func quotient(e *env, x, y dec, scale int, mode bigdec.Rounding) (dec, error) {
	if err := chargeResult(e, float64(scale)); err != nil {
		return nil, err
	}
	if err := e.Digits(bigdec.QuotientDigits(x, y, scale)); err != nil {
		return nil, err
	}
	return bigdec.Quo(x, y, scale, mode)
}

func setScale(e *env, x dec, args []val) (dec, error) {
	mode := bigdec.Unnecessary
	if len(args) == 2 {
		mode = bigdec.Rounding(args[1].Long())
	}
	return quotient(e, x, decimal.New(1, 0), int(args[0].Long()), mode)
}

// movingPoint adds to the scale. Padded says that zeros are added rather than leave it negative.
func movingPoint(direction int64, padded bool) Overloads {
	return method(value.Decimal, computing(func(e *env, x dec, args []val) (dec, error) {
		scale := int64(x.Scale()) + direction*args[0].Long()
		if err := chargeResult(e, float64(scale)); err != nil {
			return nil, err
		}
		moved := bigdec.New(bigdec.Unscaled(x), int(scale))
		if padded && scale < 0 {
			return newDecimal(e, bigdec.Int(moved), 0)
		}
		return moved, nil
	}), anInt)
}

func withoutFraction(returns value.Kind, run func(e *env, n *big.Int) (val, error)) Overloads {
	return onDecimal(returns, func(e *env, x dec) (val, error) {
		if x.Scale() > 0 {
			if _, err := bigdec.SetScale(x, 0, bigdec.Unnecessary); err != nil {
				return val{}, diag.Failed("the number has a fraction")
			}
		}
		return run(e, bigdec.Int(x))
	})
}
