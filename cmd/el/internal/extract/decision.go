package extract

import (
	"cmp"
	"encoding/xml"
	"strings"
	"unicode"

	"github.com/unified-el/el/internal/dmn"
)

// decision is the vocabulary of DMN, whose own language is FEEL.
type decision struct {
	*Document
	language string   // the default for the document
	columns  []column // those of the open table
	entries  int      // how many input entries the open rule has had
}

// column is an input of a decision table.
type column struct {
	input, typeRef string
}

func readDecision(file string, d *Document, engine Host) error {
	d.Host = engine
	return readXML(file, d, &decision{Document: d})
}

func (d *decision) enter(e *element) bool {
	if e.parent == nil {
		d.language = languageOf(e)
		d.Host = cmp.Or(d.Host, engineAmong(e.mentions))
	}
	switch e.Name.Local {
	case "decisionTable":
		d.columns = nil
	case "inputExpression":
		d.columns = append(d.columns, column{typeRef: e.attr("typeRef")})
	case "rule":
		d.entries = 0
	case "inputEntry":
		d.entries++
	}
	return d.Host != Other
}

func (*decision) attribute(*templates, *element, xml.Name, Template) {}

func (d *decision) text(found *templates, e *element, content Template) {
	if e.Name.Local != "text" || !e.within("inputExpression", "inputEntry", "outputEntry", "defaultOutputEntry", "literalExpression") {
		return
	}
	text := strings.Trim(content.Text, markupSpace)
	cell, ok := d.cell(e, text)
	if !ok || text == "" || text == "-" {
		return
	}
	if cell.Before == "" {
		content = content.trimmed()
	} else {
		// The two delimiters mean the same to an engine, and findings show the more familiar.
		content = content.between("$"+cell.Before[1:], cell.After)
	}
	if content.Whole = true; e.within("inputEntry") {
		content.Slot = Condition
	}
	found.add(content, dialect{})
}

// cell completes the text of a cell, and reports whether it is EL.
func (d *decision) cell(e *element, text string) (dmn.Cell, bool) {
	language := cmp.Or(languageOf(e.parent), d.language)
	switch {
	case (d.Host == Flowable || d.Host == Activiti) && (language == "" || isEL(language) || hasOpener(text)):
		return d.flowableCell(e, text)
	case isEL(language):
		return dmn.CamundaCell(text)
	}
	// No FEEL begins with a delimiter, and engines take such a cell for EL.
	return dmn.Cell{}, isOpener(text) && (language == "" || strings.Contains(strings.ToLower(language), "feel"))
}

// maxInput bounds the text that is copied into every cell of a column.
const maxInput = 200

// flowableCell completes "> 5", ".isEmpty()" or "5" with the input of the cell's column, since Flowable has no FEEL.
func (d *decision) flowableCell(e *element, text string) (dmn.Cell, bool) {
	switch {
	case e.within("inputExpression") && !hasOpener(text):
		if len(text) <= maxInput && len(d.columns) > 0 {
			d.columns[len(d.columns)-1].input = text
		}
	case e.within("inputEntry"):
		var c column
		if 0 < d.entries && d.entries <= len(d.columns) {
			c = d.columns[d.entries-1]
		}
		if c.typeRef == "" && len(text) > 1 && unicode.IsDigit(rune(text[1])) {
			// The engine takes the type from the value, and ".5" names no method.
			c.typeRef = "number"
		}
		return dmn.FlowableInput(text, cmp.Or(c.input, "input"), c.typeRef)
	case e.within("outputEntry"), hasOpener(text):
		return dmn.FlowableOutput(text)
	}
	return dmn.Cell{}, false
}
