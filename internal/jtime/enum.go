package jtime

import (
	"fmt"
	"reflect"
	"strings"
	"time"
)

// IsEnum reports whether a type is one of the enums below. Their methods are Java's, which no allow-list hides.
func IsEnum(t reflect.Type) bool {
	return t == reflect.TypeFor[DayOfWeek]() || t == reflect.TypeFor[Month]()
}

// DayOfWeek is Java's enum of that name, from 1 for MONDAY to 7 for SUNDAY.
type DayOfWeek int

// DayOfWeekOf returns the day in a time's own zone.
func DayOfWeekOf(t time.Time) DayOfWeek { return DayOfWeek((t.Weekday()+6)%7 + 1) }

// GetValue returns the number, from 1.
func (d DayOfWeek) GetValue() int64 { return int64(d) }

// Ordinal returns the place in Java's enum, from 0.
func (d DayOfWeek) Ordinal() int64 { return int64(d) - 1 }

// String returns Java's name, such as MONDAY.
func (d DayOfWeek) String() string { return strings.ToUpper(time.Weekday(d % 7).String()) }

// MarshalText writes the name.
func (d DayOfWeek) MarshalText() ([]byte, error) { return []byte(d.String()), nil }

// UnmarshalText reads a name, so that comparing a day with a misspelt one is an error.
func (d *DayOfWeek) UnmarshalText(text []byte) error { return named(d, 7, string(text)) }

// Month is Java's enum of that name, from 1 for JANUARY to 12 for DECEMBER.
type Month int

// GetValue returns the number, from 1.
func (m Month) GetValue() int64 { return int64(m) }

// Ordinal returns the place in Java's enum, from 0.
func (m Month) Ordinal() int64 { return int64(m) - 1 }

// String returns Java's name, such as JANUARY.
func (m Month) String() string { return strings.ToUpper(time.Month(m).String()) }

// MarshalText writes the name.
func (m Month) MarshalText() ([]byte, error) { return []byte(m.String()), nil }

// UnmarshalText reads a name, so that comparing a month with a misspelt one is an error.
func (m *Month) UnmarshalText(text []byte) error { return named(m, 12, string(text)) }

func named[T interface {
	~int
	fmt.Stringer
}](target *T, last T, name string) error {
	for candidate := T(1); candidate <= last; candidate++ {
		if candidate.String() == name {
			*target = candidate
			return nil
		}
	}
	return fmt.Errorf("the names run from %v to %v", T(1), last)
}
