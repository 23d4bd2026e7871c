package diag

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"
)

// excerptReach is how many bytes an excerpt shows on each side of the caret.
const excerptReach = 48

// excerpt returns the part of start's line that lies near it, and a line of
// carets that underlines source[start:end] in a terminal.
func excerpt(source string, start, end int) (text, caret string) {
	from := strings.LastIndexAny(source[:start], "\r\n") + 1
	to := len(source)
	if i := strings.IndexAny(source[start:], "\r\n"); i >= 0 {
		to = start + i
	}
	var before, after string
	if start-from > excerptReach {
		from, before = runeStart(source, start-excerptReach), "..."
	}
	if to-start > excerptReach {
		to, after = max(start, runeStart(source, start+excerptReach)), "..."
	}
	end = min(end, to)
	lead, fault := before+printable(source[from:start]), printable(source[start:end])
	return lead + fault + printable(source[end:to]) + after,
		strings.Repeat(" ", cells(lead)) + strings.Repeat("^", max(1, cells(fault)))
}

// printable keeps control characters of untrusted source out of logs and terminals.
func printable(s string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsGraphic(r) {
			return ' '
		}
		return r
	}, s)
}

// cells returns how many terminal cells s takes.
func cells(s string) int {
	n := 0
	for _, r := range s {
		switch kind := width.LookupRune(r).Kind(); {
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			n += 2
		case !unicode.Is(unicode.Mn, r):
			n++
		}
	}
	return n
}

func runeStart(s string, i int) int {
	for back := 0; back < utf8.UTFMax-1 && i > 0 && !utf8.RuneStart(s[i]); back++ {
		i--
	}
	return i
}

func clip(s string, size int) string {
	if len(s) <= size {
		return s
	}
	return s[:runeStart(s, size)] + "..."
}

// Quote quotes a name or a value for a message, cut short if it is long.
func Quote(s string) string { return strconv.Quote(clip(s, 60)) }

// Count returns, for example, "1 argument" or "2 arguments".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
