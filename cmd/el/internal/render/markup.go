package render

import (
	"fmt"
	"regexp"
	"strings"
)

func writeMarkup(t *template, html bool) (string, error) {
	w := markupWriter{template: t, markupReader: markupReader{html: html}}
	for hole, text := range t.texts[:len(t.holes)] {
		w.out.WriteString(text)
		w.read(text)
		if err := w.fill(hole); err != nil {
			return "", err
		}
	}
	return w.out.String() + t.texts[len(t.holes)], nil
}

type markupWriter struct {
	*template
	markupReader
	out strings.Builder
}

func (w *markupWriter) fill(hole int) error {
	var text string
	var err error
	if w.place == inCDATA || w.place == inScript || w.place == inStyle {
		text, err = w.text(hole)
	} else {
		text, err = w.text(hole, asMarkup)
	}
	if err != nil {
		return err
	}
	next := w.texts[hole+1]
	if !w.html {
		if reason := w.xmlRefuses(text, next); reason != "" {
			return w.misfit(hole, "%s", reason)
		}
	}
	if w.place == beforeValue && text == "" && strings.IndexAny(next, markupSpace+">") == 0 {
		// Without quotes, the attribute would take the next one for its value.
		text = `""`
	} else {
		text = w.escape(text, next)
	}
	if w.place == beforeValue && text != "" {
		w.place = inUnquoted
	}
	w.out.WriteString(text)
	return nil
}

// last returns the two bytes written last, with which a value could spell a delimiter.
func (w *markupWriter) last() string {
	return w.out.String()[max(w.out.Len()-2, 0):]
}

var xmlNames = regexp.MustCompile(`^[\pL\pN\pM_:.-]*$`)

// xmlRefuses says why XML has no way to write text here, or returns "".
func (w *markupWriter) xmlRefuses(text, next string) string {
	for _, r := range text {
		if r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == '\ufffe' || r == '\uffff' {
			return fmt.Sprintf("the value holds the character %U, which XML does not allow", r)
		}
	}
	switch {
	case w.place == inTag && !xmlNames.MatchString(text):
		return "the value is inside a tag but not between quotes, where it can only be a name"
	case w.place == inComment && (strings.Contains(text, "--") ||
		strings.HasPrefix(text, "-") && strings.HasSuffix(w.last(), "-") && !strings.HasSuffix(w.out.String(), "<!--") ||
		strings.HasSuffix(text, "-") && strings.HasPrefix(next, "-")):
		return "the value would put -- in a comment, which XML does not allow"
	}
	return ""
}

// cdataBreak ends a CDATA section and begins the next, which a reader does not notice.
const cdataBreak = "]]><![CDATA["

// completesCloser is a text that makes ]]> of a "]" before it, or leaves the next value to do so.
var completesCloser = regexp.MustCompile(`^\]?(?:>|$)`)

// escape finishes the escaping of text. Where entities are read, those for < > & ' and " are in it already.
func (w *markupWriter) escape(text, next string) string {
	closesSection := strings.HasSuffix(text, "]") && completesCloser.MatchString(next)
	switch {
	case w.place == inScript:
		return escapeCode(text, `\u%04x`)
	case w.place == inStyle:
		return escapeCode(text, `\%x `)
	case w.place == inCDATA:
		before := w.last()
		text = strings.ReplaceAll(before+text, "]]>", "]]"+cdataBreak+">")[len(before):]
		if closesSection {
			text += cdataBreak
		}
		return strings.ReplaceAll(text, "\r", "]]>&#13;<![CDATA[")
	case w.place == beforeValue, w.place == inUnquoted:
		return references(text, markupSpace)
	case w.place == inTag:
		return references(text, "=")
	case w.html, w.place == inComment, w.place == inInstruction:
		return text
	case w.place == inQuotes:
		return references(text, "\t\n\r")
	case closesSection:
		return references(text, "\r]")
	}
	return references(text, "\r")
}

// references writes each of the given characters by its number.
func references(text, characters string) string {
	return replaceRunes(text, func(r rune) string {
		if strings.ContainsRune(characters, r) {
			return fmt.Sprintf("&#%d;", r)
		}
		return ""
	})
}

// escapeCode suits a string in JavaScript or CSS, whichever its quotes are.
func escapeCode(text, layout string) string {
	return replaceRunes(text, func(r rune) string {
		if invisible(r) || strings.ContainsRune("\\'\"`$<>&", r) {
			return fmt.Sprintf(layout, r)
		}
		return ""
	})
}
