package visitor

import (
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/gen"
	"github.com/unified-el/el/internal/chars"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/limits"
)

// scanner runs the generated lexer to the end and checks the limits on its
// tokens, before the parser can recurse.
type scanner struct {
	*gen.ELLexer

	chars   chars.Stream
	emitted token
	tokens  tokenStream
	nesting nesting
}

func (s *scanner) init() {
	s.ELLexer = gen.NewELLexer(&s.chars)
	s.RemoveErrorListeners()
	s.Virt = s
}

// Emit replaces the lexer's own, which allocates each token.
func (s *scanner) Emit() antlr.Token {
	s.emitted.kind = s.GetType()
	s.emitted.Span = ast.Span{Start: s.TokenStartCharIndex, End: s.chars.Offset}
	s.EmitToken(&s.emitted)
	return &s.emitted
}

// space is what the lexer skips, and so what may surround a bare source.
const space = " \t\r\n"

func (s *scanner) scan(source string, bounds *limits.Limits, bare, wordsAfterColon bool) (*tokenStream, error) {
	s.chars.Source = source
	s.Reset()
	s.nesting.reset()
	all, implied := s.tokens.all[:0], false
	if bare {
		s.chars.Source = strings.TrimRight(source, space)
		inner := strings.TrimLeft(s.chars.Source, space)
		s.chars.Offset = len(s.chars.Source) - len(inner)
		if implied = !strings.HasPrefix(inner, "${") && !strings.HasPrefix(inner, "#{"); implied {
			s.PushMode(gen.ELLexerEXPRESSION)
			all = append(all, impliedToken(gen.ELDOLLAR_START, s.chars.Offset, 0))
		}
	}
	for braces := 0; s.chars.Offset < len(s.chars.Source) && s.NextToken().GetTokenType() != antlr.TokenEOF; {
		t := s.emitted
		t.index = len(all)
		previous := 0
		if len(all) > 0 {
			previous = all[len(all)-1].kind
		}
		switch {
		case t.kind == gen.ELTEXT && previous == gen.ELTEXT:
			all[len(all)-1].End = t.End
			continue
		case len(all) >= bounds.Tokens:
			err := limits.Exceeded("Tokens", "the source has more than %d tokens", bounds.Tokens)
			return nil, diag.At(err, source, t.Start, t.End)
		case t.kind == gen.ELLBRACE:
			braces++
		case t.kind == gen.ELRBRACE && implied:
			if braces--; braces < 0 {
				t.kind = gen.ELILLEGAL
			}
		case wordsAfterColon && previous == gen.ELCOLON && namesFunction(source, all, t):
			t.kind = gen.ELIDENTIFIER
		}
		all = append(all, t)
		markPrefix(all)
		// The parser fails here at the latest. Going on would read to the end again for each later quote.
		if t.kind == gen.ELILLEGAL && strings.Contains(`'"}`, source[t.Start:t.End]) {
			break
		}
	}
	if implied {
		all = append(all, impliedToken(gen.ELRBRACE, len(s.chars.Source), len(all)))
	}
	for i := range all {
		if t := &all[i]; s.nesting.after(t.kind) > bounds.Nesting {
			err := limits.Exceeded("Nesting", "the expression nests more than %d levels deep", bounds.Nesting)
			return nil, diag.At(err, source, t.Start, t.End)
		}
	}
	s.tokens = tokenStream{all: append(all, impliedToken(antlr.TokenEOF, len(source), len(all)))}
	return &s.tokens, nil
}

// impliedToken returns a token that has no text.
func impliedToken(kind, offset, index int) token {
	return token{kind: kind, Span: ast.Span{Start: offset, End: offset}, index: index}
}

// namesFunction reports whether t, which follows a colon, is an operator's word in the place of a function's name.
func namesFunction(source string, before []token, t token) bool {
	if !isWord(source[t.Start:]) {
		return false
	}
	prefix := before[max(len(before)-2, 0)]
	attached := prefix.kind == gen.ELIDENTIFIER && prefix.End+1 == t.Start && strings.HasPrefix(source[t.End:], "(")
	return binaryOperators[t.kind] != 0 || unaryOperators[t.kind] != 0 && attached
}

// markPrefix looks for "name : name (" at the end of the tokens so far, where
// the first name is not a property's.
func markPrefix(all []token) {
	n := len(all)
	if n >= 5 && all[n-1].kind == gen.ELLPAREN && all[n-2].kind == gen.ELIDENTIFIER &&
		all[n-3].kind == gen.ELCOLON && all[n-4].kind == gen.ELIDENTIFIER && all[n-5].kind != gen.ELDOT {
		all[n-4].kind = gen.ELPREFIX
	}
}
