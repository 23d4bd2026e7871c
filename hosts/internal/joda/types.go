package joda

import (
	"time"

	"github.com/unified-el/el/hosts/internal/bpm"
)

// parts says which fields a type has.
type parts uint8

const (
	datePart parts = 1 << iota
	timePart
	zonePart
)

// moment is what each type holds. Without a zone, t is the wall clock in UTC, and zero in the part that the type lacks.
type moment struct {
	t     time.Time
	parts parts
	// engine is behind a pointer so that a moment can be a key.
	engine *engine
}

// engine stands for the JVM's clock and its default zone.
type engine struct {
	clock bpm.Clock
	zone  *time.Location
}

// Joda's classes.
type (
	// DateTime is an instant in a zone.
	DateTime struct{ moment }
	// LocalDate is a date.
	LocalDate struct{ moment }
	// LocalDateTime is a date and a time of day.
	LocalDateTime struct{ moment }
	// LocalTime is a time of day.
	LocalTime struct{ moment }
)

// Now returns the time of a clock.
func Now(r bpm.Run, clock bpm.Clock) (DateTime, error) {
	t, err := clock.Read(r)
	return DateTime{moment{t, datePart | timePart | zonePart, &engine{clock, t.Location()}}}, err
}

// at returns the value of m's type for another time.
func (m moment) at(t time.Time) (any, error) { return m.as(m.parts, t), InRange(t) }

func (m moment) as(p parts, t time.Time) any {
	switch p {
	case datePart:
		return LocalDate{moment{Date(t), p, m.engine}}
	case timePart:
		return LocalTime{moment{time.UnixMilli(int64(millisOfDay(t))).UTC(), p, m.engine}}
	case datePart | timePart:
		return LocalDateTime{moment{wallClock(t), p, m.engine}}
	}
	return DateTime{moment{t, p, m.engine}}
}

func (m moment) base() moment { return m }

// String returns the text of ISO 8601.
func (m moment) String() string {
	const date, clock = "yyyy-MM-dd", "HH:mm:ss.SSS"
	pattern, suffix := date+"'T'"+clock, ""
	switch {
	case m.parts == datePart:
		pattern = date
	case m.parts == timePart:
		pattern = clock
	case m.parts&zonePart == 0:
	case offsetOf(m.t) == 0:
		suffix = "Z"
	default:
		suffix = offsetText(m.t, ":")
	}
	text, _ := m.format(pattern)
	return text + suffix
}

// MarshalText returns the text of ISO 8601.
func (m moment) MarshalText() ([]byte, error) { return []byte(m.String()), nil }

// Compare orders by time.
func (a DateTime) Compare(b DateTime) int { return a.t.Compare(b.t) }

// Compare orders by time.
func (a LocalDate) Compare(b LocalDate) int { return a.t.Compare(b.t) }

// Compare orders by time.
func (a LocalDateTime) Compare(b LocalDateTime) int { return a.t.Compare(b.t) }

// Compare orders by time.
func (a LocalTime) Compare(b LocalTime) int { return a.t.Compare(b.t) }

// Equal reports whether the time and the zone are the same.
func (a DateTime) Equal(b DateTime) bool { return a.t.Equal(b.t) && zoneID(a.t) == zoneID(b.t) }

// Equal reports whether the fields are the same.
func (a LocalDate) Equal(b LocalDate) bool { return a.t.Equal(b.t) }

// Equal reports whether the fields are the same.
func (a LocalDateTime) Equal(b LocalDateTime) bool { return a.t.Equal(b.t) }

// Equal reports whether the fields are the same.
func (a LocalTime) Equal(b LocalTime) bool { return a.t.Equal(b.t) }
