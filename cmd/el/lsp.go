package main

import (
	"fmt"
	"strings"

	"github.com/spf13/pflag"

	"github.com/unified-el/el/cmd/el/internal/lsp"
)

type lspCommand struct {
	// check holds the flags that the two commands share.
	check checkCommand
}

func (*lspCommand) help() (summary, examples string) {
	return `Usage: el lsp [flags]

Runs a language server on the standard streams, for an editor to start. It shows the
findings of el check as you type, and has quick fixes, completion and hover. The set-up
for Neovim and Emacs is in docs/editors.md.`,
		`  el lsp
  el lsp --function 'acme:*' --engine flowable`
}

func (l *lspCommand) declare(flags *pflag.FlagSet) {
	var all pflag.FlagSet
	l.check.declare(&all)
	for _, name := range []string{"function", "engine", "edition", "encoding"} {
		flags.AddFlag(all.Lookup(name))
	}
	flags.Bool("stdio", false, "has no effect, and is there for the editors that pass it")
}

func (l *lspCommand) run(c console, operands []string) error {
	if len(operands) > 0 {
		return usagef("el lsp: the editor names the files, so there is no use for %q (see el lsp --help)", operands[0])
	}
	// The editor's files stand where check has its paths.
	if err := l.check.validate([]string{"."}); err != nil {
		return usagef("el lsp:%s", strings.TrimPrefix(err.Error(), "el check:"))
	}
	if err := lsp.Serve(c.in, c.out, lsp.Config{Options: l.check.options, Version: version(), Log: c.err}); err != nil {
		return fmt.Errorf("el lsp: %w", err)
	}
	return nil
}
