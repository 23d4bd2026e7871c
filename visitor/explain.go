package visitor

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/unified-el/el/gen"
	"github.com/unified-el/el/internal/diag"
)

// explain words the syntax error at tokens[at], the first that fits no rule.
func explain(source string, tokens []token, at int) error {
	s := slip{source: source, tokens: tokens, at: at}
	where, message, hint := s.describe()
	return diag.At(diag.Hint(diag.New(diag.ErrSyntax, "%s", message), hint), source, where.Start, where.End)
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
	switch {
	case open == nil:
		return t, "unexpected " + found, ""
	case s.at == len(s.tokens)-1:
		return open, fmt.Sprintf("%q has no matching %q", s.text(open), closers[open.kind]), ""
	case t.kind == gen.ELILLEGAL && (text == "'" || text == `"`):
		return t, "this string has no closing quote", ""
	case text == "#" && s.kind(1) == gen.ELLBRACE:
		return t, nestedMessage, nestedHint
	case t.kind == gen.ELLBRACE && s.text(&s.tokens[s.at-1]) == "$":
		return &s.tokens[s.at-1], nestedMessage, nestedHint
	case text == "&" && s.kind(2) == gen.ELSEMICOLON:
		return t, "unexpected character " + found, "this looks like an XML entity: decode the text first, or write lt, gt or and"
	case t.kind == gen.ELILLEGAL:
		return t, "unexpected character " + found, characterHint(text)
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
		return t, "expected a value, found " + found, s.operatorHint()
	case prefix != nil:
		name := s.text(prefix) + ":" + s.text(&s.tokens[prefix.index+2])
		return prefix, diag.Quote(name) + " is read as one function, so the \"?\" before it has no \":\"",
			"put a branch in parentheses, as in c ? b : (f())"
	}
	return t, fmt.Sprintf("expected an operator or %q, found %s", closers[open.kind], found), s.operatorHint()
}

const (
	nestedMessage = "an expression cannot hold another ${...} or #{...}"
	nestedHint    = "leave out the inner delimiters, as in ${list[i]}"
)

func isWord(text string) bool {
	r, _ := utf8.DecodeRuneInString(text)
	return unicode.IsLetter(r)
}

func characterHint(text string) string {
	switch {
	case text == "&":
		return "write && or and"
	case text == "|":
		return "write || or or"
	case strings.Contains("`‘’“”", text):
		return `quote a string with ' or "`
	case strings.TrimSpace(text) == "":
		return "replace it with a plain space"
	}
	return ""
}

// operatorHint recognizes the habits of other languages.
func (s slip) operatorHint() string {
	switch [2]int{s.kind(-1), s.kind(0)} {
	case [2]int{gen.ELEQ, gen.ELASSIGN}, [2]int{gen.ELEQ, gen.ELEQ}:
		return "write == to compare"
	case [2]int{gen.ELNE, gen.ELASSIGN}, [2]int{gen.ELLT, gen.ELGT}:
		return "write != or ne"
	case [2]int{gen.ELASSIGN, gen.ELLT}:
		return "write <= or le"
	case [2]int{gen.ELASSIGN, gen.ELGT}:
		return "write >= to compare, or -> for a lambda"
	case [2]int{gen.ELQUESTION, gen.ELDOT}:
		return "write a plain dot: it already gives null for null"
	case [2]int{gen.ELDIV, gen.ELDIV}, [2]int{gen.ELDIV, gen.ELTIMES}:
		return "the language has no comments"
	case [2]int{gen.ELTIMES, gen.ELTIMES}:
		return "write Math.pow(a, b)"
	case [2]int{gen.ELIDENTIFIER, gen.ELARROW}, [2]int{gen.ELRPAREN, gen.ELARROW}:
		return "put the lambda in parentheses"
	}
	switch word := s.text(&s.tokens[s.at]); {
	case word == "=":
		return "to compare, write ==; to assign inside a lambda, put the assignment in parentheses"
	case word == "in":
		return "write list.contains(x)"
	case strings.EqualFold(word, "and") && word != "and", strings.EqualFold(word, "or") && word != "or":
		return "write it in lower case"
	}
	return ""
}
