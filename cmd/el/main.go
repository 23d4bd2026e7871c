// Command el evaluates expressions of the Unified Expression Language, fills in
// templates, and checks the expressions in process models, pages and message files.
//
// Run "el --help" for its commands, or read docs/command.md.
package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime"
	"runtime/debug"

	"github.com/spf13/pflag"
)

// The exit codes.
const (
	exitOK     = 0
	exitFailed = 1
	exitUsage  = 2
)

func main() {
	os.Exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// console is the standard streams. A failed write to out shows when it is flushed.
type console struct {
	in  io.Reader
	out *bufio.Writer
	err io.Writer
}

// A command is one of el's subcommands.
type command interface {
	// help returns the text that goes before the flags, and the text that goes after them.
	help() (summary, examples string)
	declare(flags *pflag.FlagSet)
	run(c console, operands []string) error
}

// usageError is a fault in what the command was given, as opposed to one in an expression.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// errReported is a failure that the command has already described.
var errReported = errors.New("reported")

func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	c := console{stdin, bufio.NewWriter(stdout), stderr}
	err := dispatch(c, args)
	if flushErr := c.out.Flush(); flushErr != nil {
		err = flushErr
	}
	if err == nil {
		return exitOK
	}
	if err != errReported {
		fmt.Fprintln(stderr, err)
	}
	if errors.As(err, new(usageError)) {
		return exitUsage
	}
	return exitFailed
}

func dispatch(c console, args []string) error {
	if len(args) == 0 {
		return usagef("%s", overview)
	}
	name, args := args[0], args[1:]
	var cmd command
	switch name {
	case "eval":
		cmd = new(evalCommand)
	case "render":
		cmd = new(renderCommand)
	case "lsp":
		cmd = new(lspCommand)
	case "repl":
		cmd = new(replCommand)
	case "check":
		cmd = new(checkCommand)
	case "help", "--help", "-h":
		if name == "help" && len(args) > 0 {
			return dispatch(c, []string{args[0], "--help"})
		}
		fmt.Fprintln(c.out, overview)
		return nil
	case "version", "--version":
		fmt.Fprintln(c.out, version())
		return nil
	default:
		return usagef("el: there is no command %q: the first argument is eval, render, repl, check or lsp (see el --help)", name)
	}
	flags := pflag.NewFlagSet(name, pflag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.SortFlags = false
	cmd.declare(flags)
	switch err := flags.Parse(args); {
	case errors.Is(err, pflag.ErrHelp):
		summary, examples := cmd.help()
		fmt.Fprintf(c.out, "%s\n\nFlags:\n%s\nExamples:\n%s\n", summary, flags.FlagUsagesWrapped(helpWidth), examples)
		return nil
	case err != nil:
		return usagef("el %s: %v (see el %[1]s --help)", name, err)
	}
	return cmd.run(c, flags.Args())
}

// version names the module's version as Go recorded it: a tag, or else the commit's time and hash.
func version() string {
	number := "(devel)"
	if build, ok := debug.ReadBuildInfo(); ok && build.Main.Version != "" {
		number = build.Main.Version
	}
	return fmt.Sprintf("el %s %s %s/%s", number, runtime.Version(), runtime.GOOS, runtime.GOARCH)
}

const helpWidth = 88

const overview = `el works with the Unified Expression Language of JSP, Faces, BPMN engines and Oozie.

Usage:
  el eval EXPR          evaluate an expression
  el render TEMPLATE    fill in a template file
  el repl               try expressions one after another
  el check PATH...      check the expressions in files and folders
  el lsp                serve those checks, and completion, to an editor
  el COMMAND --help     describe a command and its flags
  el --version          print the version

Examples:
  el eval --var price=20 --var quantity=3 'Total: ${price * quantity}'
  el render --vars examples/order.json invoice.html
  el check --edition 2.2 src/main/resources

Exit codes: 0 for success, 1 for a finding or a failed evaluation, 2 for wrong usage.`
