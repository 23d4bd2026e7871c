package jformat

import (
	"fmt"
	"strings"
	"time"

	"github.com/unified-el/el/internal/jtime"
	"github.com/unified-el/el/internal/value"
)

// composites spells each letter after %t that stands for several. What is no letter stands for itself.
var composites = map[rune]string{'R': "H:M", 'T': "H:M:S", 'r': "I:M:S p", 'D': "m/d/y", 'F': "Y-m-d", 'c': "a b d H:M:S Z Y"}

// moment is a time with the fields in which Java's two calendars differ.
type moment struct {
	time.Time
	// year is that of the era, so the one before 1 is 1 too.
	year, month, day, yearDay int
	seconds                   int64
}

// momentOf is a time as java.time has it.
func momentOf(t time.Time) moment {
	return moment{t, ofEra(t.Year()), int(t.Month()), t.Day(), t.YearDay(), t.Unix()}
}

func ofEra(year int) int { return max(year, 1-year) }

// gregorian is the first day of that calendar, which followed the 4th of October.
var gregorian = time.Date(1582, time.October, 15, 0, 0, 0, 0, time.UTC)

// momentOfMillis is milliseconds as java.util.Calendar has them: Julian before the reform, and with seconds cut toward 1970.
func momentOfMillis(millis int64) moment {
	const skipped, secondsInDay, daysInCycle = 10, 24 * 60 * 60, 4*365 + 1
	m := momentOf(time.UnixMilli(millis).UTC())
	m.seconds = millis / 1000
	switch {
	case m.Before(gregorian):
		// Every fourth Julian year is a leap year, as from 1970 to 2099, and the Julian 1970 began 13 days late.
		days := m.Truncate(secondsInDay*time.Second).Unix()/secondsInDay - 13
		inCycle := (days%daysInCycle + daysInCycle) % daysInCycle
		like := time.Unix(inCycle*secondsInDay, 0).UTC()
		m.year, m.month, m.day, m.yearDay = ofEra(like.Year()+int((days-inCycle)/daysInCycle)*4), int(like.Month()), like.Day(), like.YearDay()
	case m.year == gregorian.Year():
		m.yearDay -= skipped
	}
	return m
}

// date writes a time in its own zone, and milliseconds since 1970 in UTC.
func (s *specifier) date(arg value.Value) (string, error) {
	var m moment
	switch arg.Kind() {
	case value.Time:
		m = momentOf(arg.Time())
	case value.Long:
		m = momentOfMillis(arg.Long())
	default:
		return "", s.mismatch(arg, "a time")
	}
	letters, composite := composites[s.field]
	if !composite {
		if text, ok := s.locale.field(m, s.field); ok {
			return text, nil
		}
		return "", s.invalid("names no part of a time")
	}
	var b strings.Builder
	for _, letter := range letters {
		text, ok := s.locale.field(m, letter)
		if !ok {
			text = string(letter)
		} else if letter == 'p' {
			text = s.locale.Upper(text)
		}
		b.WriteString(text)
	}
	return b.String(), nil
}

func (l *Locale) field(m moment, letter rune) (string, bool) {
	number := func(digits, n int) (string, bool) { return l.number(fmt.Sprintf("%0*d", digits, n)), true }
	switch letter {
	case 'H':
		return number(2, m.Hour())
	case 'k':
		return number(1, m.Hour())
	case 'I':
		return number(2, (m.Hour()+11)%12+1)
	case 'l':
		return number(1, (m.Hour()+11)%12+1)
	case 'M':
		return number(2, m.Minute())
	case 'S':
		return number(2, m.Second())
	case 'L':
		return number(3, m.Nanosecond()/int(time.Millisecond))
	case 'N':
		return number(9, m.Nanosecond())
	case 'C':
		return number(2, m.year/100)
	case 'Y':
		return number(4, m.year)
	case 'y':
		return number(2, m.year%100)
	case 'j':
		return number(3, m.yearDay)
	case 'm':
		return number(2, m.month)
	case 'd':
		return number(2, m.day)
	case 'e':
		return number(1, m.day)
	case 's':
		return l.number(fmt.Sprint(m.seconds)), true
	case 'Q':
		return l.number(fmt.Sprint(m.UnixMilli())), true
	case 'z':
		return l.number(m.Format("-0700")), true
	case 'Z':
		if name, _ := m.Zone(); name != "" && name[0] != '+' && name[0] != '-' {
			return name, true
		}
		return string(jtime.AppendOffset(nil, m.Time)), true
	case 'p':
		return l.Lower(l.Halves[m.Hour()/12]), true
	case 'B':
		return l.Months[m.month-1], true
	case 'b', 'h':
		return l.ShortMonths[m.month-1], true
	case 'A':
		return l.Days[m.Weekday()], true
	case 'a':
		return l.ShortDays[m.Weekday()], true
	}
	return "", false
}
