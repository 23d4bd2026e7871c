package jtime

import (
	"fmt"
	"time"
)

// Field is a part of what a calendar and a clock read.
type Field uint8

// The fields.
const (
	Year Field = iota
	MonthOfYear
	DayOfMonth
	DayOfYear
	Hour
	Minute
	Second
	Nano
)

// Of returns the field's value in a time's own zone.
func (f Field) Of(t time.Time) int { return fields[f].of(t) }

var fields = [...]struct {
	name        string
	of          func(time.Time) int
	least, most int
	// unit is what one of the field is worth.
	unit Unit
}{
	Year:        {"year", time.Time.Year, -mostYears, mostYears, Years},
	MonthOfYear: {"month", func(t time.Time) int { return int(t.Month()) }, 1, 12, Months},
	DayOfMonth:  {"day of the month", time.Time.Day, 1, 31, Days},
	DayOfYear:   {"day of the year", time.Time.YearDay, 1, 366, Days},
	Hour:        {"hour", time.Time.Hour, 0, 23, Hours},
	Minute:      {"minute", time.Time.Minute, 0, 59, Minutes},
	Second:      {"second", time.Time.Second, 0, 59, Seconds},
	Nano:        {"nanosecond", time.Time.Nanosecond, 0, 999_999_999, Nanos},
}

// With changes one field. A new year or month that lacks the day gives its last day, but a day that does not exist is an error.
func With(t time.Time, f Field, n int64) (time.Time, error) {
	field, wall := fields[f], Wall(t)
	switch f {
	case DayOfMonth:
		field.most = daysIn(wall.Year(), wall.Month())
	case DayOfYear:
		field.most = time.Date(wall.Year(), time.December, 31, 0, 0, 0, 0, time.UTC).YearDay()
	}
	if n < int64(field.least) || n > int64(field.most) {
		return time.Time{}, fmt.Errorf("the %s must be from %d to %d here, and is %d", field.name, field.least, field.most, n)
	}
	wall, err := Plus(wall, n-int64(field.of(wall)), field.unit)
	if err != nil {
		return time.Time{}, err
	}
	return Keeping(wall, t), nil
}
