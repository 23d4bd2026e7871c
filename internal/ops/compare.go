package ops

import (
	"cmp"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/bigdec"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/value"
)

// comparisonFamily returns the type in which two values are compared, or Null if that is no number or time.
func comparisonFamily(e *value.Env, a, b value.Value) value.Kind {
	ka, kb := a.Kind(), b.Kind()
	whole := func(k value.Kind) bool { return k == value.Char || k.IsWhole() && k != value.Enum }
	switch {
	case either(a, b, value.Decimal):
		return value.Decimal
	case ka.IsFloating() || kb.IsFloating():
		return value.Double
	case either(a, b, value.BigInt):
		return value.BigInt
	case either(a, b, value.Char) && either(a, b, value.String) && e.Rules.Dialect.CharacterAsText:
	case whole(ka) || whole(kb):
		return value.Long
	case ka == value.Time && kb == value.Time, either(a, b, value.Time) && e.Rules.Version >= edition.EL61:
		return value.Time
	}
	return value.Null
}

// Relate applies one of < > <= >=.
func Relate(e *value.Env, op ast.Operator, a, b value.Value) (bool, error) {
	a, b, err := e.PlainBoth(a, b)
	if a.IsNull() || b.IsNull() || err != nil {
		return a.IsNull() && b.IsNull() && Holds(op, 0, 0), err
	}
	if comparisonFamily(e, a, b) == value.Double {
		x, y, err := both(e, coerce.Double, a, b)
		if e.Rules.Dialect.BoxedDoubles && (op == ast.Le || op == ast.Ge) && (x != x || y != y) {
			return true, err
		}
		return Holds(op, x, y), err
	}
	order, err := Compare(e, a, b)
	if diag.Is(err, diag.ErrCoercion) && Holds(op, 0, 0) && a.Kind() > value.Time && a.Kind() == b.Kind() {
		// The specification first asks whether the two are one object.
		if same, _ := e.Identical(a.Reflect(), b.Reflect()); same {
			return true, nil
		}
	}
	return Holds(op, order, 0), err
}

// Holds applies a relational or equality operator to two numbers.
func Holds[T int | int64 | float64](op ast.Operator, x, y T) bool {
	switch op {
	case ast.Eq:
		return x == y
	case ast.Lt:
		return x < y
	case ast.Gt:
		return x > y
	case ast.Le:
		return x <= y
	case ast.Ge:
		return x >= y
	}
	return x != y
}

// Compare orders two values that are not null and stand for no others, as < does. A NaN comes last, as when Java sorts.
func Compare(e *value.Env, a, b value.Value) (int, error) {
	switch comparisonFamily(e, a, b) {
	case value.Decimal:
		if p, ok := smallDecimals(e, a, b); ok && p.align() {
			return cmp.Compare(p.x, p.y), nil
		}
		x, y, err := both(e, coerce.Decimal, a, b)
		if err != nil {
			return 0, err
		}
		return x.Cmp(y), nil
	case value.Double:
		x, y, err := both(e, coerce.Double, a, b)
		return cmp.Compare(-y, -x), err
	case value.BigInt:
		x, y, err := both(e, coerce.BigInt, a, b)
		if err != nil {
			return 0, err
		}
		return x.Cmp(y), nil
	case value.Long:
		x, y, err := both(e, coerce.Long, a, b)
		return cmp.Compare(x, y), err
	case value.Time:
		x, err := coerce.TimeBeside(e, a, b)
		if err != nil {
			return 0, err
		}
		y, err := coerce.TimeBeside(e, b, a)
		return x.Compare(y), err
	}
	switch ka := a.Kind(); {
	case either(a, b, value.String):
		return compareText(e, a, b)
	case ka == b.Kind() && (ka == value.Bool || ka == value.Enum):
		return cmp.Compare(a.Long(), b.Long()), nil
	}
	return compareBeans(e, a, b)
}

func compareBeans(e *value.Env, a, b value.Value) (int, error) {
	order, comparable, err := e.CompareBeans(a, b)
	if !comparable && err == nil {
		err = diag.New(diag.ErrCoercion, "%s and %s have no order", value.Describe(a), value.Describe(b))
	}
	return order, err
}

// Equal applies ==.
func Equal(e *value.Env, a, b value.Value) (bool, error) {
	a, b, err := e.PlainBoth(a, b)
	if a.IsNull() || b.IsNull() || err != nil {
		return a.IsNull() && b.IsNull(), err
	}
	switch family := comparisonFamily(e, a, b); {
	case family == value.Decimal:
		if p, ok := smallDecimals(e, a, b); ok && !e.Rules.Dialect.NumericDecimalEquality {
			return p.x == p.y && p.xScale == p.yScale, nil
		}
		x, y, err := both(e, coerce.Decimal, a, b)
		return err == nil && (bigdec.Equal(x, y) || e.Rules.Dialect.NumericDecimalEquality && x.Cmp(y) == 0), err
	case family == value.Double:
		x, y, err := both(e, coerce.Double, a, b)
		if e.Rules.Dialect.BoxedDoubles && err == nil {
			return e.Equal(value.OfDouble(x), value.OfDouble(y))
		}
		return x == y, err
	case family == value.Time && either(a, b, value.Bean):
		// A struct may embed a time beside other fields.
		order, comparable, err := e.CompareBeans(a, b)
		return comparable && order == 0, err
	case family == value.Time && (isBlank(a) || isBlank(b) || a.Kind() > value.Time || b.Kind() > value.Time):
		// The test for an unset value, time == '', is false and no error.
		return false, nil
	case family != value.Null:
		order, err := Compare(e, a, b)
		return order == 0, err
	case either(a, b, value.Bool):
		x, y, err := both(e, coerce.Bool, a, b)
		return x == y, err
	case either(a, b, value.String):
		return equalText(e, a, b)
	}
	return e.Equal(a, b)
}

func isBlank(v value.Value) bool { return v.Kind() == value.String && v.Str() == "" }

// Empty applies the operator empty to a value that stands for no other.
func Empty(rules *value.Rules, v value.Value) bool {
	if v.Kind() == value.Optional {
		_, present := v.Optional()
		return !present && rules.Version >= edition.EL61
	}
	return isEmpty(v)
}

func isEmpty(v value.Value) bool {
	if v.Kind().IsCollection() || v.Kind() == value.Map {
		return v.Len() == 0
	}
	return v.IsNull() || isBlank(v)
}
