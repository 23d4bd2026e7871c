package extract

import (
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/unified-el/el/cmd/el/internal/textfile"
)

const markupSpace = " \t\r\n"

// maxElementDepth bounds the open elements, each of which costs far more memory than its tag.
const maxElementDepth = 10_000

// element is an open XML element.
type element struct {
	xml.StartElement
	parent *element // nil for the root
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

// xmlReader leaves well-formedness and namespaces to encoding/xml. That gives
// the extent of each token but no positions inside it, so values are unescaped here.
type xmlReader struct {
	file       string
	vocabulary vocabulary
	entities   entities
	open       *element
	depth      int // counts the elements that are passed over too
	skipFrom   int // the depth of the element that is being passed over, or 0
	sawRoot    bool
	content    builder
	found      templates
}

// newXMLDecoder starts after the XML declaration, whose encoding has been dealt
// with and whose version may be 1.1, which encoding/xml refuses.
func newXMLDecoder(file string) (d *xml.Decoder, base int) {
	if strings.HasPrefix(strings.TrimLeft(file, markupSpace), "<?xml") {
		base = strings.IndexByte(file, '>') + 1
	}
	return xml.NewDecoder(strings.NewReader(file[base:])), base
}

// readXML returns the templates up to the first fault in the XML, if there is one.
func readXML(file string, v vocabulary) (templates, error) {
	r := xmlReader{file: file, vocabulary: v, content: builder{file: file}}
	d, base := newXMLDecoder(file)
	d.Entity = xml.HTMLEntity
	offset := func() int { return base + int(d.InputOffset()) }
	for {
		from := offset()
		token, err := d.Token()
		switch token := token.(type) {
		case xml.Directive:
			if r.entities.declare(string(token)) {
				d.Entity = referencedEntities(file)
			}
		case xml.StartElement:
			r.start(token, from)
		case xml.EndElement:
			r.end()
		case xml.CharData:
			r.charData(from, offset())
		}
		switch {
		case r.depth > maxElementDepth:
			return r.found, textfile.ErrorAt(file, from, "the elements nest more than %d levels deep", maxElementDepth)
		case r.entities.exhausted():
			return r.found, textfile.ErrorAt(file, from, "the entities here refer to themselves, or expand to more than %d MiB", maxExpansion>>20)
		case err == io.EOF && r.sawRoot:
			return r.found, nil
		case err == io.EOF:
			return nil, errors.New("the file is not XML: it has no root element")
		case err != nil:
			return r.found, textfile.ErrorAt(file, max(offset()-1, from), "the XML is not well formed: %.200s", xmlReason(err))
		}
	}
}

func xmlReason(err error) string {
	if e, ok := errors.AsType[*xml.SyntaxError](err); ok {
		return e.Msg
	}
	return err.Error()
}

// start reads the start tag at an offset.
func (r *xmlReader) start(tag xml.StartElement, at int) {
	if r.depth++; r.skipFrom > 0 {
		return
	}
	r.flush()
	r.sawRoot = true
	e := &element{tag, r.open}
	if !r.vocabulary.enter(e) {
		r.skipFrom = r.depth
		return
	}
	r.open = e
	// The tag is well formed, so its quotes pair up in the order of its attributes.
	for _, a := range tag.Attr {
		from := at + strings.IndexAny(r.file[at:], `"'`) + 1
		to := from + strings.IndexByte(r.file[from:], r.file[from-1])
		if a.Name.Space != "xmlns" && strings.ContainsAny(r.file[from:to], "{&") {
			r.content.unescape(from, to, "&", r.entities.read)
			r.vocabulary.attribute(&r.found, e, a.Name, r.content.take())
		}
		at = to + 1
	}
}

func (r *xmlReader) end() {
	switch r.skipFrom {
	case 0:
		r.flush()
		r.open = r.open.parent
	case r.depth:
		r.skipFrom = 0
	}
	r.depth--
}

func (r *xmlReader) charData(from, to int) {
	const cdataOpen, cdataClose = "<![CDATA[", "]]>"
	switch raw := r.file[from:to]; {
	case r.open == nil, r.skipFrom > 0:
	case strings.HasPrefix(raw, cdataOpen):
		r.content.copy(from+len(cdataOpen), to-len(cdataClose))
	case r.content.text.Len() > 0 || strings.Trim(raw, markupSpace) != "":
		r.content.unescape(from, to, "&", r.entities.read)
	}
}

// flush ends a run of text and CDATA sections, which an expression may span.
func (r *xmlReader) flush() {
	if content := r.content.take(); content.Text != "" {
		r.vocabulary.text(&r.found, r.open, content)
	}
}

// rootOf returns the root element of what may be the mere beginning of a document, or nil.
func rootOf(head string) *element {
	d, _ := newXMLDecoder(strings.ToValidUTF8(head, "?"))
	d.Strict = false
	for {
		token, err := d.Token()
		if err != nil {
			return nil
		}
		if tag, ok := token.(xml.StartElement); ok {
			return &element{StartElement: tag}
		}
	}
}
