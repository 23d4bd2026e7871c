package jformat

import (
	"fmt"
	"strconv"
	"time"

	"github.com/unified-el/el/internal/value"
)

// layouts holds Go's layout for each letter after %t that has one.
var layouts = map[rune]string{
	'H': "15", 'I': "03", 'l': "3", 'M': "04", 'S': "05", 'p': "pm", 'z': "-0700", 'Z': "MST",
	'B': "January", 'b': "Jan", 'h': "Jan", 'A': "Monday", 'a': "Mon",
	'Y': "2006", 'y': "06", 'j': "002", 'm': "01", 'd': "02", 'e': "2",
	'R': "15:04", 'T': "15:04:05", 'r': "03:04:05 PM", 'D': "01/02/06", 'F': "2006-01-02",
	'c': "Mon Jan 02 15:04:05 MST 2006",
}

// date writes a time in its own zone, and milliseconds since 1970 in UTC.
func (s *specifier) date(arg value.Value) (string, error) {
	var t time.Time
	switch arg.Kind() {
	case value.Time:
		t = arg.Time()
	case value.Long:
		t = time.UnixMilli(arg.Long()).UTC()
	default:
		return "", s.mismatch(arg, "a time")
	}
	if layout, ok := layouts[s.field]; ok {
		return t.Format(layout), nil
	}
	switch s.field {
	case 'k':
		return strconv.Itoa(t.Hour()), nil
	case 'L':
		return fmt.Sprintf("%03d", t.Nanosecond()/int(time.Millisecond)), nil
	case 'N':
		return fmt.Sprintf("%09d", t.Nanosecond()), nil
	case 'C':
		return fmt.Sprintf("%02d", t.Year()/100), nil
	case 's':
		return strconv.FormatInt(t.Unix(), 10), nil
	case 'Q':
		return strconv.FormatInt(t.UnixMilli(), 10), nil
	}
	return "", s.invalid("names no part of a time")
}
