package flowable

import (
	"strings"

	"github.com/unified-el/el/internal/dmn"
)

// InputEntry returns the expression that the engine makes of an input entry of a decision table, such as "> 5".
// The input expression and the typeRef are those of its column. An entry that is empty or "-" always holds.
func InputEntry(entry, input, typeRef string) string {
	if cell, ok := dmn.FlowableInput(strings.TrimSpace(entry), input, typeRef); ok {
		return cell.Source()
	}
	return "#{true}"
}

// OutputEntry returns the expression that the engine makes of an output entry, such as "'gold'". An empty one gives null.
func OutputEntry(entry string) string {
	if cell, ok := dmn.FlowableOutput(strings.TrimSpace(entry)); ok {
		return cell.Source()
	}
	return "#{null}"
}
