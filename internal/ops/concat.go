package ops

import (
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/value"
)

// MayJoin reports whether += may make a collection of two values, and not text.
func MayJoin(e *value.Env, a, b value.Value) bool {
	return joins(e, a, b) || a.Kind() != value.String && (e.Rules.StandInOf(a) != nil || e.Rules.StandInOf(b) != nil)
}

func joins(e *value.Env, a, b value.Value) bool {
	switch a.Kind() {
	case value.List, value.Set:
		return e.Rules.Version >= edition.EL61 && b.Kind().IsCollection()
	case value.Map:
		return e.Rules.Version >= edition.EL61 && b.Kind() == value.Map
	}
	return false
}

// Concat applies +=.
func Concat(e *value.Env, a, b value.Value) (value.Value, error) {
	if x, y, err := e.PlainBoth(a, b); err != nil {
		return value.Value{}, err
	} else if joins(e, x, y) {
		return join(e, x, y)
	}
	x, y, err := both(e, coerce.Text, a, b)
	if err == nil {
		err = e.Alloc(len(x) + len(y))
	}
	if err != nil {
		return value.Value{}, err
	}
	return value.OfString(x + y), nil
}

func join(e *value.Env, a, b value.Value) (result value.Value, err error) {
	var add func(from value.Value) error
	switch a.Kind() {
	case value.List:
		result, err = e.NewList(a.Len() + b.Len())
		add = func(from value.Value) error {
			return e.Each(from, func(item value.Value) error { return e.Append(result, item) })
		}
	case value.Set:
		result, err = e.NewSet()
		add = func(from value.Value) error {
			return e.Each(from, func(item value.Value) error { _, err := e.SetAdd(result, item); return err })
		}
	default:
		result, err = e.NewMap()
		add = func(from value.Value) error {
			pairs, err := e.Entries(from)
			for i := 0; i < len(pairs) && err == nil; i++ {
				err = e.Put(result, value.Of(pairs[i].Key), value.Of(pairs[i].Value))
			}
			return err
		}
	}
	if err == nil {
		err = add(a)
	}
	if err == nil {
		err = add(b)
	}
	return result, err
}
