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

// A namespace is an any here, since null stands for none.

var elementMethods = withNames(bpm.Methods{
	"attr": bpm.Overloads{
		func(r bpm.Run, e *Element, local string) (*Attribute, error) { return e.attribute(r, nil, local) },
		func(r bpm.Run, e *Element, local, value string) (*Element, error) {
			return e.setAttribute(r, nil, local, value)
		},
	},
	"attrNs":       bpm.Overloads{(*Element).attribute, (*Element).setAttribute},
	"hasAttr":      func(r bpm.Run, e *Element, local string) (bool, error) { return e.hasAttribute(r, nil, local) },
	"hasAttrNs":    (*Element).hasAttribute,
	"removeAttr":   func(r bpm.Run, e *Element, local string) (*Element, error) { return e.removeAttribute(r, nil, local) },
	"removeAttrNs": (*Element).removeAttribute,
	"attrs": bpm.Overloads{
		func(r bpm.Run, e *Element) ([]*Attribute, error) {
			return slices.Clone(e.attributes), r.Build(len(e.attributes), 0)
		},
		(*Element).attributesIn,
	},
	"attrNames": bpm.Overloads{
		func(r bpm.Run, e *Element) ([]string, error) {
			return localNames(e.attributes, r.Build(len(e.attributes), 0))
		},
		func(r bpm.Run, e *Element, space any) ([]string, error) { return localNames(e.attributesIn(r, space)) },
	},
	"textContent": bpm.Overloads{
		func(r bpm.Run, e *Element) (string, error) {
			text, nodes := e.text(nil)
			return string(text), r.Build(nodes/8, len(text))
		},
		func(r bpm.Run, e *Element, text string) (*Element, error) {
			if e.splice(0, len(e.children)); text != "" {
				e.add(&Element{kind: xpath.TextNode, data: text})
			}
			return e, r.Build(2, len(text))
		},
	},
	"childElement": bpm.Overloads{
		func(r bpm.Run, e *Element, local string) (*Element, error) { return e.child(r, e.space, local) },
		(*Element).child,
	},
	"childElements": bpm.Overloads{
		func(r bpm.Run, e *Element) ([]*Element, error) {
			return e.elements(func(*Element) bool { return true }), r.Build(len(e.children)/4, 0)
		},
		func(r bpm.Run, e *Element, local string) ([]*Element, error) {
			return e.childrenNamed(r, e.space, local)
		},
		(*Element).childrenNamed,
	},
	"append": func(r bpm.Run, e *Element, children ...*Element) (_ *Element, err error) {
		for i := 0; i < len(children) && err == nil; i++ {
			err = e.adopt(r, children[i], nil, 0)
		}
		return e, err
	},
	"appendBefore": func(r bpm.Run, e, child, sibling *Element) (*Element, error) { return e, e.adopt(r, child, sibling, 0) },
	"appendAfter":  func(r bpm.Run, e, child, sibling *Element) (*Element, error) { return e, e.adopt(r, child, sibling, 1) },
	"remove": func(r bpm.Run, e *Element, children ...*Element) (*Element, error) {
		for _, child := range children {
			if child.parent != e {
				return nil, e.lacks(child)
			}
			e.splice(child.index, 1)
		}
		return e, r.Step(len(children) * len(e.children) / 8)
	},
	"replace": func(r bpm.Run, e, other *Element) (*Element, error) {
		if e.parent == nil {
			return nil, diag.Failed("<%s> has no parent", e.qualified())
		}
		_, err := e.parent.replace(r, e, other)
		return other, err
	},
	"replaceChild": (*Element).replace,
	"xPath":        func(e *Element, source string) *XPath { return &XPath{e, source, map[string]string{"xml": xmlSpace}} },
})

var attributeMethods = withNames(bpm.Methods{
	"value": bpm.Overloads{
		(*Attribute).String,
		func(r bpm.Run, a *Attribute, value string) (*Attribute, error) {
			a.value = value
			return a, r.Build(0, len(value))
		},
	},
	"remove": func(r bpm.Run, a *Attribute) (*Element, error) { return a.owner.removeAttribute(r, a.space, a.local) },
})

type named interface{ parts() name }

func (n name) parts() name { return n }

func withNames(methods bpm.Methods) bpm.Methods {
	orNull := func(s string) any {
		if s == "" {
			return nil
		}
		return s
	}
	maps.Copy(methods, bpm.Methods{
		"name":              func(n named) string { return n.parts().local },
		"prefix":            func(n named) any { return orNull(n.parts().prefix) },
		"namespace":         func(n named) any { return orNull(n.parts().space) },
		"hasPrefix":         func(n named, prefix any) bool { return n.parts().prefix == orEmpty(prefix) },
		"hasNamespace":      func(n named, space any) bool { return n.parts().space == orEmpty(space) },
		"getDataFormatName": func(named) string { return "application/xml" },
	})
	return methods
}

func orEmpty(x any) string { s, _ := x.(string); return s }

func localNames(attributes []*Attribute, err error) ([]string, error) {
	names := make([]string, len(attributes))
	for i, a := range attributes {
		names[i] = a.local
	}
	return names, err
}

func (e *Element) attributesIn(r bpm.Run, space any) ([]*Attribute, error) {
	return slices.DeleteFunc(slices.Clone(e.attributes), func(a *Attribute) bool { return a.space != orEmpty(space) }), r.Build(len(e.attributes), 0)
}

func (e *Element) findAttribute(r bpm.Run, space any, local string) (int, error) {
	return slices.IndexFunc(e.attributes, func(a *Attribute) bool { return a.local == local && a.space == orEmpty(space) }), r.Step(len(e.attributes) / 8)
}

func (e *Element) hasAttribute(r bpm.Run, space any, local string) (bool, error) {
	i, err := e.findAttribute(r, space, local)
	return i >= 0, err
}

func (e *Element) attribute(r bpm.Run, space any, local string) (*Attribute, error) {
	i, err := e.findAttribute(r, space, local)
	if i < 0 {
		return nil, diag.Hint(diag.Failed("<%s> has no attribute %s", e.qualified(), diag.Quote(local)), "test for it with hasAttr")
	}
	return e.attributes[i], err
}

var qualifiedName = regexp.MustCompile(`^(?:([\pL_][\pL\pN_.-]*):)?([\pL_][\pL\pN_.-]*)$`)

func (e *Element) setAttribute(r bpm.Run, space any, qualified, value string) (*Element, error) {
	parts := qualifiedName.FindStringSubmatch(qualified)
	if parts == nil || (parts[1] == "") != (orEmpty(space) == "") {
		return nil, diag.Hint(diag.Failed("%s is not a name for the attribute", diag.Quote(qualified)), "a prefix and a namespace go together")
	}
	if _, err := e.removeAttribute(r, space, parts[2]); err != nil {
		return nil, err
	}
	i, _ := slices.BinarySearchFunc(e.attributes, qualified, func(a *Attribute, name string) int { return strings.Compare(a.qualified(), name) })
	e.attributes = slices.Insert(e.attributes, i, &Attribute{name{parts[1], parts[2], orEmpty(space)}, value, e})
	return e, r.Build(2, len(qualified)+len(value)+len(orEmpty(space)))
}

func (e *Element) removeAttribute(r bpm.Run, space any, local string) (*Element, error) {
	i, err := e.findAttribute(r, space, local)
	if i >= 0 {
		e.attributes = slices.Delete(e.attributes, i, i+1)
	}
	return e, err
}

func (e *Element) childrenNamed(r bpm.Run, space any, local string) ([]*Element, error) {
	found := e.elements(func(child *Element) bool { return child.local == local && child.space == orEmpty(space) })
	if found == nil {
		return nil, diag.Failed("<%s> has no child element %s", e.qualified(), diag.Quote(local))
	}
	return found, r.Build(len(e.children)/4, 0)
}

func (e *Element) child(r bpm.Run, space any, local string) (*Element, error) {
	found, err := e.childrenNamed(r, space, local)
	if err != nil {
		return nil, err
	}
	if len(found) > 1 {
		return nil, diag.Hint(diag.Failed("<%s> has %d child elements %s", e.qualified(), len(found), diag.Quote(local)), "childElements gives them all")
	}
	return found[0], nil
}

func (e *Element) lacks(child *Element) error {
	return diag.Failed("<%s> is not a child of <%s>", child.qualified(), e.qualified())
}

func (e *Element) replace(r bpm.Run, child, other *Element) (*Element, error) {
	if child == other && child.parent == e {
		return e, nil
	}
	err := e.adopt(r, other, child, 0)
	if err == nil {
		e.splice(child.index, 1)
	}
	return e, err
}

// adopt moves child here: so far after the place of a sibling, or with nil to the end.
func (e *Element) adopt(r bpm.Run, child, sibling *Element, after int) error {
	if sibling != nil && (sibling.parent != e || sibling == child) {
		return e.lacks(sibling)
	}
	steps := len(e.children)
	for outer := e; outer != nil; outer, steps = outer.parent, steps+1 {
		if outer == child {
			return diag.Failed("<%s> cannot be put inside itself", child.qualified())
		}
	}
	if child.parent != nil {
		steps += len(child.parent.children)
		child.parent.splice(child.index, 1)
	}
	if sibling == nil {
		e.add(child)
	} else {
		e.splice(sibling.index+after, 0, child)
	}
	return r.Step(steps / 8)
}
