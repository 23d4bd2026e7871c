package eval

import (
	"reflect"
	"sync/atomic"

	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/resolvers"
)

// known remembers what one place in a program found out about the Go types
// that it has met. A place that meets many types stops learning.
type known[T any] struct {
	first atomic.Pointer[knownType[T]]
}

type knownType[T any] struct {
	typ   reflect.Type
	kind  value.Kind
	found T
	next  *knownType[T]
	count int
}

const mostKnownTypes = 4

// learn returns nil if there is no room for another type.
func (k *known[T]) learn(typ reflect.Type, kind value.Kind, find func() T) *T {
	first := k.first.Load()
	added := knownType[T]{typ: typ, kind: kind, next: first, count: 1}
	if first != nil {
		if added.count += first.count; added.count > mostKnownTypes {
			return nil
		}
	}
	kept := added
	kept.found = find()
	k.first.Store(&kept)
	return &kept.found
}

// route leads from a struct through as many of a path's properties as are plain fields.
type route struct {
	// hops is how many properties it covers, perhaps none.
	hops   int
	fields []int
	reader *value.Reader
	// plain is the kind of the last field, unless that is a pointer or unsigned.
	plain value.Kind
	// getter is the first property, if that has a getter.
	getter *members.Property
}

// noRoute sends a hop to the resolvers.
var noRoute route

// route returns the route from a Go value. It is only for a direct setup.
func (hs hops) route(x any) *route {
	typ := reflect.TypeOf(x)
	for k := hs[0].routes.first.Load(); k != nil; k = k.next {
		if k.typ == typ {
			if k.found.hops > len(hs) {
				return &noRoute
			}
			return &k.found
		}
	}
	return hs.learnRoute(x)
}

func (hs hops) learnRoute(x any) *route {
	if value.Of(x).Kind() == value.Bean {
		typ := reflect.TypeOf(x)
		if r := hs[0].routes.learn(typ, value.Bean, func() route { return hs.findRoute(typ) }); r != nil {
			return r
		}
	}
	return &noRoute
}

func (hs hops) findRoute(t reflect.Type) (r route) {
	for i := range hs {
		if t = value.Indirect(t); t.Kind() != reflect.Struct || reflect.PointerTo(t).Implements(reflect.TypeFor[resolvers.Bundle]()) {
			break
		}
		p := members.Of(t).Property(hs[i].name)
		if p != nil && p.Getter != nil && i == 0 {
			r.getter = p
		}
		if p == nil || p.Getter != nil || p.Field == nil {
			break
		}
		r.hops, r.fields, r.reader, t = i+1, append(r.fields, p.Field.Index...), p.Field.Reader, p.Field.Type
		if !r.reader.IsBean() {
			if kind := value.KindOf(t); t.Kind() != reflect.Pointer && (kind != value.Long || reflect.Zero(t).CanInt()) {
				r.plain = kind
			}
			break
		}
	}
	return r
}

// field returns the last field of the route, which is not valid if a pointer on the way is nil.
func (r *route) field(x any) reflect.Value {
	rv := reflect.ValueOf(x)
	for _, index := range r.fields {
		if rv.Kind() == reflect.Pointer {
			if rv = rv.Elem(); !rv.IsValid() {
				break
			}
		}
		rv = rv.Field(index)
	}
	return rv
}

// follow reads the last field of the route.
func (r *route) follow(x any, borrow bool) val {
	switch rv := r.field(x); {
	case !rv.IsValid():
		return val{}
	case borrow && r.plain == value.String:
		return r.reader.Borrow(rv)
	default:
		return r.reader.Read(rv)
	}
}
