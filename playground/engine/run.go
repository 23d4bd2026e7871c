package engine

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/unified-el/el"
	"github.com/unified-el/el/internal/hostset"
	"github.com/unified-el/el/internal/show"
)

// report is all that the page shows of one evaluation.
type report struct {
	// Result is nil if there is none.
	Result         *result         `json:"result"`
	Findings       []finding       `json:"findings"`
	VariablesFault *variablesFault `json:"variablesFault"`
	Tokens         []token         `json:"tokens"`
	Parts          []part          `json:"parts"`
	// Outline is the explanation as it prints.
	Outline string `json:"outline"`

	source string
	at     positions
}

type result struct {
	Text string `json:"text"`
	Type string `json:"type"`
}

// part is an [el.Explanation] with the page's positions.
type part struct {
	span
	Value   string `json:"value"`
	Type    string `json:"type"`
	Skipped bool   `json:"skipped,omitempty"`
	Error   string `json:"error,omitempty"`
	Omitted int    `json:"omitted"`
	Parts   []part `json:"parts,omitempty"`
}

func (q *question) run() *report {
	r := &report{Findings: []finding{}, Parts: []part{}, Tokens: q.tokens(), source: q.Source, at: positionsOf(q.Source)}
	variables, err := q.variables()
	switch {
	case err != nil:
		r.VariablesFault = variablesFaultOf(err)
	case strings.TrimSpace(q.Source) == "":
	case q.Host == hostset.Validation:
		r.interpolate(q, variables)
	default:
		if why := r.explain(q.Source, 0, variables, q.options()); why != nil {
			r.setResult(why.Result(), why.Type)
		}
	}
	return r
}

// explain vets and evaluates a piece of the source. It returns nil if the piece has no value.
func (r *report) explain(piece string, offset int, variables map[string]any, options []el.Option) *el.Explanation {
	for _, fault := range el.Vet(piece, variables, options...) {
		r.add(fault, offset)
	}
	expression, err := el.Compile(piece, options...)
	if err != nil {
		r.add(err, offset)
		return nil
	}
	why, err := expression.Explain(variables)
	r.Parts = append(r.Parts, r.partOf(why, offset))
	r.Outline += why.String() + "\n"
	if err != nil {
		r.add(err, offset)
		return nil
	}
	return why
}

// interpolate explains each term of a validation message by itself, since that is how the host evaluates them.
func (r *report) interpolate(q *question, variables map[string]any) {
	text, err := q.host().Eval(context.Background(), q.Source, variables, el.WithLimits(limits))
	r.setResult(text, "String")

	terms := hostset.Terms(q.Source, variables)
	// The terms share the steps, as they do in the host.
	options := append(q.options(), el.WithLimits(el.Limits{Steps: max(limits.Steps/max(len(terms), 1), 1)}))
	for _, term := range terms {
		r.explain(term.Source, term.Start, variables, options)
	}
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		for _, err := range joined.Unwrap() {
			r.add(err, 0)
		}
	}
}

// add lists a finding, unless Vet has foreseen it.
func (r *report) add(err error, offset int) {
	f := findingOf(err, r.source, offset, r.at)
	if !slices.ContainsFunc(r.Findings, f.repeats) {
		r.Findings = append(r.Findings, f)
	}
}

func (r *report) setResult(value any, typeName string) {
	const mostCharacters = 20_000
	text, err := show.Text(value)
	if err != nil {
		r.add(err, 0)
		return
	}
	if value == nil {
		text = "null"
	}
	if start := fmt.Sprintf("%.*s", mostCharacters, text); len(start) < len(text) {
		text = start + "…"
	}
	r.Result = &result{text, typeName}
}

func (r *report) partOf(why *el.Explanation, offset int) part {
	p := part{span: r.at.span(offset+why.Start, offset+why.End), Value: why.Value, Type: why.Type, Skipped: why.Skipped, Error: why.Error, Omitted: why.Omitted}
	for _, inner := range why.Parts {
		p.Parts = append(p.Parts, r.partOf(inner, offset))
	}
	return p
}
