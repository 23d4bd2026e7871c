package visitor

import (
	"unicode"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"
)

// charStream feeds the lexer straight from the source. Its positions are byte
// offsets, so text comes out byte for byte, even where it is not UTF-8. It shows
// a stand-in for each character above 127, for which the lexer has no cache.
type charStream struct {
	antlr.CharStream // nil: the lexer needs only the methods below

	source string
	offset int
}

// The stand-ins that ELLexer.g4 describes.
const (
	identifierStart = 'z'
	identifierPart  = '\x01'
	otherCharacter  = '~'
)

// LA returns the next character. The lexer never looks further.
func (s *charStream) LA(int) int {
	if s.offset >= len(s.source) {
		return antlr.TokenEOF
	}
	if c := s.source[s.offset]; c < utf8.RuneSelf {
		return int(c)
	}
	r, _ := utf8.DecodeRuneInString(s.source[s.offset:])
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

func (s *charStream) Consume() {
	size := 1
	if s.source[s.offset] >= utf8.RuneSelf {
		_, size = utf8.DecodeRuneInString(s.source[s.offset:])
	}
	s.offset += size
}

func (s *charStream) Index() int      { return s.offset }
func (s *charStream) Seek(offset int) { s.offset = offset }
func (s *charStream) Size() int       { return len(s.source) }
func (s *charStream) Mark() int       { return -1 }
func (s *charStream) Release(int)     {}
