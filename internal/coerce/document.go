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
	data, err := jsonWriter{e, pointer.Elem().Kind() == reflect.Struct}.append(nil, v)
	if err == nil {
		err = offer(e, v, pointer, "UnmarshalJSON", func() error { return into.UnmarshalJSON(data) })
	}
	return pointerOrValue(pointer, t, err)
}

type jsonWriter struct {
	env *value.Env
	// doubles says that the reader makes a float64 of every number, as protobuf's does.
	doubles bool
}

// append writes plain data. It refuses a bean, of which encoding/json would show the fields that are hidden.
func (w jsonWriter) append(b []byte, v value.Value) ([]byte, error) {
	e := w.env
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
	case w.doubles && kind.IsNumber() && !kind.IsFloating():
		f, err := Double(e, v)
		if err == nil {
			err = check(e, v, value.OfDouble(f), reflect.TypeFor[float64]())
		}
		if err != nil {
			return b, err
		}
		fallthrough
	case kind <= value.Decimal:
		return AppendText(e, b, v)
	case kind.IsCollection():
		b = append(b, '[')
		err = e.Each(v, func(item value.Value) (err error) {
			b, err = w.append(afterComma(b), item)
			return err
		})
		return append(b, ']'), cmp.Or(err, e.Alloc(2+v.Len()))
	case kind == value.Map:
		return w.appendObject(b, v)
	}
	return b, cannot(v, "JSON")
}

func (w jsonWriter) appendObject(b []byte, m value.Value) ([]byte, error) {
	e := w.env
	b = append(b, '{')
	pairs, err := e.Entries(m)
	for i := 0; i < len(pairs) && err == nil; i++ {
		var name string
		if name, err = String(e, value.Of(pairs[i].Key)); err == nil {
			b, err = w.append(afterComma(b), value.OfString(name))
		}
		if err == nil {
			b, err = w.append(append(b, ':'), value.Of(pairs[i].Value))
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
