package oozie

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"
)

// simpleDateFormat is Java's SimpleDateFormat in the United States, for a time whose zone is UTC or an offset.
func simpleDateFormat(t time.Time, pattern string) (string, error) {
	var b strings.Builder
	quoted := false
	for pattern != "" {
		c, length := pattern[0], 1
		switch {
		case strings.HasPrefix(pattern, "''"):
			b.WriteByte(c)
			length = 2
		case c == '\'':
			quoted = !quoted
		case quoted || c|0x20 < 'a' || c|0x20 > 'z':
			b.WriteByte(c)
		default:
			length = len(pattern) - len(strings.TrimLeft(pattern, pattern[:1]))
			text, ok := dateField(t, c, length)
			if !ok {
				return "", fmt.Errorf("%.8s is not a field of a date pattern; put text in single quotes", pattern[:length])
			}
			b.WriteString(text)
		}
		pattern = pattern[length:]
	}
	if quoted {
		return "", errors.New("the date pattern has a quote that is not closed")
	}
	return b.String(), nil
}

// dateField writes the field that a letter stands for, when it is repeated count times.
func dateField(t time.Time, letter byte, count int) (string, bool) {
	const full = 4
	switch isMonth := letter == 'M' || letter == 'L'; {
	case letter == 'G':
		return "AD", true
	case isMonth && count >= full:
		return t.Format("January"), true
	case isMonth && count == 3:
		return t.Format("Jan"), true
	case letter == 'E' && count >= full:
		return t.Format("Monday"), true
	case letter == 'E':
		return t.Format("Mon"), true
	case letter == 'a':
		return t.Format("PM"), true
	case letter == 'z' && count >= full && t.Location() == time.UTC:
		return "Coordinated Universal Time", true
	case letter == 'z':
		return t.Location().String(), true
	case letter == 'Z':
		return t.Format("-0700"), true
	case letter == 'X' && count < full:
		return t.Format([]string{"Z07", "Z0700", "Z07:00"}[count-1]), true
	}
	n, ok := dateNumber(t, letter)
	if count == 2 && (letter == 'y' || letter == 'Y') {
		n %= 100
	}
	digits := strconv.Itoa(n)
	return strings.Repeat("0", max(count-len(digits), 0)) + digits, ok
}

func dateNumber(t time.Time, letter byte) (int, bool) {
	// A week belongs to the year of its Saturday.
	toSaturday := int(time.Saturday - t.Weekday())
	saturday := t.AddDate(0, 0, toSaturday)
	i := strings.IndexByte("yYMLwWDdFuHkKhmsS", letter)
	numbers := [...]int{
		t.Year(), saturday.Year(), int(t.Month()), int(t.Month()), (saturday.YearDay() + 6) / 7, (t.Day() + toSaturday + 6) / 7,
		t.YearDay(), t.Day(), (t.Day() + 6) / 7, (int(t.Weekday())+6)%7 + 1,
		t.Hour(), (t.Hour()+23)%24 + 1, t.Hour() % 12, (t.Hour()+11)%12 + 1, t.Minute(), t.Second(), t.Nanosecond() / 1e6,
	}
	return numbers[max(i, 0)], i >= 0
}
