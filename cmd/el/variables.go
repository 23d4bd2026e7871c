package main

import (
	"encoding/json"
	"errors"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/unified-el/el/cmd/el/internal/textfile"
	"github.com/unified-el/el/internal/hostset"
	"github.com/unified-el/el/internal/oozie"
	"github.com/unified-el/el/internal/props"
	"github.com/unified-el/el/internal/vars"
)

// variables reads those of --vars and then those of --var. How depends on the host.
func (e *evaluation) variables(c console) (map[string]any, error) {
	// Oozie turns each number back into text, and 1.10 must not come back as 1.1.
	e.reader.Decimal = e.reader.Decimal || e.host.Host == hostset.Oozie
	all := map[string]any{}
	for _, path := range e.files {
		name, data, err := e.read(c, path)
		if err == nil {
			err = e.addFile(all, name, data)
		}
		if err != nil {
			return nil, usageError{describe(name, err)}
		}
	}
	for _, assignment := range e.assignments {
		if err := e.assign(all, assignment); err != nil {
			return nil, usagef("el: --var %.60q: %v", assignment, err)
		}
	}
	return all, nil
}

func (e *evaluation) addFile(all map[string]any, name string, data []byte) error {
	hints, readProperties := textfile.Hints{Fallback: e.encoding}, props.Parse
	switch strings.ToLower(filepath.Ext(name)) {
	case ".properties":
		hints.Latin1 = true
	case ".xml":
		hints.Declared, readProperties = textfile.XMLEncoding(textfile.Head(data)), oozie.Configuration
	default:
		readProperties = nil
	}
	text, err := textfile.Decode(data, hints)
	if err != nil {
		return err
	}
	if readProperties != nil {
		properties, err := readProperties(text)
		maps.Copy(all, e.fromProperties(properties))
		return err
	}
	some, err := e.reader.File(name, text)
	if fault, ok := errors.AsType[*vars.Error](err); ok {
		return &textfile.Error{Position: textfile.Position{Line: fault.Line, Column: fault.Column}, Message: fault.Message}
	}
	maps.Copy(all, some)
	return err
}

// fromProperties makes db.host a property of db, unless db has a text of its own. Oozie keeps its names whole.
func (e *evaluation) fromProperties(properties map[string]string) map[string]any {
	variables := map[string]any{}
	// In this order a name comes before those that extend it.
	for _, name := range slices.Sorted(maps.Keys(properties)) {
		if e.host.Host == hostset.Oozie || vars.Set(variables, strings.Split(name, "."), properties[name]) != nil {
			variables[name] = properties[name]
		}
	}
	return variables
}

// assign applies a --var. For Oozie it is a job's property, as its client's -D is, unless the value is JSON in quotes or brackets.
func (e *evaluation) assign(variables map[string]any, assignment string) error {
	name, text, ok := strings.Cut(assignment, "=")
	first, _, _ := strings.Cut(name, ".")
	_, inObject := variables[first].(map[string]any)
	isJSON := strings.IndexAny(text, `"[{`) == 0 && json.Valid([]byte(text))
	if e.host.Host != hostset.Oozie || !ok || name == "" || inObject || isJSON || !utf8.ValidString(assignment) {
		return e.reader.Assign(variables, assignment)
	}
	variables[name] = text
	return nil
}
