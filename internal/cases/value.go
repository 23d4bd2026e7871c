package cases

import (
	"encoding/json"
	"fmt"
	"math/big"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/ericlagergren/decimal"

	"github.com/unified-el/el"
	"github.com/unified-el/el/coercion"
	"github.com/unified-el/el/internal/bigdec"
)

var types = map[string]reflect.Type{
	"int8": reflect.TypeFor[int8](), "int16": reflect.TypeFor[int16](), "int32": reflect.TypeFor[int32](), "int64": reflect.TypeFor[int64](),
	"float32": reflect.TypeFor[float32](), "float64": reflect.TypeFor[float64](),
	"bigint": reflect.TypeFor[*big.Int](), "decimal": reflect.TypeFor[*decimal.Big](),
	"char": reflect.TypeFor[coercion.Char](), "string": reflect.TypeFor[string](), "bool": reflect.TypeFor[bool](),
}

// TypeOf returns the Go type of a tag such as int64 or *int64.
func TypeOf(tag string) (reflect.Type, error) {
	name, boxed := strings.CutPrefix(tag, "*")
	t, ok := types[name]
	if !ok {
		return nil, fmt.Errorf("unknown type %q", tag)
	}
	if boxed {
		t = reflect.PointerTo(t)
	}
	return t, nil
}

// Decode returns the Go value of a value in a case.
func Decode(text json.RawMessage) (any, error) {
	var plain any
	if err := json.Unmarshal(text, &plain); err != nil {
		return nil, err
	}
	return untag(plain)
}

func untag(plain any) (v any, err error) {
	switch plain := plain.(type) {
	case []any:
		for i := 0; i < len(plain) && err == nil; i++ {
			plain[i], err = untag(plain[i])
		}
		return plain, err
	case map[string]any:
		for tag, content := range plain {
			return tagged(tag, content)
		}
	}
	return plain, nil
}

func tagged(tag string, content any) (v any, err error) {
	text := fmt.Sprint(content)
	switch tag {
	case "map":
		entries, _ := content.(map[string]any)
		for key := range entries {
			if entries[key], err = untag(entries[key]); err != nil {
				break
			}
		}
		return entries, err
	case "set":
		if v, err = untag(content); err != nil {
			return nil, err
		}
		return el.Eval("${s = {}; items.stream().forEach(x -> s.add(x)); s}", map[string]any{"items": v})
	case "bigint":
		if n, ok := new(big.Int).SetString(text, 10); ok {
			return n, nil
		}
	case "decimal":
		if digits, scale, ok := bigdec.Split(text); ok {
			return bigdec.FromDigits(digits, scale), nil
		}
	case "float32", "float64":
		f, err := strconv.ParseFloat(text, types[tag].Bits())
		return reflect.ValueOf(f).Convert(types[tag]).Interface(), err
	case "int8", "int16", "int32", "int64", "char":
		n, err := strconv.ParseInt(text, 10, 64)
		return reflect.ValueOf(n).Convert(types[tag]).Interface(), err
	}
	return nil, fmt.Errorf("%q is no %s", text, tag)
}

// Show returns text that is the same for two values just if their types, values and decimal scales are.
func Show(v any) string {
	switch v := v.(type) {
	case nil:
		return "null"
	case string:
		return strconv.Quote(v)
	case *big.Int:
		return "bigint(" + v.String() + ")"
	case *decimal.Big:
		return fmt.Sprintf("decimal(%v, scale %d)", bigdec.Unscaled(v), v.Scale())
	case *el.Set:
		var items []string
		for item := range v.All() {
			items = append(items, Show(item))
		}
		slices.Sort(items)
		return "set{" + strings.Join(items, ", ") + "}"
	}
	var items []string
	switch rv := reflect.ValueOf(v); rv.Kind() {
	case reflect.Pointer:
		if rv.Elem().Kind() != reflect.Struct {
			return Show(rv.Elem().Interface())
		}
		return rv.Type().String()
	case reflect.Slice:
		for _, item := range rv.Seq2() {
			items = append(items, Show(item.Interface()))
		}
		return "[" + strings.Join(items, ", ") + "]"
	case reflect.Map:
		for key, item := range rv.Seq2() {
			items = append(items, Show(key.Interface())+": "+Show(item.Interface()))
		}
		slices.Sort(items)
		return "{" + strings.Join(items, ", ") + "}"
	}
	return fmt.Sprintf("%T(%v)", v, v)
}
