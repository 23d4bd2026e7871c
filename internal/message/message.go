// Package message cuts a Bean Validation message into terms, as Hibernate Validator does.
//
// A backslash protects the next character, and quotes mean nothing, so a term ends at the first bare "}".
package message

import (
	"strings"

	"github.com/unified-el/el/internal/diag"
)

// Term is a {parameter} or a ${expression}.
type Term struct {
	// Start and End are byte offsets in the message.
	Start, End int
	// Source is a parameter's name, or an expression with its delimiters and with its braces unescaped.
	Source string
}

// Parameters returns the terms in braces, whether or not a "$" comes before.
func Parameters(text string) ([]Term, error) {
	var terms []Term
	open := -1
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '\\' && (open < 0 || i < len(text)-1):
			i++
		case c == '{' && open >= 0:
			return nil, malformed(text, i, `a "{" cannot stand inside a term`)
		case c == '{':
			open = i
		case c == '}' && open < 0:
			return nil, malformed(text, i, `this "}" closes no term`)
		case c == '}' || c == '\\': // Hibernate lets a backslash at the very end close a term.
			terms, open = append(terms, Term{open, i + 1, text[open+1 : i]}), -1
		}
	}
	if open >= 0 {
		return nil, malformed(text, open, `this "{" is not closed`)
	}
	return terms, nil
}

func malformed(text string, at int, why string) error {
	err := diag.Hint(diag.New(diag.ErrSyntax, "%s", why), `write \`+text[at:at+1]+" for the character itself")
	return diag.At(err, text, at, at+1)
}

var braces = strings.NewReplacer(`\{`, "{", `\}`, "}")

// Terms returns the terms that are expressions.
func Terms(text string) ([]Term, error) {
	all, err := Parameters(text)
	var terms []Term
	done := 0
	for _, t := range all {
		if opens(text[done:t.Start]) {
			terms = append(terms, Term{t.Start - 1, t.End, braces.Replace(text[t.Start-1 : t.End])})
		}
		done = t.End
	}
	return terms, err
}

// opens reports whether text ends with a "$" that opens an expression. Of two in a row, neither does.
func opens(text string) (open bool) {
	for i := 0; i < len(text); i++ {
		if open = text[i] == '$' && !open; text[i] == '\\' {
			i++
		}
	}
	return open
}

// Unescape removes the backslash before a brace, a backslash or a "$". Each of the four passes sees the result of the last.
func Unescape(text string) string {
	for _, c := range []string{"{", "}", `\`, "$"} {
		text = strings.ReplaceAll(text, `\`+c, c)
	}
	return text
}
