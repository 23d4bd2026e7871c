package spin

import (
	"strings"

	"github.com/antchfx/xpath"
)

var (
	textEscaper      = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "\r", "&#13;")
	attributeEscaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;", "\t", "&#9;", "\n", "&#10;", "\r", "&#13;")
)

// String returns the element as Spin prints it: a document, indented, without comments or blank text.
func (e *Element) String() string {
	w := writer{spaces: map[string]string{"xml": xmlSpace}}
	w.WriteString(`<?xml version="1.0" encoding="UTF-8"?>`)
	w.node(e, 0)
	w.newLine(0)
	return w.String()
}

// MarshalText returns the element as XML.
func (e *Element) MarshalText() ([]byte, error) { return []byte(e.String()), nil }

type writer struct {
	strings.Builder
	// spaces holds the namespace that the output so far gives each prefix.
	spaces map[string]string
}

// deepestIndent keeps the text in proportion to the document.
const deepestIndent = 32

func (w *writer) newLine(depth int) {
	w.WriteString("\n" + strings.Repeat("  ", min(depth, deepestIndent)))
}

// printed returns the children that are printed, with each run of text joined.
func (e *Element) printed() (children []*Element) {
	var text []byte
	endText := func() {
		if firstByte(string(text)) != 0 {
			children = append(children, &Element{kind: xpath.TextNode, data: string(text)})
		}
		text = nil
	}
	for _, child := range e.children {
		switch child.kind {
		case xpath.TextNode:
			text = append(text, child.data...)
		case xpath.ElementNode:
			endText()
			children = append(children, child)
		}
	}
	endText()
	return children
}

func (w *writer) node(e *Element, depth int) {
	if e.kind == xpath.TextNode {
		w.WriteString(textEscaper.Replace(e.data))
		return
	}
	w.WriteString("<" + e.qualified())
	// An element that was cut out of its document, or moved, needs the declarations that it relied on.
	outer := map[string]string{}
	// As in Spin's text, one that has no namespace takes that of the place where it was put.
	if e.space != "" {
		w.declare(e.prefix, e.space, outer)
	}
	for _, a := range e.attributes {
		if prefix, ok := declares(a.prefix, a.local); ok {
			w.declare(prefix, a.value, outer)
		} else if a.prefix != "" {
			w.declare(a.prefix, a.space, outer)
		}
	}
	for _, a := range e.attributes {
		if a.space != xmlnsSpace {
			w.attribute(a.qualified(), a.value)
		}
	}
	switch children := e.printed(); {
	case len(children) == 0:
		w.WriteString("/>")
	case len(children) == 1 && children[0].kind == xpath.TextNode:
		w.WriteString(">" + textEscaper.Replace(children[0].data) + "</" + e.qualified() + ">")
	default:
		w.WriteString(">")
		for _, child := range children {
			w.newLine(depth + 1)
			w.node(child, depth+1)
		}
		w.newLine(depth)
		w.WriteString("</" + e.qualified() + ">")
	}
	for prefix, space := range outer {
		w.spaces[prefix] = space
	}
}

func (w *writer) declare(prefix, space string, outer map[string]string) {
	if _, done := outer[prefix]; !done && w.spaces[prefix] != space {
		outer[prefix], w.spaces[prefix] = w.spaces[prefix], space
		w.attribute(strings.TrimSuffix("xmlns:"+prefix, ":"), space)
	}
}

func (w *writer) attribute(name, value string) {
	w.WriteString(" " + name + `="` + attributeEscaper.Replace(value) + `"`)
}
