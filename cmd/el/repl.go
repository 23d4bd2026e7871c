package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"github.com/unified-el/el"
	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/cmd/el/internal/textfile"
	"github.com/unified-el/el/internal/hostset"
)

// replCommand is also the state of the dialogue.
type replCommand struct {
	evaluation
	printing

	names   map[string]any
	options []el.Option
	context *el.Context
	// atTerminal says that a person is typing.
	atTerminal bool
}

const replHelp = `Type an expression, with or without ${ }. A name that you assign, as in n = 5, is kept.
  :vars            list the variables
  :var NAME=VALUE  set a variable as --var does, which also works under a host that has no =
  :help            show this
  :quit            leave, as Ctrl-D does
Tab completes, the arrow keys recall earlier lines, and Ctrl-C stops an evaluation.`

func (*replCommand) help() (summary, examples string) {
	return "Usage: el repl [flags]\n\n" + replHelp + "\nIf standard input is no terminal, each of its lines is evaluated and printed as by el eval.",
		`  el repl --vars examples/order.json
  printf 'n = 20\nn * 3\n' | el repl`
}

func (r *replCommand) declare(flags *pflag.FlagSet) {
	r.evaluation.declare(flags)
	r.printing.declare(flags)
}

func (r *replCommand) run(c console, operands []string) (err error) {
	switch {
	case len(operands) > 0:
		return usagef("el repl: give only flags, and then type the expressions (got %d arguments)", len(operands))
	case slices.Contains(r.files, "-"):
		return usagef("el repl: standard input is for the expressions, so give --vars a file")
	}
	if r.names, err = r.prepare(c); err != nil {
		return err
	}
	r.options = append(r.host.Options(), r.evaluation.options()...)
	r.context = el.NewContext(r.names, r.options...)
	if r.atTerminal = isTerminal(c); r.atTerminal {
		return r.converse(c)
	}
	return r.readLines(c)
}

// errQuit ends the dialogue, and is no failure.
var errQuit = errors.New("quit")

// readLines answers each line before it reads the next, so that another program can hold the dialogue.
func (r *replCommand) readLines(c console) (failure error) {
	lines := bufio.NewScanner(c.in)
	lines.Buffer(nil, textfile.MaxSize)
	for number := 1; lines.Scan(); number++ {
		line, err := textfile.Decode(lines.Bytes(), textfile.Hints{Fallback: r.encoding})
		if err == nil {
			err = r.answer(context.Background(), c, line)
		}
		if flushErr := c.out.Flush(); flushErr != nil {
			return flushErr
		}
		if err == errQuit {
			return failure
		}
		if err != nil {
			fmt.Fprintln(c.err, onLine(number, err))
			failure = errReported
		}
	}
	if err := lines.Err(); errors.Is(err, bufio.ErrTooLong) {
		return usagef("stdin: a line is longer than %d MiB", textfile.MaxSize>>20)
	} else if err != nil {
		return textfile.Named("stdin", err)
	}
	return failure
}

// onLine gives an error the line of the input that it comes from.
func onLine(number int, err error) error {
	at := textfile.Position{Line: number}
	fault, ok := errors.AsType[*el.Error](err)
	if !ok || fault.Source == "" {
		return fmt.Errorf("%s: %w", at.In("stdin"), forPeople(err))
	}
	_, at.Column = fault.Position()
	return fmt.Errorf("%s: %s", at.In("stdin"), unplaced(fault))
}

var replCommands = []string{":help", ":quit", ":var", ":vars"}

func (r *replCommand) answer(ctx context.Context, c console, line string) error {
	switch command, argument, _ := strings.Cut(strings.TrimSpace(line), " "); {
	case command == "":
	case command[0] != ':':
		return r.evaluate(ctx, c, line)
	case command == ":var":
		return r.assign(r.names, strings.TrimSpace(argument))
	case command == ":vars":
		for _, name := range slices.Sorted(maps.Keys(r.names)) {
			text, _ := literal(r.names[name])
			fmt.Fprintf(c.out, "%s = %s\n", name, clipped(text))
		}
	case command == ":help":
		fmt.Fprintln(c.out, replHelp)
	case command == ":quit":
		return errQuit
	default:
		return fmt.Errorf("there is no command %.40q: see :help", command)
	}
	return nil
}

// optionsFor takes a line for one bare expression, unless it can only be text with ${ } in it.
func (r *replCommand) optionsFor(line string) []el.Option {
	bare := append(slices.Clip(r.options), hostset.Bare)
	if _, err := el.Parse(line, bare...); err != nil && hasExpression(line) {
		return r.options
	}
	return bare
}

func (r *replCommand) evaluate(ctx context.Context, c console, line string) error {
	options := r.optionsFor(line)
	expression, err := el.Compile(line, options...)
	if err != nil {
		return err
	}
	r.context.SetGoContext(ctx)
	value, err := expression.GetValue(r.context)
	r.keepAssigned(line, options)
	if err != nil {
		return err
	}
	format := r.format
	if r.atTerminal && !r.json {
		format = literal
	}
	text, err := format(value)
	if err == nil {
		fmt.Fprintln(c.out, text)
	}
	return err
}

// keepAssigned makes variables of the new names that a line assigned, which only the context knows so far.
func (r *replCommand) keepAssigned(line string, options []el.Option) {
	tree, _ := el.Parse(line, options...)
	ast.Walk(tree, func(n ast.Node) bool {
		if assign, ok := n.(*ast.Assign); ok {
			if target, ok := assign.Target.(*ast.Identifier); ok {
				r.keep(target.Name)
			}
		}
		return true
	})
	r.context = el.NewContext(r.names, r.options...)
}

func (r *replCommand) keep(name string) {
	if expression, err := el.Compile("${" + name + "}"); err == nil {
		if value, err := expression.GetValue(r.context); err == nil {
			r.names[name] = value
		}
	}
}
