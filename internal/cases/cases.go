// Package cases reads conformance cases and judges the engine's answers to them.
// spec-tests/cases/README.md gives the format.
package cases

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/unified-el/el"
)

// Case is one line of a file of cases.
type Case struct {
	Source string                     `json:"el"`
	Vars   map[string]json.RawMessage `json:"vars,omitempty"`
	As     string                     `json:"as,omitempty"`
	Want   json.RawMessage            `json:"want,omitempty"`
	Error  string                     `json:"error,omitempty"`
	Parse  bool                       `json:"parse,omitempty"`
	Since  string                     `json:"since,omitempty"`
	// Where is the file and the line.
	Where string `json:"-"`
}

// Read returns the cases of a file.
func Read(path string) ([]Case, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	var all []Case
	lines := bufio.NewScanner(file)
	lines.Buffer(nil, 16<<20)
	for lines.Scan() {
		c := Case{Where: fmt.Sprintf("%s:%d", filepath.Base(path), len(all)+1)}
		if err := json.Unmarshal(lines.Bytes(), &c); err != nil {
			return nil, fmt.Errorf("%s: %w", c.Where, err)
		}
		all = append(all, c)
	}
	return all, lines.Err()
}

// HoldsIn reports whether the case is meant for an edition.
func (c *Case) HoldsIn(version el.Version) bool { return c.Since <= version.String() }

// Variables returns a fresh copy of the case's variables.
func (c *Case) Variables() (map[string]any, error) {
	vars := make(map[string]any, len(c.Vars))
	for name, text := range c.Vars {
		var err error
		if vars[name], err = Decode(text); err != nil {
			return nil, err
		}
	}
	return vars, nil
}

// Compile compiles the source with the case's expected type.
func (c *Case) Compile(options ...el.Option) (*el.Expression, error) {
	if c.As == "" {
		return el.Compile(c.Source, options...)
	}
	t, err := TypeOf(c.As)
	if err != nil {
		return nil, err
	}
	return el.Compile(c.Source, append([]el.Option{el.WithExpectedType(t)}, options...)...)
}

// Outcome is what the engine made of a case.
type Outcome struct {
	Value any
	Err   error
	// Compiled says that an error, if any, came from evaluating.
	Compiled bool
}

// Run compiles the case and evaluates it in a context, since some cases assign.
func (c *Case) Run(options ...el.Option) Outcome {
	if c.Parse {
		_, err := el.Parse(c.Source, options...)
		return Outcome{Err: err}
	}
	x, err := c.Compile(options...)
	if err != nil {
		return Outcome{Err: err}
	}
	vars, err := c.Variables()
	if err != nil {
		return Outcome{Err: err}
	}
	v, err := x.GetValue(el.NewContext(vars))
	return Outcome{v, err, true}
}

var errorKinds = map[string]error{
	"syntax": el.ErrSyntax, "property-not-found": el.ErrPropertyNotFound,
	"property-not-writable": el.ErrPropertyNotWritable, "method-not-found": el.ErrMethodNotFound,
}

// Judge returns an error unless the outcome is the one that the case wants.
func (c *Case) Judge(got Outcome) error {
	if _, ours := errors.AsType[*el.Error](got.Err); got.Err != nil && !ours {
		return fmt.Errorf("an error that is no el.Error: %w", got.Err)
	}
	switch kind := errorKinds[c.Error]; {
	case c.Error == "" && got.Err != nil:
		return fmt.Errorf("want %s, got %w", c.Want, got.Err)
	case c.Error != "" && got.Err == nil:
		return fmt.Errorf("want the error %s, got %s", c.Error, Show(got.Value))
	case c.Error == "any", c.Error == "eval" && got.Compiled, c.Error == "" && c.Parse:
		return nil
	case c.Error != "" && (kind == nil || !errors.Is(got.Err, kind) || got.Compiled == (kind == el.ErrSyntax)):
		return fmt.Errorf("want the error %s, got %w", c.Error, got.Err)
	case c.Error != "":
		return nil
	}
	want, err := Decode(c.Want)
	if err != nil {
		return err
	}
	if Show(want) != Show(got.Value) {
		return fmt.Errorf("want %s, got %s", Show(want), Show(got.Value))
	}
	return nil
}
