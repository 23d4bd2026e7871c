package value

import (
	"bytes"
	"reflect"
	"slices"

	"github.com/unified-el/el/internal/limits"
)

// list is a List that an expression made. Only its owner may change it.
type list struct {
	items []any
	owner *Env
	// walked says that a walk may be reading the storage of items, which must then stay as it is.
	walked bool
	// members has the same elements, in a long list that never changes. It is nil in others.
	members *HashSet
}

// NewList returns an empty list, having charged for the room asked for.
func (e *Env) NewList(room int) (Value, error) {
	if err := e.AllocEach(room+limits.ObjectBytes/limits.ElementBytes, limits.ElementBytes); err != nil {
		return Value{}, err
	}
	return Value{ref: &list{items: make([]any, 0, room), owner: e}, tag: uint64(List)}, nil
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

// Splice replaces so many elements at an index of a list that NewList made.
func (e *Env) Splice(of Value, at, removed int, items []Value) error {
	if err := e.AllocEach(len(items), limits.ElementBytes); err != nil {
		return err
	}
	l, added := of.ref.(*list), make([]any, len(items))
	for i, item := range items {
		if err := e.Alloc(item.boxBytes()); err != nil {
			return err
		}
		added[i] = item.Box()
	}
	const copiedPerStep, movedPerStep = 4, 64
	switch rest := len(l.items) - at - removed; {
	case at == 0 && len(items) == 0:
		l.items = l.items[removed:]
		return nil
	case !l.walked:
		if err := e.Step(rest / movedPerStep); err != nil {
			return err
		}
	case rest == 0 && len(items) == 0:
		l.items = l.items[:at:at]
		return nil
	default:
		if err := e.Step(len(l.items) / copiedPerStep); err != nil {
			return err
		}
		l.items, l.walked = slices.Clone(l.items), false
	}
	l.items = slices.Replace(l.items, at, at+removed, added...)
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
func (e *Env) Grow(slice reflect.Value) {
	const mostRemembered = 8
	if e.grown == nil || len(e.grown) > mostRemembered {
		e.grown = map[uintptr]reflect.Value{}
	}
	e.grown[slice.Pointer()] = slice.Slice(0, slice.Len())
}

// Seal speeds up Contains for a list that NewList made, and that will never change.
func (e *Env) Seal(v Value) error {
	const few = 12
	l, ok := v.ref.(*list)
	if !ok || len(l.items) <= few {
		return nil
	}
	set, err := e.NewSet()
	for i := 0; i < len(l.items) && err == nil; i++ {
		_, err = e.SetAdd(set, Of(l.items[i]))
	}
	l.members = set.ref.(*HashSet)
	return err
}

// Contains reports whether a List, an array or a Set has an element, or a Map a key.
func (e *Env) Contains(collection, item Value) (bool, error) {
	switch l, _ := collection.ref.(*list); {
	case l != nil && l.members != nil:
		return e.SetHas(Of(l.members), item)
	case item.Kind() == String && collection.IsHosts() && collection.traits().isBytes:
		return bytes.Contains(collection.Reflect().Bytes(), []byte(item.Str())), e.Scan(collection.Len() + len(item.Str()))
	case collection.Kind() == Set:
		return e.SetHas(collection, item)
	case collection.Kind() == Map:
		_, found, err := e.Borrow(collection, item)
		return found, err
	}
	index, err := e.Search(collection, item, 1)
	return index >= 0, err
}
