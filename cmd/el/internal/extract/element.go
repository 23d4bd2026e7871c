package extract

import (
	"encoding/xml"
	"slices"
	"strings"
)

// element is an open XML element.
type element struct {
	xml.StartElement
	parent *element // nil for the root
	marked bool     // a vocabulary's note, which the elements inside inherit
}

// attr returns the value of the attribute with a local name, in any namespace.
func (e *element) attr(local string) string {
	for _, a := range e.Attr {
		if a.Name.Local == local {
			return a.Value
		}
	}
	return ""
}

// within reports whether the element's parent has one of the local names.
func (e *element) within(locals ...string) bool {
	return e.parent != nil && slices.Contains(locals, e.parent.Name.Local)
}

// place returns the place of an attribute, or with "" that of the text.
func (e *element) place(attribute string) Place { return Place{e.Name.Space, e.Name.Local, attribute} }

// mentions reports whether an attribute's value, such as a namespace, contains text.
func (e *element) mentions(text string) bool {
	return slices.ContainsFunc(e.Attr, func(a xml.Attr) bool { return strings.Contains(a.Value, text) })
}

// A vocabulary knows which parts of one kind of XML document are evaluated.
type vocabulary interface {
	// enter reports whether an element, or anything inside it, may be.
	enter(e *element) bool
	// attribute and text add what is evaluated to found.
	attribute(found *templates, e *element, name xml.Name, value Template)
	text(found *templates, e *element, content Template)
}

// A commentReader is a vocabulary in which comments count.
type commentReader interface {
	// comment has a nil element outside the root.
	comment(found *templates, e *element, content Template)
}
