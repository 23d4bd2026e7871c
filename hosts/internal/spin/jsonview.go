package spin

import "github.com/ohler55/ojg/jp"

// view shows an array or an object to package jp, and charges for what that reads.
type view struct {
	meter
	node   *Node
	parent *view
	step   jp.Frag
}

type (
	viewer     interface{ base() *view }
	arrayView  struct{ *view }
	objectView struct{ *view }
)

func (v *view) base() *view { return v }

// show returns a child's view, or its scalar.
func (v *view) show(child *Node, step jp.Frag) any {
	v.charge(len(child.spelling))
	if err := v.run.Build(1, 0); err != nil {
		panic(err)
	}
	switch child.kind {
	case array:
		return arrayView{&view{v.meter, child, v, step}}
	case object:
		return objectView{&view{v.meter, child, v, step}}
	}
	return child.scalar
}

func (v *view) path() jp.Expr {
	if v.parent == nil {
		return nil
	}
	return append(v.parent.path(), v.step)
}

func (v arrayView) Size() int { v.charge(0); return len(v.node.items) }

func (v arrayView) ValueAtIndex(i int) any {
	if i < 0 || i >= len(v.node.items) {
		return nil
	}
	return v.show(v.node.items[i], jp.Nth(i))
}

func (v objectView) Keys() []string { v.charge(0); return v.node.names }

func (v objectView) ValueForKey(name string) (any, bool) {
	if field := v.node.fields[name]; field != nil {
		return v.show(field, jp.Child(name)), true
	}
	v.charge(0)
	return nil, false
}

// only returns an object with those of the fields that exist.
func (v objectView) only(names jp.Union) *Node {
	n := &Node{kind: object}
	for _, name := range names {
		if _, ok := v.ValueForKey(name.(string)); ok {
			n.put(name.(string), v.node.fields[name.(string)])
		}
	}
	return n
}

// The interfaces of jp have these, though a query never calls them.

func (arrayView) SetValueAtIndex(int, any)    {}
func (objectView) SetValueForKey(string, any) {}
func (objectView) RemoveValueForKey(string)   {}
