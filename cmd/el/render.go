package main

import (
	"fmt"

	"github.com/spf13/pflag"

	"github.com/unified-el/el"
	"github.com/unified-el/el/cmd/el/internal/render"
	"github.com/unified-el/el/cmd/el/internal/textfile"
)

// detected is the default of --escape.
const detected render.Format = "auto"

// templateLimits lets a template be as large as any other input.
var templateLimits = el.Limits{SourceBytes: 3 * textfile.MaxSize, Tokens: 1_000_000}

type renderCommand struct {
	evaluation
	escape render.Format
}

func (*renderCommand) help() (summary, examples string) {
	return `Usage: el render [flags] TEMPLATE

Prints the file TEMPLATE, or standard input if it is -, with each ${...} replaced by
its value. Values are escaped when the template is HTML, JSP, XML, JSON or YAML.
Write \${ for a plain ${.`,
		`  el render --vars examples/order.json invoice.html
  el render --vars examples/order.json --escape none invoice.html
  echo 'Hello, ${name}!' | el render --var name=Ada -`
}

func (r *renderCommand) declare(flags *pflag.FlagSet) {
	r.evaluation.declare(flags)
	r.escape = detected
	choiceFlag(flags, &r.escape, "escape", "the `WAY` to escape values: %s (the default)",
		render.JSON, render.YAML, render.HTML, render.XML, render.None, detected)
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
	format := render.Detect(name, head)
	hints := textfile.Hints{Fallback: r.encoding}
	if format == render.HTML || format == render.XML {
		hints.Declared = textfile.MarkupEncoding(head)
	}
	source, err := textfile.Decode(data, hints)
	if err != nil {
		return usageError{textfile.Named(name, err)}
	}
	if r.escape != detected {
		format = r.escape
	}
	variables, err := r.variables(c)
	if err != nil {
		return err
	}
	text, err := render.Fill(source, format, variables, append(r.options(), el.WithLimits(templateLimits))...)
	if err != nil {
		return describe(name, err)
	}
	if hints.Declared != "" {
		text = textfile.DeclareUTF8(text)
	}
	fmt.Fprint(c.out, text)
	return nil
}
