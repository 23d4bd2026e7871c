package jtime

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"time"
)

// Unit is Java's ChronoUnit. Those below Days are lengths of time, and the rest move the calendar and keep the clock.
type Unit uint8

// The units.
const (
	Nanos Unit = iota
	Micros
	Millis
	Seconds
	Minutes
	Hours
	HalfDays
	Days
	Weeks
	Months
	Years
	Decades
	Centuries
	Millennia
)

// UnitNames are Java's names of the units, in their order.
var UnitNames = []string{
	"NANOS", "MICROS", "MILLIS", "SECONDS", "MINUTES", "HOURS", "HALF_DAYS",
	"DAYS", "WEEKS", "MONTHS", "YEARS", "DECADES", "CENTURIES", "MILLENNIA",
}

// sizes are in nanoseconds up to Weeks, and in months from there.
var sizes = [...]int64{
	Nanos: 1, Micros: 1e3, Millis: 1e6, Seconds: 1e9, Minutes: 60e9, Hours: 3600e9, HalfDays: secondsPerDay * 1e9 / 2,
	Days: secondsPerDay * 1e9, Weeks: 7 * secondsPerDay * 1e9,
	Months: 1, Years: 12, Decades: 120, Centuries: 1200, Millennia: 12000,
}

// Length returns how long a unit is, with a day of 24 hours. A unit above a day has no exact length.
func (u Unit) Length() (time.Duration, error) {
	if u > Days {
		return 0, fmt.Errorf("the unit %s is too large here: the largest is DAYS", UnitNames[u])
	}
	return time.Duration(sizes[u]), nil
}

// The range of Java's Instant, in seconds since 1970, and that of its dates.
const (
	earliest, latest = -31557014167219200, 31556889864403199
	mostYears        = 999_999_999
)

var errRange = errors.New("the time would be more than a billion years away")

// Plus returns a time that is n units later. A day that the new month lacks becomes its last.
func Plus(t time.Time, n int64, u Unit) (time.Time, error) { return shift(t, 1, n, u) }

// Minus returns a time that is n units earlier.
func Minus(t time.Time, n int64, u Unit) (time.Time, error) { return shift(t, -1, n, u) }

// shift takes the sign apart, since the least int64 has no negation.
func shift(t time.Time, sign, n int64, u Unit) (time.Time, error) {
	if u < Days {
		return elapse(t, sign, n, u)
	}
	var wall time.Time
	var err error
	if u < Months {
		wall, err = elapse(Wall(t), sign, n, u)
	} else {
		wall, err = addMonths(Wall(t), sign, n, sizes[u])
	}
	if err != nil || wall.Year() < -mostYears || wall.Year() > mostYears {
		return time.Time{}, errRange
	}
	return Keeping(wall, t), nil
}

// elapse does without time.Duration, which overflows at 292 years.
func elapse(t time.Time, sign, n int64, u Unit) (time.Time, error) {
	seconds, nanos := n*(sizes[u]/1e9), int64(0)
	if u < Seconds {
		perSecond := 1e9 / sizes[u]
		seconds, nanos = n/perSecond, n%perSecond*sizes[u]
	} else if !within(n, (latest-earliest)/(sizes[u]/1e9)) {
		return time.Time{}, errRange
	}
	shifted := time.Unix(t.Unix()+sign*seconds, int64(t.Nanosecond())+sign*nanos)
	if shifted.Unix() < earliest || shifted.Unix() > latest {
		return time.Time{}, errRange
	}
	return shifted.In(t.Location()), nil
}

func addMonths(wall time.Time, sign, n, size int64) (time.Time, error) {
	if !within(n, 2*12*(mostYears+1)/size) {
		return time.Time{}, errRange
	}
	months := sign * n * size
	year := int64(wall.Year()) + months/12
	if !within(year, mostYears+1) {
		return time.Time{}, errRange
	}
	return onDate(wall, int(year), wall.Month()+time.Month(months%12)), nil
}

func within(n, bound int64) bool { return n >= -bound && n <= bound }

// onDate moves a reading to another month, and to the last day of one that is too short.
func onDate(wall time.Time, year int, month time.Month) time.Time {
	hour, minute, second := wall.Clock()
	return time.Date(year, month, min(wall.Day(), daysIn(year, month)), hour, minute, second, wall.Nanosecond(), time.UTC)
}

func daysIn(year int, month time.Month) int {
	return time.Date(year, month+1, 0, 0, 0, 0, 0, time.UTC).Day()
}

// Truncate sets to zero whatever is smaller than a unit on the time's own clock.
func Truncate(t time.Time, u Unit) (time.Time, error) {
	length, err := u.Length()
	if err != nil {
		return time.Time{}, err
	}
	return Keeping(Wall(t).Truncate(length), t), nil
}

// Until counts the whole units from one time to another, by the calendar of the first one's zone.
func Until(from, to time.Time, u Unit) (int64, error) {
	if u >= Days {
		from, to = Wall(from), Wall(to.In(from.Location()))
	}
	if u >= Months {
		return monthsUntil(from, to) / sizes[u], nil
	}
	n := nanosOf(to)
	if n.Quo(n.Sub(n, nanosOf(from)), big.NewInt(sizes[u])); !n.IsInt64() {
		return 0, fmt.Errorf("the times are more than %d %s apart", int64(math.MaxInt64), UnitNames[u])
	}
	return n.Int64(), nil
}

func nanosOf(t time.Time) *big.Int {
	n := big.NewInt(t.Unix())
	return n.Add(n.Mul(n, big.NewInt(1e9)), big.NewInt(int64(t.Nanosecond())))
}

// monthsUntil counts a month once its day is reached, so January 31 to February 29 is none.
// The last day counts only if the clock has come round too.
func monthsUntil(from, to time.Time) int64 {
	const day = secondsPerDay * time.Second
	days := to.Truncate(day).Compare(from.Truncate(day))
	if clock := to.Sub(to.Truncate(day)) - from.Sub(from.Truncate(day)); time.Duration(days)*clock < 0 {
		to = to.AddDate(0, 0, -days)
	}
	const longestMonth = 32
	place := func(t time.Time) int64 { return (int64(t.Year())*12+int64(t.Month()))*longestMonth + int64(t.Day()) }
	return (place(to) - place(from)) / longestMonth
}
