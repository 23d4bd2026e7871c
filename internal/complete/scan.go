package complete

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// The parser's lexer gives up on a source that is unfinished, so this file reads
// one loosely. It only has to find the words, the strings and the brackets.

type tokenKind uint8

const (
	symbol tokenKind = iota
	name
	literal
	opener
	closer
)

type token struct {
	kind tokenKind
	text string
	// pair is the index of a bracket's partner. It is -1 for one that is still open.
	pair int
}

// place is what lies before the cursor, in the eval-expression that holds it.
type place struct {
	tokens []token
	// open has the indexes of the brackets that are not closed yet, the outermost first.
	open []int
	// start and end are the range of the word or the string's content at the cursor.
	start, end int
	inString   bool
}

func isNamePart(r rune) bool {
	return r == '_' || r == '$' || unicode.In(r, unicode.Letter, unicode.Digit, unicode.Mark)
}

func nameEnd(source string, from int) int {
	if i := strings.IndexFunc(source[from:], func(r rune) bool { return !isNamePart(r) }); i >= 0 {
		return from + i
	}
	return len(source)
}

func isReserved(word string) bool {
	return strings.Contains(" and or not eq ne lt gt le ge div mod empty instanceof true false null ", " "+word+" ")
}

func opensEval(text string) bool {
	return strings.HasPrefix(text, "${") || strings.HasPrefix(text, "#{")
}

// locate reads a source up to the cursor. It fails where there is nothing to complete: in literal text, or in a number.
func locate(source string, cursor int) (p place, ok bool) {
	inside := !strings.Contains(source, "${") && !strings.Contains(source, "#{")
	for i := 0; i < cursor; {
		r, size := utf8.DecodeRuneInString(source[i:cursor])
		switch {
		case !inside && r == '\\' && opensEval(source[i+1:]):
			size = len(`\${`)
		case opensEval(source[i:cursor]):
			p, inside, size = place{}, true, len("${")
		case !inside || unicode.IsSpace(r):
		case r == '\'' || r == '"':
			end := stringEnd(source, i)
			if end >= cursor {
				return p.withString(source, i+1, cursor, end), true
			}
			size = end + 1 - i
			p.add(literal, source[i:i+size])
		case isNamePart(r):
			end := nameEnd(source, i)
			if unicode.IsDigit(r) && strings.HasPrefix(source[end:], ".") {
				end = nameEnd(source, end+1)
			}
			if p.start, p.end = i, end; end >= cursor {
				return p, !unicode.IsDigit(r)
			}
			size = end - i
			p.addWord(source[i:end], unicode.IsDigit(r))
		case strings.ContainsRune("([{", r):
			p.open = append(p.open, len(p.tokens))
			p.add(opener, string(r))
		case strings.ContainsRune(")]}", r):
			inside = p.close(r)
		default:
			size = p.addSymbol(source[i:cursor], size)
		}
		i += size
	}
	p.start, p.end = cursor, nameEnd(source, cursor)
	return p, inside
}

// stringEnd returns the offset of the quote that closes a string, or else the length of the source.
func stringEnd(source string, start int) int {
	for i := start + 1; i < len(source); i++ {
		if source[i] == '\\' {
			i++
		} else if source[i] == source[start] {
			return i
		}
	}
	return len(source)
}

func (p place) withString(source string, start, cursor, end int) place {
	// If the string is not closed yet, what seems its end belongs to something further on.
	if word := nameEnd(source, cursor); end == len(source) || strings.ContainsAny(source[word:end], "=&|(){}[],") {
		end = word
	}
	p.start, p.end, p.inString = start, end, true
	return p
}

func (p *place) add(kind tokenKind, text string) { p.tokens = append(p.tokens, token{kind, text, -1}) }

func (p *place) addWord(word string, isNumber bool) {
	switch {
	case isNumber || word == "true" || word == "false" || word == "null":
		p.add(literal, word)
	case isReserved(word):
		p.add(symbol, word)
	default:
		p.add(name, word)
	}
}

// addSymbol returns the size of the one with which a text begins.
func (p *place) addSymbol(text string, size int) int {
	switch two := text[:min(2, len(text))]; two {
	case "?.":
		p.add(symbol, ".")
	case "->", "==", "!=", "<=", ">=":
		p.add(symbol, two)
	default:
		p.add(symbol, text[:size])
		return size
	}
	return 2
}

// close ends the innermost bracket, whatever its kind, and reports whether the eval-expression goes on.
// A brace also ends the brackets that were left open inside it.
func (p *place) close(bracket rune) bool {
	for len(p.open) > 0 {
		last := p.open[len(p.open)-1]
		p.open = p.open[:len(p.open)-1]
		p.tokens[last].pair = len(p.tokens)
		p.tokens = append(p.tokens, token{closer, closers[p.tokens[last].text], last})
		if bracket != '}' || p.tokens[last].text == "{" {
			return true
		}
	}
	p.add(symbol, string(bracket))
	return bracket != '}'
}

var closers = map[string]string{"(": ")", "[": "]", "{": "}"}
