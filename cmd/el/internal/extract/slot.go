package extract

import (
	"slices"
	"strings"
)

// Slot says what the host does with the value of a template.
type Slot uint8

// The slots.
const (
	// Value takes any value, and plain text too.
	Value Slot = iota
	// Markup is JSP's template text, which takes no "#{".
	Markup
	// Code is there to call or name an object, which plain text cannot do.
	Code
	// Test turns its value into a Boolean, so that any text but "true" is false.
	Test
	// Rule is the Test of a plan item in a Flowable case, which refuses null.
	Rule
	// Condition takes nothing but a Boolean.
	Condition
	// EventCondition is a Condition that Camunda takes for false if it lacks a variable.
	EventCondition
	// Sentry is a Condition that Flowable takes for false unless it is the Boolean true.
	Sentry
)

// Decides reports whether the value is used as true or false.
func (s Slot) Decides() bool { return s >= Test }

// NeedsBoolean reports whether even the text "true" will not do.
func (s Slot) NeedsBoolean() bool { return s >= Condition }

// Place is the element or tag that a template stands in. It is empty in JSP's template text.
type Place struct {
	// URI is the element's namespace or the tag's library, if it is known.
	URI string
	// Element is a local name, and so is Attribute, which is empty for the element's text.
	Element, Attribute string
}

// JSPSpace is the namespace of JSP's own elements.
const JSPSpace = "http://java.sun.com/JSP/Page"

// IsCore reports whether a URI is that of JSTL's core library.
func IsCore(uri string) bool {
	return uri == "jakarta.tags.core" || strings.Contains(uri, "/jstl/core")
}

// facesSpaces are parts of the namespaces of Faces and of its common libraries.
var facesSpaces = []string{"java.sun.com/jsf", "xmlns.jcp.org/jsf", "jakarta.faces", "primefaces", "omnifaces", "richfaces", "icefaces", "myfaces.apache.org"}

// MentionsFaces reports whether a text has the namespace of one of those.
func MentionsFaces(text string) bool {
	return slices.ContainsFunc(facesSpaces, func(part string) bool { return strings.Contains(text, part) })
}

// isTag tells an element that a library handles from one that is copied to the output.
func (p Place) isTag() bool { return p.URI != "" && !strings.HasPrefix(p.URI, "http://www.w3.org/") }

// facesSwitches are the attributes that are Booleans throughout the libraries of Faces.
var facesSwitches = []string{"rendered", "disabled", "required", "readonly", "immediate", "escape"}

// slot returns the slot of a tag's attribute in a page.
func (p Place) slot() Slot {
	switch {
	case p.Attribute == "test" && IsCore(p.URI):
		return Test
	case !slices.Contains(facesSwitches, p.Attribute) || !MentionsFaces(p.URI):
		return Value
	case p.Attribute == "rendered" || !strings.Contains(p.URI, "composite") && !strings.HasSuffix(p.URI, "jsf") && p.URI != "jakarta.faces":
		return Test
	}
	return Value
}
