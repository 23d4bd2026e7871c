package diag

import (
	"strconv"
	"strings"
)

// longestShown is how much mended text a hint shows.
const longestShown = 200

// Write returns the hint that shows a mended text.
func Write(text string) string { return "write " + Shown(text) }

// Shown returns a part of a source for a message: short, and on one line.
func Shown(text string) string { return printable(clip(text, longestShown)) }

// Mend gives err a hint, in place of any that it has, and the text that should
// replace its range. An empty replacement says that the hint is only advice.
func Mend(err error, hint, replacement string) error {
	e, ok := err.(*Error)
	if !ok {
		return err
	}
	mended := *e
	mended.Hint, mended.replacement = hint, replacement
	return &mended
}

// Mended returns the text that should replace e.Source[e.Start:e.End], if the hint is such a replacement.
func Mended(e *Error) (replacement string, ok bool) {
	start, end := e.bounds()
	if e.replacement != "" || start == end {
		return e.replacement, e.replacement != "" && e.Source != ""
	}
	// Suggest is used before the range is known, which may be more than the name that it is for.
	quoted, suggests := strings.CutPrefix(e.Hint, suggestion)
	name, err := strconv.Unquote(strings.TrimSuffix(quoted, "?"))
	if !suggests || err != nil {
		return "", false
	}
	old := e.Source[start:end]
	switch {
	case !strings.Contains(e.Message, Quote(strings.Trim(old, `'"`))):
		return "", false
	case old[0] == '\'' || old[0] == '"':
		return Literal(name), true
	}
	return name, true
}

var literalEscaper = strings.NewReplacer(`\`, `\\`, `'`, `\'`)

// Literal returns a string as an expression writes it.
func Literal(s string) string { return "'" + literalEscaper.Replace(s) + "'" }
