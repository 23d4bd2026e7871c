package coerce

import (
	"math/big"
	"reflect"

	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/value"
)

// To coerces to a Go type, after asking the host's converters. The result can be assigned to t.
func To(e *value.Env, v value.Value, t reflect.Type) (reflect.Value, error) {
	if e.Convert != nil {
		result, resolved, err := e.Convert(v, t)
		if err != nil {
			return reflect.Value{}, err
		}
		if resolved {
			v = result
		}
	}
	return standard(e, v, t)
}

// ToAny is To for a result. A null pointer, map or slice is a plain nil.
func ToAny(e *value.Env, v value.Value, t reflect.Type) (any, error) {
	if t == reflect.TypeFor[string]() && !e.Rules.AreSimple(v, v) {
		text, err := AppendPart(e, nil, v)
		if err != nil {
			return nil, err
		}
		return string(text), nil
	}
	rv, err := To(e, v, t)
	if err != nil || isNilable(t) && rv.IsZero() && isNilable(rv.Type()) {
		return nil, err
	}
	if rv.Type() != t && t.Kind() != reflect.Interface {
		// To gives what can be assigned to t, such as a []string for a named slice type.
		rv = rv.Convert(t)
	}
	return rv.Interface(), nil
}

func isNilable(t reflect.Type) bool {
	switch t.Kind() {
	case reflect.Pointer, reflect.Interface, reflect.Slice, reflect.Map, reflect.Func, reflect.Chan:
		return true
	}
	return false
}

func standard(e *value.Env, v value.Value, t reflect.Type) (reflect.Value, error) {
	if v.IsNull() {
		return fromNull(e, t)
	}
	if rv, ok, err := asItIs(e, v, t); ok || err != nil {
		return rv, err
	}
	if plain, err := e.Plain(v); err != nil {
		return reflect.Value{}, err
	} else if plain.Tag() != v.Tag() {
		return standard(e, plain.Owned(), t)
	}
	if s := e.Rules.StandIn(t); s != nil && value.Indirect(t).Kind() != reflect.Interface {
		return toStandIn(e, v, t, s)
	}
	if v.Kind() != value.String && value.KindOf(t) == value.String && readsText(t) {
		// The type's own rules must see the text of any value.
		text, err := PlainString(e, v)
		if v = value.OfString(text); err != nil {
			return reflect.Value{}, err
		}
	}
	if rv, ok, err := fromText(e, v, t); ok || err != nil {
		return rv, err
	}
	return byKind(e, v, t)
}

func byKind(e *value.Env, v value.Value, t reflect.Type) (reflect.Value, error) {
	switch kind := value.KindOf(t); {
	case kind == value.BigInt:
		n, err := toBigInt(e, v)
		return pointerOrValue(reflect.ValueOf(n), t, err)
	case kind == value.Decimal:
		d, err := toDecimal(e, v)
		return pointerOrValue(reflect.ValueOf(d), t, err)
	case v.Kind() == value.String && v.Str() != "" && t.Kind() == reflect.Slice && t.Elem() == reflect.TypeFor[byte]():
		return reflect.ValueOf([]byte(v.Str())), e.Alloc(len(v.Str()))
	case v.Kind() == value.String && v.Str() == "" && (kind == value.Null || kind == value.Enum || kind > value.String) && t.Kind() != reflect.String:
		return fromNull(e, t)
	case t.Kind() == reflect.Pointer && t.Elem().Kind() != reflect.Pointer:
		return boxed(e, v, t)
	case kind >= value.Bool && kind <= value.Time && t.Kind() != reflect.Pointer || t.Kind() == reflect.String:
		return scalar(e, v, t, kind)
	case t.Kind() == reflect.Func && v.Kind() == value.Lambda:
		return funcOfLambda(e, v, t)
	}
	return collection(e, v, t)
}

// asItIs handles a value that needs no conversion.
func asItIs(e *value.Env, v value.Value, t reflect.Type) (rv reflect.Value, ok bool, err error) {
	kind, own := v.Kind(), v.Type()
	switch {
	case kind == value.Stream || kind == value.Iterator:
		own = reflect.TypeFor[[]any]()
	case kind == value.Bean || kind.IsIndexed():
		// A method may need the pointer, and a struct field has one.
		if ref := reflect.ValueOf(v.Ref()); v.IsHosts() && ref.Kind() == reflect.Pointer && !own.AssignableTo(t) {
			if ref.Type().AssignableTo(t) {
				return ref, true, nil
			}
			if ref.Type().Elem().AssignableTo(t) {
				return ref.Elem(), true, nil
			}
		}
	}
	if !own.AssignableTo(t) {
		return rv, false, nil
	}
	x, err := e.Export(v)
	return reflect.ValueOf(x), err == nil, err
}

func fromNull(e *value.Env, t reflect.Type) (reflect.Value, error) {
	kind := value.KindOf(t)
	boxedScalar := t.Kind() == reflect.Pointer && kind >= value.Bool && kind <= value.String && kind != value.Enum
	switch {
	case boxedScalar && e.Rules.Version < edition.EL30:
		return standard(e, value.OfString(""), t)
	case t.Kind() != reflect.Pointer && e.Rules.StandIn(t) != nil && standsForNull(e, t):
	case kind == value.Bean && t.Kind() == reflect.Struct:
		return reflect.Value{}, cannot(value.Value{}, value.TypeName(t))
	}
	return reflect.Zero(t), nil
}

// pointerOrValue gives a big number the form of t.
func pointerOrValue(pointer reflect.Value, t reflect.Type, err error) (reflect.Value, error) {
	switch {
	case err != nil:
		return reflect.Value{}, err
	case pointer.Type().AssignableTo(t):
		return pointer, nil
	case pointer.Type().Elem() == t:
		return pointer.Elem(), nil
	}
	return reflect.Value{}, cannot(value.Of(pointer.Interface()), value.TypeName(t))
}

// boxed coerces to a pointer, which is Java's boxed type. A bean is never
// copied for that: whoever takes a pointer expects the original.
func boxed(e *value.Env, v value.Value, t reflect.Type) (reflect.Value, error) {
	if value.KindOf(t) == value.Bean {
		return reflect.Value{}, cannot(v, value.TypeName(t))
	}
	inner, err := standard(e, v, t.Elem())
	if err != nil {
		return inner, err
	}
	pointer := reflect.New(t.Elem())
	pointer.Elem().Set(inner)
	return pointer.Convert(t), nil
}

func scalar(e *value.Env, v value.Value, t reflect.Type, kind value.Kind) (reflect.Value, error) {
	rv := reflect.New(t).Elem()
	switch {
	case t.Kind() == reflect.String:
		s, err := PlainString(e, v)
		rv.SetString(s)
		return rv, err
	case kind == value.Bool:
		b, err := toBool(v)
		rv.SetBool(b)
		return rv, err
	case kind == value.Char:
		c, err := Char(e, v)
		rv.SetUint(uint64(c))
		return rv, err
	case kind == value.Time:
		when, err := toTime(e, v)
		return reflect.ValueOf(when), err
	case kind == value.Enum && v.Kind() == value.String:
		return enumByName(e, v, t)
	case kind == value.Enum && v.Kind() == value.Enum:
		return rv, cannot(v, value.TypeName(t))
	case rv.CanFloat():
		f, err := Floating(e, v, t.Bits())
		rv.SetFloat(f)
		return rv, err
	case rv.CanInt():
		n, err := Whole(e, v, t.Bits())
		rv.SetInt(n)
		return rv, err
	}
	// Java has no unsigned types, and so no rule by which they wrap.
	n, err := toBigInt(e, v)
	if v.Kind().IsFloating() && v.Double() >= 1<<63 && v.Double() < 1<<64 {
		n = new(big.Int).SetUint64(uint64(v.Double()))
	} else if err == nil && v.Kind().IsFloating() && !(v.Double() < 1<<64) {
		err = cannot(v, value.TypeName(t))
	}
	if err == nil && (!n.IsUint64() || rv.OverflowUint(n.Uint64())) {
		err = cannot(v, value.TypeName(t))
	}
	if err == nil {
		rv.SetUint(n.Uint64())
	}
	return rv, err
}
