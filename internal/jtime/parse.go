package jtime

import (
	"strings"
	"time"
)

// Parse reads a time of ISO 8601, in which a space may stand for the T. One that lacks
// the seconds or the clock has zeros there, and one that lacks the offset is in the given zone.
func Parse(text string, zone *time.Location) (time.Time, bool) {
	const longest, minutes = 64, len("2006-01-02T15:04")
	layout, date := time.DateOnly, len(time.DateOnly)
	switch {
	case len(text) > longest || len(text) < minutes && len(text) != date:
		return time.Time{}, false
	case len(text) > minutes && text[minutes] == ':':
		layout = time.RFC3339
	case len(text) > date:
		layout = "2006-01-02T15:04Z07:00"
	}
	if len(text) > date && text[date] == ' ' {
		text = text[:date] + "T" + text[date+1:]
	}
	if HasOffset(text) {
		t, err := time.Parse(layout, text)
		return t, err == nil
	}
	wall, err := time.Parse(strings.TrimSuffix(layout, "Z07:00"), text)
	return At(wall, zone), err == nil
}

// HasOffset reports whether the text of a time says how far it is from UTC.
func HasOffset(text string) bool {
	return strings.ContainsAny(text[min(len(text), len(time.DateOnly)):], "Z+-")
}
