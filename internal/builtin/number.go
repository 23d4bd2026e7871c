package builtin

import (
	"cmp"
	"math"

	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/value"
)

var booleanMethods = table{
	"booleanValue": method(value.Bool, func(_ *env, self val, _ []val) (val, error) { return value.OfBool(self.Bool()), nil }),
	"compareTo": method(value.Long, func(_ *env, self val, args []val) (val, error) {
		return value.OfInt(compareBooleans(self.Bool(), args[0].Bool())), nil
	}, aBoolean),
}

var characterMethods = table{
	"charValue": method(value.Char, func(_ *env, self val, _ []val) (val, error) { return value.OfChar(uint16(self.Long())), nil }),
	"compareTo": method(value.Long, func(_ *env, self val, args []val) (val, error) {
		return value.OfLong(self.Long() - args[0].Long()), nil
	}, aChar),
}

// numberMethods are Java's casts. A narrow result is widened again, as the engine makes only Longs and Doubles.
var numberMethods = table{
	"byteValue":   wholeValue(8),
	"shortValue":  wholeValue(16),
	"intValue":    wholeValue(32),
	"longValue":   wholeValue(64),
	"floatValue":  floatingValue(32),
	"doubleValue": floatingValue(64),
}

var floatingMethods = table{
	"isNaN": method(value.Bool, func(_ *env, self val, _ []val) (val, error) { return value.OfBool(math.IsNaN(self.Double())), nil }),
	"isInfinite": method(value.Bool, func(_ *env, self val, _ []val) (val, error) {
		return value.OfBool(math.IsInf(self.Double(), 0)), nil
	}),
	"compareTo": method(value.Long, func(e *env, self val, args []val) (val, error) {
		bits := 64
		if self.Kind() == value.Float {
			bits = 32
		}
		if err := expect(!args[0].IsNull(), args[0], "a number"); err != nil {
			return val{}, err
		}
		other, err := coerce.Floating(e, args[0], bits)
		return whole(compareDoubles(self.Double(), other), err)
	}, anObject),
}

func wholeValue(bits int) Overloads {
	return method(value.Long, func(e *env, self val, _ []val) (val, error) {
		n, err := coerce.Whole(e, self, bits)
		return value.OfLong(n), err
	})
}

func floatingValue(bits int) Overloads {
	return method(value.Double, func(e *env, self val, _ []val) (val, error) {
		f, err := coerce.Floating(e, self, bits)
		return value.OfDouble(f), err
	})
}

// compareBooleans puts false first.
func compareBooleans(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return 1
	}
	return -1
}

// compareDoubles is Double.compare, a total order: -0.0 is below 0.0, and NaN above all.
func compareDoubles(x, y float64) int {
	if math.IsNaN(x) || math.IsNaN(y) {
		return compareBooleans(math.IsNaN(x), math.IsNaN(y))
	}
	return cmp.Or(cmp.Compare(x, y), compareBooleans(math.Signbit(y), math.Signbit(x)))
}
