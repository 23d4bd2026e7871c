// Package ops holds the operators of the language. Each sorts its operands
// into a family of numbers, as sections 1.7 and 1.8 do, and works on that.
package ops

import (
	"math"
	"math/big"
	"strings"
	"time"

	"github.com/ericlagergren/decimal"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/bigdec"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/value"
)

// Arithmetic applies one of + - * / %.
func Arithmetic(e *value.Env, op ast.Operator, a, b value.Value) (value.Value, error) {
	a, b, err := e.PlainBoth(a, b)
	if a.IsNull() && b.IsNull() || err != nil {
		return value.OfLong(0), err
	}
	if p, ok := smallDecimals(e, a, b); ok {
		if result, ok := p.apply(op); ok {
			return result, e.Step(1)
		}
	}
	if (op == ast.Add || op == ast.Sub) && (a.IsTemporal() || b.IsTemporal()) {
		if result, ok, err := temporal(e, op, a, b); ok {
			return result, err
		}
	}
	result, err := inFamily(e, op, a, b, arithmeticFamily(op, a, b))
	if op == ast.Add && (a.Kind() == value.String || b.Kind() == value.String) && diag.Is(err, diag.ErrCoercion) {
		if e.Rules.Version < edition.EL30 {
			return result, diag.Hint(err, "+ only adds numbers; join text with a composite expression, as in ${a}${b}")
		}
		return result, diag.Hint(err, "+ only adds numbers; join text with +=")
	}
	return result, err
}

func arithmeticFamily(op ast.Operator, a, b value.Value) value.Kind {
	decimals, integers := either(a, b, value.Decimal), either(a, b, value.BigInt)
	if (op == ast.Div || looksFloating(a) || looksFloating(b)) && (a.IsUnsigned() || a.Kind() != value.BigInt) && (b.IsUnsigned() || b.Kind() != value.BigInt) {
		// A uint64 is a BigInteger only so as not to wrap, and must divide as its smaller values do.
		integers = false
	}
	if op == ast.Div {
		if decimals || integers {
			return value.Decimal
		}
		return value.Double
	}
	switch floating := looksFloating(a) || looksFloating(b); {
	case op != ast.Mod && (decimals || floating && integers):
		return value.Decimal
	case decimals || floating:
		return value.Double
	case integers:
		return value.BigInt
	}
	return value.Long
}

func either(a, b value.Value, kind value.Kind) bool { return a.Kind() == kind || b.Kind() == kind }

func looksFloating(v value.Value) bool {
	return v.Kind().IsFloating() || v.Kind() == value.String && strings.ContainsAny(v.Str(), ".eE")
}

// both coerces two operands in order.
func both[T any](e *value.Env, to func(*value.Env, value.Value) (T, error), a, b value.Value) (x, y T, err error) {
	if x, err = to(e, a); err == nil {
		y, err = to(e, b)
	}
	return x, y, err
}

func inFamily(e *value.Env, op ast.Operator, a, b value.Value, family value.Kind) (value.Value, error) {
	switch family {
	case value.Decimal:
		x, y, err := both(e, coerce.Decimal, a, b)
		if err != nil {
			return value.Value{}, err
		}
		return Decimals(e, op, x, y)
	case value.BigInt:
		x, y, err := both(e, coerce.BigInt, a, b)
		if err != nil {
			return value.Value{}, err
		}
		return BigInts(e, op, x, y)
	case value.Double:
		x, y, err := both(e, coerce.Double, a, b)
		if op != ast.Mod || err != nil {
			return value.OfDouble(Apply(op, x, y)), err
		}
		// The remainder is found a bit at a time.
		err = e.Step(max(math.Ilogb(x), 0)%2048/4 + max(-math.Ilogb(y), 0)%2048/4)
		return value.OfDouble(math.Mod(x, y)), err
	}
	x, y, err := both(e, coerce.Long, a, b)
	switch {
	case err != nil:
		return value.Value{}, err
	case op != ast.Mod:
		return value.OfLong(Apply(op, x, y)), nil
	case y == 0:
		return value.Value{}, divisionByZero()
	}
	return value.OfLong(x % y), nil
}

func divisionByZero() error { return diag.Failed("%v", bigdec.ErrDivisionByZero) }

// Apply applies one of + - * to two Longs, or one of + - * / to two Doubles.
func Apply[T int64 | float64](op ast.Operator, x, y T) T {
	switch op {
	case ast.Add:
		return x + y
	case ast.Sub:
		return x - y
	case ast.Mul:
		return x * y
	}
	return x / y
}

// BigInts applies one of + - * % to two BigIntegers that are within the limit on digits.
func BigInts(e *value.Env, op ast.Operator, x, y *big.Int) (value.Value, error) {
	if err := e.Compute(bigdec.IntDigits(x) + bigdec.IntDigits(y)); err != nil {
		return value.Value{}, err
	}
	z := new(big.Int)
	switch op {
	case ast.Add:
		z.Add(x, y)
	case ast.Sub:
		z.Sub(x, y)
	case ast.Mul:
		z.Mul(x, y)
	default:
		if y.Sign() == 0 {
			return value.Value{}, divisionByZero()
		}
		z.Rem(x, y)
	}
	return value.OfBigInt(z), e.Digits(bigdec.IntDigits(z))
}

// Decimals applies one of + - * / to two BigDecimals that are within the limit on digits.
func Decimals(e *value.Env, op ast.Operator, x, y *decimal.Big) (value.Value, error) {
	if err := e.Compute(bigdec.Size(x) + bigdec.Size(y)); err != nil {
		return value.Value{}, err
	}
	// The decimal package keeps for good every power of ten that it computes, so the refusal must come first.
	digits := bigdec.SumDigits(x, y)
	if op == ast.Mul {
		digits = bigdec.ProductDigits(x, y)
	} else if op == ast.Div {
		digits = bigdec.QuotientDigits(x, y, x.Scale())
	}
	if err := e.Digits(digits); err != nil {
		return value.Value{}, err
	}
	var z *decimal.Big
	switch op {
	case ast.Add:
		z = bigdec.Add(x, y)
	case ast.Sub:
		z = bigdec.Sub(x, y)
	case ast.Mul:
		z = bigdec.Mul(x, y)
	default:
		var err error
		if z, err = bigdec.Quo(x, y, x.Scale(), bigdec.HalfUp); err != nil {
			return value.Value{}, divisionByZero()
		}
	}
	return value.OfDecimal(z), e.Digits(bigdec.Size(z))
}

// Negate applies the unary minus, which keeps the type of a number.
func Negate(e *value.Env, v value.Value) (value.Value, error) {
	v, err := e.Plain(v)
	switch kind := v.Kind(); {
	case err != nil:
		return value.Value{}, err
	case v.IsDuration():
		return addDurations(ast.Sub, 0, time.Duration(v.Long()))
	case kind == value.Byte:
		return value.Of(-int8(v.Long())), nil
	case kind == value.Short:
		return value.Of(-int16(v.Long())), nil
	case kind == value.Int:
		return value.Of(-int32(v.Long())), nil
	case kind == value.Float:
		return value.Of(-float32(v.Double())), nil
	case kind == value.BigInt:
		if err := e.Compute(v.Digits()); err != nil {
			return value.Value{}, err
		}
		return value.OfBigInt(new(big.Int).Neg(v.BigInt())), nil
	case kind == value.Decimal:
		return value.OfDecimal(bigdec.Neg(v.Decimal())), e.Compute(v.Digits())
	case looksFloating(v):
		f, err := coerce.Double(e, v)
		return value.OfDouble(-f), err
	case kind == value.Char:
		return value.Value{}, diag.New(diag.ErrCoercion, "cannot negate %s", value.Describe(v))
	}
	n, err := coerce.Long(e, v)
	return value.OfLong(-n), err
}
