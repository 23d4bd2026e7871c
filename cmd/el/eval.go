package main

import (
	"context"
	"fmt"
	"strings"

	"github.com/spf13/pflag"

	"github.com/unified-el/el/internal/hostset"
)

type evalCommand struct {
	evaluation
	printing
}

func (*evalCommand) help() (summary, examples string) {
	return `Usage: el eval [flags] EXPR

Evaluates EXPR and prints its value. EXPR is ${...}, or text with ${...} in it.
Put it in single quotes, or the shell will expand it.`,
		`  el eval '${1 / 3}'
  el eval --vars examples/order.json 'Total: ${order.price * order.quantity}'
  el eval --decimal --var price=19.99 '${price * 3}'
  echo 'tags: [a, b]' | el eval --vars - --json '${tags}'
  el eval --host camunda --now 2024-01-31T09:00:00Z '${dateTime().plusMonths(1)}'`
}

func (e *evalCommand) declare(flags *pflag.FlagSet) {
	e.evaluation.declare(flags)
	e.printing.declare(flags)
}

func (e *evalCommand) run(c console, operands []string) error {
	if len(operands) != 1 {
		return usagef("el eval: give one expression in single quotes, as in el eval '${1 + 2}' (got %d arguments)", len(operands))
	}
	const name = "expression"
	source := operands[0]
	variables, err := e.prepare(c)
	if err != nil {
		return err
	}
	result, failure := e.host.Eval(context.Background(), source, variables, e.options()...)
	if failure != nil && result == nil {
		return describe(name, failure)
	}
	if !hasExpression(source) && e.host.Host != hostset.Validation {
		fmt.Fprintln(c.err, "el eval: note: text without ${...} is literal; write an expression in single quotes, as in '${1 + 2}'")
	}
	text, err := e.format(result)
	if err != nil {
		return describe(name, err)
	}
	fmt.Fprintln(c.out, text)
	return describe(name, failure)
}

func hasExpression(source string) bool {
	return strings.Contains(source, "${") || strings.Contains(source, "#{")
}
