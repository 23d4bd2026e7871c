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
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/unified-el/el"
	"github.com/unified-el/el/cmd/el/internal/textfile"
	"github.com/unified-el/el/internal/hostset"
)

// replCommand is also the state of the dialogue.
type replCommand struct {
	evaluation
	printing

	names   map[string]any
	options []el.Option
	// last explains the last expression. It is nil if that did not compile.
	last *el.Explanation
}

const replHelp = `Type an expression, with or without ${ }. A name that you assign, as in n = 5, is kept.
  :explain         show the value of each part of the last line
  :explain EXPR    evaluate EXPR, and show the same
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
	if isTerminal(c) {
		r.quoted = true
		return r.converse(c)
	}
	return r.readLines(c)
}

// errQuit ends the dialogue, and is no failure.
var errQuit = errors.New("quit")

// readLines answers each line before it reads the next, so that another program can hold the dialogue.
func (r *replCommand) readLines(c console) (failure error) {
	lines := bufio.NewScanner(transform.NewReader(c.in, unicode.BOMOverride(transform.Nop)))
	lines.Buffer(nil, textfile.MaxSize)
	lines.Split(textfile.Lines())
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
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		var all []error
		for _, err := range joined.Unwrap() {
			all = append(all, onLine(number, err))
		}
		return errors.Join(all...)
	}
	at := textfile.Position{Line: number}
	fault, ok := errors.AsType[*el.Error](err)
	if !ok || fault.Source == "" {
		return fmt.Errorf("%s: %w", at.In("stdin"), forPeople(err))
	}
	_, at.Column = fault.Position()
	return fmt.Errorf("%s: %s", at.In("stdin"), unplaced(fault))
}

var replCommands = []string{":explain", ":help", ":quit", ":var", ":vars"}

// commandOf splits a line that begins with a colon. A command may be cut short, as in :q.
func commandOf(line string) (command, argument string) {
	command = strings.Fields(line)[0]
	argument = strings.TrimSpace(strings.TrimPrefix(strings.TrimSpace(line), command))
	var matches []string
	for _, known := range replCommands {
		if strings.HasPrefix(known, command) {
			matches = append(matches, known)
		}
	}
	if len(matches) == 1 {
		command = matches[0]
	}
	return command, argument
}

func (r *replCommand) answer(ctx context.Context, c console, line string) error {
	if strings.TrimSpace(line) == "" {
		return nil
	} else if strings.TrimSpace(line)[0] != ':' {
		return r.print(c, r.evaluate(ctx, line))
	}
	switch command, argument := commandOf(line); {
	case command == ":var":
		return r.assign(r.names, argument)
	case command == ":explain" && argument != "":
		// Spaces in place of the command keep the columns of an error true.
		explaining := printing{json: r.json, explain: true}
		return explaining.print(c, r.evaluate(ctx, strings.Repeat(" ", strings.LastIndex(line, argument))+argument))
	case !slices.Contains(replCommands, command):
		return fmt.Errorf("there is no command %.40q: see :help", command)
	case argument != "":
		return fmt.Errorf("%s takes nothing after it", command)
	case command == ":explain" && r.last == nil:
		return errors.New("there is nothing to explain: the last line must be an expression that compiles")
	case command == ":explain":
		return r.printExplanation(c, r.last)
	case command == ":vars":
		r.listVariables(c)
	case command == ":help":
		fmt.Fprintln(c.out, replHelp)
	case command == ":quit":
		return errQuit
	}
	return nil
}

func (r *replCommand) listVariables(c console) {
	for _, name := range slices.Sorted(maps.Keys(r.names)) {
		text, err := literal(r.names[name])
		if err != nil {
			text = "(too large to show)"
		}
		fmt.Fprintf(c.out, "%s = %s\n", name, clipped(text))
	}
}

// optionsFor takes a line for one bare expression, unless it can only be text with ${ } in it.
func (r *replCommand) optionsFor(line string) []el.Option {
	bare := append(slices.Clip(r.options), hostset.Bare)
	if _, err := el.Parse(line, bare...); err != nil && hasExpression(line) {
		return r.options
	}
	return bare
}

// evaluate records each evaluation, since to repeat one for :explain would also repeat its assignments.
func (r *replCommand) evaluate(ctx context.Context, line string) (a answer) {
	if r.host.Host == hostset.Validation && strings.Contains(line, "{") {
		a = r.interpolate(ctx, line, r.names, true)
	} else {
		scope := el.NewContext(r.names, append(slices.Clip(r.options), el.WithResolver(keeper{names: r.names}))...)
		scope.SetGoContext(ctx)
		a = evaluate(line, scope, r.optionsFor(line), true)
	}
	r.last = a.why
	if word := strings.TrimSpace(line); errors.Is(a.err, el.ErrPropertyNotFound) && slices.Contains([]string{"exit", "help", "quit"}, word) {
		a.err = errors.New("commands begin with a colon: type :quit to leave, or :help")
	}
	return a
}
