package main

import (
	"cmp"
	"fmt"
	"io"
	"slices"

	"github.com/unified-el/el"
	"github.com/unified-el/el/cmd/el/internal/check"
)

// A report prints the results of a check as they come.
type report interface {
	file(result check.Result)
	finish(sum *totals)
}

// totals is what is kept of the files that have been reported.
type totals struct {
	// The warnings are among the findings. The errors are the files that were not fully checked.
	files, expressions, findings, warnings, errors int

	listed bool
	uses   map[check.Name]*usage
}

// usage is a row of --list.
type usage struct {
	Kind  string `json:"kind"`
	Name  string `json:"name"`
	Count int    `json:"count"`
	Files int    `json:"files"`
}

var kindNames = map[el.UseKind]string{el.UseVariable: "variable", el.UseFunction: "function", el.UseMethod: "method"}

func (t *totals) add(result check.Result) {
	t.files++
	t.expressions += result.Expressions
	t.findings += len(result.Findings)
	for _, f := range result.Findings {
		if f.Severity == check.Warning {
			t.warnings++
		}
	}
	if result.Err != nil {
		t.errors++
	}
	if t.uses == nil {
		t.uses = map[check.Name]*usage{}
	}
	for name, count := range result.Uses {
		if t.uses[name] == nil {
			t.uses[name] = &usage{Kind: kindNames[name.Kind], Name: name.Text}
		}
		t.uses[name].Count += count
		t.uses[name].Files++
	}
}

// list returns the variables, then the functions, then the methods, each with the most used first.
func (t *totals) list() []usage {
	rows := []usage{}
	for _, kind := range []el.UseKind{el.UseVariable, el.UseFunction, el.UseMethod} {
		first := len(rows)
		for name, row := range t.uses {
			if name.Kind == kind {
				rows = append(rows, *row)
			}
		}
		slices.SortFunc(rows[first:], func(a, b usage) int { return cmp.Or(b.Count-a.Count, cmp.Compare(a.Name, b.Name)) })
	}
	return rows
}

// String returns the closing line of a check.
func (t *totals) String() string {
	if t.files == 0 {
		return "no files of a known format"
	}
	line := fmt.Sprintf("%s in %s: %s", counted(t.expressions, "expression"), counted(t.files, "file"), counted(t.findings, "finding"))
	if t.warnings > 0 {
		line += fmt.Sprintf(" (%s, %s)", counted(t.findings-t.warnings, "error"), counted(t.warnings, "warning"))
	}
	if t.errors > 0 {
		line += ", and " + counted(t.errors, "file") + " not fully checked"
	}
	return line
}

func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// textReport prints a line for each finding, as compilers do.
type textReport struct {
	out io.Writer
}

func (r textReport) file(result check.Result) {
	for _, f := range result.Findings {
		label := ""
		if f.Severity == check.Warning {
			label = "warning: "
		}
		fmt.Fprintf(r.out, "%s: %s%s, in %s%s\n", f.In(result.Path), label, f.Message, f.Expression, hintOf(f))
	}
}

// hintOf returns a finding's hint as it ends a line, or "".
func hintOf(f check.Finding) string {
	if f.Hint == "" {
		return ""
	}
	return " (hint: " + f.Hint + ")"
}

func (r textReport) finish(sum *totals) {
	if !sum.listed {
		return
	}
	const layout = "%-8v  %6v  %6v  %v\n"
	fmt.Fprintf(r.out, layout, "KIND", "COUNT", "FILES", "NAME")
	for _, row := range sum.list() {
		fmt.Fprintf(r.out, layout, row.Kind, row.Count, row.Files, row.Name)
	}
}
