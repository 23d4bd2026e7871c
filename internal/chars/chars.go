// Package chars gives a source to the generated lexer, for the parser and for a highlighter.
package chars

import (
	"unicode"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"
)

// Stream feeds the lexer straight from the source. Its positions are byte
// offsets, so text comes out byte for byte, even where it is not UTF-8. It shows
// a stand-in for each character above 127, for which the lexer has no cache.
type Stream struct {
	antlr.CharStream // nil: the lexer needs only the methods below

	Source string
	Offset int
}

// The stand-ins that ELLexer.g4 describes.
const (
	identifierStart = 'z'
	identifierPart  = '\x01'
	otherCharacter  = '~'
)

// LA returns the next character. The lexer never looks further.
func (s *Stream) LA(int) int {
	if s.Offset >= len(s.Source) {
		return antlr.TokenEOF
	}
	if c := s.Source[s.Offset]; c < utf8.RuneSelf {
		return int(c)
	}
	r, _ := utf8.DecodeRuneInString(s.Source[s.Offset:])
	return standIn(r)
}

// standIn classifies as Java's isJavaIdentifierStart and isJavaIdentifierPart do.
func standIn(r rune) int {
	switch {
	case unicode.IsLetter(r) || unicode.In(r, unicode.Nl, unicode.Sc, unicode.Pc):
		return identifierStart
	case unicode.In(r, unicode.Nd, unicode.Mn, unicode.Mc, unicode.Cf, unicode.Cc):
		return identifierPart
	}
	return otherCharacter
}

// Consume moves past the next character.
func (s *Stream) Consume() {
	size := 1
	if s.Source[s.Offset] >= utf8.RuneSelf {
		_, size = utf8.DecodeRuneInString(s.Source[s.Offset:])
	}
	s.Offset += size
}

// Index returns the offset.
func (s *Stream) Index() int { return s.Offset }

// Seek sets the offset.
func (s *Stream) Seek(offset int) { s.Offset = offset }

// Size returns the length of the source in bytes.
func (s *Stream) Size() int { return len(s.Source) }

// Mark does nothing, since the whole source stays at hand.
func (s *Stream) Mark() int { return -1 }

// Release does nothing, as Mark does.
func (s *Stream) Release(int) {}
