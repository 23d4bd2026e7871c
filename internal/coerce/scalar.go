package coerce

import (
	"cmp"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/unified-el/el/internal/jtext"
	"github.com/unified-el/el/internal/value"
)

// Bool coerces to a Boolean.
func Bool(e *value.Env, v value.Value) (bool, error) {
	if is(e, v, v.Kind() == value.Bool) {
		return v.Bool(), nil
	}
	v, err := Converted[bool](e, v)
	if err != nil {
		return false, err
	}
	return toBool(v)
}

func toBool(v value.Value) (bool, error) {
	switch v.Kind() {
	case value.Bool, value.Null:
		return v.Bool(), nil
	case value.String:
		return len(v.Str()) == len("true") && strings.EqualFold(v.Str(), "true"), nil
	}
	return false, cannot(v, "a Boolean")
}

// Char coerces to a Character.
func Char(e *value.Env, v value.Value) (uint16, error) {
	v, err := e.Plain(v)
	switch kind := v.Kind(); {
	case err != nil:
		return 0, err
	case kind == value.Char:
		return uint16(v.Long()), nil
	case kind == value.String && v.Str() != "":
		return jtext.At(v.Str()[:min(len(v.Str()), utf8.UTFMax)], 0), nil
	case kind == value.Null || kind == value.String || kind.IsNumber():
		n, err := Whole(e, v, 16)
		return uint16(n), err
	}
	return 0, cannot(v, "a Character")
}

// Time coerces to a time. A string must be in the form of RFC 3339.
func Time(e *value.Env, v value.Value) (time.Time, error) { return TimeBeside(e, v, value.Value{}) }

// TimeBeside is Time for a value that meets another. If that is a time, a string
// may lack the clock or the offset, and is then read in that time's zone.
func TimeBeside(e *value.Env, v, other value.Value) (time.Time, error) {
	if v.Kind() == value.Time {
		return v.Time(), nil
	}
	v, err := Converted[time.Time](e, v)
	if err == nil && v.Kind() == value.String && other.Kind() == value.Time {
		when, refusal := value.ReadTime(v.Str(), other.Time().Location())
		return when, cmp.Or(refusal, e.Step(2))
	}
	if err != nil {
		return time.Time{}, err
	}
	return toTime(e, v)
}

func toTime(e *value.Env, v value.Value) (time.Time, error) {
	const longestTime, parseSteps = 64, 2
	if v.Kind() == value.Time {
		return v.Time(), nil
	}
	if v.Kind() == value.String && len(v.Str()) <= longestTime {
		if t, err := time.Parse(time.RFC3339Nano, v.Str()); err == nil {
			return t, e.Step(parseSteps)
		}
	}
	return time.Time{}, cannot(v, "a time such as 2006-01-02T15:04:05Z")
}
