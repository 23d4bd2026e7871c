package value

import (
	"encoding/json"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/unified-el/el/internal/limits"
)

// HashSet is a Set.
type HashSet struct {
	members []member
	chains  map[uint64]int32 // by hash, one more than the index of the latest member
	size    int
	owner   *Env // nil once the host has it
	frozen  bool
	// hasStrings says that it has had a string, and spelled has the types that it has had whose values can equal one.
	hasStrings bool
	spelled    []*form
	// spellings is made when a string first meets such a type.
	spellings map[*form]*spellingIndex
}

type member struct {
	item    any
	earlier int32 // the next link of its chain
	removed bool
}

// Len returns the number of elements.
func (s *HashSet) Len() int {
	if s == nil {
		return 0
	}
	return s.size
}

// All yields the elements in order: numbers and strings ascending.
func (s *HashSet) All() iter.Seq[any] {
	if s == nil {
		s = new(HashSet)
	}
	// Without an Env nothing is charged, so nothing fails.
	items, _ := (*Env)(nil).sortedMembers(s)
	return slices.Values(items)
}

// String returns the elements in brackets, as fmt prints each.
func (s *HashSet) String() string {
	var items []string
	for item := range s.All() {
		items = append(items, fmt.Sprint(item))
	}
	return "[" + strings.Join(items, ", ") + "]"
}

// MarshalJSON writes the set as an array.
func (s *HashSet) MarshalJSON() ([]byte, error) {
	return json.Marshal(slices.AppendSeq([]any{}, s.All()))
}

const emptySetBytes, entrySteps = 4 * limits.ObjectBytes, 3

// NewSet returns an empty set.
func (e *Env) NewSet() (Value, error) {
	return Value{ref: &HashSet{owner: e}, tag: uint64(Set)}, e.Alloc(emptySetBytes)
}

// find returns the member that equals item and that accept takes, or nil. Accept may be nil, and item must stand for no other.
func (e *Env) find(s *HashSet, item Value, accept func(any) bool) (found *member, hash uint64, err error) {
	const lookupSteps = 2
	if err := e.Step(lookupSteps); err != nil {
		return nil, 0, err
	}
	try := func(link int32) bool {
		var equal bool
		if equal, err = e.isMember(s.members[link-1], item); equal && (accept == nil || accept(s.members[link-1].item)) {
			found = &s.members[link-1]
		}
		return found == nil && err == nil
	}
	hash, err = e.Hash(item)
	for link := s.chains[hash]; err == nil && link != 0 && try(link); link = s.members[link-1].earlier {
	}
	// A value that equals a string has another hash than that.
	var types []*form
	if e.Rules.IsSpelled(item) {
		if s.hasStrings {
			types = []*form{item.form().pointee()}
		}
	} else if item.Kind() == String {
		types = s.spelled
	}
	for i := 0; i < len(types) && found == nil && err == nil; i++ {
		var links []int32
		for links, err = e.spelt(s, types[i], item); err == nil && len(links) > 0 && try(links[0]); links = links[1:] {
		}
	}
	return found, hash, err
}

// insert adds a member, which is stored in the given form.
func (s *HashSet) insert(rules *Rules, stored any, item Value, hash uint64) {
	if s.chains == nil {
		s.chains = map[uint64]int32{}
	}
	s.members = append(s.members, member{item: stored, earlier: s.chains[hash]})
	s.chains[hash] = int32(len(s.members))
	s.size++
	if !rules.IsSpelled(item) {
		s.hasStrings = s.hasStrings || item.Kind() == String
	} else if f := item.form().pointee(); !slices.Contains(s.spelled, f) {
		s.spelled = append(slices.Clip(s.spelled), f)
	}
}

func (e *Env) isMember(m member, item Value) (bool, error) {
	if err := e.Step(1); err != nil || m.removed {
		return false, err
	}
	return e.Equal(item, Of(m.item))
}

// SetHas reports whether a set has an element.
func (e *Env) SetHas(set, item Value) (bool, error) {
	found, err := e.member(set, item)
	return found != nil && err == nil, err
}

func (e *Env) member(set, item Value) (found *member, err error) {
	if item, err = e.Plain(item); err == nil {
		found, _, err = e.find(set.ref.(*HashSet), item, nil)
	}
	return found, err
}

// addEntry charges for a new entry of a set or a map, which in a large one means a miss of the processor's cache.
func (e *Env) addEntry(bytes int) error {
	if err := e.Step(entrySteps); err != nil {
		return err
	}
	return e.Alloc(bytes)
}

// SetAdd adds an element to a set, and reports whether it is new.
func (e *Env) SetAdd(set, item Value) (bool, error) {
	s := set.ref.(*HashSet)
	plain, err := e.Plain(item)
	if err != nil {
		return false, err
	}
	found, hash, err := e.find(s, plain, nil)
	if found != nil || err != nil {
		return false, err
	}
	if err := e.addEntry(limits.EntryBytes + item.boxBytes()); err != nil {
		return false, err
	}
	stored := item.Box()
	if s.owner == nil {
		if stored, err = e.Export(item); err != nil {
			return false, err
		}
	}
	s.insert(e.Rules, stored, plain, hash)
	return true, nil
}

// SetRemove removes an element from a set, and reports whether it was there.
func (e *Env) SetRemove(set, item Value) (bool, error) {
	s := set.ref.(*HashSet)
	found, err := e.member(set, item)
	if found == nil || err != nil {
		return false, err
	}
	found.item, found.removed = nil, true
	s.size--
	return true, nil
}

// Freeze makes a set that is a copy of a map's keys or entries refuse changes,
// which in Java would reach the map.
func Freeze(set Value) { set.ref.(*HashSet).frozen = true }

// SetClear empties a set.
func SetClear(set Value) {
	s := set.ref.(*HashSet)
	// The members stay in place, in case the set is being searched.
	for i := range s.members {
		s.members[i].item, s.members[i].removed = nil, true
	}
	s.size = 0
}

// Span returns how many elements a walk over a collection visits, which for a
// set includes those that were removed.
func (v Value) Span() int {
	if s, ok := v.ref.(*HashSet); ok {
		return len(s.members)
	}
	return v.Len()
}

func (e *Env) sortedMembers(s *HashSet) ([]any, error) {
	if e != nil {
		if err := e.Step(len(s.members) / 4); err != nil {
			return nil, err
		}
	}
	items := make([]any, 0, s.size)
	for _, m := range s.members {
		if !m.removed {
			items = append(items, m.item)
		}
	}
	return items, sortByKey(e, items, func(item any) any { return item })
}
