package engine

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/unified-el/el/gen"
	"github.com/unified-el/el/internal/chars"
)

// token is a range of the source to colour. The page has a style for each class.
type token struct {
	span
	Class string `json:"class"`
}

// classes leaves out the operators, which are all the rest.
var classes = map[int]string{
	gen.ELTEXT: "text", gen.ELDOLLAR_START: "fence", gen.ELHASH_START: "fence", gen.ELIDENTIFIER: "name", gen.ELSTRING_LITERAL: "string",
	gen.ELINTEGER_LITERAL: "constant", gen.ELFLOATING_POINT_LITERAL: "constant", gen.ELBOOLEAN_LITERAL: "constant", gen.ELNULL_LITERAL: "constant",
	gen.ELLPAREN: "mark", gen.ELRPAREN: "mark", gen.ELLBRACK: "mark", gen.ELRBRACK: "mark", gen.ELLBRACE: "mark", gen.ELRBRACE: "mark",
	gen.ELDOT: "mark", gen.ELCOMMA: "mark", gen.ELILLEGAL: "mark",
}

// tokens runs the generated lexer, which also reads a source that does not parse.
func (q *question) tokens() []token {
	tokens := []token{}
	if len(q.Source) > limits.SourceBytes {
		return tokens
	}
	lexer, at, braces := gen.NewELLexer(&chars.Stream{Source: q.Source}), positionsOf(q.Source), 0
	isBare := q.isBare()
	if isBare {
		lexer.PushMode(gen.ELLexerEXPRESSION)
	}
	for t, previous := lexer.NextToken(), 0; t.GetTokenType() != antlr.TokenEOF; t, previous = lexer.NextToken(), t.GetTokenType() {
		kind, start := t.GetTokenType(), t.GetStart()
		class, known := classes[kind]
		switch {
		case !known:
			class = "operator"
		case kind == gen.ELILLEGAL && (q.Source[start] == '\'' || q.Source[start] == '"'):
			return append(tokens, token{at.span(start, len(q.Source)), "string"})
		case kind == gen.ELIDENTIFIER && previous == gen.ELDOT:
			class = "property"
		case kind == gen.ELLPAREN && previous == gen.ELIDENTIFIER:
			tokens[len(tokens)-1].Class = "call"
		case kind == gen.ELLBRACE:
			braces++
		case kind == gen.ELRBRACE && braces > 0:
			braces--
		case kind == gen.ELRBRACE && isBare:
			// This brace closes nothing, and has taken the lexer out of the expression.
			lexer.PushMode(gen.ELLexerEXPRESSION)
		case kind == gen.ELRBRACE:
			class = "fence"
		}
		tokens = append(tokens, token{at.span(start, t.GetStop()+1), class})
	}
	return tokens
}
