package coerce

import (
	"reflect"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/limits"
	"github.com/unified-el/el/internal/value"
)

// collection coerces to a slice, an array or a map, element by element.
func collection(e *value.Env, v value.Value, t reflect.Type) (reflect.Value, error) {
	if v.Kind() == value.Stream {
		var err error
		if v, err = e.Collect(v); err != nil {
			return reflect.Value{}, err
		}
	}
	toList := v.Kind().IsCollection() && (t.Kind() == reflect.Slice || t.Kind() == reflect.Array && t.Len() == v.Len())
	// Empty braces are a set, and the only way to write an empty map.
	toMap := t.Kind() == reflect.Map && (v.Kind() == value.Map || v.Kind() == value.Set && (v.Len() == 0 || value.IsSetLike(t)))
	if !toList && !toMap {
		return reflect.Value{}, cannot(v, value.TypeName(t))
	}
	size := int(t.Elem().Size())
	if toMap {
		size += int(t.Key().Size()) + limits.ElementBytes
	}
	if err := e.AllocEach(v.Len()+1, size); err != nil {
		return reflect.Value{}, err
	}
	if err := e.Enter(2 * value.DataFrames); err != nil {
		return reflect.Value{}, err
	}
	defer e.Leave(2 * value.DataFrames)
	if toMap {
		return typedMap(e, v, t)
	}
	rv, i := reflect.New(t).Elem(), 0
	if t.Kind() == reflect.Slice {
		rv.Set(reflect.MakeSlice(t, v.Len(), v.Len()))
	}
	return rv, e.Each(v, func(item value.Value) error {
		element, err := part(e, item, t.Elem())
		if err == nil && i < rv.Len() {
			rv.Index(i).Set(element)
			i++
		}
		return err
	})
}

func typedMap(e *value.Env, v value.Value, t reflect.Type) (reflect.Value, error) {
	rv := reflect.MakeMapWithSize(t, v.Len())
	put := func(key value.Value, element reflect.Value) error {
		stored, err := part(e, key, t.Key())
		if err == nil && !stored.Comparable() {
			err = cannot(key, "a key of a map")
		}
		if err == nil {
			rv.SetMapIndex(stored, element)
		}
		return err
	}
	if v.Kind() == value.Set {
		return rv, e.Each(v, func(key value.Value) error { return put(key, reflect.Zero(t.Elem())) })
	}
	pairs, err := e.Entries(v)
	for i := 0; i < len(pairs) && err == nil; i++ {
		var element reflect.Value
		if element, err = part(e, value.Of(pairs[i].Value), t.Elem()); err == nil {
			err = put(value.Of(pairs[i].Key), element)
		}
	}
	return rv, err
}

// part coerces an element. Before 6.1 it must already be of the right EL type:
// Java then passes a List as it is, and only Go needs a slice of another type.
func part(e *value.Env, item value.Value, t reflect.Type) (reflect.Value, error) {
	const reflectionSteps = 2
	if err := e.Step(reflectionSteps); err != nil {
		return reflect.Value{}, err
	}
	if e.Rules.StandInOf(item) != nil || e.Rules.StandIn(t) != nil {
		return To(e, item, t)
	}
	have, want := item.Kind(), value.KindOf(t)
	alike := have == want || have == value.Null || want == value.Null || want > value.String ||
		have.IsWhole() && want.IsWhole() || have.IsFloating() && want.IsFloating()
	if !alike && e.Rules.Version < edition.EL61 {
		return reflect.Value{}, diag.Hint(cannot(item, "an element of type "+value.TypeName(t)), "coercing element by element needs EL 6.1")
	}
	return To(e, item, t)
}
