package main

import (
	"fmt"
	"strings"

	"github.com/spf13/pflag"

	"github.com/unified-el/el"
	"github.com/unified-el/el/internal/show"
)

type evalCommand struct {
	evaluation
	json bool
}

func (*evalCommand) help() (summary, examples string) {
	return `Usage: el eval [flags] EXPR

Evaluates EXPR and prints its value. EXPR is ${...}, or text with ${...} in it.
Put it in single quotes, or the shell will expand it.`,
		`  el eval '${1 / 3}'
  el eval --vars examples/order.json 'Total: ${order.price * order.quantity}'
  el eval --decimal --var price=19.99 '${price * 3}'
  echo 'tags: [a, b]' | el eval --vars - --json '${tags}'`
}

func (e *evalCommand) declare(flags *pflag.FlagSet) {
	e.evaluation.declare(flags)
	switchFlag(flags, &e.json, "json", "print the value as JSON")
}

func (e *evalCommand) run(c console, operands []string) error {
	if len(operands) != 1 {
		return usagef("el eval: give one expression in single quotes, as in el eval '${1 + 2}' (got %d arguments)", len(operands))
	}
	const name = "expression"
	source := operands[0]
	variables, err := e.variables(c)
	if err != nil {
		return err
	}
	result, err := el.Eval(source, variables, e.options()...)
	if err != nil {
		return describe(name, err)
	}
	if !strings.Contains(source, "${") && !strings.Contains(source, "#{") {
		fmt.Fprintln(c.err, "el eval: note: text without ${...} is literal; write an expression in single quotes, as in '${1 + 2}'")
	}
	format := show.Text
	if e.json {
		format = show.JSON
	}
	text, err := format(result)
	if err != nil {
		return describe(name, err)
	}
	fmt.Fprintln(c.out, text)
	return nil
}
