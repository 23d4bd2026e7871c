package jformat

import (
	"strings"

	"github.com/unified-el/el/internal/jtext"
)

// Locale is what a format takes from a locale. This package knows only [Root], so that the library carries no locale data.
type Locale struct {
	// Zero is the first of ten digits in a row.
	Zero, Point, Separator rune
	// GroupSize is 0 where digits are not grouped.
	GroupSize int
	// The names are by time.Month less one, and by time.Weekday.
	Months, ShortMonths [12]string
	Days, ShortDays     [7]string
	// Halves name the morning and the afternoon.
	Halves       [2]string
	Upper, Lower func(string) string
}

// Root writes numbers and dates as English does.
var Root = &Locale{
	Zero: '0', Point: '.', Separator: ',', GroupSize: 3,
	Months:      [12]string(strings.Fields("January February March April May June July August September October November December")),
	ShortMonths: [12]string(strings.Fields("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec")),
	Days:        [7]string(strings.Fields("Sunday Monday Tuesday Wednesday Thursday Friday Saturday")),
	ShortDays:   [7]string(strings.Fields("Sun Mon Tue Wed Thu Fri Sat")),
	Halves:      [2]string{"AM", "PM"},
	Upper:       jtext.Upper, Lower: jtext.Lower,
}

// number rewrites a number in the locale's digits and marks.
func (l *Locale) number(text string) string {
	if l == Root {
		return text
	}
	return strings.Map(func(r rune) rune {
		switch {
		case r >= '0' && r <= '9':
			return l.Zero + r - '0'
		case r == '.':
			return l.Point
		case r == ',':
			return l.Separator
		}
		return r
	}, text)
}
