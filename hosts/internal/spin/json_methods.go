package spin

import (
	"slices"

	"github.com/unified-el/el/hosts/internal/bpm"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
)

var nodeMethods = bpm.Methods{
	"isNull":    is(null),
	"isBoolean": is(boolean),
	"isNumber":  is(number),
	"isString":  is(text),
	"isArray":   is(array),
	"isObject":  is(object),
	"isValue":   func(n *Node) bool { return !n.isContainer() },

	"boolValue":   scalar(boolean),
	"numberValue": scalar(number),
	"stringValue": scalar(text),
	"value": func(n *Node) (any, error) {
		if n.isContainer() {
			return nil, n.isNot("a single value")
		}
		return n.scalar, nil
	},
	"getDataFormatName": func(*Node) string { return "application/json" },
	"mapTo":             (*Node).mapTo,

	"hasProp":    func(n *Node, name string) bool { return n.fields[name] != nil },
	"prop":       bpm.Overloads{(*Node).prop, setProp},
	"propList":   setProp,
	"deleteProp": deleteProp,
	"fieldNames": func(r bpm.Run, n *Node) ([]string, error) {
		if !n.isContainer() {
			return nil, n.isNot(object)
		}
		return slices.Clone(n.names), r.Build(len(n.names)/4, 0)
	},

	"elements": elements,
	"contains": func(r bpm.Run, n *Node, x value.Value) (bool, error) {
		i, err := search(r, n, x, false)
		return i >= 0, err
	},
	"indexOf":     finding(false),
	"lastIndexOf": finding(true),
	"append":      func(r bpm.Run, n *Node, x value.Value) (*Node, error) { return insertAt(r, n, len(n.items), x) },
	"insertAt":    insertAt,
	"removeAt":    removeAt,

	"insertBefore": insertingBeside(0),
	"insertAfter":  insertingBeside(1),
	"remove":       removing(false),
	"removeLast":   removing(true),

	"jsonPath": newJSONPath,
}

func (n *Node) isContainer() bool { return n.kind == array || n.kind == object }

func (n *Node) isNot(wanted kind) error {
	return diag.Failed("the JSON node is %s, not %s", n.kind, wanted)
}

func is(k kind) func(*Node) bool { return func(n *Node) bool { return n.kind == k } }

func scalar(k kind) func(*Node) (any, error) {
	return func(n *Node) (any, error) {
		if n.kind != k {
			return nil, n.isNot(k)
		}
		return n.scalar, nil
	}
}

func (n *Node) prop(name string) (*Node, error) {
	if field := n.fields[name]; field != nil {
		return field, nil
	}
	err := diag.Hint(diag.Failed("the JSON node has no property %s", diag.Quote(name)), diag.Suggest(name, slices.Values(n.names)))
	return nil, diag.Hint(err, "test for it with hasProp")
}

func setProp(r bpm.Run, n *Node, name string, x any) (*Node, error) {
	if n.kind != object {
		return nil, n.isNot(object)
	}
	return n, n.set(r, name, x)
}

// deleteProp takes a name, or a list of them.
func deleteProp(r bpm.Run, n *Node, names value.Value) (*Node, error) {
	if names.Kind().IsCollection() {
		return n, r.Each(names, func(name value.Value) error { _, err := deleteProp(r, n, name); return err })
	}
	name, err := coerce.String(r.Env, names)
	if err == nil {
		_, err = n.prop(name)
	}
	if err != nil {
		return nil, err
	}
	delete(n.fields, name)
	n.names = slices.DeleteFunc(n.names, func(other string) bool { return other == name })
	return n, r.Step(len(n.names) / 8)
}

func elements(r bpm.Run, n *Node) ([]*Node, error) {
	if n.kind != array {
		return nil, n.isNot(array)
	}
	return slices.Clone(n.items), r.Build(len(n.items)/8, 0)
}

// item returns x as a node, to put in the array n or to look for there.
func item(r bpm.Run, n *Node, x value.Value) (*Node, error) {
	if n.kind != array {
		return nil, n.isNot(array)
	}
	if x.IsNull() {
		return nil, diag.Failed("Spin does not take null for an element")
	}
	return nodeOf(r, x)
}

func search(r bpm.Run, n *Node, x value.Value, last bool) (found int, err error) {
	wanted, err := item(r, n, x)
	if err != nil {
		return 0, err
	}
	found, size := -1, len(wanted.String())
	for i, candidate := range n.items {
		if err := r.Step(1 + size/16); err != nil {
			return 0, err
		}
		if wanted.Equal(candidate) {
			if found = i; !last {
				break
			}
		}
	}
	return found, nil
}

func finding(last bool) func(bpm.Run, *Node, value.Value) (int, error) {
	return func(r bpm.Run, n *Node, x value.Value) (int, error) {
		i, err := search(r, n, x, last)
		if i < 0 {
			err = diag.Hint(diag.Failed("the JSON array does not hold %s", value.Describe(x)), "test for it with contains")
		}
		return i, err
	}
}

// place counts a negative index from the end, and charges for moving the elements after it.
func place(r bpm.Run, n *Node, index int) (int, error) {
	if n.kind != array {
		return 0, n.isNot(array)
	}
	if index < -len(n.items) || index > len(n.items) {
		return 0, diag.Failed("the index %d is outside a JSON array of %s", index, diag.Count(len(n.items), "element"))
	}
	if index < 0 {
		index += len(n.items)
	}
	return index, r.Step((len(n.items) - index) / 32)
}

func insertAt(r bpm.Run, n *Node, index int, x value.Value) (*Node, error) {
	added, err := item(r, n, x)
	if err == nil {
		index, err = place(r, n, index)
	}
	if err == nil {
		n.items = slices.Insert(n.items, index, added)
	}
	return n, err
}

func removeAt(r bpm.Run, n *Node, index int) (*Node, error) {
	index, err := place(r, n, index)
	if err == nil && index < len(n.items) {
		n.items = slices.Delete(n.items, index, index+1)
	}
	return n, err
}

func insertingBeside(offset int) any {
	return func(r bpm.Run, n *Node, neighbour, x value.Value) (*Node, error) {
		i, err := finding(false)(r, n, neighbour)
		if err != nil {
			return nil, err
		}
		return insertAt(r, n, i+offset, x)
	}
}

func removing(last bool) any {
	return func(r bpm.Run, n *Node, x value.Value) (*Node, error) {
		i, err := finding(last)(r, n, x)
		if err != nil {
			return nil, err
		}
		return removeAt(r, n, i)
	}
}

// mapTo gives maps, lists and scalars whatever the class, since a map stands for a Java bean.
func (n *Node) mapTo(r bpm.Run, class string) (plain any, err error) {
	if !n.isContainer() {
		return n.scalar, nil
	}
	items, fields := make([]any, len(n.items)), make(map[string]any, len(n.names))
	err = r.Build(1+len(n.items)/4+len(n.names), 0)
	for i := 0; i < len(n.items) && err == nil; i++ {
		items[i], err = n.items[i].mapTo(r, class)
	}
	for i := 0; i < len(n.names) && err == nil; i++ {
		fields[n.names[i]], err = n.fields[n.names[i]].mapTo(r, class)
	}
	if n.kind == array {
		return items, err
	}
	return fields, err
}
