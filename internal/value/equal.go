package value

import (
	"math"
	"reflect"

	"github.com/unified-el/el/internal/bigdec"
)

// Equal is Java's equals, which collections use. Unlike ==, it coerces nothing, except
// that whole numbers of any type are alike and that a spelled value is also its text.
func (e *Env) Equal(a, b Value) (equal bool, err error) {
	if a, b, err = e.PlainBoth(a, b); err != nil {
		return false, err
	}
	for range 2 {
		if a, b = b, a; b.Kind() == String && e.Rules.IsSpelled(a) && !e.Rules.IsSpelled(b) {
			equal, _, err = e.EqualsText(a, b.Str())
			return equal, err
		}
	}
	ka, kb := a.Kind(), b.Kind()
	if ka > kb {
		a, b, ka, kb = b, a, kb, ka
	}
	switch {
	case ka.IsWhole() && kb.IsWhole():
		return a.bits == b.bits && (kb != Enum || a.Type() == b.Type()), nil
	case ka.IsWhole() && kb == BigInt:
		return b.Digits() < 21 && b.BigInt().IsInt64() && b.BigInt().Int64() == a.Long(), nil
	case ka.IsFloating() && kb.IsFloating():
		return a.bits == b.bits || math.IsNaN(a.Double()) && math.IsNaN(b.Double()), nil
	case ka != kb && (ka != List || kb != Array):
		return false, nil
	}
	switch ka {
	case Null, Bool, Char:
		return a.bits == b.bits, nil
	case String:
		return e.EqualStrings(a.Str(), b.Str())
	case BigInt, Decimal:
		if err := e.Compute(max(a.Digits(), b.Digits())); err != nil {
			return false, err
		}
		return ka == BigInt && a.BigInt().Cmp(b.BigInt()) == 0 || ka == Decimal && bigdec.Equal(a.Decimal(), b.Decimal()), nil
	case Time:
		return a.Time().Equal(b.Time()), nil
	case Lambda:
		return a.Code() == b.Code(), nil
	case Stream, Iterator, Class:
		return a.ref == b.ref, nil
	}
	if err := e.Enter(DataFrames); err != nil {
		return false, err
	}
	defer e.Leave(DataFrames)
	return e.equalInside(a, b)
}

// DataFrames is the stack that one level of nested data takes to walk.
const DataFrames = 4

// EqualStrings compares two strings, having charged for it.
func (e *Env) EqualStrings(a, b string) (bool, error) {
	if len(a) != len(b) {
		return false, nil
	}
	if err := e.Scan(len(a) / 16); err != nil {
		return false, err
	}
	return a == b, nil
}

func (e *Env) equalInside(a, b Value) (bool, error) {
	if err := e.Step(1); err != nil {
		return false, err
	}
	if a.IsHosts() {
		if result, called, err := e.callBinary(a.traits().equal, a, b); called || err != nil {
			return called && result.Bool(), err
		}
	}
	switch a.Kind() {
	case Entry:
		x, y := a.ref.(Pair), b.ref.(Pair)
		if equal, err := e.Equal(Of(x.Key), Of(y.Key)); !equal {
			return false, err
		}
		return e.Equal(Of(x.Value), Of(y.Value))
	case Optional:
		x, y := a.ref.(Maybe), b.ref.(Maybe)
		if x.present != y.present {
			return false, nil
		}
		return e.Equal(x.item, y.item)
	case Func:
		return a.Reflect() == b.Reflect(), nil
	case Bean:
		return e.equalBeans(a, b)
	}
	if a.Len() != b.Len() {
		return false, nil
	}
	switch a.Kind() {
	case Set:
		return e.equalSets(a.ref.(*HashSet), b)
	case Map:
		return e.equalMaps(a, b)
	}
	return e.equalLists(e.Items(a), e.Items(b))
}

func (e *Env) equalLists(a, b Items) (bool, error) {
	for i := 0; i < min(a.Len(), b.Len()); i++ {
		if err := e.Step(1); err != nil {
			return false, err
		}
		if equal, err := e.Equal(a.At(i), b.At(i)); !equal {
			return false, err
		}
	}
	return true, nil
}

func (e *Env) equalSets(a *HashSet, b Value) (bool, error) {
	if err := e.Step(len(a.members) / 4); err != nil {
		return false, err
	}
	for _, m := range a.members {
		if !m.removed {
			if has, err := e.SetHas(b, Of(m.item)); !has {
				return false, err
			}
		}
	}
	return true, nil
}

func (e *Env) equalMaps(a, b Value) (equal bool, err error) {
	equal = true
	err = e.EachEntry(a, func(key, item Value) (bool, error) {
		other, found, err := e.Lookup(b, key)
		if equal = found; found {
			equal, err = e.Equal(item, other)
		}
		return equal, err
	})
	return equal && err == nil, err
}

// equalBeans compares pointers by identity, as Java does, and structs by their fields, as Go does.
func (e *Env) equalBeans(a, b Value) (bool, error) {
	if a.Type().Kind() == reflect.Pointer && b.Type().Kind() == reflect.Pointer {
		return a.Ref() == b.Ref(), nil
	}
	return e.Identical(a.Reflect(), b.Reflect())
}

// Identical is Go's ==, extended to slices by their elements and to maps and funcs by their address.
func (e *Env) Identical(a, b reflect.Value) (bool, error) {
	if !a.IsValid() || !b.IsValid() || a.Type() != b.Type() {
		return a.IsValid() == b.IsValid() && !a.IsValid(), nil
	}
	switch a.Kind() {
	case reflect.Map, reflect.Func:
		return a.Pointer() == b.Pointer(), nil
	case reflect.String:
		return e.EqualStrings(a.String(), b.String())
	case reflect.Interface:
		return e.Identical(a.Elem(), b.Elem())
	case reflect.Struct:
	case reflect.Slice, reflect.Array:
		if a.Len() != b.Len() {
			return false, nil
		}
	default:
		return a.Equal(b), nil
	}
	count, part := partsOf(a)
	if err := e.Step(count); err != nil {
		return false, err
	}
	if err := e.Enter(DataFrames); err != nil {
		return false, err
	}
	defer e.Leave(DataFrames)
	for i := range count {
		if same, err := e.Identical(part(a, i), part(b, i)); !same {
			return false, err
		}
	}
	return true, nil
}
