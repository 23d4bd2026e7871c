package main

import (
	"fmt"
	"io"
	"maps"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/unified-el/el/cmd/el/internal/check"
	"github.com/unified-el/el/cmd/el/internal/textfile"
)

// sarifReport prints a log in SARIF 2.1.0. It writes each result at once, so that they need not all be held.
type sarifReport struct {
	out     io.Writer
	results int
}

type sarifText struct {
	Text string `json:"text"`
}

type sarifRule struct {
	ID          check.Rule `json:"id"`
	Description sarifText  `json:"shortDescription"`
}

type sarifResult struct {
	Rule      check.Rule       `json:"ruleId"`
	Level     check.Severity   `json:"level"`
	Message   sarifText        `json:"message"`
	Locations [1]sarifLocation `json:"locations"`
}

type sarifLocation struct {
	Physical struct {
		Artifact struct {
			URI string `json:"uri"`
		} `json:"artifactLocation"`
		Region sarifRegion `json:"region"`
	} `json:"physicalLocation"`
}

type sarifRegion struct {
	StartLine   int `json:"startLine"`
	StartColumn int `json:"startColumn,omitempty"`
	EndLine     int `json:"endLine,omitempty"`
	EndColumn   int `json:"endColumn,omitempty"`
}

// ruleFile makes a result of a file that could not be read, since code scanning shows nothing but results.
const ruleFile check.Rule = "file"

func newSARIFReport(out io.Writer) *sarifReport {
	fmt.Fprint(out, `{"$schema": "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json", "version": "2.1.0",
"runs": [{"columnKind": "unicodeCodePoints", "tool": {"driver": {"name": "el", "rules": [`)
	rules := maps.Clone(check.Rules)
	rules[ruleFile] = "A file could not be read to its end."
	for i, id := range slices.Sorted(maps.Keys(rules)) {
		writeItem(out, i, sarifRule{id, sarifText{rules[id]}})
	}
	fmt.Fprint(out, "]}},\n\"results\": [")
	return &sarifReport{out: out}
}

func (r *sarifReport) file(result check.Result) {
	for _, f := range result.Findings {
		r.write(result.Path, f.Rule, f.Severity, f.Message+hintOf(f), sarifRegion{f.Line, f.Column, f.EndPosition.Line, f.EndPosition.Column})
	}
	if result.Err != nil {
		at := textfile.PositionOf(result.Err)
		r.write(result.Path, ruleFile, check.Error, result.Err.Error(), sarifRegion{StartLine: max(at.Line, 1), StartColumn: at.Column})
	}
}

// sarifBraces doubles the braces in a message, where SARIF reads a single one as part of a placeholder.
var sarifBraces = strings.NewReplacer("{", "{{", "}", "}}")

func (r *sarifReport) write(path string, rule check.Rule, level check.Severity, message string, region sarifRegion) {
	result := sarifResult{Rule: rule, Level: level, Message: sarifText{sarifBraces.Replace(message)}}
	place := &result.Locations[0].Physical
	place.Artifact.URI, place.Region = fileURI(path), region
	writeItem(r.out, r.results, result)
	r.results++
}

func (r *sarifReport) finish(*totals) { fmt.Fprint(r.out, "]}]}\n") }

// fileURI gives a relative reference for a file under the current folder, since code scanning looks for it in the repository.
func fileURI(path string) string {
	absolute, _ := filepath.Abs(path)
	folder, _ := os.Getwd()
	if relative, err := filepath.Rel(folder, absolute); err == nil && filepath.IsLocal(relative) {
		return (&url.URL{Path: filepath.ToSlash(relative)}).String()
	}
	return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(absolute), "/")}).String()
}
