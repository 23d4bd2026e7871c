package value

import (
	"math"
	"reflect"
	"sync"
)

// Reader turns fields and elements of one Go type into Values, mostly without allocating.
type Reader struct {
	how  reflect.Kind // Invalid where only Of can tell
	tag  uint16
	zero any
}

// readers is bounded by the number of types in the program.
var readers sync.Map

// ReaderFor returns the reader of a type.
func ReaderFor(t reflect.Type) *Reader {
	if known, ok := readers.Load(t); ok {
		return known.(*Reader)
	}
	kind := KindOf(t)
	r := &Reader{tag: uint16(kind)}
	switch zero := reflect.Zero(t); {
	case t.Kind() == reflect.Pointer:
		if kind == Bean && t.Elem().Kind() == reflect.Struct {
			r.how = reflect.Pointer
		}
	case kind == Bool:
		r.how = reflect.Bool
	case zero.CanInt():
		r.how = reflect.Int
	case zero.CanUint():
		r.how = reflect.Uint
	case zero.CanFloat():
		r.how = reflect.Float64
	case kind == String:
		r.how = reflect.String
	case kind.IsIndexed() || kind == Time || kind == Bean && t.Kind() == reflect.Struct:
		r.how = reflect.Struct
	}
	if kind >= Bool && kind <= Double && t != reflect.TypeFor[bool]() && t != reflect.TypeFor[int64]() && t != reflect.TypeFor[float64]() {
		r.tag, r.zero = r.tag|like, reflect.Zero(t).Interface()
	}
	readers.Store(t, r)
	return r
}

// Read returns the value of rv.
func (r *Reader) Read(rv reflect.Value) Value {
	switch r.how {
	case reflect.Int:
		return Value{r.zero, uint64(rv.Int()), r.tag}
	case reflect.Float64:
		return Value{r.zero, math.Float64bits(rv.Float()), r.tag}
	case reflect.Bool:
		return Value{r.zero, OfBool(rv.Bool()).bits, r.tag}
	case reflect.Uint:
		if n := rv.Uint(); n <= math.MaxInt64 {
			return Value{r.zero, n, r.tag}
		}
	case reflect.Pointer:
		if rv.IsNil() {
			return Value{}
		}
		return Value{ref: rv.Interface(), tag: r.tag}
	case reflect.Struct:
		if rv.CanAddr() {
			return Value{ref: rv.Addr().Interface(), tag: r.tag | addressed}
		}
	}
	return Of(rv.Interface())
}

// Borrow is Read for a value that is used at once. A string is then left where
// it is, which saves boxing it.
func (r *Reader) Borrow(rv reflect.Value) Value {
	if r.how == reflect.String && rv.CanAddr() {
		return Value{ref: rv.Addr().Interface(), tag: r.tag | addressed}
	}
	return r.Read(rv)
}

// IsBean reports whether the values are structs, or pointers to structs, of no special kind.
func (r *Reader) IsBean() bool { return Kind(r.tag) == Bean && r.how != reflect.Invalid }
