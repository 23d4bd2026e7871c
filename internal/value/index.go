package value

import (
	"reflect"

	"github.com/unified-el/el/internal/limits"
)

// keyIndex finds the keys of a large map that equal a value although Go's ==
// tells them from it, such as the same instant in another zone. It lasts for one evaluation.
type keyIndex struct {
	// of keeps the map alive, so that no other takes its address.
	of reflect.Value
	// keys may also have some that the map has lost.
	keys HashSet
	// length is that of the map, unless it has changed behind the engine's back.
	length int
}

// searchKeys returns a key of a map that equals the given one, which is not valid if there is none.
func (e *Env) searchKeys(m, key Value) (stored reflect.Value, err error) {
	const fewKeys = 8
	rv := m.Reflect()
	// A NaN equals itself here, but Go cannot find it again.
	present := func(candidate any) bool {
		if stored = reflect.ValueOf(candidate); candidate == nil {
			stored = reflect.Zero(rv.Type().Key())
		}
		if !rv.MapIndex(stored).IsValid() {
			stored = reflect.Value{}
		}
		return stored.IsValid()
	}
	if rv.Len() > fewKeys {
		index, err := e.indexOf(m)
		if err == nil {
			_, _, err = e.find(&index.keys, key, present)
		}
		return stored, err
	}
	keys, err := e.mapRange(m)
	for err == nil && !stored.IsValid() && keys.Next() {
		candidate, equal := keys.Key().Interface(), false
		if equal, err = e.isMember(member{item: candidate}, key); equal {
			present(candidate)
		}
	}
	return stored, err
}

func (e *Env) indexOf(m Value) (*keyIndex, error) {
	rv := m.Reflect()
	if index := e.indexes[rv.Pointer()]; index != nil && index.length == rv.Len() {
		return index, nil
	}
	if err := e.Afford(rv.Len() * limits.EntryBytes); err != nil {
		return nil, err
	}
	index := &keyIndex{of: rv, keys: HashSet{owner: e}}
	keys, err := e.mapRange(m)
	for err == nil && keys.Next() {
		err = index.add(e, keys.Key())
	}
	if err != nil {
		return nil, err
	}
	const mostIndexes = 8
	if e.indexes == nil || len(e.indexes) >= mostIndexes {
		e.indexes = map[uintptr]*keyIndex{}
	}
	e.indexes[rv.Pointer()] = index
	return index, nil
}

func (index *keyIndex) add(e *Env, key reflect.Value) error {
	if err := e.Step(stepsPerEntry + entrySteps); err != nil {
		return err
	}
	item, err := e.Plain(Of(key.Interface()))
	if err != nil {
		return err
	}
	hash, err := e.Hash(item)
	if err == nil {
		index.keys.insert(e.Rules, key.Interface(), item, hash)
		index.length++
	}
	return err
}

// NoteKey must follow the adding of a key to a map.
func (e *Env) NoteKey(m Value, key reflect.Value) {
	// The write has happened, so a failure only drops the index.
	if index := e.indexes[m.Reflect().Pointer()]; index != nil && index.add(e, key) != nil {
		e.ForgetKeys()
	}
}

// ForgetKeys is for when the host's code has had the chance to change its maps and documents.
func (e *Env) ForgetKeys() { e.indexes, e.contents = nil, nil }
