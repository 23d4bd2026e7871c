package value

import (
	"math"
	"reflect"
	"sync/atomic"
	"time"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/offset"
)

// Hop is a place in an expression that reads a top-level name, a property or an element.
type Hop struct {
	Site[Link]
	text string
	// seen is the first type of bean or collection that a map held here.
	seen atomic.Pointer[form]
	// Name is null if the property is computed. SetName sets it.
	Name Value
	ast.Span
}

// SetName gives the hop a name or an index that is always the same.
func (h *Hop) SetName(name Value) {
	if h.Name = name; name.Kind() == String {
		h.text = name.Str()
	}
}

// commonLinks are the last such links for a top-level name and for a property. Sharing
// them keeps a program with thousands of expressions within the processor's cache.
var commonLinks [2]atomic.Pointer[keyed[Link]]

// Find returns the link for a base, which build makes if the hop has none.
func (h *Hop) Find(key Key, base Value, build func() Link) *Link {
	return h.find(key, base, func() *keyed[Link] {
		link := build()
		last := &commonLinks[OfBool(link.Final).bits]
		if k := last.Load(); link.common && k != nil && k.key == key {
			return k
		}
		made := &keyed[Link]{base.tag, key, link}
		if link.common {
			last.Store(made)
		}
		return made
	})
}

// Follow reads hops in turn from a base, for as long as their links are known
// and need no Env. It returns the last value, and the number of hops that it has read.
// At a top-level name that is absent it returns null.
//
// Runs of keys and runs of fields each have a loop of their own, in which little has to be kept in registers.
func Follow(hops []Hop, key Key, v Value) (Value, int) {
	m, ok := v.ref.(map[string]any)
	if !ok {
		// One field of an element is what the lambdas of a stream mostly read.
		if len(hops) == 1 && v.tag&located != 0 {
			if l := hops[0].Known(key, v); l != nil && l.access == atOffset {
				return followFields(hops, key, offset.Unbox(v.ref), l, 0)
			}
		}
		return follow(hops, key, v, 0)
	}
	for i := 0; i < len(hops); {
		k := hops[i].first.Load()
		if k == nil || k.key != key || k.link.access != byKey {
			return follow(hops, key, Value{ref: m, tag: objectTag}, i)
		}
		x := m[hops[i].text]
		i++
		// This is Of for the commonest types, since the compiler does not inline that.
		if _, ok := x.(string); ok {
			return Value{ref: x, tag: uint64(String)}, i
		} else if n, ok := x.(int); ok {
			return Value{x, uint64(n), intTag}, i
		} else if f, ok := x.(float64); ok && !k.link.whole {
			return Value{x, math.Float64bits(f), uint64(Double)}, i
		} else if m, ok = x.(map[string]any); ok {
			continue
		} else if _, ok := x.(time.Time); ok {
			return Value{ref: x, tag: uint64(Time)}, i
		} else if x == nil && !k.link.orNull {
			return Value{}, i - 1
		} else if i == len(hops) {
			return hops[i-1].of(&k.link, x), i
		}
		return followInto(hops, key, &k.link, x, i)
	}
	return Value{ref: m, tag: objectTag}, len(hops)
}

// followInto goes on from what a map holds, which is most often a pointer to a struct.
func followInto(hops []Hop, key Key, l *Link, x any, i int) (Value, int) {
	seen, k := hops[i-1].seen.Load(), hops[i].first.Load()
	if seen == nil || k == nil || k.tag != seen.tag || k.key != key || k.link.access != atOffset || seen.typ != reflect.TypeOf(x) {
		return follow(hops, key, hops[i-1].of(l, x), i)
	}
	a := offset.Of(reflect.ValueOf(x))
	if a.IsNil() {
		return Value{}, i
	}
	v, i := followFields(hops, key, a, &k.link, i)
	if i < len(hops) {
		return follow(hops, key, v, i)
	}
	return v, i
}

func follow(hops []Hop, key Key, v Value, i int) (Value, int) {
	for i < len(hops) {
		k := hops[i].first.Load()
		if k == nil || k.tag != v.tag || k.key != key {
			if k, _ = hops[i].other(key, v.tag); k == nil {
				break
			}
		}
		switch l := &k.link; {
		case l.access == atOffset && v.tag&located != 0:
			v, i = followFields(hops, key, offset.Unbox(v.ref), l, i)
		case l.access == atOffset:
			v, i = followFields(hops, key, offset.Of(reflect.ValueOf(v.ref)), l, i)
		case l.access == byReader:
			return v, i
		case l.access == byKey:
			x := v.ref.(map[string]any)[hops[i].text]
			if x == nil && !l.orNull {
				return Value{}, i
			}
			v, i = hops[i].of(l, x), i+1
		case l.access == byField:
			v, i = l.field.Read(v), i+1
		default:
			items := v.items()
			v, _ = items.Borrow(l.index)
			i++
		}
	}
	return v, i
}

// followFields goes from the struct at an address through the structs that it holds or points at, starting with a link.
func followFields(hops []Hop, key Key, a offset.Addr, l *Link, i int) (Value, int) {
	for {
		f, tag := l.form, l.form.tag|located
		a, i = a.Field(l.place), i+1
		// This is form.at for the commonest layouts.
		switch f.layout {
		case asPointer:
			if a = a.Follow(); a.IsNil() {
				return Value{}, i
			}
		case inPlace:
			tag |= addressed
		case asInt:
			return Value{bits: uint64(offset.Load[int](a)), tag: f.tag}, i
		case asFloat64:
			return Value{bits: math.Float64bits(offset.Load[float64](a)), tag: f.tag}, i
		default:
			return f.at(a), i
		}
		if i < len(hops) {
			if k := hops[i].first.Load(); k != nil && k.tag == tag && k.key == key && k.link.access == atOffset {
				l = &k.link
				continue
			}
		}
		return Value{ref: a.Box(), tag: tag}, i
	}
}

// of is Of for what a map holds, but need not look up the type that the key usually has.
func (h *Hop) of(l *Link, x any) Value {
	seen := h.seen.Load()
	if seen != nil && seen.typ == reflect.TypeOf(x) && (seen.layout == inPlace || !reflect.ValueOf(x).IsNil()) {
		return Value{ref: x, tag: seen.tag}
	}
	v := Of(x)
	if f := v.form(); seen == nil && f.typ == reflect.TypeOf(x) && (f.layout == inPlace || f.layout == asPointer) {
		h.seen.Store(f)
	}
	if l.whole {
		return whole(v)
	}
	return v
}
