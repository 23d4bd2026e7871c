package render

import (
	"path/filepath"
	"regexp"
	"strings"
)

// Format is the language of a template, which decides how values are escaped.
type Format string

// The formats.
const (
	HTML Format = "html"
	XML  Format = "xml"
	JSON Format = "json"
	YAML Format = "yaml"
	None Format = "none"
)

var extensions = map[Format]string{
	HTML: ".html .htm .jsp .jspf .tag .tagf ",
	XML:  ".xml .xhtml .jspx .tagx .svg .xsl .xslt .rss .atom .bpmn .cmmn .dmn ",
	JSON: ".json ",
	YAML: ".yaml .yml ",
	None: ".txt .md ",
}

// beginnings are tried in order.
var beginnings = []struct {
	format  Format
	pattern *regexp.Regexp
}{
	{HTML, regexp.MustCompile(`(?i)^\s*<(?:%|!doctype\s+html|html\b)`)},
	{XML, regexp.MustCompile(`^\s*<(?:[?!]|[A-Za-z][\w:.-]*(?:\s|/?>))`)},
	{JSON, regexp.MustCompile(`^\s*(?:\[\s*)*(?:\{\s*"|\[\s*")`)},
	{YAML, regexp.MustCompile(`^%YAML\s`)},
}

// Detect goes by the last extension that it knows, as in page.html.tmpl, and else by how the text begins.
func Detect(name, head string) Format {
	name = strings.ToLower(filepath.Base(name))
	for extension := filepath.Ext(name); extension != ""; extension = filepath.Ext(name) {
		for format, known := range extensions {
			if strings.Contains(known, extension+" ") {
				return format
			}
		}
		name = strings.TrimSuffix(name, extension)
	}
	for _, beginning := range beginnings {
		if beginning.pattern.MatchString(strings.TrimPrefix(head, "\ufeff")) {
			return beginning.format
		}
	}
	return None
}
