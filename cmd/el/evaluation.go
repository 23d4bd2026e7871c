package main

import (
	"errors"
	"maps"

	"github.com/spf13/pflag"

	"github.com/unified-el/el"
	"github.com/unified-el/el/cmd/el/internal/textfile"
	"github.com/unified-el/el/internal/show"
	"github.com/unified-el/el/internal/vars"
)

// evaluation is what eval and render have in common: the variables, and how to evaluate.
type evaluation struct {
	files, assignments []string
	reader             vars.Reader
	encoding           textfile.Charset
	edition            el.Version
	unknownAsNull      bool

	stdinRead bool
}

func (e *evaluation) declare(flags *pflag.FlagSet) {
	flags.StringArrayVar(&e.files, "vars", nil,
		"read variables from a JSON or YAML `FILE`, or from standard input if it is -; a later file's variables replace an earlier one's")
	flags.StringArrayVar(&e.assignments, "var", nil,
		"set `NAME=VALUE` after the files are read. A value that is valid JSON is read as JSON: 42, 9.5, true, null, [1,2], \"42\". "+
			"Any other is text: Ada, 007, 2024-05-01. A NAME with dots sets a property")
	switchFlag(flags, &e.reader.Decimal, "decimal", "read fractions in the variables as BigDecimal, not as double")
	switchFlag(flags, &e.unknownAsNull, "unknown-as-null", "read an unknown variable as null, as JSP does")
	editionFlag(flags, &e.edition)
	encodingFlag(flags, &e.encoding)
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

func (e *evaluation) variables(c console) (map[string]any, error) {
	all := map[string]any{}
	for _, path := range e.files {
		name, data, err := e.read(c, path)
		var some map[string]any
		if err == nil {
			some, err = e.parse(name, data)
		}
		if err != nil {
			return nil, usageError{textfile.Named(name, err)}
		}
		maps.Copy(all, some)
	}
	for _, assignment := range e.assignments {
		if err := e.reader.Assign(all, assignment); err != nil {
			return nil, usagef("el: --var %.60q: %v", assignment, err)
		}
	}
	return all, nil
}

func (e *evaluation) parse(name string, data []byte) (map[string]any, error) {
	text, err := textfile.Decode(data, textfile.Hints{Fallback: e.encoding})
	if err != nil {
		return nil, err
	}
	variables, err := e.reader.File(name, text)
	if fault, ok := errors.AsType[*vars.Error](err); ok {
		err = &textfile.Error{Position: textfile.Position{Line: fault.Line, Column: fault.Column}, Message: fault.Message}
	}
	return variables, err
}

func (e *evaluation) options() []el.Option {
	options := []el.Option{el.WithVersion(e.edition)}
	if e.unknownAsNull {
		options = append(options, el.WithUnknownAsNull())
	}
	return options
}

// describe puts the name of the source before the engine's own position and message.
func describe(name string, err error) error {
	fault, ok := errors.AsType[*el.Error](err)
	if !ok {
		return textfile.Named(name, err)
	}
	shown := *fault
	shown.Hint = show.Hint(fault)
	if shown.Source == "" {
		return textfile.Named(name, &shown)
	}
	return errors.New(name + ":" + shown.Error())
}
