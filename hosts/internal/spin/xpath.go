package spin

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/antchfx/xpath"

	"github.com/unified-el/el/hosts/internal/bpm"
	"github.com/unified-el/el/internal/diag"
)

// XPath is a SpinXPathQuery.
type XPath struct {
	from   *Element
	source string
	spaces map[string]string
}

var xPathMethods = bpm.Methods{
	"ns": bpm.Overloads{
		func(q *XPath, prefix, space string) *XPath { q.spaces[prefix] = space; return q },
		func(r bpm.Run, q *XPath, spaces map[string]string) (*XPath, error) {
			maps.Copy(q.spaces, spaces)
			return q, r.Build(len(spaces), 0)
		},
	},
	"string":        converting("string"),
	"number":        converting("number"),
	"bool":          converting("boolean"),
	"element":       func(r bpm.Run, q *XPath) (*Element, error) { return first(selectAll[*Element](r, q, "element")) },
	"elementList":   func(r bpm.Run, q *XPath) ([]*Element, error) { return selectAll[*Element](r, q, "element") },
	"attribute":     func(r bpm.Run, q *XPath) (*Attribute, error) { return first(selectAll[*Attribute](r, q, "attribute")) },
	"attributeList": func(r bpm.Run, q *XPath) ([]*Attribute, error) { return selectAll[*Attribute](r, q, "attribute") },
}

// converting returns the method that passes the result to one of XPath's own conversions.
func converting(function string) any {
	return func(r bpm.Run, q *XPath) (result any, err error) {
		err = q.evaluate(r, function, func(x any) { result = x })
		if text, ok := result.(string); ok {
			err = r.Build(0, len(text))
		}
		return result, err
	}
}

func selectAll[T any](r bpm.Run, q *XPath, what string) (found []T, err error) {
	err = q.evaluate(r, "", func(result any) {
		for nodes, ok := result.(*xpath.NodeIterator); ok && nodes.MoveNext(); {
			if node, ok := nodes.Current().(*navigator).selected().(T); ok {
				found = append(found, node)
			}
		}
	})
	if err == nil && found == nil {
		err = diag.Failed("the XPath %s selects no %s", diag.Quote(q.source), what)
	}
	if err != nil {
		return nil, err
	}
	return found, r.Build(len(found)/8, 0)
}

func first[T any](all []T, err error) (none T, _ error) {
	if err != nil {
		return none, err
	}
	return all[0], nil
}

// xPathToken finds a string, and a call of a function that the library has beyond Java's XPath 1.0.
var xPathToken = regexp.MustCompile(`'[^']*'|"[^"]*"|(?:^|[^\w.-])(lower-case|ends-with|matches|replace|reverse|string-join)\s*\(`)

func (q *XPath) evaluate(r bpm.Run, function string, use func(result any)) error {
	return metered(r, q.source, func(m meter) error {
		for _, token := range xPathToken.FindAllStringSubmatch(q.source, -1) {
			if token[1] != "" {
				return diag.Failed("XPath 1.0 has no function %s", token[1])
			}
		}
		if strings.TrimSpace(q.source) == "/" {
			return diag.Failed("Spin does not take the XPath /")
		}
		compiled, err := xpath.CompileWithNS(q.source, q.spaces)
		if err == nil && function != "" {
			compiled, err = xpath.CompileWithNS(function+"("+q.source+")", q.spaces)
		}
		if err != nil {
			return diag.Wrap(diag.ErrEvaluation, err, "%s is not an XPath", diag.Quote(q.source))
		}
		use(compiled.Evaluate(&navigator{m, q.from, -1}))
		return nil
	})
}

// navigator is the library's cursor in a document. It charges for each move.
type navigator struct {
	meter
	at *Element
	// attribute is an index in at's attributes, or -1 for at itself.
	attribute int
}

func (n *navigator) selected() named {
	switch {
	case n.attribute >= 0:
		return n.at.attributes[n.attribute]
	case n.at.kind == xpath.ElementNode:
		return n.at
	}
	return name{}
}

func (n *navigator) NodeType() xpath.NodeType {
	if n.charge(0); n.attribute >= 0 {
		return xpath.AttributeNode
	}
	return n.at.kind
}

func (n *navigator) LocalName() string    { return n.selected().parts().local }
func (n *navigator) NamespaceURL() string { return n.selected().parts().space }
func (n *navigator) Prefix() string       { return n.selected().parts().prefix }

func (n *navigator) Value() string {
	if a, ok := n.selected().(*Attribute); ok {
		n.charge(len(a.value))
		return a.value
	}
	text, nodes := n.at.text(nil)
	n.charge(len(text) + nodes)
	return string(text)
}

func (n *navigator) Copy() xpath.NodeNavigator { n.charge(0); copied := *n; return &copied }

func (n *navigator) MoveTo(other xpath.NodeNavigator) bool { *n = *other.(*navigator); return true }

func (n *navigator) MoveToRoot() {
	for n.MoveToParent() {
	}
}

func (n *navigator) MoveToParent() bool {
	if n.charge(0); n.attribute < 0 {
		if n.at.parent == nil {
			return false
		}
		n.at = n.at.parent
	}
	n.attribute = -1
	return true
}

func (n *navigator) MoveToNextAttribute() bool {
	i := slices.IndexFunc(n.at.attributes[n.attribute+1:], func(a *Attribute) bool { n.charge(0); return a.space != xmlnsSpace })
	n.attribute += i + 1
	return i >= 0
}

func (n *navigator) MoveToChild() bool    { return n.moveAmong(n.at, 0) }
func (n *navigator) MoveToFirst() bool    { return n.at.index > 0 && n.moveAmong(n.at.parent, 0) }
func (n *navigator) MoveToNext() bool     { return n.moveAmong(n.at.parent, n.at.index+1) }
func (n *navigator) MoveToPrevious() bool { return n.moveAmong(n.at.parent, n.at.index-1) }

func (n *navigator) moveAmong(parent *Element, index int) bool {
	if n.charge(0); n.attribute >= 0 || parent == nil || index < 0 || index >= len(parent.children) {
		return false
	}
	n.at = parent.children[index]
	return true
}
