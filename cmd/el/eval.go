package main

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/pflag"

	"github.com/unified-el/el"
	"github.com/unified-el/el/internal/hostset"
)

type evalCommand struct {
	evaluation
	printing
	in string
}

func (*evalCommand) help() (summary, examples string) {
	return `Usage: el eval [flags] EXPR
       el eval [flags] --in FILE

Evaluates EXPR and prints its value. EXPR is ${...}, or text with ${...} in it.
Put it in single quotes, or the shell will expand it. With --in, evaluates each
expression of a model, an Oozie application, a page or a message file, as its host would.`,
		`  el eval '${1 / 3}'
  el eval --vars examples/order.json 'Total: ${order.price * order.quantity}'
  el eval --decimal --var price=19.99 '${price * 3}'
  el eval --explain --vars examples/order.json '${order.total > 100 && order.quantity > 1}'
  echo 'tags: [a, b]' | el eval --vars - --json '${tags}'
  el eval --host camunda --now 2024-01-31T09:00:00Z '${dateTime().plusMonths(1)}'
  el eval --vars examples/order.json --in examples/order.bpmn`
}

func (e *evalCommand) declare(flags *pflag.FlagSet) {
	e.evaluation.declare(flags)
	e.printing.declare(flags)
	flags.Func("in", "evaluate each expression of a `FILE`, or of standard input if it is -, and print a line for each", func(path string) error {
		if path == "" || e.in != "" {
			return errors.New("name one file")
		}
		e.in = path
		return nil
	})
}

func (e *evalCommand) run(c console, operands []string) error {
	switch {
	case e.in != "" && len(operands) == 0:
		return e.runFile(c)
	case e.in != "":
		return usagef("el eval: give either an expression or --in with one file")
	case len(operands) != 1:
		return usagef("el eval: give one expression in single quotes, as in el eval '${1 + 2}' (got %d arguments)", len(operands))
	}
	const name = "expression"
	source := operands[0]
	variables, err := e.prepare(c)
	if err != nil {
		return err
	}
	var a answer
	if options := append(e.host.Options(), e.options()...); e.host.Host == "" {
		a = evaluate(source, variables, options, e.explain)
	} else {
		a = e.answerAsHost(source, variables, options)
	}
	if a.err == nil && !hasExpression(source) && e.host.Host != hostset.Validation {
		fmt.Fprintln(c.err, "el eval: note: text without ${...} is literal; write an expression in single quotes, as in '${1 + 2}'")
	}
	return describe(name, e.print(c, a))
}

func (e *evalCommand) answerAsHost(source string, variables map[string]any, options []el.Option) answer {
	if e.host.Host == hostset.Validation {
		return e.interpolate(context.Background(), source, variables, e.explain)
	}
	return evaluateAsHost(source, variables, options, e.explain)
}

func hasExpression(source string) bool {
	return strings.Contains(source, "${") || strings.Contains(source, "#{")
}
