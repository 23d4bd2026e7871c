package visitor

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/gen"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/limits"
)

// scanner runs the generated lexer to the end and checks the limits on its
// tokens, before the parser can recurse.
type scanner struct {
	*gen.ELLexer

	chars   charStream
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
	s.emitted.Span = ast.Span{Start: s.TokenStartCharIndex, End: s.chars.offset}
	s.EmitToken(&s.emitted)
	return &s.emitted
}

func (s *scanner) scan(source string, bounds *limits.Limits) (*tokenStream, error) {
	s.chars.source = source
	s.Reset()
	s.nesting.reset()
	all := s.tokens.all[:0]
	for s.chars.offset < len(source) && s.NextToken().GetTokenType() != antlr.TokenEOF {
		t := s.emitted
		t.index = len(all)
		if t.kind == gen.ELTEXT && len(all) > 0 && all[len(all)-1].kind == gen.ELTEXT {
			all[len(all)-1].End = t.End
			continue
		}
		if len(all) == bounds.Tokens {
			err := limits.Exceeded("Tokens", "the source has more than %d tokens", bounds.Tokens)
			return nil, diag.At(err, source, t.Start, t.End)
		}
		all = append(all, t)
		markPrefix(all)
	}
	for i := range all {
		if t := &all[i]; s.nesting.after(t.kind) > bounds.Nesting {
			err := limits.Exceeded("Nesting", "the expression nests more than %d levels deep", bounds.Nesting)
			return nil, diag.At(err, source, t.Start, t.End)
		}
	}
	end := token{kind: antlr.TokenEOF, Span: ast.Span{Start: len(source), End: len(source)}, index: len(all)}
	s.tokens = tokenStream{all: append(all, end)}
	return &s.tokens, nil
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
