package main

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"unicode"

	"github.com/unified-el/el"
	"github.com/unified-el/el/cmd/el/internal/check"
	"github.com/unified-el/el/cmd/el/internal/textfile"
	"github.com/unified-el/el/internal/hostset"
	"github.com/unified-el/el/internal/show"
)

// fileResult is what one expression of a file came to.
type fileResult struct {
	File       string          `json:"file"`
	Line       int             `json:"line"`
	Column     int             `json:"column"`
	Expression string          `json:"expression"`
	Value      json.RawMessage `json:"value,omitempty"`
	Error      string          `json:"error,omitempty"`
	Hint       string          `json:"hint,omitempty"`
}

// runFile evaluates each expression of the file of --in against the same variables.
func (e *evalCommand) runFile(c console) error {
	document, err := e.open(c)
	if err != nil {
		return usageError{textfile.Named(e.in, err)}
	}
	optionsAt, err := e.optionsIn(document)
	if err != nil {
		return err
	}
	variables, err := e.prepare(c)
	if err != nil {
		return err
	}
	var failure error
	results := []fileResult{}
	for position, site := range document.Sites() {
		offset, _ := site.Range(0, len(site.Source))
		result := fileResult{File: e.in, Line: position.Line, Column: position.Column, Expression: site.Source}
		text, err := e.evaluateSite(site, variables, append(optionsAt(offset), e.options()...))
		if err != nil {
			failure = errReported
			text = result.fail(err)
		} else {
			result.Value = json.RawMessage(text)
		}
		if results = append(results, result); !e.json {
			fmt.Fprintf(c.out, "%s:%d: %s  <- %s\n", e.in, position.Line, text, clipped(oneLine(site.Source)))
		}
	}
	if e.json {
		failure = cmp.Or(printJSON(c, results), failure)
	}
	if err := document.Err(); err != nil {
		return textfile.Named(e.in, err)
	}
	if len(results) == 0 {
		fmt.Fprintf(c.err, "%s: note: the file has no expressions\n", e.in)
	}
	return failure
}

// fail records an error, and returns it as one line.
func (r *fileResult) fail(err error) string {
	r.Error = oneLine(err.Error())
	if fault, ok := errors.AsType[*el.Error](err); ok {
		r.Error, r.Hint = fmt.Sprintf("%v: %s", fault.Kind, fault.Message), show.Hint(fault)
	}
	if r.Hint != "" {
		return fmt.Sprintf("error: %s (hint: %s)", r.Error, r.Hint)
	}
	return "error: " + r.Error
}

// evaluateSite returns the value as it is printed.
func (e *evalCommand) evaluateSite(site check.Site, variables map[string]any, options []el.Option) (string, error) {
	var value any
	var err error
	if e.host.Host == hostset.Validation {
		value, err = e.host.Eval(context.Background(), site.Source, variables, options...)
	} else {
		value, err = el.Eval(site.Source, variables, options...)
	}
	if judge := judges[e.host.Host][site.Slot]; judge != nil {
		value, err = judge(value, err)
	}
	if err != nil {
		return "", err
	}
	if e.json {
		return show.JSON(value)
	}
	if text, ok := value.(string); ok && text != "" && text == strings.TrimSpace(text) && !strings.ContainsFunc(text, unicode.IsControl) {
		return text, nil
	}
	text, err := literal(value)
	return oneLine(text), err
}
