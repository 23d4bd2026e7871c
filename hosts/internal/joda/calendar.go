// Package joda has the everyday part of Joda-Time's DateTime, LocalDate,
// LocalDateTime and LocalTime, in the ISO calendar and in English.
package joda

import (
	"time"

	"github.com/unified-el/el/internal/diag"
)

const (
	day = 24 * time.Hour
	// Joda's years are those whose milliseconds fit a long.
	leastYear, greatestYear = -292275054, 292278993
)

func offsetOf(t time.Time) time.Duration {
	_, seconds := t.Zone()
	return time.Duration(seconds) * time.Second
}

// wallClock returns what a clock in t's zone shows, as a time in UTC.
func wallClock(t time.Time) time.Time { return t.Add(offsetOf(t)).UTC() }

// inZone returns the time at which a zone's clocks show wall. Of two it takes the one with a
// preferred offset, or else the earlier. A time that the clocks skip moves on by the gap.
func inZone(wall time.Time, zone *time.Location, preferred ...time.Duration) time.Time {
	before, after := offsetOf(wall.Add(-day).In(zone)), offsetOf(wall.Add(day).In(zone))
	for _, offset := range append(preferred, before, after) {
		if t := wall.Add(-offset).In(zone); offsetOf(t) == offset {
			return t
		}
	}
	return wall.Add(-before).In(zone)
}

// Date returns the day of t in its zone, as midnight in UTC.
func Date(t time.Time) time.Time {
	return time.Date(t.Year(), t.Month(), t.Day(), 0, 0, 0, 0, time.UTC)
}

// StartOfDay returns the first instant in a zone of the date that t shows.
func StartOfDay(t time.Time, zone *time.Location) time.Time { return inZone(Date(t), zone) }

func daysInMonth(t time.Time) int {
	return time.Date(t.Year(), t.Month()+1, 0, 0, 0, 0, 0, time.UTC).Day()
}

// AddMonths moves a time in UTC. A day that the month lacks becomes its last.
func AddMonths(wall time.Time, months int) time.Time {
	first := wall.AddDate(0, months, 1-wall.Day())
	return first.AddDate(0, 0, min(wall.Day(), daysInMonth(first))-1)
}

// InRange refuses a time beyond Joda's years.
func InRange(t time.Time) error { return checkValue("year", t.Year(), leastYear, greatestYear) }

func checkValue(field string, n, least, greatest int) error {
	if n < least || n > greatest {
		return diag.Failed("%s must be from %d to %d, not %d", field, least, greatest, n)
	}
	return nil
}

// unit is a length of time. One of its fields is set.
type unit struct {
	months, days int
	millis       int64
}

var units = map[string]unit{
	"Years": {months: 12}, "Months": {months: 1}, "Weeks": {days: 7}, "Days": {days: 1},
	"Hours": {millis: 3_600_000}, "Minutes": {millis: 60_000}, "Seconds": {millis: 1000}, "Millis": {millis: 1},
}

func (u unit) part() parts {
	if u.millis != 0 {
		return timePart
	}
	return datePart
}

// add keeps the time of day for a day or more.
func (u unit) add(t time.Time, n int) time.Time {
	if u.millis != 0 || n == 0 {
		return addMillis(t, u.millis*int64(n))
	}
	return inZone(AddMonths(wallClock(t), u.months*n).AddDate(0, 0, u.days*n), t.Location())
}

// addMillis does without time.Duration, which overflows at 292 years.
func addMillis(t time.Time, n int64) time.Time {
	return time.Unix(t.Unix()+n/1000, int64(t.Nanosecond())+n%1000*1e6).In(t.Location())
}

// field is a number that can be read from a time, and set by moving so many units.
type field struct {
	name     string
	get      func(time.Time) int
	unit     unit
	least    int
	greatest func(time.Time) int
	// text is nil for a field that has only numbers.
	text func(time.Time) string
}

func always(n int) func(time.Time) int { return func(time.Time) int { return n } }

func millisOfDay(t time.Time) int { return int(wallClock(t).Sub(Date(t)).Milliseconds()) }
func weekyear(t time.Time) int    { year, _ := t.ISOWeek(); return year }
func week(t time.Time) int        { _, week := t.ISOWeek(); return week }

func lastDayOfYear(year int) time.Time { return time.Date(year, 12, 31, 0, 0, 0, 0, time.UTC) }

var (
	year        = &field{"year", time.Time.Year, units["Years"], leastYear, always(greatestYear), nil}
	monthOfYear = &field{"monthOfYear", func(t time.Time) int { return int(t.Month()) }, units["Months"], 1, always(12),
		func(t time.Time) string { return t.Month().String() }}
	dayOfMonth = &field{"dayOfMonth", time.Time.Day, units["Days"], 1, daysInMonth, nil}
	dayOfWeek  = &field{"dayOfWeek", func(t time.Time) int { return (int(t.Weekday())+6)%7 + 1 }, units["Days"], 1, always(7),
		func(t time.Time) string { return t.Weekday().String() }}
	hourOfDay      = &field{"hourOfDay", time.Time.Hour, units["Hours"], 0, always(23), nil}
	minuteOfHour   = &field{"minuteOfHour", time.Time.Minute, units["Minutes"], 0, always(59), nil}
	secondOfMinute = &field{"secondOfMinute", time.Time.Second, units["Seconds"], 0, always(59), nil}
	millisOfSecond = &field{"millisOfSecond", func(t time.Time) int { return t.Nanosecond() / 1e6 }, units["Millis"], 0, always(999), nil}

	dateFields = []*field{year, monthOfYear, dayOfMonth}
	timeFields = []*field{hourOfDay, minuteOfHour, secondOfMinute, millisOfSecond}

	fields = []*field{
		year, monthOfYear, dayOfMonth, dayOfWeek, hourOfDay, minuteOfHour, secondOfMinute, millisOfSecond,
		{"dayOfYear", time.Time.YearDay, units["Days"], 1, func(t time.Time) int { return lastDayOfYear(t.Year()).YearDay() }, nil},
		// The 28th of December is always in the last week.
		{"weekOfWeekyear", week, units["Weeks"], 1, func(t time.Time) int { return week(lastDayOfYear(weekyear(t)).AddDate(0, 0, -3)) }, nil},
		{"minuteOfDay", func(t time.Time) int { return millisOfDay(t) / 60_000 }, units["Minutes"], 0, always(1439), nil},
		{"secondOfDay", func(t time.Time) int { return millisOfDay(t) / 1000 }, units["Seconds"], 0, always(86_399), nil},
		{"millisOfDay", millisOfDay, units["Millis"], 0, always(86_399_999), nil},
	}
)

// setAll gives each field its value in turn, on the wall clock.
func setAll(t time.Time, fields []*field, values ...int32) (time.Time, error) {
	wall := wallClock(t)
	for i, f := range fields {
		if err := checkValue(f.name, int(values[i]), f.least, f.greatest(wall)); err != nil {
			return t, err
		}
		wall = f.unit.add(wall, int(values[i])-f.get(wall))
	}
	return inZone(wall, t.Location(), offsetOf(t)), nil
}

func (f *field) set(t time.Time, n int32) (time.Time, error) {
	t, err := setAll(t, []*field{f}, n)
	if err == nil && f.get(t) != int(n) {
		err = diag.Failed("%s cannot be %d, since the clocks skip that time", f.name, n)
	}
	return t, err
}
