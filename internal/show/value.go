// Package show puts results and errors into words for the tools: the command and the playground.
package show

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"math/big"
	"reflect"
	"slices"

	"github.com/ericlagergren/decimal"

	"github.com/unified-el/el"
)

var factory = el.NewFactory()

// Text returns a value as the language turns it into a string. Null is empty.
func Text(v any) (string, error) {
	coerced, err := factory.CoerceToType(v, reflect.TypeFor[string]())
	text, _ := coerced.(string)
	return text, err
}

// JSON returns a value as one line of JSON, with keys in order and numbers exact.
// NaN and the infinities, which JSON lacks, become strings.
func JSON(v any) (string, error) {
	var c converter
	plain, err := c.convert(v, 0)
	if err != nil {
		return "", err
	}
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	err = encoder.Encode(plain)
	return string(bytes.TrimSpace(out.Bytes())), err
}

// A short expression can build a list that holds the same long text or sublist
// many times. Each value is charged its text and valueCost against maxSize.
const (
	maxDepth  = 1000
	maxSize   = 256 << 20
	valueCost = 16
)

// converter turns a result into the values that encoding/json writes faithfully.
type converter struct {
	size int
}

func (c *converter) convert(v any, depth int) (any, error) {
	if c.size += valueCost; c.size > maxSize || depth > maxDepth {
		return nil, errors.New("the value is too large, or nests too deeply, to print as JSON")
	}
	switch v := v.(type) {
	case nil, bool:
		return v, nil
	case *el.Lambda:
		return nil, errors.New("a lambda has no form in JSON: call it")
	case el.Optional:
		held, _ := v.Get()
		return c.convert(held, depth+1)
	case el.Entry:
		return c.object(reflect.ValueOf(map[string]any{"key": v.Key, "value": v.Value}), depth+1)
	case *el.Set:
		return c.array(reflect.ValueOf(slices.Collect(v.All())), depth+1)
	}
	switch rv := reflect.ValueOf(v); rv.Kind() {
	case reflect.Slice, reflect.Array:
		return c.array(rv, depth+1)
	case reflect.Map:
		return c.object(rv, depth+1)
	}
	text, err := c.text(v)
	if isFiniteNumber(v) {
		return json.Number(text), err
	}
	return text, err
}

func (c *converter) text(v any) (string, error) {
	text, err := Text(v)
	c.size += len(text)
	return text, err
}

func isFiniteNumber(v any) bool {
	switch v.(type) {
	case int, int8, int16, int32, int64, *big.Int, *decimal.Big:
		return true
	case float32, float64:
		f := reflect.ValueOf(v).Float()
		return !math.IsNaN(f) && !math.IsInf(f, 0)
	}
	return false
}

func (c *converter) array(list reflect.Value, depth int) (any, error) {
	items := make([]any, list.Len())
	for i := range items {
		var err error
		if items[i], err = c.convert(list.Index(i).Interface(), depth); err != nil {
			return nil, err
		}
	}
	return items, nil
}

func (c *converter) object(entries reflect.Value, depth int) (any, error) {
	members := make(map[string]any, entries.Len())
	for key, member := range entries.Seq2() {
		name, err := c.text(key.Interface())
		if err != nil {
			return nil, err
		}
		if _, taken := members[name]; taken {
			return nil, fmt.Errorf("two keys of one map are both %.60q in JSON", name)
		}
		if members[name], err = c.convert(member.Interface(), depth); err != nil {
			return nil, err
		}
	}
	return members, nil
}
