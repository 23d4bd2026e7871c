package oozie

import (
	"context"
	"errors"
	"reflect"
	"strings"
	"unicode/utf8"

	"github.com/unified-el/el"
	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/limits"
)

var (
	asText       = el.WithExpectedType(reflect.TypeFor[string]())
	forText      = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "\r", "&#xD;")
	forAttribute = strings.NewReplacer("&", "&amp;", "<", "&lt;", `"`, "&quot;", "'", "&apos;", "\t", "&#x9;", "\n", "&#xA;", "\r", "&#xD;")
)

const longest = 64 << 20

var errTooLong = diag.New(diag.ErrLimit, "the result is longer than %d bytes", longest)

func textOf(result any, err error) (string, error) {
	text, _ := result.(string)
	return text, err
}

// Render returns the file with each expression replaced by its value: for a coordinator, the action of the nominal time.
// As in Oozie's dry run, what only a running job or a cluster can answer stays as it is written; pending says why.
// The positions of all errors are in the file.
func (a *App) Render(ctx context.Context, vars any, options ...el.Option) (text string, pending []*el.Error, err error) {
	// However many expressions there are, they cost together about what twenty may.
	steps := limits.Effective(el.Limits{}).Steps
	share := el.WithLimits(el.Limits{Steps: max(steps/(1+strings.Count(a.source, "${")/20), 1)})
	var b strings.Builder
	done := 0
	for _, t := range a.values {
		var frequency note
		if t.isFrequency {
			t.site.noted = &frequency
		}
		value, waiting, err := t.render(ctx, vars, append([]el.Option{t.site.option(), asText, share}, options...))
		if err == nil && b.Len()+len(value) > longest {
			err = errTooLong
		}
		if err != nil {
			return "", nil, a.place(t, err)
		}
		for _, err := range waiting {
			pending = append(pending, a.place(t, err))
		}
		escape := forText
		if t.isAttribute {
			escape = forAttribute
		}
		b.WriteString(a.source[done:t.Start] + escape.Replace(value))
		if done = t.End; frequency.unit != minute {
			// The count would pass for minutes, so its unit follows the closing quote, in the attributes that Oozie adds.
			b.WriteString(a.source[done:done+1] + frequency.attributes())
			done++
		}
	}
	return b.String() + a.source[done:], pending, nil
}

// render evaluates the expressions of a template one by one, so that one that must wait leaves the others their values.
func (t template) render(ctx context.Context, vars any, options []el.Option) (text string, pending []error, err error) {
	tree, err := el.Parse(t.text, options...)
	if err != nil {
		return "", nil, err
	}
	var b strings.Builder
	for _, part := range tree.Parts {
		if literal, ok := part.(*ast.Text); ok {
			b.WriteString(literal.Value)
			continue
		}
		source, value := t.text[part.Range().Start:part.Range().End], ""
		x, err := el.Compile(source, options...)
		if err == nil {
			value, err = textOf(x.EvalContext(ctx, vars))
		}
		switch {
		case errors.Is(err, ErrPending):
			value, pending = source, append(pending, err)
		case err != nil:
			return "", nil, err
		case !utf8.ValidString(value) || strings.ContainsFunc(value, notXML):
			return "", nil, diag.At(diag.Failed("the value has a character that XML cannot hold"), source, 0, len(source))
		}
		if b.WriteString(value); b.Len() > longest {
			return "", nil, errTooLong
		}
	}
	return b.String(), pending, nil
}

func (frequency note) attributes() string {
	name := unitNames[frequency.unit]
	if frequency.kind == endOfPeriod {
		return ` freq_timeunit="` + name + `" end_of_duration="END_OF_` + name + `"`
	}
	return ` freq_timeunit="` + name + `"`
}

func notXML(r rune) bool {
	return r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == 0xFFFE || r == 0xFFFF
}

// place moves an error in a template to the file. Where entities hide its exact place, it covers the whole template.
func (a *App) place(t template, err error) *el.Error {
	placed := *diag.FromHost(err, "rendering").(*el.Error)
	if i := strings.Index(a.source[t.Start:t.End], placed.Source); i >= 0 && placed.Source != "" {
		placed.Start, placed.End = t.Start+i+placed.Start, t.Start+i+placed.End
	} else {
		placed.Start, placed.End = t.Start, t.End
	}
	placed.Source = a.source
	return &placed
}
