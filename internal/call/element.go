package call

import (
	"reflect"

	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/limits"
	"github.com/unified-el/el/internal/value"
)

// ElementsWritable returns the reason why the elements of a list, an array or a map cannot be written, or nil.
func ElementsWritable(e *value.Env, base value.Value) error {
	if err := e.MayWrite(base); err != nil {
		return err
	}
	switch rv := base.Reflect(); {
	case rv.Kind() == reflect.Array && !rv.CanAddr():
		return onCopy(base)
	case rv.Kind() == reflect.Map && rv.IsNil():
		return diag.Hint(diag.New(diag.ErrPropertyNotWritable, "a nil map cannot be written"), "have the host make the map first")
	}
	return nil
}

// Element returns v in the form in which a list, an array or a map stores it.
func Element(e *value.Env, base, v value.Value) (reflect.Value, error) {
	if !base.IsOwn() {
		return coerce.To(e, v, base.Reflect().Type().Elem())
	}
	boxed := v.Box()
	return reflect.ValueOf(&boxed).Elem(), nil
}

// SetElement writes an element of a list or an array.
func SetElement(e *value.Env, base value.Value, index int64, v value.Value) error {
	if err := ElementsWritable(e, base); err != nil {
		return err
	}
	element, err := Element(e, base, v)
	if err != nil {
		return err
	}
	if err := InRange(diag.ErrPropertyNotFound, base, index); err != nil {
		return err
	}
	base.Reflect().Index(int(index)).Set(element)
	return nil
}

// InRange returns an error of the given kind unless a list or an array has an index.
func InRange(kind error, base value.Value, index int64) error {
	if index < 0 || index >= int64(base.Len()) {
		return diag.New(kind, "the index %d is outside %s of %s", index, value.Describe(base), diag.Count(base.Len(), "element"))
	}
	return nil
}

// SetEntry writes an entry of a map.
func SetEntry(e *value.Env, base, key, v value.Value) error {
	if err := ElementsWritable(e, base); err != nil {
		return err
	}
	if base.IsOwn() {
		return e.Put(base, key, v)
	}
	rv := base.Reflect()
	keyType := rv.Type().Key()
	stored, found, err := e.FindKey(base, key)
	if err == nil && !stored.IsValid() {
		if e.Rules.StandIn(keyType) == nil && (value.KindOf(keyType) != value.Enum || key.Kind() != value.String) {
			return diag.New(diag.ErrCoercion, "%s cannot be a key of a %s", value.Describe(key), value.TypeName(rv.Type()))
		}
		if stored, err = coerce.To(e, key, keyType); err == nil && !stored.Comparable() {
			err = diag.New(diag.ErrCoercion, "%s cannot be a key of a map", value.Describe(key))
		}
	}
	if err == nil && !found {
		err = e.Alloc(limits.EntryBytes + int(rv.Type().Elem().Size()))
	}
	if err != nil {
		return err
	}
	element, err := Element(e, base, v)
	if err == nil {
		err = ElementsWritable(e, base)
	}
	if err != nil {
		return err
	}
	if rv.SetMapIndex(stored, element); !found {
		e.NoteKey(base, stored)
	}
	return nil
}
