package value

import (
	"hash/maphash"
	"math"
	"reflect"

	"github.com/unified-el/el/internal/bigdec"
)

var seed = maphash.MakeSeed()

// Hash returns a number that values share if they are Equal, an enum and its
// name aside. A collision costs steps, so it cannot be used to stall the engine.
func (e *Env) Hash(v Value) (uint64, error) {
	switch kind := v.Kind(); kind {
	case Float, Double:
		if math.IsNaN(v.Double()) {
			return 0, nil
		}
	case String:
		if err := e.Scan(len(v.Str()) / 8); err != nil {
			return 0, err
		}
		return maphash.String(seed, v.Str()), nil
	case BigInt, Decimal:
		if err := e.Compute(v.Digits()); err != nil {
			return 0, err
		}
		if kind == Decimal {
			return uint64(bigdec.Unscaled(v.Decimal()).Int64()), nil
		}
		return uint64(v.BigInt().Int64()), nil
	case Time:
		return uint64(v.Time().UnixNano()), nil
	case List, Array, Set, Map, Entry, Bean:
		if v.IsHosts() && traitsOf(Indirect(v.Type())).equal.IsValid() {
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

func (e *Env) hashInside(v Value) (hash uint64, err error) {
	// Sets and maps have no order, so their parts are added up.
	add := func(part Value, factor uint64) error {
		h, err := e.Hash(part)
		hash = hash*factor + maphash.Comparable(seed, h)
		return err
	}
	switch v.Kind() {
	case Entry:
		return e.Hash(Of(v.ref.(Pair).Key))
	case Bean:
		if v.Type().Kind() == reflect.Pointer {
			return maphash.Comparable(seed, v.ref), nil
		}
		return e.hashFields(v.Reflect())
	case Set:
		err = e.Each(v, func(item Value) error { return add(item, 1) })
	case Map:
		var entries *reflect.MapIter
		for entries, err = e.MapRange(v); err == nil && entries.Next(); {
			if err = e.Step(2); err == nil {
				err = add(Of(entries.Value().Interface()), 1)
			}
		}
	default:
		err = e.Each(v, func(item Value) error { return add(item, 31) })
	}
	return hash, err
}

// hashFields hashes the numbers and strings directly in a struct.
func (e *Env) hashFields(rv reflect.Value) (hash uint64, err error) {
	if rv.Kind() != reflect.Struct {
		return 0, nil
	}
	for i := 0; i < rv.NumField() && err == nil; i++ {
		var h uint64
		switch field := rv.Field(i); {
		case field.CanInt():
			h = uint64(field.Int())
		case field.CanUint():
			h = field.Uint()
		case field.CanFloat():
			h = maphash.Comparable(seed, field.Float())
		case field.Kind() == reflect.String:
			h, err = maphash.String(seed, field.String()), e.Scan(field.Len()/8)
		}
		hash = maphash.Comparable(seed, hash+h)
	}
	return hash, err
}
