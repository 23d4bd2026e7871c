package bigdec

import "github.com/ericlagergren/decimal"

// SumDigits returns about how many digits x + y or x - y has. It is never
// more than the digits of both the result and the longer operand.
func SumDigits(x, y *decimal.Big) int {
	digits := 0
	for _, operand := range [...]*decimal.Big{x, y} {
		if operand.Sign() != 0 {
			digits = max(digits, wholeDigits(operand)+max(x.Scale(), y.Scale())-1)
		}
	}
	return digits
}

// ProductDigits returns how many digits x × y has, or one less.
func ProductDigits(x, y *decimal.Big) int {
	if x.Sign() == 0 || y.Sign() == 0 {
		return 0
	}
	return x.Precision() + y.Precision() - 1
}

// QuotientDigits returns how many digits x / y has at a scale, or up to two less.
func QuotientDigits(x, y *decimal.Big, scale int) int {
	if x.Sign() == 0 || y.Sign() == 0 {
		return 0
	}
	return max(wholeDigits(x)-wholeDigits(y)+scale, 0)
}

// wholeDigits is negative for a number whose fraction begins with zeros.
func wholeDigits(x *decimal.Big) int { return x.Precision() - x.Scale() }
