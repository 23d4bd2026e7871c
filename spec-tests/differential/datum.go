package main

import (
	"fmt"
	"math"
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

// A datum is a value of either engine, in a form in which the two can be compared.
type datum struct {
	tag   string // one of the oracle's, or null, bool, string or list
	text  string
	items []datum // in the engine's order; those of a map are entries

	isArray bool // of a list that is a Java array
}

// datumOf describes a value of this engine.
func datumOf(v any) datum { return describe(v, 8) }

// describe stops at the depth at which the oracle does, since data can contain itself.
func describe(v any, depth int) datum {
	if depth == 0 {
		return datum{tag: "opaque", text: "deep"}
	}
	switch v := v.(type) {
	case nil:
		return datum{tag: "null"}
	case *big.Int:
		return datum{tag: "bigint", text: v.String()}
	case *decimal.Big:
		return datum{tag: "decimal", text: fmt.Sprintf("%vE%d", bigdec.Unscaled(v), -v.Scale())}
	case coercion.Char:
		return datum{tag: "char", text: strconv.Itoa(int(v))}
	case float32, float64:
		return datum{tag: fmt.Sprintf("%T", v), text: strings.NewReplacer("+Inf", "Infinity", "Inf", "Infinity").Replace(fmt.Sprint(v))}
	case bool, string, int8, int16, int32, int64:
		return datum{tag: fmt.Sprintf("%T", v), text: fmt.Sprint(v)}
	case el.Entry:
		return datum{tag: "entry", items: []datum{describe(v.Key, depth-1), describe(v.Value, depth-1)}}
	case el.Optional:
		content, _ := v.Get()
		return datum{tag: "optional", items: []datum{describe(content, depth)}}
	case *el.Set:
		d := datum{tag: "set"}
		for item := range v.All() {
			d.items = append(d.items, describe(item, depth-1))
		}
		return d
	}
	d := datum{tag: "opaque"}
	switch rv := reflect.ValueOf(v); {
	case rv.Kind() == reflect.Pointer && rv.IsNil():
		return datumOf(nil)
	case rv.Kind() == reflect.Pointer && rv.Elem().Kind() != reflect.Struct:
		return datumOf(rv.Elem().Interface())
	case rv.Kind() == reflect.Slice:
		d.tag = "list"
		for _, item := range rv.Seq2() {
			d.items = append(d.items, describe(item.Interface(), depth-1))
		}
	case rv.Kind() == reflect.Map:
		d.tag = "map"
		// Only the engine knows the order in which it walks a map.
		entries, _ := el.EvalAs[[]any]("${l = []; m.forEach((k, v) -> l.add([k, v])); l}", map[string]any{"m": v})
		for _, pair := range entries {
			key, item := pair.([]any)[0], pair.([]any)[1]
			d.items = append(d.items, datum{tag: "entry", items: []datum{describe(key, depth), describe(item, depth-1)}})
		}
	}
	return d
}

// String is the same for two data just if their types, values and scales are.
func (d datum) String() string {
	var items []string
	for _, item := range d.items {
		items = append(items, item.String())
	}
	switch d.tag {
	case "null", "opaque":
		return d.tag
	case "string":
		return strconv.Quote(d.text)
	case "set", "map":
		slices.Sort(items)
	}
	return d.tag + "(" + d.text + strings.Join(items, ", ") + ")"
}

func (d datum) is(tags ...string) bool { return slices.Contains(tags, d.tag) }

func (d datum) isWhole() bool { return d.is("int8", "int16", "int32", "int64") }

func (d datum) isFloating() bool { return d.is("float32", "float64") }

func (d datum) isNumber() bool { return d.isWhole() || d.isFloating() || d.is("bigint", "decimal") }

func (d datum) isCollection() bool { return d.is("list", "set", "map") }

// float returns the double that d coerces to, or 1 if there is none.
func (d datum) float() float64 {
	if d.is("string") && d.text == "" {
		return 0
	}
	bits := 64
	if d.is("float32") {
		bits = 32
	}
	f, err := strconv.ParseFloat(strings.TrimSpace(d.text), bits)
	if err != nil && !math.IsInf(f, 0) {
		return 1
	}
	return f
}

// has reports whether d, or anything in it, passes a test.
func (d datum) has(test func(datum) bool) bool {
	return test(d) || slices.ContainsFunc(d.items, func(item datum) bool { return item.has(test) })
}

// mapped returns d with a function applied to everything in it, and then to itself.
func (d datum) mapped(f func(datum) datum) datum {
	d.items = slices.Clone(d.items)
	for i, item := range d.items {
		d.items[i] = item.mapped(f)
	}
	return f(d)
}

// widened returns d with Longs and Doubles for its narrower numbers.
func (d datum) widened() datum {
	return d.mapped(func(d datum) datum {
		if d.isWhole() {
			d.tag = "int64"
		} else if d.isFloating() {
			return datumOf(d.float())
		}
		return d
	})
}
