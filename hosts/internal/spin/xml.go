package spin

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/antchfx/xpath"

	"github.com/unified-el/el/hosts/internal/bpm"
	"github.com/unified-el/el/internal/diag"
)

const (
	xmlSpace   = "http://www.w3.org/XML/1998/namespace"
	xmlnsSpace = "http://www.w3.org/2000/xmlns/"
)

type name struct{ prefix, local, space string }

func (n name) qualified() string {
	if n.prefix == "" {
		return n.local
	}
	return n.prefix + ":" + n.local
}

// Element is a SpinXmlElement. The type also holds the other nodes of a document: its root, text and comments.
type Element struct {
	kind xpath.NodeType
	name
	data       string
	attributes []*Attribute
	parent     *Element
	children   []*Element
	// index is the place among the parent's children.
	index int
}

// Attribute is a SpinXmlAttribute.
type Attribute struct {
	name
	value string
	owner *Element
}

// String returns the value.
func (a *Attribute) String() string { return a.value }

// splice replaces so many children, from an index on, with others.
func (e *Element) splice(index, count int, others ...*Element) {
	for _, child := range e.children[index : index+count] {
		child.parent = nil
	}
	e.children = slices.Replace(e.children, index, index+count, others...)
	for i := index; i < len(e.children); i++ {
		e.children[i].parent, e.children[i].index = e, i
	}
}

func (e *Element) add(child *Element) { e.splice(len(e.children), 0, child) }

// reader builds a document. Package xml reads no DTD and expands no entity but the five of XML.
type reader struct {
	run     bpm.Run
	decoder *xml.Decoder
	// spaces holds the namespaces of each prefix, the innermost last.
	spaces map[string][]string
}

func parseXML(r bpm.Run, source string) (*Element, error) {
	if err := r.Build(len(source)/8, len(source)); err != nil {
		return nil, err
	}
	in := reader{r, xml.NewDecoder(strings.NewReader(source)), map[string][]string{"": {""}, "xml": {xmlSpace}, "xmlns": {xmlnsSpace}}}
	// The text is decoded already, whatever it declares.
	in.decoder.CharsetReader = func(_ string, text io.Reader) (io.Reader, error) { return text, nil }
	document := &Element{kind: xpath.RootNode}
	err := in.content(document)
	roots := document.elements(func(*Element) bool { return true })
	if err == nil && len(roots) != 1 {
		err = errors.New("a document must have one root element")
	}
	if err == nil {
		return roots[0], nil
	}
	if _, ours := err.(*diag.Error); !ours {
		err = diag.Wrap(diag.ErrEvaluation, err, "the text is not XML")
	}
	return nil, err
}

// content reads up to the end of parent.
func (in reader) content(parent *Element) error {
	var text []byte
	for {
		token, err := in.decoder.RawToken()
		if data, ok := token.(xml.CharData); ok {
			text = append(text, data...)
			continue
		}
		if parent.kind == xpath.RootNode && firstByte(string(text)) != 0 {
			return errors.New("there is text outside the root element")
		} else if parent.kind != xpath.RootNode && len(text) > 0 {
			parent.add(&Element{kind: xpath.TextNode, data: string(text)})
		}
		switch text = text[:0]; token := token.(type) {
		case xml.StartElement:
			err = in.run.Descend(func() error { return in.element(parent, token) })
		case xml.EndElement:
			if token.Name != (xml.Name{Space: parent.prefix, Local: parent.local}) {
				return fmt.Errorf("</%s> closes no element", token.Name.Local)
			}
			return nil
		case xml.Comment:
			parent.add(&Element{kind: xpath.CommentNode, data: string(token)})
		case xml.Directive:
			return errors.New("a DOCTYPE is not allowed")
		}
		switch {
		case err == io.EOF && parent.kind == xpath.RootNode:
			return nil
		case err == io.EOF:
			return fmt.Errorf("<%s> is not closed", parent.qualified())
		case err != nil:
			return err
		}
	}
}

func (in reader) element(parent *Element, tag xml.StartElement) (err error) {
	if err := in.run.Build(4+2*len(tag.Attr), 0); err != nil {
		return err
	}
	for _, a := range tag.Attr {
		if prefix, ok := declares(a.Name.Space, a.Name.Local); ok {
			in.spaces[prefix] = append(in.spaces[prefix], a.Value)
			defer func() { in.spaces[prefix] = in.spaces[prefix][:len(in.spaces[prefix])-1] }()
		}
	}
	e := &Element{kind: xpath.ElementNode}
	if e.name, err = in.resolve(tag.Name); err != nil {
		return err
	}
	byName := map[string]*Attribute{}
	for _, a := range tag.Attr {
		attribute := &Attribute{name{local: a.Name.Local}, a.Value, e}
		if a.Name.Space != "" {
			if attribute.name, err = in.resolve(a.Name); err != nil {
				return err
			}
		} else if a.Name.Local == "xmlns" {
			attribute.space = xmlnsSpace
		}
		if byName[attribute.qualified()] != nil {
			return fmt.Errorf("the attribute %s is given twice", attribute.qualified())
		}
		byName[attribute.qualified()] = attribute
	}
	// Java's DOM keeps attributes in the order of their names.
	for _, name := range slices.Sorted(maps.Keys(byName)) {
		e.attributes = append(e.attributes, byName[name])
	}
	// The element's text may have to declare each namespace again.
	size := len(e.space)
	for _, a := range e.attributes {
		size += len(a.space)
	}
	parent.add(e)
	if err := in.run.Alloc(size); err != nil {
		return err
	}
	return in.content(e)
}

// declares returns the prefix that an attribute of this name binds to a namespace.
func declares(prefix, local string) (string, bool) {
	if prefix == "" {
		return "", local == "xmlns"
	}
	return local, prefix == "xmlns"
}

func (in reader) resolve(raw xml.Name) (name, error) {
	spaces := in.spaces[raw.Space]
	if len(spaces) == 0 {
		return name{}, fmt.Errorf("the prefix %s is not declared", raw.Space)
	}
	return name{raw.Space, raw.Local, spaces[len(spaces)-1]}, nil
}

func (e *Element) elements(keep func(*Element) bool) (found []*Element) {
	for _, child := range e.children {
		if child.kind == xpath.ElementNode && keep(child) {
			found = append(found, child)
		}
	}
	return found
}

// text returns all the text inside a node, and how many nodes that visits.
func (e *Element) text(b []byte) (_ []byte, nodes int) {
	b, nodes = append(b, e.data...), 1+len(e.children)
	for _, child := range e.children {
		if child.kind != xpath.CommentNode {
			var more int
			b, more = child.text(b)
			nodes += more
		}
	}
	return b, nodes
}
