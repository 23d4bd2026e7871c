package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"

	"github.com/spf13/pflag"

	"github.com/unified-el/el/cmd/el/internal/check"
	"github.com/unified-el/el/cmd/el/internal/extract"
	"github.com/unified-el/el/cmd/el/internal/textfile"
)

type checkCommand struct {
	options             check.Options
	json, sarif, strict bool
}

func (*checkCommand) help() (summary, examples string) {
	return fmt.Sprintf(`Usage: el check [flags] PATH...

Checks every expression in BPMN, CMMN, DMN, Facelets and Oozie XML, JSP and tag files,
and .properties, against the host that would evaluate it. Folders are searched. A file
may have up to %d MiB. Each finding is a line that begins file:line:column:. An error
is what the host would refuse. A warning is a likely slip, and leaves the exit code 0.`, textfile.MaxSize>>20),
		`  el check src
  el check --strict order.bpmn          # fail on warnings too
  el check --function 'acme:*' src      # the engine has functions of your own
  el check --list --exclude target .    # the variables, functions and methods in use
  el check --sarif src > el.sarif`
}

func (k *checkCommand) declare(flags *pflag.FlagSet) {
	switchFlag(flags, &k.strict, "strict", "fail on warnings too")
	flags.StringSliceVar(&k.options.Functions, "function", nil, "`NAMES` of functions that the host has besides those known, such as acme:rate or 'acme:*'")
	choiceFlag(flags, &k.options.Engine, "engine", "the `ENGINE` of the models, where their namespaces do not tell: %s", extract.Camunda, extract.Flowable, extract.Activiti)
	editionFlag(flags, &k.options.Edition)
	switchFlag(flags, &k.options.CountUses, "list", "also print the variables, functions and methods in use, with counts")
	switchFlag(flags, &k.json, "json", "print one JSON object")
	switchFlag(flags, &k.sarif, "sarif", "print a log in SARIF 2.1.0, for code scanning")
	flags.StringArrayVar(&k.options.Exclude, "exclude", nil, "in folders, pass over the files and folders whose name matches `PATTERN`")
	choiceFlag(flags, &k.options.Format, "format", "the `FORMAT` of the files named on the command line: %s", extract.Formats()...)
	encodingFlag(flags, &k.options.Encoding)
}

func (k *checkCommand) run(c console, paths []string) error {
	if err := k.validate(paths); err != nil {
		return err
	}
	k.options.Workers = runtime.GOMAXPROCS(0)
	var out report = textReport{c.out}
	if k.json {
		out = &jsonReport{out: c.out}
	} else if k.sarif {
		out = newSARIFReport(c.out)
	}
	sum := totals{listed: k.options.CountUses}
	for result := range check.Paths(paths, k.options) {
		sum.add(result)
		out.file(result)
		// Flushing keeps the two streams in step, and notices that the reader has gone.
		if err := c.out.Flush(); err != nil {
			return err
		}
		if result.Err != nil {
			fmt.Fprintln(c.err, textfile.Named(result.Path, result.Err))
		}
	}
	out.finish(&sum)
	if err := c.out.Flush(); err != nil {
		return err
	}
	if !k.json && !k.sarif {
		fmt.Fprintln(c.err, sum.String())
	}
	if sum.findings > sum.warnings || sum.errors > 0 || k.strict && sum.warnings > 0 {
		return errReported
	}
	return nil
}

var functionPattern = regexp.MustCompile(`^(?:[\pL\pN_$*]+:)?[\pL\pN_$*]+$`)

func (k *checkCommand) validate(paths []string) error {
	if len(paths) == 0 {
		return usagef("el check: give the files or folders to check, as in el check src")
	}
	if k.sarif && (k.json || k.options.CountUses) {
		return usagef("el check: --sarif goes with neither --json nor --list")
	}
	for i, name := range k.options.Functions {
		if k.options.Functions[i] = strings.TrimSpace(name); !functionPattern.MatchString(k.options.Functions[i]) {
			return usagef("el check: --function %q: give a name such as rate, acme:rate or 'acme:*'", name)
		}
	}
	for _, pattern := range k.options.Exclude {
		if _, err := filepath.Match(pattern, ""); err != nil || strings.Contains(pattern, "/") {
			return usagef("el check: --exclude %q: give a pattern for one name, such as target or '*.jsp'", pattern)
		}
	}
	for _, path := range paths {
		info, err := os.Stat(path)
		if err != nil {
			return usageError{textfile.Named(path, textfile.Reason(err))}
		}
		if info.IsDir() && k.options.Format != "" {
			return usagef("el check: --format is for files, and %s is a folder", path)
		}
	}
	return nil
}
