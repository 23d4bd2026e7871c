// Package render fills in a template so that whoever reads the result as HTML, XML,
// JSON or YAML gets each value back as it was, and no value adds to the structure.
package render

import (
	"errors"
	"fmt"
	"reflect"
	"slices"

	"github.com/unified-el/el"
	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/resolvers"
)

var (
	asText = el.WithExpectedType(reflect.TypeFor[string]())
	// The engine does this escaping because only it knows that fn:escapeXml has done it already.
	asMarkup = el.WithEscaper(el.EscapeHTML)
)

var writers = map[Format]func(*template) (string, error){
	HTML: func(t *template) (string, error) { return writeMarkup(t, true) },
	XML:  func(t *template) (string, error) { return writeMarkup(t, false) },
	JSON: writeJSON,
	YAML: writeYAML,
}

// Fill returns source with each expression replaced by its value.
func Fill(source string, format Format, variables map[string]any, options ...el.Option) (string, error) {
	write, escapes := writers[format]
	if !escapes {
		return el.EvalAs[string](source, variables, options...)
	}
	t, err := split(source, options)
	if err != nil {
		return "", err
	}
	// The expressions run inside one evaluation, so that they share its limits and the names that they assign.
	const entry = "$template"
	var text string
	outer := resolvers.Names(func(c resolvers.Context, name string) (any, bool, error) {
		if name != entry {
			return nil, false, nil
		}
		if t.context == nil {
			t.context = c.(*el.Context)
			text, err = write(t)
		}
		return nil, true, nil
	})
	if _, err := el.Eval("${"+entry+"}", variables, append([]el.Option{el.WithResolver(outer)}, options...)...); err != nil {
		return "", err
	}
	return text, err
}

// A template is literal texts with a hole between each two. A writer evaluates each hole once, in order.
type template struct {
	source string
	texts  []string
	holes  []ast.Span

	options []el.Option
	context *el.Context
	written int
}

func split(source string, options []el.Option) (*template, error) {
	tree, err := el.Parse(source, options...)
	if err != nil {
		return nil, err
	}
	t := &template{source: source, texts: []string{""}, options: options}
	for _, part := range tree.Parts {
		if text, ok := part.(*ast.Text); ok {
			t.texts[len(t.holes)] += text.Value
		} else {
			t.texts, t.holes = append(t.texts, ""), append(t.holes, part.Range())
		}
	}
	return t, nil
}

func (t *template) expression(hole int) string {
	return t.source[t.holes[hole].Start:t.holes[hole].End]
}

func (t *template) value(hole int, options ...el.Option) (any, error) {
	expression, err := el.Compile(t.expression(hole), slices.Concat(t.options, options)...)
	if err != nil {
		return nil, t.blame(hole, err)
	}
	value, err := expression.GetValue(t.context)
	return value, t.blame(hole, err)
}

func (t *template) text(hole int, options ...el.Option) (string, error) {
	value, err := t.value(hole, append(options, asText)...)
	if err != nil {
		return "", err
	}
	text, _ := value.(string)
	return text, t.charge(hole, text)
}

// maxWritten is the library's default limit on memory, which does not see the values being joined here.
const maxWritten = 64 << 20

func (t *template) charge(hole int, text string) error {
	if t.written += len(text); t.written > maxWritten {
		return t.blame(hole, &el.Error{Kind: el.ErrLimit, Message: fmt.Sprintf("the values come to more than %d MiB", maxWritten>>20)})
	}
	return nil
}

// misfit is the error for a value that cannot be written where its hole is.
func (t *template) misfit(hole int, format string, args ...any) error {
	return t.blame(hole, &el.Error{
		Kind: el.ErrEvaluation, Message: fmt.Sprintf(format, args...), Hint: "to write values as they are, give --escape none",
	})
}

// blame moves the position of an error from a hole's expression to the whole source.
func (t *template) blame(hole int, err error) error {
	if err == nil {
		return nil
	}
	placed := el.Error{Kind: el.ErrEvaluation, Message: err.Error()}
	if fault, ok := errors.AsType[*el.Error](err); ok {
		placed = *fault
	}
	// A lambda fails in the hole that defined it.
	at := hole
	for at >= 0 && t.expression(at) != placed.Source {
		at--
	}
	if at < 0 {
		at, placed.Start, placed.End = hole, 0, len(t.expression(hole))
	}
	placed.Source, placed.Start, placed.End = t.source, t.holes[at].Start+placed.Start, t.holes[at].Start+placed.End
	return &placed
}
