// Package jtime gives a time.Time the arithmetic and the text that it would
// have as Java's ZonedDateTime, in its own zone.
//
// Go's answers differ. AddDate takes January 31 and a month into March, and
// time.Date does not say which way it settles a clock reading that daylight
// saving skips or repeats.
package jtime

import "time"

const secondsPerDay = 24 * 60 * 60

// Wall returns what the calendar and the clock of a time's zone read, as a time
// in UTC. There every day has 24 hours, so arithmetic meets no gap or overlap.
func Wall(t time.Time) time.Time {
	_, offset := t.Zone()
	return time.Unix(t.Unix()+int64(offset), int64(t.Nanosecond())).UTC()
}

// At returns the time at which a zone's clock reads as wall does in UTC. A reading
// in a gap moves on by the gap's length, and of two in an overlap the earlier is taken.
func At(wall time.Time, zone *time.Location) time.Time {
	earlier, _ := readings(wall, zone)
	return earlier
}

// Keeping is At in the zone of t, except that in an overlap it keeps the offset of t if it can.
func Keeping(wall, t time.Time) time.Time { return preferring(wall, t.Location(), offsetOf(t)) }

// SameClockIn returns the time at which another zone's clock reads as that of t does.
func SameClockIn(t time.Time, zone *time.Location) time.Time {
	return preferring(Wall(t), zone, offsetOf(t))
}

// Overlap returns the first and the last time at which the clock reads as it does at t.
// Outside an overlap both are t.
func Overlap(t time.Time) (earlier, later time.Time) { return readings(Wall(t), t.Location()) }

func preferring(wall time.Time, zone *time.Location, offset int) time.Time {
	if t := assuming(wall, zone, offset); offsetOf(t) == offset {
		return t
	}
	return At(wall, zone)
}

// readings tries the offsets of a day before and a day after, which is further than any zone is from UTC.
func readings(wall time.Time, zone *time.Location) (earlier, later time.Time) {
	before, after := offsetOf(assuming(wall, zone, secondsPerDay)), offsetOf(assuming(wall, zone, -secondsPerDay))
	earlier, later = assuming(wall, zone, before), assuming(wall, zone, after)
	switch {
	case offsetOf(later) != after:
		// In a gap neither fits, and the old offset lands as far past the change as the reading is.
		return earlier, earlier
	case offsetOf(earlier) != before:
		return later, later
	}
	return earlier, later
}

// assuming returns the time that a reading means under an offset, whether or not the zone has that offset then.
func assuming(wall time.Time, zone *time.Location, offset int) time.Time {
	return time.Unix(wall.Unix()-int64(offset), int64(wall.Nanosecond())).In(zone)
}

func offsetOf(t time.Time) int {
	_, offset := t.Zone()
	return offset
}
