package render

import (
	"fmt"
	"strings"

	"github.com/unified-el/el/internal/show"
)

// writeJSON writes a value between quotes as part of that string, and any other as a JSON value.
func writeJSON(t *template) (string, error) {
	var out strings.Builder
	inString, escaping := false, false
	for hole, text := range t.texts[:len(t.holes)] {
		out.WriteString(text)
		for _, c := range []byte(text) {
			inString = inString != (c == '"' && !escaping)
			escaping = inString && !escaping && c == '\\'
		}
		value, err := t.jsonValue(hole, inString)
		switch {
		case err != nil:
			return "", err
		case escaping:
			return "", t.misfit(hole, "the backslash before this value would change it")
		}
		out.WriteString(value)
	}
	return out.String() + t.texts[len(t.holes)], nil
}

func (t *template) jsonValue(hole int, inString bool) (string, error) {
	if inString {
		text, err := t.text(hole)
		return backslashed(text), err
	}
	value, err := t.value(hole)
	if err != nil {
		return "", err
	}
	return t.json(hole, value)
}

func (t *template) json(hole int, value any) (string, error) {
	text, err := show.JSON(value)
	if err != nil {
		return "", t.blame(hole, err)
	}
	return text, t.charge(hole, text)
}

// backslashed returns text as it stands between double quotes, in JSON and in YAML alike.
func backslashed(text string) string {
	return replaceRunes(text, func(r rune) string {
		if i := strings.IndexRune("\"\\\n\r\t", r); i >= 0 {
			return `\` + `"\nrt`[i:i+1]
		}
		return escapeInvisible(r)
	})
}

func escapeInvisible(r rune) string {
	if invisible(r) {
		return fmt.Sprintf(`\u%04x`, r)
	}
	return ""
}

// invisible reports whether a character is one that readers refuse, drop or take for the end of a line.
func invisible(r rune) bool {
	return r < ' ' || 0x7f <= r && r <= 0x9f || r == '\u2028' || r == '\u2029' || r == '\ufeff' || r == '\ufffe' || r == '\uffff'
}

// replaceRunes keeps each character for which replacement returns "".
func replaceRunes(text string, replacement func(rune) string) string {
	var out strings.Builder
	for _, r := range text {
		if other := replacement(r); other != "" {
			out.WriteString(other)
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}
