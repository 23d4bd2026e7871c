package value

import (
	"cmp"
	"fmt"
	"hash/crc32"
	"math/bits"
	"reflect"
	"slices"

	"github.com/unified-el/el/internal/bigdec"
	"github.com/unified-el/el/internal/jtext"
)

// sortKey places a key of a map or an element of a set. Any two are ordered.
type sortKey struct {
	number float64
	whole  int64 // tells apart the numbers that a float64 cannot
	text   string
	index  int32
	family Kind
}

// sortByKey sorts items by the natural order of their keys. It charges e, unless that is nil.
func sortByKey[T any](e *Env, items []T, keyOf func(T) any) error {
	if len(items) < 2 {
		return nil
	}
	keys, cost := make([]sortKey, len(items)), 0
	for i, item := range items {
		key := Of(keyOf(item))
		if e != nil {
			var err error
			if key, err = e.Plain(key); err == nil && key.Digits() > 0 {
				err = e.Compute(key.Digits())
			}
			if err != nil {
				return err
			}
		}
		keys[i] = sortKeyOf(key)
		keys[i].index = int32(i)
		cost += 1 + len(keys[i].text)/8
	}
	if e != nil {
		if err := e.Step(cost * bits.Len(uint(len(items))) / 4); err != nil {
			return err
		}
	}
	slices.SortFunc(keys, func(a, b sortKey) int {
		if order := cmp.Or(cmp.Compare(a.family, b.family), cmp.Compare(a.number, b.number), cmp.Compare(a.whole, b.whole)); order != 0 {
			return order
		}
		return cmp.Or(jtext.Order(a.text, b.text), cmp.Compare(a.index, b.index))
	})
	unsorted := slices.Clone(items)
	for i, key := range keys {
		items[i] = unsorted[key.index]
	}
	return nil
}

func sortKeyOf(v Value) sortKey {
	switch kind := v.Kind(); {
	case kind.IsWhole():
		return sortKey{family: Long, number: float64(v.Long()), whole: v.Long()}
	case kind.IsFloating():
		return sortKey{family: Long, number: v.Double()}
	case kind == BigInt:
		f, _ := v.BigInt().Float64()
		return sortKey{family: Long, number: f, whole: 1<<63 - 1, text: v.BigInt().String()}
	case kind == Decimal:
		return sortKey{family: Long, number: bigdec.Float(v.Decimal(), 64), text: bigdec.String(v.Decimal())}
	case kind == Bool || kind == Char:
		return sortKey{family: kind, whole: v.Long()}
	case kind == String:
		return sortKey{family: kind, text: v.Str()}
	case kind == Time:
		return sortKey{family: kind, number: float64(v.Time().Unix()), whole: int64(v.Time().Nanosecond())}
	case kind == Entry:
		if key := Of(v.ref.(Pair).Key); key.Kind() != Entry && key.Digits() == 0 {
			return sortKeyOf(key)
		}
	case kind == Bean || kind == Array:
		// These have no order of their own. Any will do that is the same each time.
		if rv := reflect.ValueOf(v.Ref()); rv.Kind() == reflect.Pointer {
			return sortKey{family: kind, whole: int64(rv.Pointer())}
		} else if rv.Comparable() {
			return sortKey{family: kind, text: openText(rv)}
		}
	}
	return sortKey{family: v.Kind()}
}

// openText orders by the plain fields that an expression can see. The others
// only break ties, through a checksum, so that the order does not tell how they compare.
func openText(rv reflect.Value) string {
	var text []byte
	if rv.Kind() == reflect.Struct {
		for field, v := range rv.Fields() {
			if field.IsExported() && !IsHidden(field) && (v.Kind() < reflect.Array || v.Kind() == reflect.String) {
				text = fmt.Appendf(text, "%#v,", v)
			}
		}
	}
	return fmt.Sprint(string(text), crc32.ChecksumIEEE(fmt.Appendf(nil, "%#v", rv)))
}
