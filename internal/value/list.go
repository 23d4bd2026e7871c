package value

import (
	"reflect"

	"github.com/unified-el/el/internal/limits"
)

// list is a List that an expression made. Only its owner may change it.
type list struct {
	items []any
	owner *Env
}

// NewList returns an empty list, having charged for the room asked for.
func (e *Env) NewList(room int) (Value, error) {
	if err := e.AllocEach(room+limits.ObjectBytes/limits.ElementBytes, limits.ElementBytes); err != nil {
		return Value{}, err
	}
	return Value{ref: &list{make([]any, 0, room), e}, tag: uint16(List)}, nil
}

// Append adds an item to a list that NewList made.
func (e *Env) Append(to, item Value) error {
	l := to.ref.(*list)
	price := item.boxBytes()
	if len(l.items) == cap(l.items) {
		// Charging for the room that append adds keeps the price per element even.
		before := cap(l.items)
		if err := e.Afford(before / 4 * limits.ElementBytes); err != nil {
			return err
		}
		l.items = append(l.items, nil)[:before]
		price += (cap(l.items) - before) * limits.ElementBytes
	}
	if err := e.Alloc(price); err != nil {
		return err
	}
	l.items = append(l.items, item.Box())
	return nil
}

// boxBytes is the price of the copy that Box makes of a struct or an array.
// That of a word or two is in the price of an element.
func (v Value) boxBytes() int {
	if v.tag&addressed == 0 {
		return 0
	}
	return max(int(v.Type().Size())-2*limits.ElementBytes, 0) / 4
}

// IsOwn reports whether v is a list or a map that an expression made, whose
// elements are therefore stored with Box and not exported.
func (v Value) IsOwn() bool {
	switch v.ref.(type) {
	case *list, *table:
		return true
	}
	return false
}

// Grew reports whether the room after the host's slice is free to append into,
// because this evaluation allocated it and has not used it since.
func (e *Env) Grew(slice reflect.Value) bool {
	last, ok := e.grown[slice.Pointer()]
	return ok && last.Len() == slice.Len()
}

// Grow records a slice that was allocated for a list of the host's.
func (e *Env) Grow(list Value, slice reflect.Value) {
	const mostRemembered = 8
	if list.IsOwn() {
		return
	}
	if e.grown == nil || len(e.grown) > mostRemembered {
		e.grown = map[uintptr]reflect.Value{}
	}
	e.grown[slice.Pointer()] = slice.Slice(0, slice.Len())
}

// Items gives access to the elements of a List or an array.
type Items struct {
	plain  []any
	typed  reflect.Value
	reader *Reader
}

// Items returns the elements of a List or an array.
func (v Value) Items() Items {
	switch ref := v.ref.(type) {
	case []any:
		return Items{plain: ref}
	case *list:
		return Items{plain: ref.items}
	}
	rv := v.Reflect()
	return Items{typed: rv, reader: ReaderFor(rv.Type().Elem())}
}

// Len returns the number of elements. That of the host's slice may change while it is walked.
func (s *Items) Len() int {
	if s.reader == nil {
		return len(s.plain)
	}
	return s.typed.Len()
}

// At returns the element at an index below Len.
func (s *Items) At(i int) Value {
	if s.reader == nil {
		return Of(s.plain[i])
	}
	return s.reader.Read(s.typed.Index(i))
}

// Len returns the size of a List, an array, a Set or a Map.
func (v Value) Len() int {
	switch ref := v.ref.(type) {
	case []any:
		return len(ref)
	case map[string]any:
		return len(ref)
	case *list:
		return len(ref.items)
	case *HashSet:
		return ref.size
	}
	return v.Reflect().Len()
}

// Elements returns the elements of a List, an array or a Set, the last in order.
func (e *Env) Elements(v Value) (Items, error) {
	if set, ok := v.ref.(*HashSet); ok {
		plain, err := e.sortedMembers(set)
		return Items{plain: plain}, err
	}
	return v.Items(), nil
}

// Each visits the elements of a List, an array or a Set, at a step apiece.
func (e *Env) Each(v Value, visit func(Value) error) error {
	items, err := e.Elements(v)
	// The bound is for a visit that adds to the list.
	for i, n := 0, items.Len(); err == nil && i < min(n, items.Len()); i++ {
		if err = e.Step(1); err == nil {
			err = visit(items.At(i))
		}
	}
	return err
}
