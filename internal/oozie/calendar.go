package oozie

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	_ "time/tzdata" // A dataset's zone must be known on a machine that has no zone files.

	"github.com/unified-el/el/internal/diag"
)

// unit is a step of java.util.Calendar.
type unit int

const (
	minute unit = iota
	hour
	day
	week
	month
	year
)

var unitNames = []string{"MINUTE", "HOUR", "DAY", "WEEK", "MONTH", "YEAR"}

// parseUnit also takes END_OF_DAY and its kin, which step as the plain units do.
func parseUnit(name string) (unit, error) {
	plain, isEnd := strings.CutPrefix(name, "END_OF_")
	u := unit(slices.Index(unitNames, plain))
	if u < 0 || isEnd && (u < day || u > month) {
		return 0, fmt.Errorf("%s is not one of %s", diag.Quote(name), strings.Join(unitNames, ", "))
	}
	return u, nil
}

const secondsInDay = 24 * 60 * 60

// seconds has the usual length of the units below a month.
var seconds = [...]int64{minute: 60, hour: 60 * 60, day: secondsInDay, week: 7 * secondsInDay}

// add is Calendar.add in the zone of t. Days and longer units keep the wall clock, and a month's end is not passed.
func (u unit) add(t time.Time, n int64) time.Time {
	// Past this every unit leaves the years that can be written, and nothing overflows on the way.
	const farthest = 1 << 33
	n = min(max(n, -farthest), farthest)
	if u >= month {
		if u == year {
			n *= 12
		}
		first := time.Date(t.Year()+int(n/12), t.Month()+time.Month(n%12), 1, t.Hour(), t.Minute(), t.Second(), 0, time.UTC)
		return atWall(first.AddDate(0, 0, min(t.Day(), lastDay(first))-1), t.Location())
	}
	moved := later(t, n*seconds[u])
	if u >= day {
		if kept := later(moved, offsetOf(t)-offsetOf(moved)); offsetOf(kept) == offsetOf(moved) || kept.Day() == later(wallOf(t), n*seconds[u]).Day() {
			return kept
		}
	}
	return moved
}

// start returns the beginning of the day, the week or the month of t. A week begins on Sunday, as in the United States.
func (u unit) start(t time.Time) time.Time {
	date := t.Day()
	switch u {
	case week:
		date -= int(t.Weekday())
	case month:
		date = 1
	}
	return atWall(time.Date(t.Year(), t.Month(), date, 0, 0, 0, 0, time.UTC), t.Location())
}

func later(t time.Time, seconds int64) time.Time {
	return time.Unix(t.Unix()+seconds, 0).In(t.Location())
}

func offsetOf(t time.Time) int64 {
	_, offset := t.Zone()
	return int64(offset)
}

func lastDay(t time.Time) int { return time.Date(t.Year(), t.Month()+1, 0, 0, 0, 0, 0, time.UTC).Day() }

// wallOf returns the time in UTC whose clock shows what that of t does.
func wallOf(t time.Time) time.Time { return later(t.UTC(), offsetOf(t)) }

// atWall is the way back. As in Java, a clock that shows twice means the second time, and one that is skipped moves on.
func atWall(wall time.Time, zone *time.Location) time.Time {
	near := wall.In(zone)
	after := offsetOf(later(near, secondsInDay))
	if t := later(near, -after); offsetOf(t) == after {
		return t
	}
	return later(near, -offsetOf(later(near, -secondsInDay)))
}

var (
	offsetZone = regexp.MustCompile(`^GMT([+-])([01]\d|2[0-3]):?([0-5]\d)$`)
	namedZone  = regexp.MustCompile(`^[A-Z][\w+-]{0,30}(/[A-Z][\w+-]{0,30}){0,2}$`)
)

// shortZones are the abbreviations that Java accepts besides the names of the zone database.
var shortZones = map[string]string{
	"ACT": "Australia/Darwin", "AET": "Australia/Sydney", "AGT": "America/Argentina/Buenos_Aires", "ART": "Africa/Cairo",
	"AST": "America/Anchorage", "BET": "America/Sao_Paulo", "BST": "Asia/Dhaka", "CAT": "Africa/Harare",
	"CNT": "America/St_Johns", "CST": "America/Chicago", "CTT": "Asia/Shanghai", "EAT": "Africa/Addis_Ababa",
	"ECT": "Europe/Paris", "IET": "America/Indiana/Indianapolis", "IST": "Asia/Kolkata", "JST": "Asia/Tokyo",
	"MIT": "Pacific/Apia", "NET": "Asia/Yerevan", "NST": "Pacific/Auckland", "PLT": "Asia/Karachi",
	"PNT": "America/Phoenix", "PRT": "America/Puerto_Rico", "PST": "America/Los_Angeles", "SST": "Pacific/Guadalcanal",
	"VST": "Asia/Ho_Chi_Minh",
}

func (s *scope) parseZone(name string) (*time.Location, error) {
	if m := offsetZone.FindStringSubmatch(name); m != nil {
		hours, _ := strconv.Atoi(m[1] + m[2])
		minutes, _ := strconv.Atoi(m[1] + m[3])
		return time.FixedZone(name, (hours*60+minutes)*60), nil
	}
	const loadingSteps = 1000
	if err := s.env.Step(loadingSteps); err != nil {
		return nil, err
	}
	if full, ok := shortZones[name]; ok {
		name = full
	}
	if namedZone.MatchString(name) && name != "Local" {
		if zone, err := time.LoadLocation(name); err == nil {
			return zone, nil
		}
	}
	return nil, fmt.Errorf("%s is not a time zone such as UTC, Europe/Paris or GMT+05:30", diag.Quote(name))
}
