package main

import (
	"cmp"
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
	File        string          `json:"file"`
	Line        int             `json:"line"`
	Column      int             `json:"column"`
	Expression  string          `json:"expression"`
	Value       json.RawMessage `json:"value,omitempty"`
	Error       string          `json:"error,omitempty"`
	Hint        string          `json:"hint,omitempty"`
	Explanation *el.Explanation `json:"explanation,omitempty"`
}

// runFile evaluates each expression of the file of --in against the same variables.
func (e *evalCommand) runFile(c console) error {
	document, err := e.open(c)
	if err != nil {
		return usageError{textfile.Named(e.in, err)}
	}
	optionsAt, err := e.optionsIn(c, document)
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
		a := e.answerAt(site, variables, append(optionsAt(offset), e.options()...))
		text, err := e.valueText(a)
		if err != nil {
			failure = errReported
			text = result.fail(err)
		} else {
			result.Value = json.RawMessage(text)
		}
		result.Explanation = a.why
		if results = append(results, result); e.json {
			continue
		}
		fmt.Fprintf(c.out, "%s:%d: %s  <- %s\n", e.in, position.Line, text, clipped(oneLine(site.Source)))
		if a.why != nil {
			fmt.Fprintln(c.out, "  "+strings.ReplaceAll(a.why.String(), "\n", "\n  "))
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
		r.Error, r.Hint = fmt.Sprintf("%v: %s", fault.Kind, show.Message(fault)), show.Hint(fault)
	}
	if r.Hint != "" {
		return fmt.Sprintf("error: %s (hint: %s)", r.Error, r.Hint)
	}
	return "error: " + r.Error
}

// answerAt also applies the host's rule for a condition.
func (e *evalCommand) answerAt(site check.Site, variables map[string]any, options []el.Option) answer {
	a := e.answerAsHost(site.Source, variables, options)
	if judge := judgeOf(e.host.Host, site.Slot); judge != nil {
		a.value, a.err = judge(a.value, a.err)
	}
	return a
}

// valueText returns an answer's value as it is printed. Text has quotes if it could be taken for something else.
func (e *evalCommand) valueText(a answer) (string, error) {
	if a.err != nil {
		return "", a.err
	}
	if e.json {
		return show.JSON(a.value)
	}
	text, isPlain := a.value.(string)
	// These two hosts make text of everything.
	isTyped := e.host.Host != hostset.Oozie && e.host.Host != hostset.Validation
	isPlain = isPlain && text != "" && text == strings.TrimSpace(text) && !strings.ContainsFunc(text, unicode.IsControl)
	if isPlain && !strings.HasPrefix(text, "error:") && !(isTyped && json.Valid([]byte(text))) {
		return text, nil
	}
	text, err := literal(a.value)
	return oneLine(text), err
}
