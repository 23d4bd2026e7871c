package value

import (
	"encoding"
	"reflect"
)

// FindKey returns the key under which a map holds an EL value. If there is none, it returns the key
// under which it would, which is not valid if the map's type has no such key as it is. Whole numbers of
// any type are the same key, a spelled value is also its text, and a number is never a string.
func (e *Env) FindKey(m, key Value) (stored reflect.Value, found bool, err error) {
	const reflectionSteps = 2
	if err := e.Step(reflectionSteps); err != nil {
		return stored, false, err
	}
	rv := m.Reflect()
	keyType := rv.Type().Key()
	plain, err := e.Plain(key)
	if err != nil {
		return stored, false, err
	}
	if e.Rules.StandIn(keyType) != nil {
		stored = asKey(keyType, key)
	} else if stored, err = e.keyOfType(keyType, plain); err != nil {
		return stored, false, err
	}
	if stored.IsValid() && rv.MapIndex(stored).IsValid() {
		return stored, true, nil
	}
	if keyType.Kind() == reflect.Interface && plain.Kind().IsWhole() && !m.IsOwn() {
		// YAML's keys are ints, and this saves them the search.
		if other := wholeKey(reflect.TypeFor[int](), plain); other.IsValid() && other.Type().Implements(keyType) && rv.MapIndex(other).IsValid() {
			return other, true, nil
		}
	}
	if !e.needsSearch(m, keyType, plain) {
		return stored, false, nil
	}
	if equal, err := e.searchKeys(m, plain); equal.IsValid() || err != nil {
		return equal, err == nil, err
	}
	return stored, false, nil
}

// needsSearch reports whether a key may equal one that keyOfType did not give.
func (e *Env) needsSearch(m Value, keyType reflect.Type, key Value) bool {
	keys, kind := formOf(keyType), key.Kind()
	switch of := Kind(keys.tag); {
	case keyType.Kind() == reflect.Interface && !m.IsOwn(), e.Rules.standIn(keys.pointee()) != nil, keyType.Kind() == reflect.Pointer && of != Bean:
		return true
	case e.Rules.IsSpelled(key) && (of == Null || of == String && (kind == Time || kind == String || key.traits().reads)):
		return true
	case kind == String && of == Null:
		return true
	case kind == String && (of >= String || of == Enum) && e.Rules.spells(keys.pointee()):
		return !isReadExactly(keys)
	case of == Null || of == kind:
		return kind == BigInt || kind == Decimal || kind == Time || kind == Bean && key.traits().equal.IsValid()
	}
	return false
}

// isReadExactly reports whether the only key of a type that can equal a string is the one that the type reads there.
func isReadExactly(keys *form) bool {
	return Kind(keys.tag) == Array && offers[encoding.TextUnmarshaler](keys.typ) && !keys.findTraits().equal.IsValid()
}

func (e *Env) keyOfType(t reflect.Type, key Value) (reflect.Value, error) {
	switch keys, kind := KindOf(t), key.Kind(); {
	case t.Kind() == reflect.Interface && t.NumMethod() == 0 && (kind != List || !e.Rules.IsSpelled(key)):
		return anyKey(key), nil
	case t.Kind() == reflect.Interface && t.NumMethod() == 0:
		return e.keyOfType(reflect.TypeFor[string](), key)
	case t.Kind() == reflect.Pointer || t.Kind() == reflect.Interface:
		if kind == Null {
			return reflect.Zero(t), nil
		}
	case t.Kind() == reflect.String && kind == String:
		return reflect.ValueOf(key.Str()).Convert(t), e.Scan(len(key.Str()) / 8)
	case t.Kind() == reflect.String && kind != Time && e.Rules.IsSpelled(key):
		if text, has, err := e.OwnText(key); has || err != nil {
			return reflect.ValueOf(text).Convert(t), err
		}
	case kind == String && (keys == Array || keys == Bean || keys == Enum) && (t == durationType || offers[encoding.TextUnmarshaler](t)):
		return e.readKey(t, key)
	case keys.IsWhole() && (kind.IsWhole() || kind == BigInt):
		return wholeKey(t, key), nil
	case keys.IsFloating() && kind.IsFloating() && key.Double() == key.Double():
		return reflect.ValueOf(key.Double()).Convert(t), nil
	case keys == Bool && kind == Bool:
		return reflect.ValueOf(key.Bool()).Convert(t), nil
	}
	return asKey(t, key), nil
}

// asKey returns a value that is of a type of keys already, and else no valid value.
func asKey(t reflect.Type, key Value) reflect.Value {
	rv := reflect.ValueOf(key.Box())
	if rv.Kind() == reflect.Pointer && rv.Type().Elem() == t {
		rv = rv.Elem()
	}
	if key.Kind() == Array && t.Kind() == reflect.Array && rv.CanConvert(t) {
		// Arrays are equal by their elements, as the UUIDs of two libraries are.
		rv = rv.Convert(t)
	}
	if rv.IsValid() && !key.IsOwn() && rv.Type().AssignableTo(t) && rv.Comparable() && rv.Equal(rv) {
		return rv
	}
	return reflect.Value{}
}

// readKey returns the key that a type reads in a string, if the two are equal.
func (e *Env) readKey(t reflect.Type, text Value) (reflect.Value, error) {
	key, refusal, err := e.readAs(formOf(t), text.Str())
	if refusal != nil || err != nil {
		return reflect.Value{}, err
	}
	if equal, err := e.Equal(key, text); !equal {
		return reflect.Value{}, err
	}
	return asKey(t, key), nil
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
	case kind == Array:
		return asKey(key.form().target, key)
	case kind >= List && kind <= Func:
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
