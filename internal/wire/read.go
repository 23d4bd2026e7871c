package wire

import (
	"cmp"
	"encoding"
	"encoding/binary"
	"math"
	"math/big"
	"reflect"
	"strings"

	"github.com/ericlagergren/decimal"

	"github.com/unified-el/el/internal/bigdec"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/limits"
)

// reader keeps its first error, after which everything reads as zero.
type reader struct {
	format byte
	data   []byte
	types  map[string]reflect.Type
	limits *limits.Limits
	memory int
	err    error
}

func damaged(format byte) error {
	return diag.New(diag.ErrSerialization, "the stored expression, of format %d, is damaged", format)
}

func (r *reader) fail(err error) {
	if r.err == nil && err != nil {
		r.err, r.data = err, nil
	}
}

func (r *reader) expect(ok bool) bool {
	if !ok {
		r.fail(damaged(r.format))
	}
	return ok
}

func (r *reader) byte() byte {
	if !r.expect(len(r.data) > 0) {
		return 0
	}
	b := r.data[0]
	r.data = r.data[1:]
	return b
}

func (r *reader) number() uint64 {
	n, size := binary.Uvarint(r.data)
	if !r.expect(size > 0) {
		return 0
	}
	r.data = r.data[size:]
	return n
}

// count is a number of things that take a byte or more each.
func (r *reader) count() int {
	if n := r.number(); r.expect(n <= uint64(len(r.data))) {
		return int(n)
	}
	return 0
}

func (r *reader) length() (n int, isNil bool) {
	if n := r.number(); n > 0 && r.expect(n-1 <= uint64(len(r.data))) {
		return int(n - 1), false
	}
	return 0, true
}

func (r *reader) text() string {
	n := r.count()
	s := string(r.data[:n])
	r.data = r.data[n:]
	return s
}

func (r *reader) typ() reflect.Type {
	name := r.text()
	t := cmp.Or(basicTypes[name], r.types[name])
	if t == nil && name != "" {
		r.fail(diag.Hint(diag.New(diag.ErrSerialization, "the stored expression needs the type %q", name[:min(len(name), 200)]), "name it with el.WithTypes"))
	}
	return t
}

// afford charges for values that are about to be made, since a few bytes can announce many.
func (r *reader) afford(count int, size uintptr) bool {
	if r.memory += count*int(size) + limits.ElementBytes; r.memory > r.limits.Memory {
		r.fail(limits.Exceeded("Memory", "the stored objects take more than %d bytes", r.limits.Memory))
	}
	return r.err == nil
}

// value fills in rv, which is settable and zero.
func (r *reader) value(rv reflect.Value, depth int) {
	if depth > r.limits.Depth {
		r.fail((&limits.Budget{Limits: r.limits}).TooDeep())
	}
	switch t := rv.Type(); {
	case r.err != nil:
	case isText(t):
		r.fromText(rv.Addr().Interface().(encoding.TextUnmarshaler), r.text())
	case t.Kind() == reflect.Bool:
		rv.SetBool(r.number() != 0)
	case rv.CanInt():
		n := r.number()
		rv.SetInt(int64(n>>1) ^ -int64(n&1))
	case rv.CanUint():
		rv.SetUint(r.number())
	case rv.CanFloat():
		rv.SetFloat(math.Float64frombits(r.number()))
	case t.Kind() == reflect.String:
		rv.SetString(r.text())
	case t.Kind() == reflect.Interface:
		if inner := r.typ(); inner != nil && r.expect(inner.AssignableTo(t)) {
			rv.Set(r.fresh(inner, depth))
		}
	case t.Kind() == reflect.Pointer:
		if r.number() != 0 {
			rv.Set(r.fresh(t.Elem(), depth).Addr())
		}
	case t.Kind() == reflect.Slice:
		if n, isNil := r.length(); !isNil && r.afford(n, t.Elem().Size()) {
			rv.Set(reflect.MakeSlice(t, n, n))
			for i := 0; i < n && r.err == nil; i++ {
				r.value(rv.Index(i), depth+1)
			}
		}
	case t.Kind() == reflect.Map:
		const emptyMapBytes = 320
		if n, isNil := r.length(); !isNil && r.afford(1, emptyMapBytes) {
			rv.Set(reflect.MakeMap(t))
			for i := 0; i < n && r.err == nil; i++ {
				if key, item := r.fresh(t.Key(), depth), r.fresh(t.Elem(), depth); r.expect(key.Comparable()) {
					rv.SetMapIndex(key, item)
				}
			}
		}
	default:
		r.expect(false)
	}
}

func (r *reader) fresh(t reflect.Type, depth int) reflect.Value {
	rv := reflect.New(t).Elem()
	if r.afford(1, t.Size()) {
		r.value(rv, depth+1)
	}
	return rv
}

func (r *reader) fromText(into encoding.TextUnmarshaler, text string) {
	budget := limits.Budget{Limits: r.limits}
	switch into := into.(type) {
	case *decimal.Big:
		if digits, scale, ok := bigdec.Split(text); r.expect(ok) {
			if r.fail(budget.Digits(max(len(strings.TrimLeft(digits, "+-0")), scale, -scale))); r.err == nil {
				into.Copy(bigdec.FromDigits(digits, scale))
			}
		}
	case *big.Int:
		if r.fail(budget.Digits(len(text) - 1)); r.err == nil {
			_, ok := into.SetString(text, 10)
			r.expect(ok)
		}
	default:
		r.fail(hostCode("UnmarshalText", func() error { return into.UnmarshalText([]byte(text)) }))
	}
}
