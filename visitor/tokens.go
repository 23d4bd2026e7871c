package visitor

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/unified-el/el/ast"
)

// token is a light antlr.Token: a kind and a range of bytes.
type token struct {
	antlr.Token // nil: the parser needs only the methods below

	ast.Span
	kind  int
	index int
}

func (t *token) GetTokenType() int  { return t.kind }
func (t *token) GetTokenIndex() int { return t.index }

// tokenStream feeds the parser from a finished list of tokens that ends with EOF.
type tokenStream struct {
	antlr.TokenStream // nil: the parser needs only the methods below

	all  []token
	next int
	// furthest is how far prediction has looked ahead.
	furthest int
}

func (s *tokenStream) LT(k int) antlr.Token {
	if k > 0 {
		k--
	}
	return &s.all[min(max(s.next+k, 0), len(s.all)-1)]
}

func (s *tokenStream) LA(k int) int          { return s.all[min(s.next+k-1, len(s.all)-1)].kind }
func (s *tokenStream) Get(i int) antlr.Token { return &s.all[i] }
func (s *tokenStream) Consume()              { s.next++ }
func (s *tokenStream) Index() int            { return s.next }
func (s *tokenStream) Seek(i int)            { s.furthest, s.next = max(s.furthest, s.next), i }
func (s *tokenStream) Size() int             { return len(s.all) }
func (s *tokenStream) Mark() int             { return -1 }
func (s *tokenStream) Release(int)           {}

func spanOfToken(t antlr.Token) ast.Span { return t.(*token).Span }

// between returns the span from the start of one token to the end of another.
func between(first, last antlr.Token) ast.Span {
	return ast.Span{Start: spanOfToken(first).Start, End: spanOfToken(last).End}
}

func spanOf(rule antlr.ParserRuleContext) ast.Span { return between(rule.GetStart(), rule.GetStop()) }
