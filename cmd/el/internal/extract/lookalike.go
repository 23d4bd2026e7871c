package extract

import (
	"iter"
	"strings"
)

// Lookalike is plain text that would be an expression if its delimiters were right.
type Lookalike struct {
	// Start and End are offsets in the template's Text.
	Start, End int
	// Opener is "$ {", "{$", "$(", "{", "#{" or "$". Except in "#{", the "$" stands for either sign.
	Opener string
	// Inner is what stands between the delimiters.
	Inner string
}

// maxLookalike bounds the search for the closing delimiter, which keeps the time linear.
const maxLookalike = 200

// mayLookAlike reports whether a text is worth searching for lookalikes.
func mayLookAlike(text string) bool {
	return strings.ContainsAny(text, "{}") || strings.Contains(text, "$(") || strings.Contains(text, "#(")
}

func (t *Template) hasLookalike() bool {
	if mayLookAlike(t.Text) {
		for range t.Lookalikes(0, len(t.Text)) {
			return true
		}
	}
	return false
}

// Lookalikes returns those in Text[from:to], which holds no expression. They go by shape alone, and may overlap.
func (t *Template) Lookalikes(from, to int) iter.Seq[Lookalike] {
	return func(yield func(Lookalike) bool) {
		for at := from; ; at++ {
			skip := strings.IndexAny(t.Text[at:to], "$#{")
			if skip < 0 {
				return
			}
			at += skip
			if l, ok := t.lookalike(at, min(to, at+maxLookalike)); ok && !yield(l) {
				return
			}
		}
	}
}

func (t *Template) lookalike(at, limit int) (Lookalike, bool) {
	opener, size := t.mistypedOpener(at, limit)
	// These begin an escape, or the syntax of Struts, Thymeleaf, Mustache or Razor. An entity is an escape too.
	if opener == "" || at > 0 && strings.IndexByte(`\$#%@*{`, t.Text[at-1]) >= 0 || t.markAt(at).replaced {
		return Lookalike{}, false
	}
	open, shut := byte('{'), byte('}')
	if opener == "$(" {
		open, shut = '(', ')'
	}
	for i, depth := at+size, 1; i < limit && t.Text[i] != '\n'; i++ {
		switch t.Text[i] {
		case open:
			depth++
		case shut:
			if depth--; depth == 0 {
				inner := strings.TrimSpace(t.Text[at+size : i])
				return Lookalike{at, i + 1, opener, inner}, inner != "" && (opener != "$" || i+1 == len(t.Text))
			}
		}
	}
	return Lookalike{}, false
}

func (t *Template) mistypedOpener(at, limit int) (opener string, size int) {
	text := t.Text[at:limit]
	switch spaces := skipAny(text, 1, " ") - 1; {
	case len(text) < len("{a}"):
	case text[0] == '{' && (text[1] == '$' || text[1] == '#'):
		return "{$", 2
	case text[0] == '{':
		// After "$ " it belongs to another opener, and after #{'#'} it shows an expression on purpose.
		if before := strings.TrimRight(t.Text[max(at-maxLookalike, 0):at], " "); before == strings.TrimRight(before, "$#") && !strings.HasSuffix(before, "'}") {
			return "{", 1
		}
	case text[1] == '(':
		return "$(", 2
	case text[1] == '{':
		if text[0] == '#' && (t.message || t.oozie) {
			return "#{", 2
		}
	case strings.HasPrefix(text[1+spaces:], "{"):
		return "$ {", spaces + 2
	case at == 0:
		return "$", 1
	}
	return "", 0
}
