package spin

import (
	"encoding"
	"math"
	"reflect"
	"strings"

	"github.com/unified-el/el/hosts/internal/bpm"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/value"
)

// nodeOf makes JSON of a value. It copies a node, so that none can come to hold itself.
func nodeOf(r bpm.Run, v value.Value) (*Node, error) {
	if err := r.Build(2, 0); err != nil {
		return nil, err
	}
	switch k := v.Kind(); {
	case k == value.Null:
		return &Node{kind: null, spelling: "null"}, nil
	case k == value.Time:
		return scalarOf(r, number, value.OfLong(v.Time().UnixMilli()))
	case k == value.Bool:
		return scalarOf(r, boolean, v)
	case k.IsWhole() && k != value.Enum:
		return scalarOf(r, number, value.OfLong(v.Long()))
	case k.IsFloating() && !math.IsInf(v.Double(), 0) && !math.IsNaN(v.Double()):
		return scalarOf(r, number, value.OfDouble(v.Double()))
	case k == value.BigInt || k == value.Decimal:
		return scalarOf(r, number, v)
	case k <= value.String:
		return scalarOf(r, text, v)
	}
	switch x := v.Box().(type) {
	case *Node:
		return x.clone(r)
	case encoding.TextMarshaler:
		return scalarOf(r, text, v)
	}
	n := &Node{kind: object}
	return n, r.Descend(func() error { return n.fill(r, v) })
}

func scalarOf(r bpm.Run, k kind, v value.Value) (*Node, error) {
	spelling, err := coerce.String(r.Env, v)
	n := &Node{kind: k, scalar: v.Box(), spelling: spelling}
	if k == text {
		n.scalar, n.spelling = spelling, quote(spelling)
	}
	if err != nil {
		return nil, err
	}
	return n, r.Build(0, len(n.spelling))
}

func (n *Node) fill(r bpm.Run, v value.Value) error {
	switch k := v.Kind(); {
	case k.IsCollection():
		n.kind = array
		return r.Each(v, func(item value.Value) error {
			child, err := nodeOf(r, item)
			n.items = append(n.items, child)
			return err
		})
	case k == value.Map:
		entries, err := r.Entries(v)
		for i := 0; i < len(entries) && err == nil; i++ {
			var name string
			if name, err = coerce.String(r.Env, value.Of(entries[i].Key)); err == nil {
				err = n.set(r, name, entries[i].Value)
			}
		}
		return err
	case k == value.Bean && value.Indirect(v.Type()).Kind() == reflect.Struct:
		return n.fillFromStruct(r, v)
	}
	return diag.Failed("%s cannot be made JSON", value.Describe(v))
}

// fillFromStruct reads each field as an expression would, so that what is hidden from one stays out.
func (n *Node) fillFromStruct(r bpm.Run, v value.Value) error {
	for _, f := range reflect.VisibleFields(value.Indirect(v.Type())) {
		if !f.IsExported() || f.Anonymous {
			continue
		}
		name, _, _ := strings.Cut(f.Tag.Get("json"), ",")
		if name == "" {
			name, _, _ = members.Accessor("get" + f.Name)
		}
		field, found, err := r.Property(v.Box(), f.Name)
		if found && err == nil {
			err = n.set(r, name, field)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (n *Node) set(r bpm.Run, name string, x any) error {
	field, err := nodeOf(r, value.Of(x))
	if err != nil {
		return err
	}
	n.put(name, field)
	return r.Build(1, len(name))
}

func (n *Node) clone(r bpm.Run) (*Node, error) {
	copied := &Node{kind: n.kind, scalar: n.scalar, spelling: n.spelling}
	return copied, r.Descend(func() error {
		for _, name := range n.names {
			if err := copied.set(r, name, n.fields[name]); err != nil {
				return err
			}
		}
		if n.kind == array {
			return copied.fill(r, value.Of(n.items))
		}
		return r.Build(0, len(n.spelling))
	})
}
