package bigdec

import (
	"errors"
	"math/big"

	"github.com/ericlagergren/decimal"
)

// Rounding is one of Java's rounding modes, with the number that Java gives it.
type Rounding int

// The rounding modes.
const (
	Up Rounding = iota
	Down
	Ceiling
	Floor
	HalfUp
	HalfDown
	HalfEven
	Unnecessary
)

// RoundingNames are Java's names for the modes, in their order.
var RoundingNames = []string{"UP", "DOWN", "CEILING", "FLOOR", "HALF_UP", "HALF_DOWN", "HALF_EVEN", "UNNECESSARY"}

// The ways in which an operation can fail.
var (
	ErrDivisionByZero = errors.New("division by zero")
	ErrInexact        = errors.New("the result is not exact, so it needs a scale and a rounding mode")
)

// SetScale returns x rounded to a scale.
func SetScale(x *decimal.Big, scale int, mode Rounding) (*decimal.Big, error) {
	return Quo(x, decimal.New(1, 0), scale, mode)
}

// Quo returns x / y rounded to a scale.
func Quo(x, y *decimal.Big, scale int, mode Rounding) (*decimal.Big, error) {
	q, err := unscaledQuo(x, y, scale, mode)
	if err != nil {
		return nil, err
	}
	return New(q, scale), nil
}

func unscaledQuo(x, y *decimal.Big, scale int, mode Rounding) (*big.Int, error) {
	if y.Sign() == 0 {
		return nil, ErrDivisionByZero
	}
	n, d := Unscaled(x), Unscaled(y)
	if shift := scale - x.Scale() + y.Scale(); shift >= 0 {
		n.Mul(n, pow10(shift))
	} else {
		d.Mul(d, pow10(-shift))
	}
	sign := n.Sign() * d.Sign()
	q, r := n.QuoRem(n, d, new(big.Int))
	if r.Sign() == 0 {
		return q, nil
	}
	half := r.Lsh(r, 1).CmpAbs(d)
	var away bool
	switch mode {
	case Up:
		away = true
	case Ceiling:
		away = sign > 0
	case Floor:
		away = sign < 0
	case HalfUp:
		away = half >= 0
	case HalfDown:
		away = half > 0
	case HalfEven:
		away = half > 0 || half == 0 && q.Bit(0) == 1
	case Unnecessary:
		return nil, ErrInexact
	}
	if away {
		q.Add(q, big.NewInt(int64(sign)))
	}
	return q, nil
}

// QuoExact returns the unscaled value and the scale of x / y if that has a
// finite expansion, with the scale nearest to x's minus y's. The caller checks
// the size, which cannot be foretold, before it calls New.
func QuoExact(x, y *decimal.Big) (unscaled *big.Int, scale int, err error) {
	// A divisor of n digits has fewer than 4n factors of two or five.
	return quoNearPreferredScale(x, y, x.Scale()-y.Scale()+4*y.Precision(), Unnecessary)
}

// QuoIntegral is like QuoExact for the whole part of x / y.
func QuoIntegral(x, y *decimal.Big) (unscaled *big.Int, scale int, err error) {
	return quoNearPreferredScale(x, y, 0, Down)
}

// Rem is like QuoExact for what QuoIntegral leaves of x.
func Rem(x, y *decimal.Big) (unscaled *big.Int, scale int, err error) {
	q, scale, err := QuoIntegral(x, y)
	if err != nil {
		return nil, 0, err
	}
	// The product's scale is never below x's.
	scale += y.Scale()
	return q.Sub(rescaled(x, scale), q.Mul(q, Unscaled(y))), scale, nil
}

func quoNearPreferredScale(x, y *decimal.Big, scale int, mode Rounding) (*big.Int, int, error) {
	q, err := unscaledQuo(x, y, scale, mode)
	switch preferred := x.Scale() - y.Scale(); {
	case err != nil:
		return nil, 0, err
	case q.Sign() == 0 || scale <= preferred:
		return q.Mul(q, pow10(max(preferred-scale, 0))), preferred, nil
	default:
		q, scale = stripTo(q, scale, preferred)
		return q, scale, nil
	}
}
