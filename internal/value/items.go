package value

import (
	"reflect"

	"github.com/unified-el/el/internal/offset"
)

// Items gives access to the elements of a List or an array.
type Items struct {
	// Without element, the elements are in plain. With it they are in the first of the others that is set.
	plain   []any
	element *form
	// slice is the address of the host's slice, whose length may change while it is walked.
	slice offset.Addr
	// array is one that is held by value, and so has no address.
	array any
	row   offset.Row
	// whole says that a float64 without a fraction is a Long.
	whole bool
}

// Items returns the elements of a List or an array.
func (e *Env) Items(v Value) Items {
	items := v.items()
	items.whole = e.Rules.JSONNumbers && v.tag != uint64(List) && (items.element == nil || items.element.layout == asAny)
	return items
}

func (v Value) items() Items {
	switch v.tag {
	case itemsTag:
		return Items{plain: v.ref.([]any)}
	case uint64(List):
		return Items{plain: v.ref.(*list).items}
	}
	f := v.form().pointee()
	switch a, ok := v.address(); {
	case ok && v.Kind() == List:
		return Items{element: f.elem(), slice: a}
	case ok:
		return Items{element: f.elem(), row: a.Array(f.typ.Len())}
	case v.Kind() == List:
		return Items{element: f.elem(), row: offset.RowOf(reflect.ValueOf(v.ref))}
	}
	return Items{element: f.elem(), array: v.ref}
}

// Len returns the number of elements.
func (s *Items) Len() int {
	switch {
	case s.element == nil:
		return len(s.plain)
	case !s.slice.IsNil():
		return s.slice.Slice().Len()
	case s.array != nil:
		return reflect.ValueOf(s.array).Len()
	}
	return s.row.Len()
}

// Borrow returns the element at an index, and false if there is none. A string is only borrowed.
func (s *Items) Borrow(i int) (Value, bool) {
	row := s.row
	switch {
	case s.element == nil:
		if uint(i) >= uint(len(s.plain)) {
			return Value{}, false
		}
		return s.of(Of(s.plain[i])), true
	case !s.slice.IsNil():
		row = s.slice.Slice()
	case s.array != nil:
		if array := reflect.ValueOf(s.array); uint(i) < uint(array.Len()) {
			return Of(array.Index(i).Interface()), true
		}
		return Value{}, false
	}
	if uint(i) >= uint(row.Len()) {
		return Value{}, false
	}
	a := row.At(i, s.element.size)
	if s.element.layout == inPlace {
		return Value{ref: a.Box(), tag: s.element.tag | located | addressed}, true
	}
	return s.of(s.element.at(a)), true
}

func (s *Items) of(item Value) Value {
	if s.whole {
		return whole(item)
	}
	return item
}

// At returns the element at an index below Len.
func (s *Items) At(i int) Value {
	item, _ := s.Borrow(i)
	return item.Owned()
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
	if v.tag&(kindBits|located) == uint64(List)|located {
		return offset.Unbox(v.ref).Slice().Len()
	}
	return v.Reflect().Len()
}

// Elements returns the elements of a List, an array or a Set, the last in order, for a walk that may run more of the expression.
func (e *Env) Elements(v Value) (Items, error) {
	switch ref := v.ref.(type) {
	case *HashSet:
		plain, err := e.sortedMembers(ref)
		return Items{plain: plain}, err
	case *list:
		if ref.owner == e {
			ref.walked = true
		}
	}
	return e.Items(v), nil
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

// Search returns the index of the first element that equals item, from the
// front or, for a direction of -1, from the back. It is -1 if there is none.
func (e *Env) Search(list, item Value, direction int) (int, error) {
	item, err := e.Plain(item)
	if err != nil {
		return -1, err
	}
	items, i := e.Items(list), 0
	if direction < 0 {
		i = items.Len() - 1
	}
	isText, text := item.isPlainString(), ""
	if isText {
		text = item.Str()
	}
	for ; ; i += direction {
		element, ok := items.Borrow(i)
		if !ok {
			return -1, nil
		}
		if err := e.Step(1); err != nil {
			return -1, err
		}
		if isText && len(text) <= ShortText && element.isPlainString() {
			if element.Str() == text {
				return i, nil
			}
		} else if equal, err := e.Equal(item, element); equal || err != nil {
			return i, err
		}
	}
}

// ShortText is the length up to which comparing or building text is too cheap to charge for beforehand.
const ShortText = 256

func (v Value) isPlainString() bool { return v.tag&^(located|addressed|escaped) == uint64(String) }

// isSame is ==, but saves the call for most strings that differ.
func isSame(a, b string) bool { return len(a) == len(b) && (a == "" || a[0] == b[0] && a == b) }

// HasText is Contains for a short list of strings and a short string. It needs no Env, and reports whether it is sure.
func HasText(collection, item Value) (has, sure bool) {
	const few = 16
	if !item.isPlainString() || len(item.Str()) > ShortText {
		return false, false
	}
	text := item.Str()
	if l, ok := collection.ref.(*list); ok && len(l.items) <= few {
		for _, x := range l.items {
			if s, ok := x.(string); !ok || isSame(s, text) {
				return ok, ok
			}
		}
		return false, true
	}
	items := collection.items()
	if items.element != nil && items.element.layout == asUint8 {
		return false, false
	}
	for i := range few {
		if element, ok := items.Borrow(i); !ok || !element.isPlainString() {
			return false, !ok
		} else if isSame(element.Str(), text) {
			return true, true
		}
	}
	return false, false
}
