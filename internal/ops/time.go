package ops

import (
	"time"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
)

// temporal applies + or - where an operand is a time or a duration, and reports
// whether that is a sum of such. Beside a number, a duration is only its nanoseconds.
func temporal(e *value.Env, op ast.Operator, a, b value.Value) (_ value.Value, ok bool, err error) {
	if a, err = readBeside(e, a, b); err == nil {
		b, err = readBeside(e, b, a)
	}
	x, y := time.Duration(a.Long()), time.Duration(b.Long())
	switch ka, kb := a.Kind(), b.Kind(); {
	case err != nil:
	case a.IsDuration() && b.IsDuration():
		a, err = addDurations(op, x, y)
	case ka == value.Time && kb == value.Time && op == ast.Sub:
		d := a.Time().Sub(b.Time())
		if !b.Time().Add(d).Equal(a.Time()) {
			err = value.TooLong()
		}
		a = value.OfDuration(d)
	case ka == value.Time && b.IsDuration() && op == ast.Sub:
		// The most negative duration has no opposite.
		a = value.Of(a.Time().Add(-(y / 2)).Add(-(y - y/2)))
	case ka == value.Time && b.IsDuration():
		a = value.Of(a.Time().Add(y))
	case kb == value.Time && a.IsDuration() && op == ast.Add:
		a = value.Of(b.Time().Add(x))
	case either(a, b, value.Time) && e.Convert == nil:
		err = NoSumWithTime(op, value.Describe(a), value.Describe(b))
	default:
		return value.Value{}, false, nil
	}
	return a, true, err
}

// NoSumWithTime returns the error for + or - between a time and what cannot go with one.
func NoSumWithTime(op ast.Operator, left, right string) error {
	err := diag.New(diag.ErrCoercion, "cannot apply %v to %s and %s", op, left, right)
	return diag.Hint(err, "a time takes a duration such as '90m', or a method such as plusDays(1)")
}

// readBeside returns the duration or the time that a string spells, and any other value as it is.
func readBeside(e *value.Env, v, other value.Value) (value.Value, error) {
	if v.Kind() != value.String || v.Str() == "0" && other.IsDuration() {
		return v, nil
	}
	read, refusal, err := e.ReadAs(value.OfDuration(0), v.Str())
	if refusal != nil && other.Kind() == value.Time {
		read, refusal, err = e.ReadAs(other, v.Str())
	}
	if refusal != nil {
		return v, err
	}
	return read, err
}

func addDurations(op ast.Operator, x, y time.Duration) (value.Value, error) {
	z := Apply(op, int64(x), int64(y))
	if grows := (y > 0) == (op == ast.Add); y != 0 && grows != (z > int64(x)) {
		return value.Value{}, value.TooLong()
	}
	return value.OfDuration(time.Duration(z)), nil
}
