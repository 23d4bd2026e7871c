package bigdec

import (
	"math/big"
	"strconv"
	"strings"

	"github.com/ericlagergren/decimal"
)

// Split checks the syntax of new BigDecimal(String) and returns the signed
// digits and the scale. It leaves the costly conversion to FromDigits, so that
// the caller can refuse a huge number first.
func Split(s string) (digits string, scale int, ok bool) {
	if i := strings.IndexAny(s, "eE"); i >= 0 {
		exponent, err := strconv.ParseInt(s[i+1:], 10, 32)
		if err != nil {
			return "", 0, false
		}
		s, scale = s[:i], -int(exponent)
	}
	whole, fraction, _ := strings.Cut(s, ".")
	digits = whole + fraction
	return digits, scale + len(fraction), IsInteger(digits) && (fraction == "" || isDigits(fraction))
}

// IsInteger reports whether s is one or more digits after an optional sign.
func IsInteger(s string) bool {
	if s != "" && (s[0] == '+' || s[0] == '-') {
		s = s[1:]
	}
	return isDigits(s)
}

func isDigits(s string) bool {
	for i := range len(s) {
		if s[i] < '0' || s[i] > '9' {
			return false
		}
	}
	return s != ""
}

// FromDigits returns the number that Split took apart.
func FromDigits(digits string, scale int) *decimal.Big {
	n, _ := new(big.Int).SetString(digits, 10)
	return New(n, scale)
}

func signAndDigits(x *decimal.Big) (sign, digits string) {
	digits, negative := strings.CutPrefix(Unscaled(x).String(), "-")
	if negative {
		sign = "-"
	}
	return sign, digits
}

// String returns x as BigDecimal.toString does, with an exponent where Java writes one.
func String(x *decimal.Big) string {
	exponent := x.Precision() - 1 - x.Scale()
	if x.Scale() >= 0 && exponent >= -6 {
		return Plain(x)
	}
	sign, digits := signAndDigits(x)
	if len(digits) > 1 {
		digits = digits[:1] + "." + digits[1:]
	}
	if exponent >= 0 {
		return sign + digits + "E+" + strconv.Itoa(exponent)
	}
	return sign + digits + "E" + strconv.Itoa(exponent)
}

// Plain returns x without an exponent.
func Plain(x *decimal.Big) string {
	sign, digits := signAndDigits(x)
	switch point := len(digits) - x.Scale(); {
	case x.Scale() <= 0 && digits == "0":
		return digits
	case x.Scale() <= 0:
		return sign + digits + strings.Repeat("0", -x.Scale())
	case point > 0:
		return sign + digits[:point] + "." + digits[point:]
	default:
		return sign + "0." + strings.Repeat("0", -point) + digits
	}
}

// Float returns the float of the given width that is nearest to x.
func Float(x *decimal.Big, bits int) float64 {
	// Package strconv is the quicker on short numbers, but can take 1,000 times as long on others.
	const short, precision = 30, 64
	if Size(x) <= short {
		// The only error is one of range, and then f is the infinity that Java gives.
		f, _ := strconv.ParseFloat(Unscaled(x).String()+"e"+strconv.Itoa(-x.Scale()), bits)
		return f
	}
	scale := max(x.Scale(), 0)
	q := new(big.Float).SetPrec(precision).SetMode(big.ToZero)
	if q.Quo(new(big.Float).SetInt(rescaled(x, scale)), new(big.Float).SetInt(pow10(scale))); q.Acc() != big.Exact {
		// A trace of what was cut off keeps the second rounding from seeing a tie.
		trace := new(big.Float).SetMantExp(q, -precision)
		q.SetPrec(2*precision).Add(q, trace)
	}
	if bits == 32 {
		f, _ := q.Float32()
		return float64(f)
	}
	f, _ := q.Float64()
	return f
}
