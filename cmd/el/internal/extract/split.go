package extract

import (
	"iter"
	"strings"
)

// Expression is one ${...} or #{...} of a template.
type Expression struct {
	// Source is the expression with its delimiters. A faulty one may lack the closing brace.
	Source string
	// Offset is the offset of Source in the template's Text.
	Offset int
}

// Doubts reports whether an expression of t may be prose or another library's syntax, and so is no fault if it does not parse.
func (t *Template) Doubts(e Expression) bool {
	return t.placeholders && (placeholder(t.Text[e.Offset:]) != "" || !looksMeant(e.Source)) || t.ognl && ognlMap.MatchString(e.Source)
}

// Expressions returns the expressions of t in order. A quote that was left
// open can swallow the expressions after it, so where a brace inside a string
// puts the end in doubt, parses decides.
func (t *Template) Expressions(parses func(source string) bool) iter.Seq[Expression] {
	return func(yield func(Expression) bool) {
		var script scriptReader
		for at, size := 0, 0; at < len(t.Text); at += max(size, 1) {
			rest := t.Text[at:]
			if size = 0; t.javaScript {
				size = script.own(rest)
			}
			if size > 0 || !t.opensAt(at) {
				continue
			}
			e := Expression{Offset: at}
			if t.placeholders {
				e.Source = placeholder(rest)
			}
			if size = len(e.Source); size == 0 {
				e.Source, size = delimit(rest, parses)
			}
			if t.message {
				e.Source = escapedBraces.Replace(e.Source)
			}
			if !yield(e) {
				return
			}
		}
	}
}

// escapedBraces moves no offset.
var escapedBraces = strings.NewReplacer(`\{`, " {", `\}`, " }")

func (t *Template) opensAt(at int) bool {
	if !isOpener(t.Text[at:]) || t.dollarOnly && t.Text[at] == '#' {
		return false
	}
	if t.message && strings.HasSuffix(t.Text[:at], "$") && !strings.HasSuffix(t.Text[:at], `\$`) {
		return false
	}
	backslashes := at - len(strings.TrimRight(t.Text[:at], `\`))
	switch t.escaping {
	case oddBackslash:
		return backslashes%2 == 0
	case fileBackslash:
		return t.file[t.FileOffset(at)] != '\\'
	}
	return backslashes == 0
}

func isOpener(text string) bool {
	return len(text) > 1 && text[1] == '{' && (text[0] == '$' || text[0] == '#')
}

func hasOpener(text string) bool {
	return strings.Contains(text, "${") || strings.Contains(text, "#{")
}

// delimit returns the expression that text begins with, and where to look for the next.
func delimit(text string, parses func(string) bool) (source string, next int) {
	size, how := measure(text)
	source = text[:size]
	if brace := strings.IndexByte(source, '}') + 1; brace > 0 && brace < size {
		swallowed := how == inString || hasOpener(source[brace:])
		if swallowed && (how != closed || !parses(source)) {
			return source[:brace], brace
		}
	}
	if how == atOpener {
		return source, size - len("${")
	}
	return source, size
}

// ending is what stopped the search for an expression's closing brace.
type ending int

const (
	closed   ending = iota
	atOpener        // another expression begins, and the size includes its delimiter
	inString        // the text ends inside a string
	atEnd
)

// reach bounds the search for a closing brace. It is just past the longest
// source that the parser takes, so that the parser is the one to refuse it.
const reach = 1<<20 + 1

// measure returns the size of the expression that text begins with.
func measure(text string) (size int, how ending) {
	text = text[:min(len(text), reach)]
	var quote byte
	for i, depth := len("${"), 1; i < len(text); i++ {
		switch c := text[i]; {
		case quote != 0 && c == '\\':
			i++
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '\'' || c == '"':
			quote = c
		case isOpener(text[i:]):
			return i + len("${"), atOpener
		case c == '{':
			depth++
		case c == '}':
			if depth--; depth == 0 {
				return i + 1, closed
			}
		}
	}
	if quote != 0 {
		return len(text), inString
	}
	return len(text), atEnd
}
