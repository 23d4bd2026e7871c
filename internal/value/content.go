package value

import (
	"bytes"
	"encoding/json"
	"math/big"
	"reflect"
	"strconv"
	"strings"

	"github.com/unified-el/el/internal/bigdec"
	"github.com/unified-el/el/internal/diag"
)

var rawMessageType = reflect.TypeFor[json.RawMessage]()

// ofContent owns the lists and the maps that are read from a document. They are copies, which nothing may write to.
var ofContent = new(Env)

// contentKey tells a document from any other, and keeps it alive.
type contentKey struct {
	pointer any
	length  int
}

// content reads a document once in an evaluation, unless the host's code has run in between.
func (e *Env) content(key contentKey, read func() (any, error)) (Value, error) {
	if known, ok := e.contents[key]; ok {
		return known, e.Step(1)
	}
	x, err := read()
	if err != nil {
		return Value{}, err
	}
	const mostKept = 8
	if e.contents == nil || len(e.contents) >= mostKept {
		e.contents = map[contentKey]Value{}
	}
	e.contents[key] = Of(x)
	return Of(x), nil
}

func (e *Env) jsonContent(v Value) (Value, error) {
	data := v.Reflect().Bytes()
	if len(data) == 0 {
		return Value{}, nil
	}
	return e.content(contentKey{&data[0], len(data)}, func() (x any, err error) {
		const bytesPerStep, growth = 2, 8
		if err = e.Step(len(data) / bytesPerStep); err == nil {
			err = e.Afford(growth * len(data))
		}
		if err != nil {
			return nil, err
		}
		decoder := json.NewDecoder(bytes.NewReader(data))
		decoder.UseNumber()
		if err := decoder.Decode(&x); err != nil {
			return nil, diag.Wrap(diag.ErrCoercion, err, "a json.RawMessage is not JSON")
		}
		if len(bytes.TrimSpace(data[decoder.InputOffset():])) > 0 {
			return nil, diag.New(diag.ErrCoercion, "a json.RawMessage has more after its value")
		}
		return e.fromJSON(x)
	})
}

// fromJSON takes over what encoding/json decoded.
func (e *Env) fromJSON(x any) (_ any, err error) {
	if err := e.Enter(DataFrames); err != nil {
		return nil, err
	}
	defer e.Leave(DataFrames)
	switch x := x.(type) {
	case json.Number:
		return e.exactNumber(string(x))
	case []any:
		for i := 0; i < len(x) && err == nil; i++ {
			x[i], err = e.fromJSON(x[i])
		}
		return &list{items: x, owner: ofContent}, err
	case map[string]any:
		for name, item := range x {
			if x[name], err = e.fromJSON(item); err != nil {
				break
			}
		}
		return &table{entries: x, owner: ofContent}, err
	}
	return x, nil
}

// exactNumber reads a number of JSON as a Long or a Double, or as a big number if those would lose a digit.
func (e *Env) exactNumber(text string) (any, error) {
	if n, err := strconv.ParseInt(text, 10, 64); err == nil {
		return n, nil
	}
	digits, scale, ok := bigdec.Split(text)
	if !ok {
		scale = 1<<31 - 1
	}
	size := max(len(digits)-1, scale, -scale)
	if err := e.Digits(size); err != nil {
		return nil, err
	}
	if err := e.Compute(size); err != nil {
		return nil, err
	}
	if bigdec.IsInteger(text) {
		n, _ := new(big.Int).SetString(text, 10)
		return n, nil
	}
	if f, err := strconv.ParseFloat(text, 64); err == nil {
		if kept, _, _ := bigdec.Split(strconv.FormatFloat(f, 'e', -1, 64)); strings.Trim(kept, "+-0") == strings.Trim(digits, "+-0") {
			return f, nil
		}
	}
	return bigdec.FromDigits(digits, scale), nil
}

func (e *Env) protobufContent(v Value) (Value, error) {
	pointer, _ := v.Pointer()
	return e.content(contentKey{pointer: pointer.Interface()}, func() (any, error) { return e.fromProtobuf(pointer) })
}

// fromProtobuf does what the types' own AsMap and AsInterface do, but within the limits.
func (e *Env) fromProtobuf(rv reflect.Value) (_ any, err error) {
	const reflectionSteps = 3
	if err = e.Step(reflectionSteps); err == nil {
		err = e.Enter(DataFrames)
	}
	if err != nil {
		return nil, err
	}
	defer e.Leave(DataFrames)
	switch rv = unwrapped(rv); rv.Kind() {
	case reflect.Map:
		entries := make(map[string]any, rv.Len())
		for key, item := range rv.Seq2() {
			if entries[key.String()], err = e.fromProtobuf(item); err != nil {
				break
			}
		}
		return &table{entries: entries, owner: ofContent}, err
	case reflect.Slice:
		items := make([]any, rv.Len())
		for i := 0; i < len(items) && err == nil; i++ {
			items[i], err = e.fromProtobuf(rv.Index(i))
		}
		return &list{items: items, owner: ofContent}, err
	case reflect.String, reflect.Bool, reflect.Float64:
		return e.Rules.fromJSON(Of(rv.Interface())).Box(), nil
	}
	return nil, nil
}

// unwrapped goes through the pointers and the one-field structs around a value of protobuf's.
func unwrapped(rv reflect.Value) reflect.Value {
	const mostWrappers = 16
	for range mostWrappers {
		switch rv.Kind() {
		case reflect.Pointer, reflect.Interface:
			rv = rv.Elem()
		case reflect.Struct:
			outer := rv
			rv = reflect.Value{}
			for field, inner := range outer.Fields() {
				if field.IsExported() && !IsHidden(field) {
					rv = inner
				}
			}
		}
	}
	return rv
}
