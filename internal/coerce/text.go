package coerce

import (
	"strconv"
	"unicode/utf8"

	"github.com/unified-el/el/internal/bigdec"
	"github.com/unified-el/el/internal/jtext"
	"github.com/unified-el/el/internal/jtime"
	"github.com/unified-el/el/internal/value"
)

// String coerces to a String. Of a named string it gives what that holds.
func String(e *value.Env, v value.Value) (string, error) {
	if v.Kind() == value.String && (e.Rules.AreSimple(v, v) || e.Rules.StandInOf(v) == nil) {
		return v.Str(), nil
	}
	v, err := Converted[string](e, v)
	if err != nil {
		return "", err
	}
	return PlainString(e, v)
}

// Text is String for what is to be shown, in which a named string is as its own method String gives it.
func Text(e *value.Env, v value.Value) (text string, err error) {
	if !is(e, v, v.Kind() == value.String) {
		if v, err = Converted[string](e, v); err != nil {
			return "", err
		}
	}
	if v.Kind() == value.String {
		return shown(e, v)
	}
	return PlainString(e, v)
}

func shown(e *value.Env, v value.Value) (string, error) {
	if !e.Rules.AreSimple(v, v) {
		if text, own, err := e.OwnText(v); own || err != nil {
			return text, err
		}
	}
	return v.Str(), nil
}

// PlainString is String for a value that the converters have seen, and that stands for no other.
func PlainString(e *value.Env, v value.Value) (string, error) {
	switch v.Kind() {
	case value.Null:
		return "", nil
	case value.String:
		return v.Str(), nil
	}
	text, err := AppendText(e, nil, v)
	return string(text), err
}

// AppendPart appends a part of a composite expression: v coerced to a String.
func AppendPart(e *value.Env, b []byte, v value.Value) ([]byte, error) {
	v, err := Converted[string](e, v)
	if v.IsNull() || err != nil {
		return b, err
	}
	return AppendText(e, b, v)
}

// AppendString appends s, having charged for it.
func AppendString(e *value.Env, b []byte, s string) ([]byte, error) {
	if err := e.Alloc(len(s)); err != nil {
		return b, err
	}
	return append(b, s...), nil
}

// AppendText appends what Java's String.valueOf gives, and charges for it. Null is "null".
func AppendText(e *value.Env, b []byte, v value.Value) ([]byte, error) {
	v, err := e.Plain(v)
	if err != nil {
		return b, err
	}
	start := len(b)
	switch v.Kind() {
	case value.String:
		text, err := shown(e, v)
		if err != nil {
			return b, err
		}
		return AppendString(e, b, text)
	case value.Null:
		b = append(b, "null"...)
	case value.Bool:
		b = strconv.AppendBool(b, v.Bool())
	case value.Char:
		b = utf8.AppendRune(b, rune(v.Long()))
	case value.Byte, value.Short, value.Int, value.Long:
		b = strconv.AppendInt(b, v.Long(), 10)
	case value.Float:
		b = jtext.AppendFloat(b, v.Double(), 32)
	case value.Double:
		b = jtext.AppendFloat(b, v.Double(), 64)
	case value.Time:
		b = jtime.AppendText(b, v.Time())
	default:
		return appendOther(e, b, v)
	}
	return b, e.Alloc(len(b) - start)
}

func appendOther(e *value.Env, b []byte, v value.Value) (_ []byte, err error) {
	var text string
	switch kind := v.Kind(); kind {
	case value.Enum:
		text, err = e.EnumName(v)
	case value.BigInt, value.Decimal:
		if _, err := number(e, v, ""); err != nil {
			return b, err
		}
		if err = e.Compute(v.Digits()); kind == value.BigInt {
			text = v.BigInt().String()
		} else {
			text = bigdec.String(v.Decimal())
		}
	case value.Lambda, value.Stream, value.Iterator, value.Class:
		text = kind.String()
	default:
		var own bool
		if text, own, err = e.OwnText(v); own || err != nil {
			break
		}
		if kind != value.Bean && kind != value.Func {
			return appendNested(e, b, v)
		}
		text = value.TypeName(value.Indirect(v.Type()))
	}
	if err != nil {
		return b, err
	}
	return AppendString(e, b, text)
}

// appendNested writes collections as Java does: [a, b] and {k=v}.
func appendNested(e *value.Env, b []byte, v value.Value) (_ []byte, err error) {
	if err := e.Enter(value.DataFrames); err != nil {
		return b, err
	}
	defer e.Leave(value.DataFrames)
	add := func(before string, part value.Value) error {
		if err == nil {
			if b, err = AppendString(e, b, before); err == nil {
				b, err = AppendText(e, b, part)
			}
		}
		return err
	}
	separator, end := "", "]"
	switch v.Kind() {
	case value.Entry:
		pair := v.Ref().(value.Pair)
		_ = add("", value.Of(pair.Key))
		err = add("=", value.Of(pair.Value))
		return b, err
	case value.Optional:
		item, present := v.Optional()
		if !present {
			return AppendString(e, b, "Optional.empty")
		}
		err = add("Optional[", item)
	case value.Map:
		var pairs []value.Pair
		b, end = append(b, '{'), "}"
		pairs, err = e.Entries(v)
		for i := 0; i < len(pairs) && err == nil; i++ {
			_ = add(separator, value.Of(pairs[i].Key))
			err, separator = add("=", value.Of(pairs[i].Value)), ", "
		}
	default:
		b = append(b, '[')
		err = e.Each(v, func(item value.Value) error {
			before := separator
			separator = ", "
			return add(before, item)
		})
	}
	if err != nil {
		return b, err
	}
	return append(b, end...), e.Alloc(2)
}
