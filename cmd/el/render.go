package main

import (
	"fmt"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"github.com/unified-el/el"
	"github.com/unified-el/el/cmd/el/internal/textfile"
)

// escaping is a value of --escape.
type escaping string

const (
	escapeAuto escaping = "auto"
	escapeHTML escaping = "html"
	escapeXML  escaping = "xml"
	escapeNone escaping = "none"
)

// templateLimits lets a template be as large as any other input.
var templateLimits = el.Limits{SourceBytes: 3 * textfile.MaxSize, Tokens: 1_000_000}

type renderCommand struct {
	evaluation
	escape escaping
}

func (*renderCommand) help() (summary, examples string) {
	return `Usage: el render [flags] TEMPLATE

Prints the file TEMPLATE, or standard input if it is -, with each ${...} replaced by
its value. Values are escaped when the template is HTML or XML. Write \${ for a plain ${.`,
		`  el render --vars examples/order.json invoice.html
  el render --vars examples/order.json --escape none invoice.html
  echo 'Hello, ${name}!' | el render --var name=Ada -`
}

func (r *renderCommand) declare(flags *pflag.FlagSet) {
	r.evaluation.declare(flags)
	r.escape = escapeAuto
	choiceFlag(flags, &r.escape, "escape", "the `WAY` to escape values: %s (the default)", escapeHTML, escapeXML, escapeNone, escapeAuto)
}

func (r *renderCommand) run(c console, operands []string) error {
	if len(operands) != 1 {
		return usagef("el render: give one template file, or - for standard input (got %d arguments)", len(operands))
	}
	name, data, err := r.read(c, operands[0])
	if err != nil {
		return usageError{textfile.Named(name, err)}
	}
	head := textfile.Head(data)
	markup := isMarkup(name, head)
	hints := textfile.Hints{Fallback: r.encoding}
	if markup {
		hints.Declared = textfile.MarkupEncoding(head)
	}
	source, err := textfile.Decode(data, hints)
	if err != nil {
		return usageError{textfile.Named(name, err)}
	}
	options := []el.Option{el.WithExpectedType(reflect.TypeFor[string]()), el.WithLimits(templateLimits)}
	if r.escape == escapeAuto && markup || r.escape == escapeHTML || r.escape == escapeXML {
		options = append(options, el.WithEscaper(el.EscapeHTML))
	}
	result, err := r.evaluate(c, name, source, options...)
	if err != nil {
		return err
	}
	text, _ := result.(string)
	if hints.Declared != "" {
		text = textfile.DeclareUTF8(text)
	}
	fmt.Fprint(c.out, text)
	return nil
}

var (
	markupExtensions = []string{".html", ".htm", ".xhtml", ".xml", ".svg", ".xsl", ".xslt", ".rss", ".atom", ".bpmn", ".cmmn", ".dmn"}
	plainExtensions  = []string{".txt", ".md"}
	markupStart      = regexp.MustCompile(`^\s*<(?:[?!]|[A-Za-z][\w:.-]*(?:\s|/?>))`)
)

// isMarkup goes by the last extension that it knows, as in page.html.tmpl, and else by how the text begins.
func isMarkup(name, head string) bool {
	name = strings.ToLower(filepath.Base(name))
	for extension := filepath.Ext(name); extension != ""; extension = filepath.Ext(name) {
		switch {
		case slices.Contains(markupExtensions, extension):
			return true
		case slices.Contains(plainExtensions, extension):
			return false
		}
		name = strings.TrimSuffix(name, extension)
	}
	return markupStart.MatchString(head)
}
