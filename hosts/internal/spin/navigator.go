package spin

import (
	"slices"

	"github.com/antchfx/xpath"
)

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

// place returns the indexes that lead from the root to the node. An element's attributes come before its children.
func (n *navigator) place() []int {
	indexes := []int{n.attribute, -1}
	for e := n.at; e.parent != nil; e = e.parent {
		n.charge(0)
		indexes = append(indexes, e.index)
	}
	slices.Reverse(indexes)
	return indexes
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
