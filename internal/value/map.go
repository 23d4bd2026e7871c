package value

import (
	"reflect"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/limits"
	"github.com/unified-el/el/internal/offset"
)

// table is a Map that an expression made. Only its owner may change it.
type table struct {
	entries any // a map[string]any while every key is a string, and then a map[any]any
	owner   *Env
	// widest is the greatest length that it had before it lost an entry.
	widest int
}

// Pair is an entry of a map.
type Pair struct {
	Key, Value any
}

const stepsPerEntry = 2

// emptyMapBytes is what Go allocates for a map's first entry.
const emptyMapBytes = 5 * limits.ObjectBytes

// NewMap returns an empty map.
func (e *Env) NewMap() (Value, error) {
	return Value{ref: &table{entries: map[string]any{}, owner: e}, tag: uint64(Map)}, e.Alloc(emptyMapBytes)
}

// Put sets an entry of a map that NewMap made.
func (e *Env) Put(m, key, item Value) error {
	t := m.ref.(*table)
	key, err := e.Plain(key)
	if err != nil {
		return err
	}
	stored, found, err := e.FindKey(m, key)
	if err != nil {
		return err
	}
	if !stored.IsValid() {
		if stored = anyKey(key); !stored.IsValid() {
			return diag.New(diag.ErrCoercion, "%s cannot be a key of a map", Describe(key))
		}
	}
	if err = e.Alloc(item.boxBytes()); err == nil && !found {
		err = e.addEntry(limits.EntryBytes + limits.ElementBytes)
	}
	if err != nil {
		return err
	}
	if byName, ok := t.entries.(map[string]any); ok {
		// Bytes can be a key only as their text.
		if key.Kind() == String || found || !anyKey(key).IsValid() {
			if byName[stored.String()] = item.Box(); !found && e.indexes != nil {
				e.NoteKey(m, stored)
			}
			return nil
		}
		mixed := make(map[any]any, len(byName)+1)
		for name, v := range byName {
			mixed[name] = v
		}
		t.entries, stored = mixed, anyKey(key)
	}
	t.entries.(map[any]any)[stored.Interface()] = item.Box()
	if !found {
		e.NoteKey(m, stored)
	}
	return nil
}

// ClearMap empties a map. The engine's own lets go of its storage, which is slow to clear again and to walk.
func (e *Env) ClearMap(m Value) {
	if t, ok := m.ref.(*table); ok {
		t.entries, t.widest = map[string]any{}, 0
	} else if m.Len() > 0 {
		e.shrinking(m)
		m.Reflect().Clear()
	}
	e.ForgetKeys()
}

// Delete removes the entry of a key that FindKey found.
func (e *Env) Delete(m Value, stored reflect.Value) {
	e.shrinking(m)
	m.Reflect().SetMapIndex(stored, reflect.Value{})
	if index := e.indexes[m.Reflect().Pointer()]; index != nil {
		index.length--
	}
}

// shrinking notes that a map is about to lose an entry. Go keeps its room, and walks all of that.
func (e *Env) shrinking(m Value) {
	const small = 64
	if t, ok := m.ref.(*table); ok {
		t.widest = max(t.widest, m.Len())
	} else if rv := m.Reflect(); rv.Len() > max(small, e.widest[rv.Pointer()]) {
		if e.widest == nil {
			e.widest = map[uintptr]int{}
		}
		e.widest[rv.Pointer()] = rv.Len()
	}
}

// vacant returns for how many more entries a map has room than it needs.
func (e *Env) vacant(m Value) int {
	if t, ok := m.ref.(*table); ok {
		return max(t.widest-m.Len(), 0)
	}
	if e.widest == nil || m.Kind() != Map {
		return 0
	}
	return max(e.widest[m.Reflect().Pointer()]-m.Len(), 0)
}

// mapRange starts a walk over a map, having charged for its empty room.
func (e *Env) mapRange(m Value) (*reflect.MapIter, error) {
	return m.Reflect().MapRange(), e.Step(e.vacant(m) / 8)
}

// EachEntry visits the entries of a map in no order, until visit returns false.
func (e *Env) EachEntry(m Value, visit func(key, item Value) (more bool, err error)) error {
	entries, err := e.mapRange(m)
	for more := true; more && err == nil && entries.Next(); {
		if err = e.Step(stepsPerEntry); err == nil {
			more, err = visit(Of(entries.Key().Interface()), e.item(m, entries.Value().Interface()))
		}
	}
	return err
}

// Lookup returns what a map holds for a key.
func (e *Env) Lookup(m, key Value) (item Value, found bool, err error) {
	lent := e.lent
	item, found, err = e.Borrow(m, key)
	item, e.lent = item.Owned(), lent
	return item, found, err
}

// Borrow is Lookup, but a string may be only borrowed. It does without reflection for the usual maps.
func (e *Env) Borrow(m, key Value) (item Value, found bool, err error) {
	if key.isPlainString() {
		if err := e.Scan(len(key.Str()) / 8); err != nil {
			return Value{}, false, err
		}
		if texts, ok := m.ref.(map[string]string); ok {
			item, found = entry(texts, key.Str(), e.Lend)
			return item, found, nil
		}
		if item, found, usual := usualEntry(m, key.Str()); usual && m.tag == objectTag {
			return e.Rules.fromJSON(item), found, nil
		} else if usual {
			return item, found, nil
		}
	}
	if x := e.exactEntry(m, key); x.IsValid() {
		return e.item(m, x.Interface()), true, e.Step(1)
	}
	stored, found, err := e.FindKey(m, key)
	if !found {
		return Value{}, false, err
	}
	return e.item(m, m.Reflect().MapIndex(stored).Interface()), true, nil
}

// exactEntry finds a string or a Long among keys of that kind, and needs no allocation for the key.
func (e *Env) exactEntry(m, key Value) reflect.Value {
	rv := m.Reflect()
	var room offset.Addr
	switch t := rv.Type().Key(); {
	case len(e.Rules.Adapters) > 0 || t.PkgPath() != "" && formOf(t).standIn != nil:
		return reflect.Value{}
	case t.Kind() == reflect.String && key.Kind() == String && e.Rules.AreSimple(key, key) && len(key.Str()) <= ShortText:
		e.key.text, room = key.Str(), offset.To(&e.key.text)
	case key.Kind() != Long || !e.Rules.AreSimple(key, key):
		return reflect.Value{}
	case t.Kind() == reflect.Int64:
		e.key.long, room = key.Long(), offset.To(&e.key.long)
	case t.Kind() == reflect.Int && int64(int(key.Long())) == key.Long():
		e.key.word, room = int(key.Long()), offset.To(&e.key.word)
	default:
		return reflect.Value{}
	}
	return rv.MapIndex(room.Pointer(rv.Type().Key()).Elem())
}

// item is Of for what a map holds.
func (e *Env) item(m Value, x any) Value {
	if e.Rules.JSONNumbers && !m.IsOwn() && m.form().pointee().elem().layout == asAny {
		return whole(Of(x))
	}
	return Of(x)
}

func quickEntry(m, key Value) (Value, bool) {
	if !key.isPlainString() || len(key.Str()) > ShortText {
		return Value{}, false
	}
	item, _, usual := usualEntry(m, key.Str())
	return item, usual
}

// usualEntry looks up a name, and reports whether the map is of a type for which it could.
func usualEntry(m Value, name string) (item Value, found, usual bool) {
	entries := m.ref
	if t, ok := entries.(*table); ok {
		entries = t.entries
	}
	switch entries := entries.(type) {
	case map[string]any:
		item, found = entry(entries, name, Of)
	case map[string]int:
		item, found = entry(entries, name, OfGoInt)
	case map[string]int64:
		item, found = entry(entries, name, OfLong)
	case map[string]float64:
		item, found = entry(entries, name, OfDouble)
	case map[string]bool:
		item, found = entry(entries, name, OfBool)
	default:
		return item, false, false
	}
	return item, found, true
}

func entry[T any](entries map[string]T, name string, of func(T) Value) (Value, bool) {
	if x, found := entries[name]; found {
		return of(x), true
	}
	return Value{}, false
}

// Entries returns the entries of a map in the order of their keys.
func (e *Env) Entries(m Value) ([]Pair, error) {
	rv := m.Reflect()
	if err := e.Step(rv.Len() * stepsPerEntry); err != nil {
		return nil, err
	}
	if err := e.Afford(rv.Len() * limits.ElementBytes); err != nil {
		return nil, err
	}
	entries, err := e.mapRange(m)
	if err != nil {
		return nil, err
	}
	pairs := make([]Pair, 0, rv.Len())
	for entries.Next() {
		pairs = append(pairs, Pair{entries.Key().Interface(), e.held(m, entries.Value().Interface())})
	}
	return pairs, sortByKey(e, pairs, func(p Pair) any { return p.Key })
}

// held is item for a value that is to stay as it was, such as a pointer to a number.
func (e *Env) held(m Value, x any) any {
	if _, ok := x.(float64); ok {
		return e.item(m, x).Box()
	}
	return x
}

// Keys yields the string keys of a map in no order, for hints.
func (v Value) Keys(yield func(string) bool) {
	for keys := v.Reflect().MapRange(); keys.Next(); {
		if key := Of(keys.Key().Interface()); key.Kind() == String && !yield(key.Str()) {
			return
		}
	}
}

// IsSetLike reports whether t is a map used as a set, such as map[string]struct{}.
func IsSetLike(t reflect.Type) bool {
	t = Indirect(t)
	return t.Kind() == reflect.Map && t.Elem().Kind() == reflect.Struct && t.Elem().NumField() == 0
}
