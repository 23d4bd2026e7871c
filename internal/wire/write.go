package wire

import (
	"bytes"
	"encoding"
	"encoding/binary"
	"math"
	"math/big"
	"reflect"
	"slices"

	"github.com/ericlagergren/decimal"

	"github.com/unified-el/el/internal/bigdec"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/limits"
	"github.com/unified-el/el/internal/value"
)

// writer keeps its first error, after which it writes no values.
type writer struct {
	data   []byte
	limits *limits.Limits
	// elsewhere is the size of what is written, but not in data.
	elsewhere int
	err       error
}

func (w *writer) fail(err error) {
	if size, _ := bounds(w.limits); err == nil && w.elsewhere+len(w.data)+checksumBytes > size {
		err = tooLarge(size)
	}
	if w.err == nil {
		w.err = err
	}
}

func (w *writer) count(n int) { w.data = binary.AppendUvarint(w.data, uint64(n)) }

func (w *writer) length(n int, isNil bool) {
	if isNil {
		n = -1
	}
	w.count(n + 1)
}

func (w *writer) text(s string) {
	w.count(len(s))
	w.data = append(w.data, s...)
}

// isText reports whether values of a type are stored as their text.
func isText(t reflect.Type) bool {
	p := reflect.PointerTo(t)
	return t.Kind() == reflect.Struct && p.Implements(reflect.TypeFor[encoding.TextMarshaler]()) && p.Implements(reflect.TypeFor[encoding.TextUnmarshaler]())
}

func (w *writer) value(rv reflect.Value, depth int) {
	if depth > w.limits.Depth {
		w.fail((&limits.Budget{Limits: w.limits}).TooDeep())
	}
	if w.fail(nil); w.err != nil {
		return
	}
	switch kind := rv.Kind(); {
	case isText(rv.Type()):
		w.asText(rv)
	case kind == reflect.Bool:
		w.length(0, !rv.Bool())
	case rv.CanInt():
		w.data = binary.AppendVarint(w.data, rv.Int())
	case rv.CanUint():
		w.data = binary.AppendUvarint(w.data, rv.Uint())
	case rv.CanFloat():
		w.data = binary.AppendUvarint(w.data, math.Float64bits(rv.Float()))
	case kind == reflect.String:
		w.text(rv.String())
	case kind == reflect.Interface && rv.IsNil():
		w.text("")
	case kind == reflect.Interface:
		w.text(nameOf(rv.Elem().Type()))
		w.value(rv.Elem(), depth+1)
	case kind == reflect.Pointer:
		if w.length(0, rv.IsNil()); !rv.IsNil() {
			w.value(rv.Elem(), depth+1)
		}
	case kind == reflect.Slice:
		w.length(rv.Len(), rv.IsNil())
		for i := 0; i < rv.Len() && w.err == nil; i++ {
			w.value(rv.Index(i), depth+1)
		}
	case kind == reflect.Map:
		w.entries(rv, depth)
	default:
		err := diag.New(diag.ErrSerialization, "a value of type %s cannot be stored", value.TypeName(rv.Type()))
		w.fail(diag.Hint(err, "a struct needs MarshalText and UnmarshalText"))
	}
}

func (w *writer) asText(rv reflect.Value) {
	pointer := reflect.New(rv.Type())
	pointer.Elem().Set(rv)
	budget := limits.Budget{Limits: w.limits}
	switch x := pointer.Interface().(type) {
	case *decimal.Big:
		if !x.IsFinite() {
			w.fail(diag.New(diag.ErrSerialization, "a decimal that is not finite cannot be stored"))
		} else if w.fail(budget.Digits(bigdec.Size(x))); w.err == nil {
			w.text(bigdec.String(x))
		}
	case *big.Int:
		if w.fail(budget.Digits(bigdec.IntDigits(x))); w.err == nil {
			w.text(x.String())
		}
	case encoding.TextMarshaler:
		w.fail(hostCode("MarshalText", func() error {
			text, err := x.MarshalText()
			w.text(string(text))
			return err
		}))
	}
}

func hostCode(what string, code func() error) error {
	if err := value.NewEnv().Guard(what, code); err != nil {
		return diag.Wrap(diag.ErrSerialization, err, "an object cannot be stored or loaded")
	}
	return nil
}

// entries are sorted, so that equal maps are stored alike.
func (w *writer) entries(rv reflect.Value, depth int) {
	w.length(rv.Len(), rv.IsNil())
	var all [][]byte
	elsewhere := w.elsewhere + len(w.data)
	for key, item := range rv.Seq2() {
		entry := writer{limits: w.limits, elsewhere: elsewhere}
		entry.value(key, depth+1)
		entry.value(item, depth+1)
		if w.fail(entry.err); w.err != nil {
			return
		}
		all, elsewhere = append(all, entry.data), elsewhere+len(entry.data)
	}
	slices.SortFunc(all, bytes.Compare)
	w.data = append(w.data, bytes.Join(all, nil)...)
}
