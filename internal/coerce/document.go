package coerce

import (
	"cmp"
	"encoding/json"
	"math"
	"reflect"

	"github.com/unified-el/el/internal/value"
)

// toDocument makes a value of a type that holds JSON or its like.
func toDocument(e *value.Env, v value.Value, t reflect.Type) (reflect.Value, error) {
	pointer := reflect.New(value.Indirect(t))
	into, ok := reflect.TypeAssert[json.Unmarshaler](pointer)
	if !ok {
		return reflect.Value{}, cannot(v, value.TypeName(t))
	}
	data, err := appendJSON(e, nil, v)
	if err == nil {
		err = offer(e, v, pointer, "UnmarshalJSON", func() error { return into.UnmarshalJSON(data) })
	}
	return pointerOrValue(pointer, t, err)
}

// appendJSON writes plain data. It refuses a bean, of which encoding/json would show the fields that are hidden.
func appendJSON(e *value.Env, b []byte, v value.Value) ([]byte, error) {
	v, err := e.Plain(v)
	if err == nil {
		err = e.Enter(value.DataFrames)
	}
	if err != nil {
		return b, err
	}
	defer e.Leave(value.DataFrames)
	switch kind := v.Kind(); {
	case kind == value.Char || kind == value.Enum || kind == value.String || kind == value.Time || e.Rules.IsSpelled(v):
		text, err := portable(e, v)
		if err != nil {
			return b, err
		}
		quoted, _ := json.Marshal(text)
		return AppendString(e, b, string(quoted))
	case kind.IsFloating() && (math.IsNaN(v.Double()) || math.IsInf(v.Double(), 0)):
	case kind <= value.Decimal:
		return AppendText(e, b, v)
	case kind.IsCollection():
		b = append(b, '[')
		err = e.Each(v, func(item value.Value) (err error) {
			b, err = appendJSON(e, afterComma(b), item)
			return err
		})
		return append(b, ']'), cmp.Or(err, e.Alloc(2+v.Len()))
	case kind == value.Map:
		return appendObject(e, b, v)
	}
	return b, cannot(v, "JSON")
}

func appendObject(e *value.Env, b []byte, m value.Value) ([]byte, error) {
	b = append(b, '{')
	pairs, err := e.Entries(m)
	for i := 0; i < len(pairs) && err == nil; i++ {
		var name string
		if name, err = String(e, value.Of(pairs[i].Key)); err == nil {
			b, err = appendJSON(e, afterComma(b), value.OfString(name))
		}
		if err == nil {
			b, err = appendJSON(e, append(b, ':'), value.Of(pairs[i].Value))
		}
	}
	return append(b, '}'), cmp.Or(err, e.Alloc(2+2*len(pairs)))
}

func afterComma(b []byte) []byte {
	if last := b[len(b)-1]; last == '[' || last == '{' {
		return b
	}
	return append(b, ',')
}
