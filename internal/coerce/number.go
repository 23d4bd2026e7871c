// Package coerce converts values by section 1.17 of the specification.
package coerce

import (
	"math"
	"math/big"
	"reflect"
	"strings"

	"github.com/ericlagergren/decimal"

	"github.com/unified-el/el/internal/bigdec"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/jtext"
	"github.com/unified-el/el/internal/value"
)

func cannot(v value.Value, target string) error {
	err := diag.New(diag.ErrCoercion, "cannot convert %s to %s", value.Describe(v), target)
	if v.Kind() == value.Optional {
		return diag.Hint(err, "take its value with .get() or .orElse(...)")
	}
	return err
}

// Converted gives the host's converters the first say on a value that is not yet of the type needed.
// What it returns stands for no other value.
func Converted[T any](e *value.Env, v value.Value) (value.Value, error) {
	if e.Convert != nil {
		result, resolved, err := e.Convert(v, reflect.TypeFor[T]())
		if err != nil {
			return value.Value{}, err
		} else if resolved {
			v = result
		}
	}
	return e.Plain(v)
}

// is reports whether a value of the kind that is wanted stands for no other.
func is(e *value.Env, v value.Value, wanted bool) bool { return wanted && e.Rules.StandInOf(v) == nil }

// number applies the steps that every numeric target shares. What it returns
// is a number, or a string that is not empty.
func number(e *value.Env, v value.Value, target string) (value.Value, error) {
	v, err := e.Plain(v)
	switch kind := v.Kind(); {
	case err != nil:
		return v, err
	case kind == value.BigInt || kind == value.Decimal:
		if err := e.Digits(v.Digits()); err != nil {
			return v, err
		}
		return v, e.Compute(v.Digits())
	case kind.IsNumber():
		return v, nil
	case kind == value.Null || kind == value.String && v.Str() == "":
		return value.OfLong(0), nil
	case kind == value.String:
		return v, e.Step(1 + len(v.Str())/8)
	case kind == value.Char:
		return value.OfLong(int64(int16(v.Long()))), nil
	}
	return v, cannot(v, target)
}

// operand is number for an operator, whose conversions the host may take over.
func operand[T any](e *value.Env, v value.Value) (value.Value, error) {
	if is(e, v, v.Kind().IsNumber()) {
		return v, nil
	}
	return Converted[T](e, v)
}

// Long coerces to a Long.
func Long(e *value.Env, v value.Value) (int64, error) {
	if v.Kind().IsWhole() && e.Rules.AreSimple(v, v) {
		return v.Long(), nil
	}
	v, err := operand[int64](e, v)
	if err != nil {
		return 0, err
	}
	return Whole(e, v, 64)
}

// Whole coerces to a signed integer of so many bits. A number that does not fit
// wraps or saturates as in a Java cast, and a string that does not is an error.
func Whole(e *value.Env, v value.Value, bits int) (int64, error) {
	v, err := number(e, v, "a whole number")
	if err != nil {
		return 0, err
	}
	n := v.Long()
	switch v.Kind() {
	case value.String:
		var ok bool
		if n, ok = jtext.ParseInt(v.Str(), 10, bits); !ok {
			return 0, cannot(v, wholeNames[bits])
		}
	case value.Float, value.Double:
		n = Truncate(v.Double(), max(bits, 32))
	case value.BigInt:
		n = lowBits(v.BigInt())
	case value.Decimal:
		n = lowBits(bigdec.Int(v.Decimal()))
	}
	return n << (64 - bits) >> (64 - bits), nil
}

var wholeNames = map[int]string{8: "a whole number of 8 bits", 16: "a whole number of 16 bits", 32: "a whole number of 32 bits", 64: "a whole number"}

// Truncate is Java's cast from a double to an integer of so many bits.
func Truncate(f float64, bits int) int64 {
	switch limit := math.Ldexp(1, bits-1); {
	case f != f:
		return 0
	case f >= limit:
		return 1<<(bits-1) - 1
	case f <= -limit:
		return -1 << (bits - 1)
	}
	return int64(f)
}

func lowBits(n *big.Int) int64 {
	return int64(new(big.Int).And(n, new(big.Int).SetUint64(math.MaxUint64)).Uint64())
}

// Double coerces to a Double.
func Double(e *value.Env, v value.Value) (float64, error) {
	if v.Kind().IsFloating() && e.Rules.AreSimple(v, v) {
		return v.Double(), nil
	}
	v, err := operand[float64](e, v)
	if err != nil {
		return 0, err
	}
	return Floating(e, v, 64)
}

// Floating coerces to a float of so many bits.
func Floating(e *value.Env, v value.Value, bits int) (float64, error) {
	v, err := number(e, v, "a number")
	switch kind := v.Kind(); {
	case err != nil:
		return 0, err
	case kind == value.String:
		if err := e.Step(jtext.FloatSteps(v.Str())); err != nil {
			return 0, err
		}
		if f, ok := jtext.ParseFloat(v.Str(), bits); ok {
			return f, nil
		}
		return 0, cannot(v, "a number")
	case kind == value.BigInt:
		return bigdec.Float(bigdec.New(v.BigInt(), 0), bits), nil
	case kind == value.Decimal:
		return bigdec.Float(v.Decimal(), bits), nil
	case kind.IsWhole() && bits == 32:
		return float64(float32(v.Long())), nil
	case kind.IsWhole():
		return float64(v.Long()), nil
	case bits == 32:
		return float64(float32(v.Double())), nil
	}
	return v.Double(), nil
}

// BigInt coerces to a BigInteger.
func BigInt(e *value.Env, v value.Value) (*big.Int, error) {
	v, err := operand[*big.Int](e, v)
	if err != nil {
		return nil, err
	}
	return toBigInt(e, v)
}

func toBigInt(e *value.Env, v value.Value) (*big.Int, error) {
	v, err := number(e, v, "a whole number")
	switch kind := v.Kind(); {
	case err != nil:
		return nil, err
	case kind == value.BigInt:
		return v.BigInt(), nil
	case kind == value.Decimal:
		return bigdec.Int(v.Decimal()), nil
	case kind.IsFloating():
		return big.NewInt(Truncate(v.Double(), 64)), nil
	case kind != value.String:
		return big.NewInt(v.Long()), nil
	}
	digits := jtext.ASCIIDigits(v.Str())
	if !bigdec.IsInteger(digits) {
		return nil, cannot(v, "a whole number")
	}
	if err := chargeDigits(e, digits, 0); err != nil {
		return nil, err
	}
	n, _ := new(big.Int).SetString(digits, 10)
	return n, nil
}

func chargeDigits(e *value.Env, digits string, scale int) error {
	size := max(len(strings.TrimLeft(digits, "+-0")), scale, -scale)
	if err := e.Digits(size); err != nil {
		return err
	}
	return e.Compute(size)
}

// Decimal coerces to a BigDecimal.
func Decimal(e *value.Env, v value.Value) (*decimal.Big, error) {
	v, err := operand[*decimal.Big](e, v)
	if err != nil {
		return nil, err
	}
	return toDecimal(e, v)
}

func toDecimal(e *value.Env, v value.Value) (*decimal.Big, error) {
	v, err := number(e, v, "a decimal number")
	f := v.Double()
	switch kind := v.Kind(); {
	case err != nil:
		return nil, err
	case kind == value.Decimal:
		return v.Decimal(), nil
	case kind == value.BigInt:
		return bigdec.New(v.BigInt(), 0), nil
	case kind == value.String:
		digits, scale, ok := bigdec.Split(jtext.ASCIIDigits(v.Str()))
		if !ok {
			return nil, cannot(v, "a decimal number")
		}
		if err := chargeDigits(e, digits, scale); err != nil {
			return nil, err
		}
		return bigdec.FromDigits(digits, scale), nil
	case kind.IsWhole():
		// Section 1.17.3 sends every other number through doubleValue.
		f = float64(v.Long())
	}
	if math.IsNaN(f) || math.IsInf(f, 0) {
		return nil, cannot(v, "a decimal number")
	}
	d := bigdec.FromFloat(f)
	return d, e.Compute(4 * bigdec.Size(d))
}
