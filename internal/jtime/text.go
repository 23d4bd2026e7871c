package jtime

import "time"

// AppendText appends a time as Java writes an Instant, but at the time's own
// offset: the form of RFC 3339, with a fraction of 3, 6 or 9 digits if it needs one.
func AppendText(b []byte, t time.Time) []byte {
	if t.Year() > 9999 {
		b = append(b, '+')
	}
	layout := "2006-01-02T15:04:05.000000000"
	switch nanos := t.Nanosecond(); {
	case nanos == 0:
		layout = "2006-01-02T15:04:05"
	case nanos%1e6 == 0:
		layout = "2006-01-02T15:04:05.000"
	case nanos%1e3 == 0:
		layout = "2006-01-02T15:04:05.000000"
	}
	return AppendOffset(t.AppendFormat(b, layout), t)
}

// AppendOffset appends a time's offset as Java writes a ZoneOffset: Z, +01:00, or with seconds if it has any.
func AppendOffset(b []byte, t time.Time) []byte {
	offset, sign := offsetOf(t), byte('+')
	if offset == 0 {
		return append(b, 'Z')
	} else if offset < 0 {
		offset, sign = -offset, '-'
	}
	layout := "15:04"
	if offset%60 != 0 {
		layout = "15:04:05"
	}
	return time.Unix(int64(offset), 0).UTC().AppendFormat(append(b, sign), layout)
}
