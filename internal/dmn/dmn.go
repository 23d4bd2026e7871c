// Package dmn turns a cell of a decision table into the expression that an engine evaluates.
package dmn

import "strings"

// Cell is the text of a cell, and what the engine puts around it.
type Cell struct{ Before, Text, After string }

// Source returns the whole expression.
func (c Cell) Source() string { return c.Before + c.Text + c.After }

// CamundaCell completes a cell whose language is juel. It reports false for an empty one.
func CamundaCell(text string) (Cell, bool) {
	trimmed := strings.TrimSpace(text)
	if strings.HasPrefix(trimmed, "${") || strings.HasPrefix(trimmed, "#{") {
		return Cell{Text: text}, true
	}
	return Cell{"${", text, "}"}, trimmed != ""
}

// FlowableOutput completes an output entry. It reports false for an empty one.
func FlowableOutput(text string) (Cell, bool) {
	if (strings.Contains(text, "${") || strings.Contains(text, "#{")) && strings.Contains(text, "}") {
		return Cell{Text: text}, true
	}
	return Cell{"#{", text, "}"}, text != ""
}

// FlowableInput completes an input entry with the input expression and the type
// of its column. It reports false for an entry that matches every input.
func FlowableInput(text, input, typeRef string) (Cell, bool) {
	cell, ok := FlowableOutput(text)
	switch {
	case cell.Before == "":
	case strings.HasPrefix(text, ".") && typeRef != "date" && typeRef != "number":
		cell.Before += input
	case len(text) > 1 && (text[0] == '<' || text[0] == '>' || text[:2] == "==" || text[:2] == "!="):
		cell.Before += input + " "
	default:
		cell.Before += input + " == "
	}
	return cell, ok && text != "-"
}
