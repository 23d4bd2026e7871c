package value

import (
	"math"
	"reflect"
	"sync/atomic"
	"time"

	"github.com/unified-el/el/ast"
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
	name  string
	index int
	field *Field
	place offset.Field
	form  *form
	// seen is the first type of bean or collection that was found under the key.
	seen *atomic.Pointer[form]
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
	l := Link{Final: final, Read: func(e *Env, m, key Value) (Value, bool, error) {
		item, found, err := e.Borrow(m, key)
		return item, found || final, err
	}}
	if m.tag == objectTag && key.isPlainString() && len(key.Str()) <= ShortText {
		l.access, l.orNull, l.name, l.seen = byKey, final, key.Str(), new(atomic.Pointer[form])
		name := l.name
		l.whole, l.Read = rules.JSONNumbers, func(e *Env, m, _ Value) (Value, bool, error) {
			x, found := m.ref.(map[string]any)[name]
			return e.Rules.fromJSON(Of(x)), found || final, nil
		}
	}
	if final && !rules.JSONNumbers {
		l.Quick = quickEntry
	}
	return l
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
	l.Final, l.Read = next.Final, func(e *Env, base, property Value) (Value, bool, error) {
		if v, resolved, err := first(e, base, property); resolved || err != nil {
			return v, true, err
		}
		return second(e, base, property)
	}
	return l
}

// Hop is a place in an expression that reads a top-level name, a property or an element.
type Hop struct {
	Site[Link]
	// Name is null if the property is computed.
	Name Value
	ast.Span
}

// Follow reads hops in turn from a base, for as long as their links are known
// and need no Env. It returns the last value, and the number of hops that it has read.
// At a top-level name that is absent it returns null.
func Follow(hops []Hop, key Key, v Value) (Value, int) {
	for i := range hops {
		k := hops[i].first.Load()
		if k == nil || k.tag != v.tag || k.key != key {
			if k, _ = hops[i].other(key, v.tag); k == nil {
				return v, i
			}
		}
		l := &k.link
		if l.access == byKey {
			// This is Of for the commonest types, since the compiler does not inline that.
			x := v.ref.(map[string]any)[l.name]
			if _, ok := x.(string); ok {
				v = Value{ref: x, tag: uint64(String)}
			} else if _, ok := x.(map[string]any); ok {
				v = Value{ref: x, tag: objectTag}
			} else if n, ok := x.(int); ok {
				v = Value{x, uint64(n), intTag}
			} else if f, ok := x.(float64); ok {
				if v = (Value{x, math.Float64bits(f), uint64(Double)}); l.whole {
					v = whole(v)
				}
			} else if _, ok := x.(time.Time); ok {
				v = Value{ref: x, tag: uint64(Time)}
			} else if x == nil && !l.orNull {
				return Value{}, i
			} else {
				v = l.of(x)
			}
			continue
		}
		var a offset.Addr
		switch {
		case l.access >= atOffset && v.tag&located != 0:
			a = offset.Unbox(v.ref).Field(l.place)
		case l.access >= atOffset:
			a = offset.Of(reflect.ValueOf(v.ref)).Field(l.place)
		case l.access == byReader:
			return v, i
		default:
			v = l.other(v)
			continue
		}
		// This is form.at for the commonest layouts.
		switch f := l.form; {
		case f.layout == asPointer:
			v = f.pointing(a.Follow())
		case f.layout == inPlace:
			v = Value{ref: a.Box(), tag: f.tag | located | addressed}
		case f.layout == asInt:
			v = Value{bits: uint64(offset.Load[int](a)), tag: f.tag}
		case f.layout == asFloat64:
			v = Value{bits: math.Float64bits(offset.Load[float64](a)), tag: f.tag}
		default:
			v = f.at(a)
		}
	}
	return v, len(hops)
}

func (l *Link) other(base Value) Value {
	if l.access == byField {
		return l.field.Read(base)
	}
	items := base.items()
	item, _ := items.Borrow(l.index)
	return item
}

// of is Of, but need not look up the type that the key usually holds.
func (l *Link) of(x any) Value {
	seen := l.seen.Load()
	if seen != nil && seen.typ == reflect.TypeOf(x) && (seen.layout == inPlace || !reflect.ValueOf(x).IsNil()) {
		return Value{ref: x, tag: seen.tag}
	}
	v := Of(x)
	if f := v.form(); seen == nil && f.typ == reflect.TypeOf(x) && (f.layout == inPlace || f.layout == asPointer) {
		l.seen.Store(f)
	}
	return v
}
