package hostset

import (
	"context"
	"slices"

	"github.com/unified-el/el"
	"github.com/unified-el/el/hosts/validation"
	"github.com/unified-el/el/internal/message"
)

// Terms returns the expressions of a validation message, each of which the host evaluates by itself.
// It leaves out those with escapes, in which the positions are not those of the message.
func Terms(source string, variables map[string]any) []message.Term {
	// Braces that do not pair up are among the errors of [Config.Eval].
	terms, _ := message.Terms(source)
	return slices.DeleteFunc(terms, func(term message.Term) bool {
		// The host fills in a {parameter} first, and what is left of it is no expression.
		name := term.Source[len("${") : len(term.Source)-1]
		return name != ValidatedValue && variables[name] != nil || source[term.Start:term.End] != term.Source
	})
}

// maxTerms is the number of a message's expressions that are explained.
const maxTerms = 20

// ExplainMessage explains a validation message that came to a text. Its parts are the message's expressions.
func (c Config) ExplainMessage(ctx context.Context, source, text string, variables map[string]any, options ...el.Option) *el.Explanation {
	whole := &el.Explanation{Text: quoted(source), End: len(source), Value: quoted(text), Type: "String"}
	if c.Level == validation.None {
		return whole
	}
	terms := Terms(source, variables)
	whole.Cut = len(terms) > maxTerms
	for _, term := range terms[:min(len(terms), maxTerms)] {
		expression, err := el.Compile(term.Source, append(c.Options(), options...)...)
		if err != nil {
			continue
		}
		part, _ := expression.ExplainContext(ctx, variables)
		shift(part, term.Start)
		whole.Parts = append(whole.Parts, part)
	}
	return whole
}

// quoted shows a text as an explanation does.
func quoted(text string) string {
	expression, _ := el.Compile("${text}")
	why, _ := expression.Explain(map[string]any{"text": text})
	return why.Value
}

func shift(why *el.Explanation, offset int) {
	why.Start, why.End = why.Start+offset, why.End+offset
	for _, part := range why.Parts {
		shift(part, offset)
	}
}
