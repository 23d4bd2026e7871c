package joda

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/unified-el/el/internal/diag"
)

func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }

// format prints by a pattern of DateTimeFormat.
func (m moment) format(pattern string) (string, error) {
	if pattern == "" {
		return "", diag.Failed("the pattern is empty")
	}
	var b strings.Builder
	for quoted := false; pattern != ""; {
		count := 1
		switch c := pattern[0]; {
		case strings.HasPrefix(pattern, "''"):
			b.WriteByte(c)
			count = 2
		case c == '\'':
			quoted = !quoted
		case quoted || !isLetter(c):
			b.WriteByte(c)
		default:
			count = len(pattern) - len(strings.TrimLeft(pattern, pattern[:1]))
			text, err := m.letters(c, count)
			if err != nil {
				return "", err
			}
			b.WriteString(text)
		}
		pattern = pattern[count:]
	}
	return b.String(), nil
}

// letters prints a run of one letter.
func (m moment) letters(letter byte, count int) (string, error) {
	needs, isText := datePart, strings.IndexByte("GEa", letter) >= 0 || letter == 'M' && count > 2
	switch {
	case strings.IndexByte("GCYxweEyDMd", letter) >= 0:
	case strings.IndexByte("aKhHkmsS", letter) >= 0:
		needs = timePart
	case letter == 'z' && count > 3:
		return "", diag.Hint(diag.Failed("the long names of zones are not known here"), "write z for the abbreviation, or ZZZ for the ID")
	case letter == 'z' || letter == 'Z':
		needs = zonePart
	default:
		return "", diag.Hint(diag.Failed("a pattern has no letter %c", letter), "put literal text in single quotes")
	}
	switch {
	case m.parts&needs != 0 || letter == 'S':
		return m.field(letter, count), nil
	case needs == zonePart:
		return "", nil
	case isText:
		count = 1
	}
	return strings.Repeat("\uFFFD", count), nil
}

func (m moment) field(letter byte, count int) string {
	t, n := m.t, 0
	switch letter {
	case 'G':
		if t.Year() <= 0 {
			return "BC"
		}
		return "AD"
	case 'a':
		return t.Format("PM")
	case 'E':
		return property{m, dayOfWeek}.text(count < 4)
	case 'M':
		if n = int(t.Month()); count > 2 {
			return property{m, monthOfYear}.text(count < 4)
		}
	case 'S':
		return (pad(millisOfSecond.get(t), 3) + strings.Repeat("0", count))[:count]
	case 'z':
		if name, _ := t.Zone(); name != "" && isLetter(name[0]) {
			return name
		}
		return offsetText(t, ":")
	case 'Z':
		if count > 2 {
			return zoneID(t)
		}
		return offsetText(t, ":"[:count-1])
	case 'y', 'Y', 'x':
		if n = t.Year(); letter == 'x' {
			n = weekyear(t)
		}
		if count == 2 {
			n = max(n, -n) % 100
		} else if letter == 'Y' && n <= 0 {
			n = 1 - n
		}
	default:
		n = numbers[letter](t)
	}
	return pad(n, count)
}

var numbers = map[byte]func(time.Time) int{
	'w': week, 'e': dayOfWeek.get, 'D': time.Time.YearDay, 'd': time.Time.Day,
	'H': time.Time.Hour, 'm': time.Time.Minute, 's': time.Time.Second,
	'C': func(t time.Time) int { return max(t.Year(), -t.Year()) / 100 },
	'K': func(t time.Time) int { return t.Hour() % 12 },
	'h': func(t time.Time) int { return cmp.Or(t.Hour()%12, 12) },
	'k': func(t time.Time) int { return cmp.Or(t.Hour(), 24) },
}

func pad(n, width int) string {
	if n < 0 {
		return "-" + pad(-n, width)
	}
	digits := strconv.Itoa(n)
	return strings.Repeat("0", max(width-len(digits), 0)) + digits
}

func offsetText(t time.Time, colon string) string {
	sign, seconds := '+', int(offsetOf(t).Seconds())
	if seconds < 0 {
		sign, seconds = '-', -seconds
	}
	text := fmt.Sprintf("%c%02d%s%02d", sign, seconds/3600, colon, seconds/60%60)
	if seconds%60 != 0 {
		text += colon + pad(seconds%60, 2)
	}
	return text
}

// zoneID falls back on the offset, since Go does not know the ID of the machine's own zone.
func zoneID(t time.Time) string {
	switch name := t.Location().String(); {
	case name != "" && name != "Local":
		return name
	case offsetOf(t) == 0:
		return "UTC"
	}
	return offsetText(t, ":")
}

var iso8601 = regexp.MustCompile(`^(-?\d{1,9})(?:-(\d\d?)(?:-(\d\d?))?)?` +
	`(?:T(?:(\d\d?)(?::(\d\d?)(?::(\d\d?)(?:[.,](\d{1,9}))?)?)?)?(Z|[+-]\d\d(?::?\d\d)?)?)?$`)

// Parse reads a date of ISO 8601, with or without a time. It returns the wall clock in UTC, and the zone or nil.
func Parse(text string) (wall time.Time, zone *time.Location, err error) {
	match := iso8601.FindStringSubmatch(text)
	if match == nil {
		return wall, nil, diag.Failed("%s is not a date such as 2024-01-31 or 2024-01-31T09:05:00+01:00", diag.Quote(text))
	}
	match[2], match[3], match[7] = cmp.Or(match[2], "1"), cmp.Or(match[3], "1"), (match[7] + "000")[:3]
	var values [7]int32
	for i := range values {
		n, _ := strconv.Atoi(match[i+1])
		values[i] = int32(n)
	}
	if wall, err = setAll(wall, dateFields, values[:3]...); err == nil {
		wall, err = setAll(wall, timeFields, values[3:]...)
	}
	if offset := strings.ReplaceAll(match[8], ":", ""); offset == "Z" {
		zone = time.UTC
	} else if offset != "" {
		hhmm, _ := strconv.Atoi((offset + "00")[:5])
		zone = time.FixedZone("", hhmm/100*3600+hhmm%100*60)
		err = cmp.Or(err, checkValue("an offset's hours", hhmm/100, -23, 23), checkValue("an offset's minutes", hhmm%100, -59, 59))
	}
	return wall, zone, err
}
