package extract

import (
	"cmp"
	"encoding/xml"
	"slices"
	"strings"
)

// facelets is the vocabulary of Faces pages, of faces-config.xml and of plain XHTML.
// It marks the elements, such as ui:composition, outside of which the page is dropped.
type facelets struct {
	*Document
	skipComments Switch
	trimmed      bool
	// final says that the page ends with the marked element, so that no later one is read.
	final           bool
	inside, outside templates
}

func readFacelet(file string, d *Document, skipComments Switch) error {
	if MentionsFaces(file) || strings.Contains(file, "/jstl/") || strings.Contains(file, "jakarta.tags.") {
		d.Host = Faces
	}
	if d.Host == "" && (strings.Contains(file, "www.thymeleaf.org") || strings.Contains(file, "www.idpf.org")) {
		// Thymeleaf has a language of its own, and an EPUB book has none.
		d.Host = Other
	}
	v := facelets{Document: d, skipComments: skipComments}
	err := readXML(file, d, &v)
	if d.Templates = v.inside; !v.trimmed {
		d.Templates = v.outside
	}
	return err
}

func isFaceletsSpace(space string) bool {
	return strings.HasSuffix(space, "facelets") && MentionsFaces(space)
}

// faceletsTag returns the name of an element of the ui or the composite library, or "".
func faceletsTag(e *element) string {
	if isFaceletsSpace(e.Name.Space) || strings.HasSuffix(e.Name.Space, "composite") && MentionsFaces(e.Name.Space) {
		return e.Name.Local
	}
	_, local, _ := strings.Cut(e.attr("jsfc"), "ui:")
	return local
}

func (v *facelets) enter(e *element) bool {
	if e.parent == nil {
		if e.Name.Local == "faces-config" {
			v.Host = ""
		}
		v.Fragment = e.Name.Local != "html" && e.Name.Local != "view"
	}
	switch tag, template := faceletsTag(e), e.attr("template"); tag {
	case "remove":
		return false
	case "composition", "component", "interface", "implementation":
		if !e.marked {
			if v.final {
				return false
			}
			v.Fragment = template == ""
		}
		if tag == "composition" || tag == "component" {
			v.dropAround(e)
		}
		v.trimmed, v.final, e.marked = true, v.final || tag != "interface", true
		fallthrough
	case "decorate":
		if template != "" {
			v.Includes = append(v.Includes, template)
		}
	case "include":
		v.Embeds = append(v.Embeds, e.attr("src"))
	case "insert":
		// A template runs with the prefixes of the page that uses it.
		v.Fragment = true
	}
	if class := e.attr("type"); e.Name.Local == "importFunctions" {
		// OmniFaces binds the static methods of a class to a prefix, by default the class's simple name.
		prefix := cmp.Or(e.attr("var"), class[strings.LastIndexAny(class, ".$")+1:])
		v.Bindings = append(v.Bindings, Binding{prefix, Class + class})
	}
	// With no sign of Faces, a listing is more likely to show another language than to be evaluated.
	isProse := v.Host == "" && slices.Contains([]string{"description", "pre", "code", "samp", "kbd", "tt"}, e.Name.Local)
	return v.Host != Other && !isProse
}

// dropAround forgets what is outside an element, even if that is part of another composition.
func (v *facelets) dropAround(e *element) {
	v.inside = nil
	for outer := e.parent; outer != nil && outer.marked; outer = outer.parent {
		outer.marked = false
	}
}

func (v *facelets) attribute(_ *templates, e *element, name xml.Name, value Template) {
	if v.Host == Faces {
		// An attribute such as jsf:rendered makes a component of a plain element.
		value.Whole, value.Slot = value.isTag(), Place{cmp.Or(name.Space, value.URI), value.Element, name.Local}.slot()
		if strings.Contains(name.Space, "passthrough") {
			value.Slot = Value
		} else if value.Whole && name == (xml.Name{Local: "rendered"}) {
			value.Slot = Test
		}
	}
	v.add(e, value, strings.HasPrefix(name.Local, "on"))
}

func (v *facelets) text(_ *templates, e *element, content Template) {
	v.add(e, content, e.Name.Local == "script")
}

func (v *facelets) comment(_ *templates, e *element, content Template) {
	if v.Host != Faces || v.skipComments == On {
		return
	}
	if v.skipComments == Unset {
		content.Unless = "FACELETS_SKIP_COMMENTS is set"
	}
	content.Element = Comment
	v.add(e, content, false)
}

// Comment is the Element of a [Place] in an XML comment.
const Comment = "#comment"

func (v *facelets) add(e *element, t Template, isScript bool) {
	found := &v.inside
	if e == nil || !e.marked {
		found = &v.outside
	}
	// Facelets knows nothing of JavaScript, but a page that shows no sign of Faces may never meet it.
	found.add(t, dialect{javaScript: isScript && v.Host != Faces})
}
