package value

import (
	"reflect"
)

// FindKey returns the key under which a map holds an EL value. If there is
// none, it returns the key under which it would, which is not valid if the
// map's type has no such key. Whole numbers of any type are the same key, an
// enum is its number and its name, and a number is never a string.
func (e *Env) FindKey(m, key Value) (stored reflect.Value, found bool, err error) {
	const reflectionSteps = 2
	if err := e.Step(reflectionSteps); err != nil {
		return stored, false, err
	}
	rv := m.Reflect()
	keyType := rv.Type().Key()
	if stored, err = e.keyOfType(keyType, key); err != nil {
		return stored, false, err
	}
	if stored.IsValid() && rv.MapIndex(stored).IsValid() {
		return stored, true, nil
	}
	if keyType.Kind() == reflect.Interface && key.Kind().IsWhole() && !m.IsOwn() {
		for _, t := range wholeTypes {
			if other := wholeKey(t, key); other.IsValid() && t.Implements(keyType) && rv.MapIndex(other).IsValid() {
				return other, true, nil
			}
		}
	}
	if !needsSearch(keyType, key) {
		return stored, false, nil
	}
	if equal, err := e.searchKeys(m, key); equal.IsValid() || err != nil {
		return equal, err == nil, err
	}
	return stored, false, nil
}

var wholeTypes = []reflect.Type{
	reflect.TypeFor[int](), reflect.TypeFor[int32](), reflect.TypeFor[int16](), reflect.TypeFor[int8](), reflect.TypeFor[int64](),
	reflect.TypeFor[uint](), reflect.TypeFor[uint64](), reflect.TypeFor[uint32](), reflect.TypeFor[uint16](), reflect.TypeFor[uint8](),
}

// needsSearch reports whether a key may equal one that Go's == tells it from.
func needsSearch(keyType reflect.Type, key Value) bool {
	switch keys := KindOf(keyType); {
	case keyType.Kind() == reflect.Pointer && keys != Bean:
		return true
	case keys == Enum:
		return key.Kind() == String
	case keys == Null || keys == key.Kind():
		switch key.Kind() {
		case BigInt, Decimal, Time, Enum:
			return true
		case Bean:
			return key.traits().equal.IsValid()
		}
	}
	return false
}

func (e *Env) keyOfType(t reflect.Type, key Value) (reflect.Value, error) {
	switch keys, kind := KindOf(t), key.Kind(); {
	case t.Kind() == reflect.Interface && t.NumMethod() == 0:
		return anyKey(key), nil
	case t.Kind() == reflect.Pointer || t.Kind() == reflect.Interface:
		if kind == Null {
			return reflect.Zero(t), nil
		}
	case t.Kind() == reflect.String && kind == String:
		return reflect.ValueOf(key.Str()).Convert(t), e.Scan(len(key.Str()) / 8)
	case t.Kind() == reflect.String && kind == Enum:
		name, err := e.EnumName(key)
		return reflect.ValueOf(name).Convert(t), err
	case keys.IsWhole() && (kind.IsWhole() || kind == BigInt):
		return wholeKey(t, key), nil
	case keys.IsFloating() && kind.IsFloating() && key.Double() == key.Double():
		return reflect.ValueOf(key.Double()).Convert(t), nil
	case keys == Bool && kind == Bool:
		return reflect.ValueOf(key.Bool()).Convert(t), nil
	}
	if rv := reflect.ValueOf(key.Box()); rv.IsValid() && !key.IsOwn() && rv.Type().AssignableTo(t) && rv.Comparable() && rv.Equal(rv) {
		return rv, nil
	}
	return reflect.Value{}, nil
}

// anyKey returns the key of a map[any]T for a value, which is not valid if Go has none.
func anyKey(key Value) reflect.Value {
	switch kind := key.Kind(); {
	case kind == Null:
		return reflect.Zero(reflect.TypeFor[any]())
	case kind == String:
		return reflect.ValueOf(key.Str())
	case kind.IsWhole() && kind != Enum:
		return reflect.ValueOf(key.Long())
	case kind == BigInt && key.Digits() < 20 && key.BigInt().IsInt64():
		return reflect.ValueOf(key.BigInt().Int64())
	case kind >= List && kind <= Func && kind != Array:
		return reflect.Value{}
	}
	if rv := reflect.ValueOf(key.Box()); rv.Comparable() && rv.Equal(rv) {
		return rv
	}
	return reflect.Value{}
}

// wholeKey returns a whole number in an integer type, or no valid value if it does not fit.
func wholeKey(t reflect.Type, key Value) reflect.Value {
	rv, n := reflect.New(t).Elem(), key.Long()
	if key.Kind() == BigInt {
		if key.Digits() > 21 {
			return reflect.Value{}
		}
		switch big := key.BigInt(); {
		case big.IsInt64():
			n = big.Int64()
		case big.IsUint64() && rv.CanUint() && !rv.OverflowUint(big.Uint64()):
			rv.SetUint(big.Uint64())
			return rv
		default:
			return reflect.Value{}
		}
	}
	switch {
	case rv.CanInt() && !rv.OverflowInt(n):
		rv.SetInt(n)
	case rv.CanUint() && n >= 0 && !rv.OverflowUint(uint64(n)):
		rv.SetUint(uint64(n))
	default:
		return reflect.Value{}
	}
	return rv
}
