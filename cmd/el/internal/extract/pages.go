package extract

import (
	"encoding/xml"
	"slices"
	"strings"
)

// facelets is the vocabulary of Faces pages and of faces-config.xml.
type facelets struct{}

func (facelets) enter(e *element) bool {
	removed := e.Name.Local == "remove" && strings.HasSuffix(e.Name.Space, "facelets") || e.attr("jsfc") == "ui:remove"
	prose := e.Name.Local == "description" && e.parent != nil && isFacesConfig(e.Name.Space)
	return !removed && !prose
}

func isFacesConfig(space string) bool { return strings.Contains(space, "/xml/ns/") }

func (facelets) attribute(found *templates, _ *element, name xml.Name, value Template) {
	found.add(value, dialect{javaScript: strings.HasPrefix(name.Local, "on")})
}

func (facelets) text(found *templates, e *element, content Template) {
	found.add(content, dialect{javaScript: e.Name.Local == "script" || e.Name.Local == "outputScript"})
}

// jspDocument is the vocabulary of JSP pages and tag files in XML syntax.
type jspDocument struct {
	settings jspSettings
}

func readJSPDocument(file string) (templates, error) {
	var document jspDocument
	found, err := readXML(file, &document)
	return document.settings.apply(found), err
}

func isJSP(name xml.Name) bool {
	return name.Space == "http://java.sun.com/JSP/Page" || name.Space == "jsp"
}

func (d *jspDocument) enter(e *element) bool {
	if !isJSP(e.Name) {
		return true
	}
	directive, isDirective := strings.CutPrefix(e.Name.Local, "directive.")
	if isDirective {
		for _, a := range e.Attr {
			d.settings.note(directive, a.Name.Local, a.Value)
		}
	}
	return !isDirective && !slices.Contains(scriptingElements, e.Name.Local)
}

func (*jspDocument) attribute(found *templates, _ *element, _ xml.Name, value Template) {
	if isJava := strings.HasPrefix(value.Text, "%=") && strings.HasSuffix(value.Text, "%"); !isJava {
		found.add(value, dialect{})
	}
}

func (*jspDocument) text(found *templates, _ *element, content Template) {
	found.add(content, dialect{})
}
