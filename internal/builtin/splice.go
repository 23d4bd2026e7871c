package builtin

import (
	"errors"
	"reflect"
	"slices"

	"github.com/unified-el/el/internal/call"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
)

// errNoHolder is the cause of the failure to resize a slice that the method was given a copy of.
var errNoHolder = errors.New("that takes a new slice, and there is no variable, field or entry to put it in")

// Resizes reports whether a method of this name can change the length of a list.
func Resizes(name string) bool {
	switch name {
	case "add", "addAll", "remove", "removeAll", "retainAll", "removeIf", "clear":
		return true
	}
	return false
}

func resizable(e *env, list val) (reflect.Value, error) {
	rv := list.Reflect()
	switch err := e.MayWrite(list); {
	case err != nil:
		return rv, err
	case list.Kind() == value.Array:
		return rv, diag.New(diag.ErrPropertyNotWritable, "the length of an array cannot change")
	case !rv.CanSet():
		return rv, diag.Wrap(diag.ErrPropertyNotWritable, errNoHolder, "the length of this List cannot change")
	}
	return rv, nil
}

// splice replaces so many elements at an index with new ones. It leaves the
// host's old slice as it was, since others may share its storage.
func splice(e *env, list val, at, removed int, items []val) error {
	rv, err := resizable(e, list)
	if err != nil {
		return err
	}
	if list.IsOwn() && at == rv.Len() && len(items) == 1 {
		return e.Append(list, items[0])
	} else if list.IsOwn() {
		return e.Splice(list, at, removed, items)
	}
	size := int(rv.Type().Elem().Size())
	if err := e.AllocEach(len(items), size); err != nil {
		return err
	}
	added := reflect.MakeSlice(rv.Type(), len(items), len(items))
	for i, item := range items {
		element, err := call.Element(e, list, item)
		if err != nil {
			return err
		}
		added.Index(i).Set(element)
	}
	length := rv.Len()
	if at+removed > length {
		return diag.Failed("the List changed while it was being changed")
	}
	if e.Grew(rv) && (at == length || len(items) == 0 && (at == 0 || at+removed == length)) {
		switch {
		case at == length:
			rv.Set(reflect.AppendSlice(rv, added))
		case at == 0:
			rv.Set(rv.Slice(removed, length))
		default:
			rv.Set(rv.Slice3(0, at, at))
		}
		e.Grow(rv)
		return nil
	}
	if err := e.Step(length * size / 64); err != nil {
		return err
	}
	result := reflect.MakeSlice(rv.Type(), 0, length-removed+len(items))
	for _, part := range [...]reflect.Value{rv.Slice(0, at), added, rv.Slice(at+removed, length)} {
		result = reflect.AppendSlice(result, part)
	}
	rv.Set(result)
	e.Grow(rv)
	return nil
}

func removeMarked(e *env, list val, marks []bool) (val, error) {
	if !slices.Contains(marks, true) {
		return value.OfBool(false), nil
	}
	rv, err := resizable(e, list)
	if err != nil {
		return val{}, err
	}
	if len(marks) != rv.Len() {
		return val{}, diag.Failed("the List changed while it was being changed")
	}
	kept := reflect.MakeSlice(rv.Type(), 0, rv.Len())
	for i, remove := range marks {
		if !remove {
			kept = reflect.Append(kept, rv.Index(i))
		}
	}
	rv.Set(kept)
	return value.OfBool(true), nil
}
