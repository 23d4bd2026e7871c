package builtin

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/unified-el/el/internal/bigdec"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
)

var bigIntegerMethods = table{
	"add":       ofTwoIntegers((*big.Int).Add),
	"subtract":  ofTwoIntegers((*big.Int).Sub),
	"multiply":  ofTwoIntegers((*big.Int).Mul),
	"and":       ofTwoIntegers((*big.Int).And),
	"or":        ofTwoIntegers((*big.Int).Or),
	"xor":       ofTwoIntegers((*big.Int).Xor),
	"andNot":    ofTwoIntegers((*big.Int).AndNot),
	"min":       ofTwoIntegers(func(z, x, y *big.Int) *big.Int { return z.Set(pick(x.Cmp(y) <= 0, x, y)) }),
	"max":       ofTwoIntegers(func(z, x, y *big.Int) *big.Int { return z.Set(pick(x.Cmp(y) >= 0, x, y)) }),
	"negate":    ofOneInteger((*big.Int).Neg),
	"abs":       ofOneInteger((*big.Int).Abs),
	"not":       ofOneInteger((*big.Int).Not),
	"divide":    dividingIntegers((*big.Int).Quo),
	"remainder": dividingIntegers((*big.Int).Rem),
	"mod": onInteger(value.BigInt, func(e *env, x *big.Int, args []val) (val, error) {
		if args[0].BigInt().Sign() <= 0 {
			return val{}, diag.Failed("a modulus must be positive")
		}
		return integer(e, new(big.Int).Mod(x, args[0].BigInt()))
	}, aBigInteger),
	"gcd": onInteger(value.BigInt, func(e *env, x *big.Int, args []val) (val, error) {
		if err := e.Compute(iterated * max(bigdec.IntDigits(x), args[0].Digits())); err != nil {
			return val{}, err
		}
		return integer(e, new(big.Int).GCD(nil, nil, x, args[0].BigInt()))
	}, aBigInteger),
	"sqrt": onInteger(value.BigInt, func(e *env, x *big.Int, _ []val) (val, error) {
		if x.Sign() < 0 {
			return val{}, diag.Failed("a negative number has no square root")
		}
		if err := e.Compute(iterated * bigdec.IntDigits(x)); err != nil {
			return val{}, err
		}
		return integer(e, new(big.Int).Sqrt(x))
	}),
	"pow": onInteger(value.BigInt, func(e *env, x *big.Int, args []val) (val, error) {
		z, err := power(e, x, args[0].Long())
		if err != nil {
			return val{}, err
		}
		return integer(e, z)
	}, anInt),
	"shiftLeft":  shiftingBits(1),
	"shiftRight": shiftingBits(-1),
	"signum":     onInteger(value.Long, func(_ *env, x *big.Int, _ []val) (val, error) { return value.OfInt(x.Sign()), nil }),
	"bitLength": onInteger(value.Long, func(_ *env, x *big.Int, _ []val) (val, error) {
		return value.OfInt(withoutSignBits(x).BitLen()), nil
	}),
	"bitCount": onInteger(value.Long, func(_ *env, x *big.Int, _ []val) (val, error) {
		count := 0
		for _, word := range withoutSignBits(x).Bits() {
			count += bits.OnesCount(uint(word))
		}
		return value.OfInt(count), nil
	}),
	"testBit": onInteger(value.Bool, func(_ *env, x *big.Int, args []val) (val, error) {
		if args[0].Long() < 0 {
			return val{}, diag.Failed("the number of a bit cannot be negative")
		}
		return value.OfBool(x.Bit(int(args[0].Long())) == 1), nil
	}, anInt),
	"intValueExact":  onInteger(value.Long, func(_ *env, x *big.Int, _ []val) (val, error) { return exactly(x, 32) }),
	"longValueExact": onInteger(value.Long, func(_ *env, x *big.Int, _ []val) (val, error) { return exactly(x, 64) }),
	"toString": append(onInteger(value.String, func(e *env, x *big.Int, args []val) (val, error) {
		// Binary takes this many characters for a decimal digit, at most.
		const mostGrowth = 4
		if err := e.Alloc(mostGrowth * (bigdec.IntDigits(x) + 1)); err != nil {
			return val{}, err
		}
		return value.OfString(x.Text(radixOf(args))), nil
	}, anInt), objectMethods["toString"]...),
}

// iterated scales the digits of an operation that takes several divisions.
const iterated = 3

func pick[T any](first bool, a, b T) T {
	if first {
		return a
	}
	return b
}

// onInteger checks the size of the receiver, and charges for reading it.
func onInteger(returns value.Kind, run func(e *env, x *big.Int, args []val) (val, error), params ...param) Overloads {
	return method(returns, func(e *env, self val, args []val) (val, error) {
		x, err := coerce.BigInt(e, self)
		if err != nil {
			return val{}, err
		}
		return run(e, x, args)
	}, params...)
}

func integer(e *env, z *big.Int) (val, error) {
	return value.OfBigInt(z), e.Digits(bigdec.IntDigits(z))
}

func ofOneInteger(op func(z, x *big.Int) *big.Int) Overloads {
	return onInteger(value.BigInt, func(e *env, x *big.Int, _ []val) (val, error) { return integer(e, op(new(big.Int), x)) })
}

func ofTwoIntegers(op func(z, x, y *big.Int) *big.Int) Overloads {
	return onInteger(value.BigInt, func(e *env, x *big.Int, args []val) (val, error) {
		return integer(e, op(new(big.Int), x, args[0].BigInt()))
	}, aBigInteger)
}

func dividingIntegers(op func(z, x, y *big.Int) *big.Int) Overloads {
	return onInteger(value.BigInt, func(e *env, x *big.Int, args []val) (val, error) {
		if args[0].BigInt().Sign() == 0 {
			return val{}, diag.Failed("%v", bigdec.ErrDivisionByZero)
		}
		return integer(e, op(new(big.Int), x, args[0].BigInt()))
	}, aBigInteger)
}

// chargeResult refuses a number that would have too many digits, and else pays for making it.
func chargeResult(e *env, digits float64) error {
	n := int(min(math.Abs(digits), math.MaxInt32))
	if err := e.Digits(n); err != nil {
		return err
	}
	return e.Compute(n)
}

func power(e *env, x *big.Int, exponent int64) (*big.Int, error) {
	if exponent < 0 {
		return nil, diag.Failed("the exponent cannot be negative")
	}
	mantissa := new(big.Float)
	binaryExponent := new(big.Float).SetInt(x).MantExp(mantissa)
	fraction, _ := mantissa.Float64()
	digits := max((math.Log2(math.Abs(fraction))+float64(binaryExponent))*math.Log10(2), 0)
	if err := e.Step(bits.Len64(uint64(exponent))); err != nil {
		return nil, err
	}
	if err := chargeResult(e, digits*float64(exponent)); err != nil {
		return nil, err
	}
	return new(big.Int).Exp(x, big.NewInt(exponent), nil), nil
}

func shiftingBits(direction int64) Overloads {
	return onInteger(value.BigInt, func(e *env, x *big.Int, args []val) (val, error) {
		left := direction * args[0].Long()
		if left <= 0 || x.Sign() == 0 {
			return integer(e, new(big.Int).Rsh(x, uint(max(-left, 0))))
		}
		if err := chargeResult(e, float64(int64(x.BitLen())+left)*math.Log10(2)); err != nil {
			return val{}, err
		}
		return integer(e, new(big.Int).Lsh(x, uint(left)))
	}, anInt)
}

// withoutSignBits has the bits in which x, in two's complement, differs from its sign.
func withoutSignBits(x *big.Int) *big.Int {
	if x.Sign() < 0 {
		return new(big.Int).Not(x)
	}
	return x
}

// exactly returns x if it fits a signed integer of a width.
func exactly(x *big.Int, width int) (val, error) {
	if withoutSignBits(x).BitLen() >= width {
		return val{}, overflow(width)
	}
	return value.OfLong(x.Int64()), nil
}

func overflow(width int) error { return diag.Failed("the result does not fit in %d bits", width) }

// radixOf reads the optional radix of a toString, where Java takes an impossible one for 10.
func radixOf(args []val) int {
	if len(args) == 0 || args[0].Long() < 2 || args[0].Long() > 36 {
		return 10
	}
	return int(args[0].Long())
}
