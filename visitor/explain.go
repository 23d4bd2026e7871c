package visitor

import (
	"cmp"
	"fmt"
	"unicode"
	"unicode/utf8"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/gen"
	"github.com/unified-el/el/internal/diag"
)

// explain words the syntax error at tokens[at], the first that fits no rule.
func explain(source string, tokens []token, at int) error {
	s := slip{source: source, tokens: tokens, at: at}
	where, message, hint := s.describe()
	span, replacement := where.Span, ""
	if h, ok := s.habit(); ok && where == &tokens[at] {
		if hint, replacement = h.hint, h.replacement; h.Span != (ast.Span{}) {
			span = h.Span
		}
		message = cmp.Or(h.message, message)
	}
	return diag.At(diag.Mend(diag.New(diag.ErrSyntax, "%s", message), hint, replacement), source, span.Start, span.End)
}

// slip is the place of a syntax error, with the tokens around it.
type slip struct {
	source string
	tokens []token
	at     int
}

// kind returns the kind of the token at a distance from the error, or 0 if there is none.
func (s slip) kind(distance int) int {
	if i := s.at + distance; i >= 0 && i < len(s.tokens) {
		return s.tokens[i].kind
	}
	return 0
}

func (s slip) text(t *token) string { return s.source[t.Start:t.End] }

var closers = map[int]string{
	gen.ELDOLLAR_START: "}", gen.ELHASH_START: "}", gen.ELLBRACE: "}", gen.ELLPAREN: ")", gen.ELLBRACK: "]",
	gen.ELQUESTION: ":",
}

// unclosed returns the innermost bracket or "?" that is open at the error, and
// any qualified function that directly follows such a "?".
func (s slip) unclosed() (open, prefix *token) {
	type level struct{ open, prefix *token }
	stack := []level{{}}
	for i := range s.tokens[:s.at] {
		t, top := &s.tokens[i], &stack[len(stack)-1]
		asking := top.open != nil && top.open.kind == gen.ELQUESTION
		switch {
		case t.kind == gen.ELPREFIX && asking:
			top.prefix = t
		case t.kind == gen.ELCOLON && asking && s.tokens[i-1].kind != gen.ELPREFIX,
			t.kind == gen.ELQUESTION && asking && s.tokens[i-1].kind == gen.ELQUESTION,
			len(stack) > 1 && (t.kind == gen.ELRPAREN || t.kind == gen.ELRBRACK || t.kind == gen.ELRBRACE):
			stack = stack[:len(stack)-1]
		case closers[t.kind] != "":
			stack = append(stack, level{open: t})
		}
	}
	top := stack[len(stack)-1]
	return top.open, top.prefix
}

func (s slip) describe() (where *token, message, hint string) {
	t := &s.tokens[s.at]
	text := s.text(t)
	found := diag.Quote(text)
	open, prefix := s.unclosed()
	// The braces that a bare source leaves out have no text.
	closer := "the end"
	if text == "" {
		found = closer
	}
	if open != nil && s.text(open) != "" {
		closer = fmt.Sprintf("%q", closers[open.kind])
	}
	switch {
	case open == nil:
		return t, "unexpected " + found, ""
	case s.at == len(s.tokens)-1 && s.text(open) == "":
		return t, `a "{" has no matching "}"`, ""
	case s.at == len(s.tokens)-1, text == "" && s.text(open) != "" && endsOperand(s.kind(-1)):
		return open, fmt.Sprintf("%q has no matching %q", s.text(open), closers[open.kind]), ""
	case t.kind == gen.ELILLEGAL && (text == "'" || text == `"`):
		return t, "this string has no closing quote", ""
	case text == "#" && s.kind(1) == gen.ELLBRACE:
		return t, nestedMessage, nestedHint
	case t.kind == gen.ELLBRACE && s.text(&s.tokens[s.at-1]) == "$":
		return &s.tokens[s.at-1], nestedMessage, nestedHint
	case t.kind == gen.ELILLEGAL:
		return t, "unexpected character " + found, ""
	case s.kind(-1) == gen.ELDOT && isWord(text) && t.kind != gen.ELIDENTIFIER:
		return t, found + " is a reserved word, so it cannot follow a dot", fmt.Sprintf("write ['%s'] instead of .%s", text, text)
	case s.kind(-1) == gen.ELDOT:
		return t, "expected a property name after the dot, found " + found, ""
	case t.kind == gen.ELINSTANCEOF:
		return t, found + " is a reserved word, and not an operator", ""
	case t.kind == gen.ELRBRACE && s.at > 0 && open == &s.tokens[s.at-1] && open.kind != gen.ELLPAREN && open.kind != gen.ELLBRACK && open.kind != gen.ELQUESTION:
		return t, "the expression is empty", ""
	case t.kind == gen.ELCOLON && s.kind(-1) == gen.ELIDENTIFIER && s.kind(2) == gen.ELLPAREN && isWord(s.text(&s.tokens[s.at+1])):
		name := &s.tokens[s.at+1]
		return name, diag.Quote(s.text(name)) + " is a reserved word, so it cannot name a function", ""
	case !endsOperand(s.kind(-1)):
		return t, "expected a value, found " + found, ""
	case prefix != nil:
		name := s.text(prefix) + ":" + s.text(&s.tokens[prefix.index+2])
		return prefix, diag.Quote(name) + " is read as one function, so the \"?\" before it has no \":\"",
			"put a branch in parentheses, as in c ? b : (f())"
	}
	return t, "expected an operator or " + closer + ", found " + found, ""
}

const (
	nestedMessage = "an expression cannot hold another ${...} or #{...}"
	nestedHint    = "leave out the inner delimiters, as in ${list[i]}"
)

func isWord(text string) bool {
	r, _ := utf8.DecodeRuneInString(text)
	return unicode.IsLetter(r)
}
