package oozie

import (
	"encoding/xml"
	"errors"
	"io"
	"iter"
	"regexp"
	"strings"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/jtext"
)

// element is an element of a file, with the byte offsets that let its values be replaced.
type element struct {
	name string
	// isSLA says that it is in one of the namespaces for service levels.
	isSLA      bool
	attributes []attribute
	children   []*element
	// text is the character data without the space around it.
	text           string
	whole, content ast.Span
}

type attribute struct {
	name, value string
	// at is the value's place, inside its quotes.
	at ast.Span
}

func (e *element) attribute(name string) (string, bool) {
	for _, a := range e.attributes {
		if a.name == name {
			return a.value, true
		}
	}
	return "", false
}

func (e *element) all(name string) iter.Seq[*element] {
	return func(yield func(*element) bool) {
		for _, child := range e.children {
			if child.name == name && !yield(child) {
				return
			}
		}
	}
}

// child returns the first child of a name, or an empty element.
func (e *element) child(name string) *element {
	for child := range e.all(name) {
		return child
	}
	return new(element)
}

// visit charges for searching the children of some elements.
func (s *scope) visit(elements ...*element) error {
	const stepsPerChild = 4
	children := 0
	for _, e := range elements {
		children += len(e.children)
	}
	return s.env.Step(stepsPerChild * children)
}

var quotedValue = regexp.MustCompile(`"[^"]*"|'[^']*'`)

// parseXML returns the root of a document that is already UTF-8, whatever it declares.
func parseXML(source string) (*element, error) {
	// No file of Oozie's comes near these, and they keep a search of the tree cheap.
	const deepest, mostAttributes = 100, 100
	decoder := xml.NewDecoder(strings.NewReader(source))
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	document := new(element)
	open, texts := []*element{document}, [][]byte{nil}
	for {
		start := int(decoder.InputOffset())
		token, err := decoder.Token()
		end, top := int(decoder.InputOffset()), len(open)-1
		tag, _ := token.(xml.StartElement)
		var syntax *xml.SyntaxError
		switch {
		case err == io.EOF && len(document.children) == 1:
			return document.children[0], nil
		case err == io.EOF:
			err = errors.New("it must have one root element")
		case errors.As(err, &syntax):
			err = errors.New(syntax.Msg)
		case top > deepest:
			err = errors.New("its elements are nested too deeply")
		case len(tag.Attr) > mostAttributes:
			err = errors.New("an element has too many attributes")
		}
		if err != nil {
			return nil, diag.At(diag.Wrap(diag.ErrSyntax, err, "the XML cannot be read"), source, start, end)
		}
		switch token := token.(type) {
		case xml.StartElement:
			e := &element{name: token.Name.Local, isSLA: strings.HasPrefix(token.Name.Space, "uri:oozie:sla:")}
			e.whole.Start, e.content.Start = start, end
			for i, at := range quotedValue.FindAllStringIndex(source[start:end], len(token.Attr)) {
				a := token.Attr[i]
				e.attributes = append(e.attributes, attribute{a.Name.Local, jtext.Trim(a.Value), ast.Span{Start: start + at[0] + 1, End: start + at[1] - 1}})
			}
			open[top].children = append(open[top].children, e)
			open, texts = append(open, e), append(texts, nil)
		case xml.CharData:
			texts[top] = append(texts[top], token...)
		case xml.EndElement:
			e := open[top]
			e.text, e.content.End, e.whole.End = jtext.Trim(string(texts[top])), start, end
			open, texts = open[:top], texts[:top]
		}
	}
}

// Configuration returns the properties of a Hadoop configuration, such as config-default.xml.
func Configuration(source string) (map[string]string, error) {
	root, err := parseXML(source)
	if err != nil {
		return nil, err
	}
	if root.name != "configuration" {
		return nil, diag.At(diag.New(diag.ErrSyntax, "the root element is not <configuration>"), source, root.whole.Start, root.content.Start)
	}
	return root.properties(), nil
}

// properties returns those of the properties in an element that have a value.
func (e *element) properties() map[string]string {
	properties := map[string]string{}
	for property := range e.all("property") {
		for value := range property.all("value") {
			properties[property.child("name").text] = value.text
		}
	}
	return properties
}
