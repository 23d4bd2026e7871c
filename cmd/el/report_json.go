package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"

	"github.com/unified-el/el/cmd/el/internal/check"
	"github.com/unified-el/el/cmd/el/internal/textfile"
)

// jsonReport prints one object. It writes each finding at once, so that they need not all be held.
type jsonReport struct {
	out      io.Writer
	findings int
	errors   []jsonFault
}

// jsonFault is a finding, or the reason why a file could not be checked.
type jsonFault struct {
	File       string         `json:"file"`
	Line       int            `json:"line,omitempty"`
	Column     int            `json:"column,omitempty"`
	Message    string         `json:"message"`
	Hint       string         `json:"hint,omitempty"`
	Expression string         `json:"expression,omitempty"`
	Severity   check.Severity `json:"severity,omitempty"`
	Rule       check.Rule     `json:"rule,omitempty"`
}

func (r *jsonReport) file(result check.Result) {
	for _, f := range result.Findings {
		if r.findings == 0 {
			fmt.Fprint(r.out, `{"findings": [`)
		}
		writeItem(r.out, r.findings, jsonFault{result.Path, f.Line, f.Column, f.Message, f.Hint, f.Expression, f.Severity, f.Rule})
		r.findings++
	}
	if result.Err != nil {
		at := textfile.PositionOf(result.Err)
		r.errors = append(r.errors, jsonFault{File: result.Path, Line: at.Line, Column: at.Column, Message: result.Err.Error()})
	}
}

func (r *jsonReport) finish(sum *totals) {
	if r.findings == 0 {
		fmt.Fprint(r.out, `{"findings": [`)
	}
	writeNextArray(r.out, "errors", r.errors)
	if sum.listed {
		writeNextArray(r.out, "uses", sum.list())
	}
	fmt.Fprintf(r.out, "],\n\"files\": %d, \"expressions\": %d}\n", sum.files, sum.expressions)
}

// writeNextArray closes the array that is open, and leaves the new one open.
func writeNextArray[T jsonFault | usage](out io.Writer, name string, items []T) {
	fmt.Fprintf(out, "],\n%q: [", name)
	for i, item := range items {
		writeItem(out, i, item)
	}
}

func writeItem[T jsonFault | usage | sarifResult | sarifRule](out io.Writer, index int, item T) {
	if index > 0 {
		fmt.Fprint(out, ",")
	}
	var line bytes.Buffer
	encoder := json.NewEncoder(&line)
	encoder.SetEscapeHTML(false)
	// Structs of strings and integers always encode.
	_ = encoder.Encode(item)
	fmt.Fprintf(out, "\n  %s", bytes.TrimSpace(line.Bytes()))
}
