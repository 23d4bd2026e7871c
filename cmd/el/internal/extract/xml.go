package extract

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"github.com/unified-el/el/cmd/el/internal/textfile"
)

const markupSpace = " \t\r\n"

// maxElementDepth bounds the open elements, each of which costs far more memory than its tag.
const maxElementDepth = 10_000

// xmlReader leaves well-formedness and namespaces to encoding/xml. That gives
// the extent of each token but no positions inside it, so values are unescaped here.
type xmlReader struct {
	file       string
	vocabulary vocabulary
	entities   entities
	open       *element
	depth      int // counts the elements that are passed over too
	skipFrom   int // the depth of the element that is being passed over, or 0
	document   *Document
	content    builder
	found      templates
}

// newXMLDecoder starts after the XML declaration, whose encoding has been dealt
// with and whose version may be 1.1, which encoding/xml refuses.
func newXMLDecoder(file string) (d *xml.Decoder, base int) {
	if strings.HasPrefix(strings.TrimLeft(file, markupSpace), "<?xml") {
		base = strings.IndexByte(file, '>') + 1
	}
	return xml.NewDecoder(strings.NewReader(withoutInstructions(file)[base:])), base
}

// readXML fills in a document up to the first fault in the XML, if there is one.
func readXML(file string, document *Document, v vocabulary) error {
	r := xmlReader{file: file, vocabulary: v, document: document, content: builder{file: file}}
	err := r.read()
	document.Templates = r.found
	return err
}

func (r *xmlReader) read() error {
	file := r.file
	d, base := newXMLDecoder(file)
	d.Entity = xml.HTMLEntity
	offset := func() int { return base + int(d.InputOffset()) }
	for {
		from := offset()
		token, err := d.Token()
		switch token := token.(type) {
		case xml.Directive:
			if r.entities.declare(file[from:offset()]) {
				d.Entity = referencedEntities(file)
			}
		case xml.StartElement:
			r.start(token, from)
		case xml.EndElement:
			r.end()
		case xml.CharData:
			r.charData(from, offset())
		case xml.Comment:
			r.comment(from+len("<!--"), offset()-len("-->"))
		}
		switch {
		case r.depth > maxElementDepth:
			return textfile.ErrorAt(file, from, "the elements nest more than %d levels deep", maxElementDepth)
		case r.entities.exhausted():
			return textfile.ErrorAt(file, from, "the entities here refer to themselves, or expand to more than %d MiB", maxExpansion>>20)
		case err == io.EOF && r.document.Root != "":
			return nil
		case err == io.EOF:
			return errors.New("the file is not XML: it has no root element")
		case err != nil:
			return textfile.ErrorAt(file, max(offset()-1, from), "the XML is not well formed: %.200s", xmlReason(err))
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
	e := &element{tag, r.open, r.open != nil && r.open.marked}
	if r.document.Root == "" {
		r.document.Root = tag.Name.Local
	}
	if !r.vocabulary.enter(e) {
		r.skipFrom = r.depth
		return
	}
	r.open = e
	// The tag is well formed, so its quotes pair up in the order of its attributes.
	for _, a := range tag.Attr {
		from := at + strings.IndexAny(r.file[at:], `"'`) + 1
		to := from + strings.IndexByte(r.file[from:], r.file[from-1])
		switch {
		case a.Name.Space == "xmlns":
			r.document.Bindings = append(r.document.Bindings, Binding{a.Name.Local, a.Value})
		case a.Name.Local != "xmlns" && from < to:
			r.content.unescape(from, to, "&", r.entities.read)
			value := r.content.take()
			value.Place = e.place(a.Name.Local)
			r.vocabulary.attribute(&r.found, e, a.Name, value)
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
		r.content.hasCDATA = true
		r.content.copy(from+len(cdataOpen), to-len(cdataClose))
	case r.content.text.Len() > 0 || strings.Trim(raw, markupSpace) != "":
		r.content.unescape(from, to, "&", r.entities.read)
	}
}

func (r *xmlReader) comment(from, to int) {
	if v, ok := r.vocabulary.(commentReader); ok && r.skipFrom == 0 {
		r.flush()
		v.comment(&r.found, r.open, Verbatim(r.file, from, to))
	}
}

// flush ends a run of text and CDATA sections, which an expression may span.
func (r *xmlReader) flush() {
	if content := r.content.take(); content.Text != "" {
		content.Place = r.open.place("")
		r.vocabulary.text(&r.found, r.open, content)
	}
}

// LenientDecoder returns a decoder of a decoded file that passes over unknown entities and the like.
func LenientDecoder(file string) *xml.Decoder {
	d, _ := newXMLDecoder(file)
	d.Strict = false
	return d
}

// rootOf returns the root element of what may be the mere beginning of a document, or nil.
func rootOf(head string) *element {
	d := LenientDecoder(strings.ToValidUTF8(head, "?"))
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
