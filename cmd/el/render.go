package main

import (
	"context"
	"fmt"

	"github.com/spf13/pflag"

	"github.com/unified-el/el"
	"github.com/unified-el/el/cmd/el/internal/extract"
	"github.com/unified-el/el/cmd/el/internal/render"
	"github.com/unified-el/el/cmd/el/internal/textfile"
	"github.com/unified-el/el/internal/hostset"
	"github.com/unified-el/el/internal/show"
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
  echo 'Hello, ${name}!' | el render --var name=Ada -
  el render --host oozie --vars examples/job.properties --now 2024-03-10T08:00:00Z examples/coordinator.xml`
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
	variables, err := r.prepare(c)
	if err != nil {
		return err
	}
	var text string
	switch options := r.options(el.WithLimits(templateLimits)); {
	case r.host.Host == hostset.Validation:
		message, failure := r.host.Eval(context.Background(), source, variables, options...)
		fmt.Fprint(c.out, message)
		return describe(name, failure)
	case r.host.Host == hostset.Oozie && r.escape == detected && extract.Detect(name, data) == extract.Oozie:
		text, err = r.materialize(c, name, source, variables, options)
	default:
		if r.escape != detected {
			format = r.escape
		}
		text, err = render.Fill(source, format, variables, append(r.host.Options(), options...)...)
		if err = describe(name, err); err != nil && r.escape == detected {
			err = withAdvice(err, extract.Detect(name, data))
		}
	}
	if err != nil {
		return err
	}
	if hints.Declared != "" {
		text = textfile.DeclareUTF8(text)
	}
	fmt.Fprint(c.out, text)
	return nil
}

// withAdvice adds the better way for a file that is a host's own, and no template.
func withAdvice(err error, format extract.Format) error {
	switch {
	case format == extract.Oozie:
		return fmt.Errorf("%w\nnote: this is an Oozie application: give --host oozie", err)
	case format.IsModel():
		return fmt.Errorf("%w\nnote: this is a model: el eval --in evaluates its expressions as its engine does", err)
	}
	return err
}

// materialize fills in an Oozie application, each of whose elements has functions of its own.
func (r *renderCommand) materialize(c console, name, source string, variables map[string]any, options []el.Option) (string, error) {
	app, err := r.oozieApp(c, name, source)
	if err != nil {
		return "", err
	}
	text, pending, err := app.Render(context.Background(), variables, append(r.host.Around(), options...)...)
	locator := textfile.NewLocator(source)
	for _, fault := range pending {
		fmt.Fprintf(c.err, "%s: note: left as it is: %s\n", locator.Locate(fault.Start).In(name), show.Message(fault))
	}
	if start, end, ok := lifetime(text); ok && !r.host.Now.IsZero() && (r.host.Now.Before(start) || !r.host.Now.Before(end)) {
		fmt.Fprintf(c.err, "%s: note: Oozie has no action at --now, since the coordinator runs from %s until %s\n", name, start.Format(oozieTime), end.Format(oozieTime))
	}
	return text, describe(name, err)
}
