package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"
	_ "time/tzdata" // A coordinator names its zones, and not every system has them.

	"github.com/spf13/pflag"
	"golang.org/x/text/language"

	"github.com/unified-el/el"
	"github.com/unified-el/el/bundle"
	"github.com/unified-el/el/cmd/el/internal/textfile"
	"github.com/unified-el/el/hosts/validation"
	"github.com/unified-el/el/internal/hostset"
	"github.com/unified-el/el/internal/vars"
)

// evaluation is what eval, render and repl have in common: the variables, and how to evaluate.
type evaluation struct {
	files, assignments []string
	reader             vars.Reader
	encoding           textfile.Charset
	host               hostset.Config
	messages           string
	unknownAsNull      bool

	stdinRead bool
}

func (e *evaluation) declare(flags *pflag.FlagSet) {
	flags.StringArrayVar(&e.files, "vars", nil,
		"read variables from a JSON, YAML or .properties `FILE`, or from standard input if it is -; a later file's variables replace an earlier one's")
	flags.StringArrayVar(&e.assignments, "var", nil,
		"set `NAME=VALUE` after the files are read. A value that is valid JSON is read as JSON: 42, 9.5, true, null, [1,2], \"42\". "+
			"Any other is text: Ada, 007, 2024-05-01. A NAME with dots sets a property")
	switchFlag(flags, &e.reader.Decimal, "decimal", "read fractions in the variables as BigDecimal, not as double")
	switchFlag(flags, &e.unknownAsNull, "unknown-as-null", "read an unknown variable as null, as JSP does")
	editionFlag(flags, &e.host.Edition)
	// A host has an edition of its own, which only the flag may replace.
	e.host.Edition = 0
	encodingFlag(flags, &e.encoding)
	choiceFlag(flags, &e.host.Host, "host", "evaluate as a `HOST` does, with its functions and its edition: %s", hostset.Names()...)
	flags.Func("now", "the `TIME` on the host's clock, and a coordinator's nominal time, as in 2024-05-01T09:00:00+02:00", e.setNow)
	flags.Func("locale", "the `LOCALE` of a validation message, as in de-CH", e.setLocale)
	flags.StringVar(&e.messages, "messages", "", "look a validation message's {keys} up in this .properties `FILE`, and in its translation for the locale")
	choiceFlag(flags, &e.host.Level, "level", "the `LEVEL` of EL that a validation message may use: %s (the default)",
		validation.None, validation.Variables, validation.BeanMethods, validation.BeanProperties)
}

func (e *evaluation) setNow(text string) (err error) {
	for _, layout := range []string{time.RFC3339, oozieTime} {
		if e.host.Now, err = time.Parse(layout, strings.ToUpper(strings.Replace(text, " ", "T", 1))); err == nil {
			if e.host.Now.IsZero() {
				return errors.New("choose a later time")
			}
			return nil
		}
	}
	return errors.New("write a date, a time and a zone, as in 2024-05-01T09:00:00Z or 2024-05-01T09:00:00+02:00")
}

func (e *evaluation) setLocale(text string) (err error) {
	// The shell's locales may end in an encoding and a variant, as de_DE.UTF-8@euro does.
	if end := strings.IndexAny(text, ".@"); end >= 0 {
		text = text[:end]
	}
	if e.host.Locale, err = language.Parse(text); err != nil {
		return errors.New("write a language and perhaps a country, as in de or de-CH")
	}
	return nil
}

// prepare reads the files that the flags name, and returns the variables.
func (e *evaluation) prepare(c console) (map[string]any, error) {
	e.noteIdleFlags(c)
	if e.messages != "" {
		folder, name := filepath.Dir(e.messages), strings.TrimSuffix(filepath.Base(e.messages), ".properties")
		var err error
		if e.host.Messages, err = bundle.Load(os.DirFS(folder), name, e.host.Locale); err != nil {
			return nil, usageError{textfile.Named(e.messages, err)}
		}
	}
	return e.variables(c)
}

// noteIdleFlags names the flags that the host has no use for, since whoever gave them expects them to matter.
func (e *evaluation) noteIdleFlags(c console) {
	if e.host.Host == "" && !e.host.Now.IsZero() {
		fmt.Fprintln(c.err, "el: note: --now has no effect without --host, since the language itself has no clock")
	}
	if e.host.Host != hostset.Validation && (e.messages != "" || e.host.Locale != language.Und || e.host.Level != validation.BeanProperties) {
		fmt.Fprintln(c.err, "el: note: --locale, --messages and --level have an effect only with --host validation")
	}
}

// read returns the content of a file, or of standard input for "-", and its name for messages.
func (e *evaluation) read(c console, path string) (name string, data []byte, err error) {
	if path != "-" {
		data, err = textfile.Read(path)
		return path, data, err
	}
	if e.stdinRead {
		return "stdin", nil, errors.New("standard input can be read only once")
	}
	e.stdinRead = true
	data, err = textfile.ReadAll(c.in)
	return "stdin", data, err
}

// options returns those that come after the host's.
func (e *evaluation) options(more ...el.Option) []el.Option {
	if e.unknownAsNull {
		return append(more, el.WithUnknownAsNull())
	}
	return more
}
