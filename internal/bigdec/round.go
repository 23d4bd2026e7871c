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
		return New(q, scale), nil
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
	return New(q, scale), nil
}

// QuoExact returns x / y if that has a finite expansion, with the scale
// nearest to x's minus y's.
func QuoExact(x, y *decimal.Big) (*decimal.Big, error) {
	// A divisor of n digits has fewer than 4n factors of two or five.
	preferred := x.Scale() - y.Scale()
	q, err := Quo(x, y, preferred+4*y.Precision(), Unnecessary)
	if err != nil {
		return nil, err
	}
	return nearestScale(q, preferred), nil
}

// QuoIntegral returns the whole part of x / y, with the scale nearest to x's minus y's.
func QuoIntegral(x, y *decimal.Big) (*decimal.Big, error) {
	q, err := Quo(x, y, 0, Down)
	if err != nil {
		return nil, err
	}
	return nearestScale(q, x.Scale()-y.Scale()), nil
}

// Rem returns what QuoIntegral leaves of x.
func Rem(x, y *decimal.Big) (*decimal.Big, error) {
	q, err := QuoIntegral(x, y)
	if err != nil {
		return nil, err
	}
	return Sub(x, Mul(q, y)), nil
}

func nearestScale(x *decimal.Big, preferred int) *decimal.Big {
	if x.Sign() == 0 || x.Scale() <= preferred {
		return New(rescaled(x, max(preferred, x.Scale())), preferred)
	}
	return stripTo(Unscaled(x), x.Scale(), preferred)
}
