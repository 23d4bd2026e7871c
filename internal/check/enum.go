package check

import (
	"reflect"
	"strconv"
	"strings"
	"time"

	"github.com/unified-el/el/internal/value"
)

// Constant is a value of an enum that has a name.
type Constant struct {
	Name  string
	Value value.Value
}

// IsEnum reports whether a value is one of a set of names. A duration is not, though it has a String method.
func (s Shape) IsEnum() bool {
	return s.Kind == value.Enum && s.Type != nil && s.Type != reflect.TypeFor[time.Duration]()
}

// Constants returns the named values of an enum, in the order of their numbers. Go cannot list them, so
// this calls String on the numbers that constants usually have. It returns nil for a type that
// names most numbers, such as an amount or a set of flags.
func Constants(rules *value.Rules, t reflect.Type) (constants []Constant) {
	const mostNames, mostPanics = 400, 300
	e := (&World{Rules: rules}).NewEnv()
	seen, panics := map[string]bool{}, 0
	for n := range usualNumbers {
		v := value.Of(reflect.ValueOf(n).Convert(t).Interface())
		if v.Kind() != value.Enum || v.Long() != n {
			continue
		}
		e.Refill()
		name, err := e.EnumName(v)
		if err != nil {
			// Such a method indexes a table, whose end is now far behind.
			if panics++; panics > mostPanics {
				break
			}
		} else if !seen[name] && !isFallback(name, n) {
			seen[name], constants = true, append(constants, Constant{name, v})
		}
		if len(constants) > mostNames {
			return nil
		}
	}
	return constants
}

func usualNumbers(yield func(int64) bool) {
	const lowest, dense = -32, 1 << 14
	for n := int64(lowest); n < dense; n++ {
		if !yield(n) {
			return
		}
	}
	for n := int64(dense); n > 0 && yield(n); n <<= 1 {
	}
}

// isFallback recognizes what String methods give for a number without a name: "", "7", "Tier(7)", "INFO+1".
func isFallback(name string, n int64) bool {
	digits := strconv.FormatInt(n, 10)
	stem := strings.TrimRight(name, "0123456789")
	return stem == "" || strings.HasSuffix(stem, "+") || strings.HasSuffix(stem, "-") && n < 0 || strings.Contains(name, "("+digits+")") ||
		(n < 0 || n > 999) && strings.Contains(name, digits)
}
