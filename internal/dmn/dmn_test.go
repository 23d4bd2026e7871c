package dmn_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/unified-el/el/internal/dmn"
)

func source(cell dmn.Cell, ok bool) string {
	if !ok {
		return "nothing"
	}
	return cell.Source()
}

func TestCamundaCell(t *testing.T) {
	for text, want := range map[string]string{
		"cellInput > 5": "${cellInput > 5}", " #{a}": " #{a}", "${a} b": "${a} b", "b ${a}": "${b ${a}}", " ": "nothing",
	} {
		assert.Equal(t, want, source(dmn.CamundaCell(text)))
	}
}

func TestFlowableOutput(t *testing.T) {
	for text, want := range map[string]string{"'gold'": "#{'gold'}", "b ${a}": "b ${a}", "${a": "#{${a}", "": "nothing"} {
		assert.Equal(t, want, source(dmn.FlowableOutput(text)))
	}
}

func TestFlowableInput(t *testing.T) {
	for _, c := range []struct{ text, typeRef, want string }{
		{"5", "number", "#{x == 5}"},
		{".5", "number", "#{x == .5}"},
		{">= 5", "number", "#{x >= 5}"},
		{"!=5", "number", "#{x !=5}"},
		{"<", "number", "#{x == <}"},
		{"!y", "boolean", "#{x == !y}"},
		{".startsWith('a')", "string", "#{x.startsWith('a')}"},
		{"${y > 1}", "string", "${y > 1}"},
		{"-", "string", "nothing"},
		{"", "string", "nothing"},
	} {
		assert.Equal(t, c.want, source(dmn.FlowableInput(c.text, "x", c.typeRef)))
	}
}
