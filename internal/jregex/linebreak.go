package jregex

import (
	"slices"
	"unicode"
)

// pairedReturn stands, in the text that regexp reads, for a carriage return that a line feed follows.
// It is the one character of lookahead that \R needs. Being half of a surrogate pair, it is in no Go string.
const pairedReturn = 0xD800

const (
	// lineBreak is what ends a line for $.
	lineBreak = `(?:[\r\x{D800}]\n|[\n\r\x{D800}\x{85}\x{2028}\x{2029}])`
	// anyBreak is \R, which gives up the line feed of a pair if what follows needs it, and wholeBreak is one that never does.
	anyBreak   = `(?:\x{D800}\n|[\n-\r\x{D800}\x{85}\x{2028}\x{2029}])`
	wholeBreak = `(?:\x{D800}\n|[\n-\r\x{85}\x{2028}\x{2029}])`
)

// commitBreak keeps whole a \R with which a repeated atom ends. Java never goes back
// into a repetition of an atom that has no choices, and does not count \R as having any.
func (t *translator) commitBreak(atom []string) {
	for i, piece := range slices.Backward(atom) {
		if piece == anyBreak {
			atom[i] = wholeBreak
		}
		if piece != ")" {
			return
		}
	}
}

// spelled returns a class in Go's syntax, without the surrogates that no text can have.
func (t *translator) spelled(s set) string {
	has := func(lo, hi rune) bool {
		return slices.ContainsFunc(s, func(next span) bool { return next.lo <= hi && next.hi >= lo })
	}
	if has(0xD800, 0xDFFF) {
		s = s.intersect(set{{0, 0xD7FF}, {0xE000, unicode.MaxRune}})
	}
	if t.pairsReturns && has('\r', '\r') {
		s = append(s, span{pairedReturn, pairedReturn})
	}
	return s.String()
}
