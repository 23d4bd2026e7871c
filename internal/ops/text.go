package ops

import (
	"cmp"

	"github.com/unified-el/el/internal/bigdec"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/jtext"
	"github.com/unified-el/el/internal/value"
)

// This file compares two values of which at least one is a string. No answer comes
// from the name of a type, nor from the spelling of a value that has an order of its own.

// asConverted lets the host's converters turn what is no string into one.
func asConverted(e *value.Env, v value.Value) (value.Value, error) {
	if v.Kind() == value.String {
		return v, nil
	}
	return coerce.Converted[string](e, v)
}

// hasOrder leaves out a time, which comes here only in the editions that order it by its text.
func hasOrder(v value.Value) bool { return v.Kind() != value.Time && v.HasOrder() }

func compareText(e *value.Env, a, b value.Value) (int, error) {
	a, b, err := both(e, asConverted, a, b)
	switch {
	case err != nil:
		return 0, err
	case hasOrder(a) && b.Kind() == value.String:
		return compareAs(e, a, b)
	case hasOrder(b):
		order, err := compareAs(e, b, a)
		return -order, err
	}
	x, y, err := both(e, orderedText, a, b)
	if err == nil && a.Kind() != b.Kind() && isNumeral(x) && isNumeral(y) && (isAmount(a) || isAmount(b)) {
		x, y, err := both(e, coerce.Decimal, value.OfString(x), value.OfString(y))
		if err != nil {
			return 0, err
		}
		return x.Cmp(y), nil
	}
	if err == nil {
		err = e.Scan(min(len(x), len(y)))
	}
	if err != nil {
		return 0, err
	}
	return jtext.Order(x, y), nil
}

// isAmount reports whether a value is of the sort that prints as a number only if it is one, as a count of cents may.
func isAmount(v value.Value) bool { return v.Kind() == value.Enum || v.Kind() == value.Bean }

func isNumeral(text string) bool { _, _, ok := bigdec.Split(text); return ok }

func orderedText(e *value.Env, v value.Value) (string, error) {
	if v.Kind() < value.Func {
		return coerce.PlainString(e, v)
	}
	text, has, err := e.OwnText(v)
	if !has && err == nil {
		err = diag.New(diag.ErrCoercion, "%s has no text to order beside a String", value.Describe(v))
	}
	return text, err
}

// compareAs reads a string as the type of a value, and orders the two as that type does.
func compareAs(e *value.Env, v, text value.Value) (int, error) {
	read, refusal, err := e.ReadAs(v, text.Str())
	if err = cmp.Or(err, refusal); err != nil {
		return 0, err
	}
	if v.IsDuration() {
		return cmp.Compare(v.Long(), read.Long()), nil
	}
	return compareBeans(e, v, read)
}

func equalText(e *value.Env, a, b value.Value) (bool, error) {
	a, b, err := both(e, asConverted, a, b)
	if err != nil {
		return false, err
	}
	if b.Kind() != value.String || a.Kind() == value.String && e.Rules.IsSpelled(b) {
		a, b = b, a
	}
	if a.Kind() != value.Time && e.Rules.IsSpelled(a) && (a.Kind() != value.String || !e.Rules.IsSpelled(b)) {
		equal, refusal, err := e.EqualsText(a, b.Str())
		switch {
		case refusal == nil || err != nil || a.Kind() != value.Enum || isBlank(b):
			return equal, err
		case a.IsDuration():
			return false, refusal
		}
		return false, coerce.CheckName(e, b, value.Indirect(a.Type()), refusal)
	}
	if a.Kind() >= value.Func {
		return false, nil
	}
	x, y, err := both(e, coerce.PlainString, a, b)
	if err != nil {
		return false, err
	}
	return e.EqualStrings(x, y)
}
