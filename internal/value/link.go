package value

import (
	"math"

	"github.com/unified-el/el/internal/offset"
)

// Reader reads a property of a base, and reports whether it resolved it. A string in the result may be only borrowed.
type Reader func(e *Env, base, property Value) (v Value, resolved bool, err error)

// Link is how to read a property of the bases that have one tag.
type Link struct {
	// Read is nil if the resolver is sure to decline.
	Read Reader
	// Final says that it is sure to resolve.
	Final bool
	// Quick, if it is not nil, is Read for the simple properties that need no Env. It reports whether this is one.
	Quick func(base, property Value) (Value, bool)

	// The rest describes a read that runs none of the host's code and cannot fail, which Follow does by itself.
	access access
	// orNull says that an absent key reads as null.
	orNull bool
	// whole says that a float64 without a fraction is a Long.
	whole bool
	// common says that the link has nothing of its own place, so that places can share it.
	common bool
	index  int
	field  *Field
	place  offset.Field
	form   *form
}

type access uint8

const (
	byReader access = iota
	byKey
	byIndex
	byField
	// atOffset is byField for a bean that has an address.
	atOffset
)

// Link returns how to read the field of beans that have the tag of the given one.
func (f *Field) Link(bean Value) Link {
	l := Link{Final: true, access: byField, field: f, place: f.place, form: f.form}
	l.Read = func(_ *Env, base, _ Value) (Value, bool, error) { return f.Read(base), true, nil }
	if f.direct && bean.IsOriginal() {
		l.access = atOffset
	}
	return l
}

// KeyLink returns how to read maps that have the tag of m, under one key unless
// that is null. A key that is absent reads as null if the link is to be final, and is else unresolved.
func KeyLink(rules *Rules, m, key Value, final bool) Link {
	l := Link{Final: final, Read: readEntry}
	if final {
		l.Read = readEntryOrNull
	}
	if m.tag == objectTag && key.isPlainString() && len(key.Str()) <= ShortText {
		l.access, l.orNull, l.whole, l.common = byKey, final, rules.JSONNumbers, true
	}
	if final && !rules.JSONNumbers {
		l.Quick = quickEntry
	}
	return l
}

func readEntry(e *Env, m, key Value) (Value, bool, error) {
	if entries, ok := m.ref.(map[string]any); ok && key.tag == uint64(String) && len(key.Str()) <= ShortText {
		x, found := entries[key.Str()]
		return e.Rules.fromJSON(Of(x)), found, nil
	}
	return e.Borrow(m, key)
}

func readEntryOrNull(e *Env, m, key Value) (Value, bool, error) {
	item, _, err := readEntry(e, m, key)
	return item, true, err
}

// IndexLink returns the final link of a reader of elements, for one index unless that is null.
func IndexLink(rules *Rules, index Value, read Reader) Link {
	l := Link{Final: true, Read: read}
	if index.tag == uint64(Long) && index.Long() <= math.MaxInt32 && index.Long() >= 0 && !rules.JSONNumbers {
		l.access, l.index = byIndex, int(index.Long())
	}
	if !rules.JSONNumbers {
		l.Quick = quickElement
	}
	return l
}

func quickElement(list, index Value) (Value, bool) {
	if index.Kind() != Long || uint64(index.Long()) > math.MaxInt32 {
		return Value{}, false
	}
	items := list.items()
	item, _ := items.Borrow(int(index.Long()))
	return item, true
}

// Or returns a link that tries l and then next.
func (l Link) Or(next Link) Link {
	first, second := l.Read, next.Read
	switch {
	case first == nil:
		return next
	case second == nil || l.Final:
		return l
	}
	l.common, l.Final, l.Read = false, next.Final, func(e *Env, base, property Value) (Value, bool, error) {
		if v, resolved, err := first(e, base, property); resolved || err != nil {
			return v, true, err
		}
		return second(e, base, property)
	}
	return l
}
