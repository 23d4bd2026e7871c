// Package vars reads the variables of an expression from JSON, from YAML and
// from the command line, and keeps their numbers exact.
package vars

import (
	"encoding/json"
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

// maxDepth bounds the nesting of a file's values.
const maxDepth = 1000

// Reader turns text into variables.
type Reader struct {
	// Decimal makes a number with a fraction or an exponent a BigDecimal, not a double.
	Decimal bool
}

// jsonStart tells JSON from YAML's flow style, which seldom quotes its keys.
var jsonStart = regexp.MustCompile(`^\s*\{\s*["}]`)

// File returns the variables in a file's text. The name's extension tells JSON from
// YAML, and failing that the text does. An error that has a place is an [*Error].
func (r Reader) File(name, text string) (map[string]any, error) {
	if strings.TrimSpace(text) == "" {
		return nil, errors.New("the file is empty: write {} for no variables")
	}
	read := r.yaml
	switch extension := strings.ToLower(filepath.Ext(name)); {
	case extension == ".yaml", extension == ".yml":
	case extension == ".json", jsonStart.MatchString(text):
		read = r.json
	}
	value, err := read(text)
	if err != nil {
		return nil, err
	}
	variables, ok := value.(map[string]any)
	if !ok {
		return nil, errors.New(`the top level must be an object that names the variables, as in {"items": [1, 2]}`)
	}
	return variables, nil
}

// Assign applies "name=value" to variables. The value is read as JSON if it is
// valid JSON, and else as text. A name with dots sets a property.
func (r Reader) Assign(variables map[string]any, assignment string) error {
	name, text, ok := strings.Cut(assignment, "=")
	path := strings.Split(name, ".")
	if !ok || slices.Contains(path, "") || strings.ContainsAny(name, " []") {
		return errors.New("write it as name=value, or as name.property=value")
	}
	if !utf8.ValidString(assignment) {
		return errors.New("the bytes are not valid UTF-8")
	}
	var value any = text
	if json.Valid([]byte(text)) && text == strings.TrimSpace(text) {
		var err error
		if value, err = r.json(text); err != nil {
			return err
		}
	}
	return Set(variables, path, value)
}

// Set sets a variable, or a property of one, and makes the objects on the way to it.
func Set(variables map[string]any, path []string, value any) error {
	if len(path) > maxDepth {
		return fmt.Errorf("the name has more than %d parts", maxDepth)
	}
	for i, step := range path[:len(path)-1] {
		inner, isObject := variables[step].(map[string]any)
		if !isObject && variables[step] != nil {
			return fmt.Errorf("%s is not an object with named properties", strings.Join(path[:i+1], "."))
		}
		if inner == nil {
			inner = map[string]any{}
			variables[step] = inner
		}
		variables = inner
	}
	variables[path[len(path)-1]] = value
	return nil
}
