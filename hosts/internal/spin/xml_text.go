package spin

import (
	"strings"

	"github.com/antchfx/xpath"
)

var (
	textEscaper      = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "\r", "&#13;")
	attributeEscaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;", "\t", "&#9;", "\n", "&#10;", "\r", "&#13;")
)

// String returns the element as XML, with no declaration and no added indentation.
func (e *Element) String() string {
	w := writer{spaces: map[string]string{"xml": xmlSpace}}
	w.node(e)
	return w.String()
}

// MarshalText returns the element as XML.
func (e *Element) MarshalText() ([]byte, error) { return []byte(e.String()), nil }

type writer struct {
	strings.Builder
	// spaces holds the namespace that the output so far gives each prefix.
	spaces map[string]string
}

func (w *writer) node(e *Element) {
	switch e.kind {
	case xpath.TextNode:
		w.WriteString(textEscaper.Replace(e.data))
		return
	case xpath.CommentNode:
		w.WriteString("<!--" + e.data + "-->")
		return
	}
	w.WriteString("<" + e.qualified())
	// An element that was cut out of its document, or moved, needs the declarations that it relied on.
	outer := map[string]string{}
	w.declare(e.prefix, e.space, outer)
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
	if len(e.children) == 0 {
		w.WriteString("/>")
	} else {
		w.WriteString(">")
		for _, child := range e.children {
			w.node(child)
		}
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
