package check

import (
	"strings"
	"unicode"
)

// excerptReach is how many bytes an excerpt shows on each side of the fault.
const excerptReach = 50

// excerpt returns a copy of the part of source near an offset, on one line and safe to print.
func excerpt(source string, at int) string {
	from, to := max(at-excerptReach, 0), min(at+excerptReach, len(source))
	words := strings.FieldsFunc(strings.ToValidUTF8(source[from:to], ""), func(r rune) bool {
		return r == ' ' || !unicode.IsGraphic(r)
	})
	text := strings.Clone(strings.Join(words, " "))
	if from > 0 {
		text = "..." + text
	}
	if to < len(source) {
		text += "..."
	}
	return text
}
