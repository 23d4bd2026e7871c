package value

import (
	"fmt"
	"hash/fnv"
	"hash/maphash"
	"math"
	"math/big"
	"reflect"

	"github.com/unified-el/el/internal/bigdec"
)

var seed = maphash.MakeSeed()

func mix(hash, part uint64) uint64 { return maphash.Comparable(seed, [2]uint64{hash, part}) }

// Hash returns a number that values share if they are Equal, a value and its
// text aside. A collision costs steps, so it cannot be used to stall the engine.
func (e *Env) Hash(v Value) (_ uint64, err error) {
	if v, err = e.Plain(v); err != nil {
		return 0, err
	}
	switch kind := v.Kind(); kind {
	case Float, Double:
		if math.IsNaN(v.Double()) {
			return 0, nil
		}
	case String:
		return e.hashText(v.Str())
	case BigInt, Decimal:
		if err := e.Compute(v.Digits()); err != nil {
			return 0, err
		}
		if kind == Decimal {
			return mix(hashInteger(bigdec.Unscaled(v.Decimal())), uint64(v.Decimal().Scale())), nil
		}
		return hashInteger(v.BigInt()), nil
	case Time:
		return mix(uint64(v.Time().Unix()), uint64(v.Time().Nanosecond())), nil
	case Lambda:
		return maphash.Comparable(seed, v.Code()), nil
	case Stream, Iterator, Class:
		return maphash.Comparable(seed, v.ref), nil
	case List, Array, Set, Map, Entry, Optional, Bean:
		// Nothing is known of the values that a type's own method calls equal.
		if v.IsHosts() && v.traits().equal.IsValid() {
			return 0, nil
		}
		if err := e.Enter(DataFrames); err != nil {
			return 0, err
		}
		defer e.Leave(DataFrames)
		return e.hashInside(v)
	}
	return v.bits, nil
}

func (e *Env) hashText(text string) (uint64, error) {
	if err := e.Scan(len(text) / 8); err != nil {
		return 0, err
	}
	return maphash.String(seed, text), nil
}

func hashInteger(n *big.Int) uint64 {
	if n.IsInt64() {
		return uint64(n.Int64())
	}
	return maphash.Bytes(seed, n.Bytes())
}

func (e *Env) hashInside(v Value) (hash uint64, err error) {
	// Sets and maps have no order, so their parts are added up.
	add := func(part Value, factor, salt uint64) error {
		h, err := e.Hash(part)
		hash = hash*factor + mix(salt, h)
		return err
	}
	switch v.Kind() {
	case Entry:
		// Walking a large value would make entrySet costly.
		pair := v.ref.(Pair)
		var item Value
		if err = add(Of(pair.Key), 1, 0); err == nil {
			item, err = e.Plain(Of(pair.Value))
		}
		if err == nil && item.Kind() <= Time {
			err = add(item, 31, 0)
		}
	case Optional:
		item, _ := v.Optional()
		return e.Hash(item)
	case Bean:
		if v.Type().Kind() == reflect.Pointer {
			return maphash.Comparable(seed, v.Ref()), nil
		}
		return e.hashParts(v.Reflect())
	case Set:
		err = e.Each(v, func(item Value) error { return add(item, 1, 0) })
	case Map:
		err = e.EachEntry(v, func(key, item Value) (bool, error) {
			h, err := e.Hash(key)
			if err == nil {
				err = add(item, 1, h)
			}
			return true, err
		})
	default:
		err = e.Each(v, func(item Value) error { return add(item, 31, 0) })
	}
	return hash, err
}

// hashParts hashes what Identical compares.
func (e *Env) hashParts(rv reflect.Value) (hash uint64, err error) {
	switch kind := rv.Kind(); {
	case !rv.IsValid():
		return 0, nil
	case rv.CanInt():
		return uint64(rv.Int()), nil
	case rv.CanUint():
		return rv.Uint(), nil
	case rv.CanFloat():
		return maphash.Comparable(seed, rv.Float()), nil
	case rv.CanComplex():
		return maphash.Comparable(seed, rv.Complex()), nil
	case kind == reflect.Bool:
		return OfBool(rv.Bool()).bits, nil
	case kind == reflect.String:
		return e.hashText(rv.String())
	case kind == reflect.Interface:
		return e.hashParts(rv.Elem())
	case kind != reflect.Struct && kind != reflect.Slice && kind != reflect.Array:
		return uint64(rv.Pointer()), nil
	}
	count, part := partsOf(rv)
	if err := e.Step(count); err != nil {
		return 0, err
	}
	if err := e.Enter(DataFrames); err != nil {
		return 0, err
	}
	defer e.Leave(DataFrames)
	for i := 0; i < count && err == nil; i++ {
		var h uint64
		h, err = e.hashParts(part(rv, i))
		hash = mix(hash, h)
	}
	return hash, err
}

// partsOf returns the number of the fields or elements of a struct, a slice or an array, and the way to each.
func partsOf(rv reflect.Value) (count int, part func(reflect.Value, int) reflect.Value) {
	if rv.Kind() == reflect.Struct {
		return rv.NumField(), reflect.Value.Field
	}
	return rv.Len(), reflect.Value.Index
}

// HashOfObject reads only what is sure to be the same in objects that are deeply equal.
func HashOfObject(object any) uint64 {
	h := fnv.New64a()
	fmt.Fprintf(h, "%T ", object)
	switch rv := reflect.ValueOf(object); {
	case rv.CanInt():
		fmt.Fprint(h, rv.Int())
	case rv.CanUint():
		fmt.Fprint(h, rv.Uint())
	case rv.Kind() == reflect.String:
		fmt.Fprint(h, rv.String())
	}
	return h.Sum64()
}
