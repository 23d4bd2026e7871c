package extract

import (
	"cmp"
	"encoding/xml"
	"regexp"
	"strings"
)

// decision is the vocabulary of DMN, whose own language is FEEL.
type decision struct {
	language string // the default for the document
	flowable bool
	inputs   []string // the input of each column of the open table
	column   int      // how many input entries the open rule has had
}

func (d *decision) enter(e *element) bool {
	if e.parent == nil {
		d.language = languageOf(e)
		d.flowable = isFlowable(e)
	}
	switch e.Name.Local {
	case "decisionTable":
		d.inputs = nil
	case "inputExpression":
		d.inputs = append(d.inputs, "")
	case "rule":
		d.column = 0
	case "inputEntry":
		d.column++
	}
	return true
}

func (*decision) attribute(*templates, *element, xml.Name, Template) {}

func (d *decision) text(found *templates, e *element, content Template) {
	if e.Name.Local != "text" || !e.within("inputExpression", "inputEntry", "outputEntry", "defaultOutputEntry", "literalExpression") {
		return
	}
	language := cmp.Or(languageOf(e.parent), d.language)
	isDefault := language == "" || strings.Contains(strings.ToLower(language), "feel")
	switch text := strings.Trim(content.Text, markupSpace); {
	case text == "" || text == "-":
	case isOpener(text) && isDefault, hasOpener(text) && (isEL(language) || d.flowable):
		// No FEEL begins with a delimiter, and engines take such a cell for EL.
		found.addWhole(content, dialect{})
	case d.flowable && (language == "" || isEL(language)):
		d.flowableCell(found, e, content)
	case isEL(language):
		found.addWhole(content.delimited(""), dialect{})
	}
}

// maxInput bounds the text that is copied into every cell of a column.
const maxInput = 200

var (
	comparisonStart = regexp.MustCompile(`^(?:[=!]=|[<>])`)
	memberStart     = regexp.MustCompile(`^\.\D`)
)

// flowableCell reads a cell without delimiters. Flowable has no FEEL: it
// completes "> 5", ".isEmpty()" or "5" with the input of the cell's column.
func (d *decision) flowableCell(found *templates, e *element, content Template) {
	switch text := strings.Trim(content.Text, markupSpace); {
	case e.within("inputExpression"):
		if len(text) <= maxInput && len(d.inputs) > 0 {
			d.inputs[len(d.inputs)-1] = text
		}
	case e.within("outputEntry"):
		found.addWhole(content.delimited(""), dialect{})
	case e.within("inputEntry"):
		start := "null"
		if 0 < d.column && d.column <= len(d.inputs) {
			start = cmp.Or(d.inputs[d.column-1], start)
		}
		if comparisonStart.MatchString(text) {
			start += " "
		} else if !memberStart.MatchString(text) {
			start += " == "
		}
		found.addWhole(content.delimited(start), dialect{})
	}
}
