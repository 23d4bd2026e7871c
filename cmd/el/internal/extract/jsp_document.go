package extract

import (
	"encoding/xml"
	"strings"
)

// jspDocument is the vocabulary of JSP pages and tag files in XML syntax.
// It marks the elements whose body is not evaluated.
type jspDocument struct {
	*Document
	settings Settings
}

func isJSP(name xml.Name) bool { return name.Space == JSPSpace || name.Space == "jsp" }

func (d *jspDocument) enter(e *element) bool {
	if e.marked {
		return false
	}
	if isJSP(e.Name) {
		e.Name.Space = JSPSpace
	}
	directive, isDirective := strings.CutPrefix(e.Name.Local, "directive.")
	if isDirective && isJSP(e.Name) {
		d.note(directive, e.attr)
		return false
	}
	e.marked = d.settings.verbatim(e.place(""))
	return true
}

func (d *jspDocument) attribute(found *templates, _ *element, _ xml.Name, value Template) {
	isJava := strings.HasPrefix(value.Text, "%=") && strings.HasSuffix(value.Text, "%")
	switch {
	case isJava, d.settings.ELIgnored:
	case value.isTag():
		found.addAction(value, d.settings, anyBackslash)
	default:
		d.markup(found, value)
	}
}

func (d *jspDocument) text(found *templates, e *element, content Template) {
	if !e.marked && !d.settings.ELIgnored {
		d.markup(found, content)
	}
}

func (d *jspDocument) markup(found *templates, t Template) {
	t.Slot = Markup
	found.add(t, dialect{dollarOnly: d.settings.DeferredIsLiteral})
}
