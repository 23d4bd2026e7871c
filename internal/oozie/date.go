package oozie

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/jtext"
)

// Java's calendar is the Julian one before the first of these years.
const firstYear, lastYear = 1583, 9999

// zone returns the server's zone, in which dates are read and written.
func (s *scope) zone() *time.Location {
	if s.app.host.Offset == 0 {
		return time.UTC
	}
	offset := int(s.app.host.Offset.Seconds())
	return time.FixedZone(time.Unix(0, 0).In(time.FixedZone("", offset)).Format("GMT-07:00"), offset)
}

// suffix is what a date ends with: Z, or the server's offset.
func (s *scope) suffix() string { return time.Unix(0, 0).In(s.zone()).Format("Z0700") }

// Java reads a field with any number of digits.
var datePattern = regexp.MustCompile(`^(\d{1,9})-(\d{1,9})-(\d{1,9})T(\d{1,9}):(\d{1,9})(Z|[+-]\d{4})$`)

func (s *scope) parseDate(text string) (time.Time, error) {
	if m := datePattern.FindStringSubmatch(jtext.Trim(text)); m != nil && m[6] == s.suffix() {
		var f [5]int
		for i := range f {
			f[i], _ = strconv.Atoi(m[i+1])
		}
		t := time.Date(f[0], time.Month(f[1]), f[2], f[3], f[4], 0, 0, s.zone())
		if f == [5]int{t.Year(), int(t.Month()), t.Day(), t.Hour(), t.Minute()} {
			return t, inRange(t)
		}
	}
	return time.Time{}, fmt.Errorf("%s is not a date such as 2024-01-31T23:59%s", diag.Quote(text), s.suffix())
}

func inRange(t time.Time) error {
	if t.Year() < firstYear || t.Year() > lastYear {
		return fmt.Errorf("the date is outside the years %d to %d", firstYear, lastYear)
	}
	return nil
}

func (s *scope) formatDate(t time.Time) (string, error) { return s.formatWall(t.In(s.zone())) }

func (s *scope) formatWall(t time.Time) (string, error) {
	return t.Format("2006-01-02T15:04") + s.suffix(), inRange(t)
}

func (s *scope) nominalTime() (string, error) { return s.formatDate(s.app.host.nominal()) }

func (s *scope) actualTime() (string, error) { return s.formatDate(s.app.host.now()) }

func (s *scope) dateOffset(date string, n int32, unitName string) (string, error) {
	t, err := s.parseDate(date)
	if err != nil {
		return "", err
	}
	u, err := parseUnit(unitName)
	if err != nil {
		return "", err
	}
	return s.formatDate(u.add(t, int64(n)))
}

// dateTzOffset gives the wall clock of another zone, which still ends in the server's suffix.
func (s *scope) dateTzOffset(date, zoneName string) (string, error) {
	t, err := s.parseDate(date)
	if err != nil {
		return "", err
	}
	zone, err := s.parseZone(zoneName)
	if err != nil {
		return "", err
	}
	return s.formatWall(t.In(zone))
}

func (s *scope) epochTime(date, millis string) (string, error) {
	t, err := s.parseDate(date)
	if strings.EqualFold(millis, "true") {
		return strconv.FormatInt(t.UnixMilli(), 10), err
	}
	return strconv.FormatInt(t.Unix(), 10), err
}

func (s *scope) formatTime(date, pattern string) (string, error) {
	t, err := s.parseDate(date)
	if err != nil {
		return "", err
	}
	const mostGrowth = 9
	if err := s.env.Alloc(mostGrowth * len(pattern)); err != nil {
		return "", err
	}
	if err := s.env.Step(len(pattern)); err != nil {
		return "", err
	}
	return simpleDateFormat(t, pattern)
}
