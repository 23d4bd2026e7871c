package check

import (
	"reflect"
	"strconv"
	"strings"
	"time"

	"github.com/unified-el/el/internal/value"
)

// IsEnum reports whether a value is one of a set of names. A duration is not, though it has a String method.
func (s Shape) IsEnum() bool {
	return s.Kind == value.Enum && s.Type != nil && !s.IsDuration()
}

// IsDuration reports whether a value is a time.Duration.
func (s Shape) IsDuration() bool { return s.Type == reflect.TypeFor[time.Duration]() }

// How far Constants looks: at the numbers that most enums have, or at those that nearly all do.
const (
	Near = 1 << 5
	Far  = 1 << 14
)

// Constants returns the names of an enum, in the order of their numbers. Go cannot list them,
// so this calls String on each number up to a reach, and on the powers of two beyond that.
// It returns nil for a type that names most numbers, such as an amount or a set of flags.
func Constants(rules *value.Rules, t reflect.Type, reach int64) (names []string) {
	const lowest, mostNames, mostPanics = -8, 400, 300
	e := (&World{Rules: rules}).NewEnv()
	nameOf := func(n int64) (name string, err error) {
		if v := value.Of(reflect.ValueOf(n).Convert(t).Interface()); v.Kind() == value.Enum && v.Long() == n {
			e.Refill()
			return e.EnumName(v)
		}
		return "", nil
	}
	// What String makes of a number that is surely no constant shows how it prints the others.
	unnamed := int64(7919)
	if t.Size() == 1 {
		unnamed = 113
	}
	pattern, _ := nameOf(unnamed)
	seen, panics := map[string]bool{"": true}, 0
	// A method that panics indexes a table, whose end is soon far behind.
	for n := int64(lowest); n < 1<<62 && panics < mostPanics && (n < reach || reach == Far); n += max(1, n/reach*reach) {
		name, err := nameOf(n)
		isPatterned := name != pattern && name == strings.Replace(pattern, strconv.FormatInt(unnamed, 10), strconv.FormatInt(n, 10), 1)
		switch {
		case err != nil:
			panics++
		case seen[name] || isPatterned || isNumbered(name, n) || n == unnamed:
		case len(names) == mostNames:
			return nil
		default:
			seen[name], names = true, append(names, name)
		}
	}
	return names
}

// isNumbered recognizes the usual texts of a number without a name: "7", "Tier(7)", "INFO+1".
func isNumbered(name string, n int64) bool {
	stem := strings.TrimRight(name, "0123456789")
	_, inside, _ := strings.Cut(name, "(")
	return stem == "" || stem != name && (strings.HasSuffix(stem, "+") || strings.HasSuffix(stem, "-") && n < 0) || strings.ContainsAny(inside, "0123456789")
}
