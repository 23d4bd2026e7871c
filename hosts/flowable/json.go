package flowable

import (
	"encoding/json"
	"maps"
	"math/big"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/ericlagergren/decimal"

	"github.com/unified-el/el/hosts/internal/bpm"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/resolvers"
)

// node is decoded JSON as Jackson's JsonNode. The methods give plain values, which borrow the
// class in turn. An expression holds a node itself only where path finds null or nothing.
type node struct {
	value   any
	missing bool
}

// String returns the JSON of the null and the missing node.
func (n node) String() string {
	if n.missing {
		return ""
	}
	return "null"
}

// MarshalJSON returns null.
func (node) MarshalJSON() ([]byte, error) { return []byte("null"), nil }

var jsonResolvers = func() []resolvers.Resolver {
	class := bpm.NewClass[node]("a JSON node", nodeMethods)
	var types []reflect.Type
	for _, example := range []any{map[string]any{}, []any{}, "", false, 0, int64(0), 0.0, json.Number(""), new(decimal.Big), new(big.Int)} {
		types = append(types, reflect.TypeOf(example))
	}
	return []resolvers.Resolver{
		class,
		class.Lend(func(_ bpm.Run, x any) (any, error) { return node{value: x}, nil }, types...),
		resolvers.For(func(_ resolvers.Context, items []any, index any) (any, bool, error) {
			if i := value.Of(index); i.Kind().IsWhole() && i.Long() < 0 && i.Long() >= -int64(len(items)) {
				return items[len(items)+int(i.Long())], true, nil
			}
			return nil, false, nil
		}),
	}
}()

var nodeMethods = bpm.Methods{
	"path": func(n node, key value.Value) any {
		child, found := n.child(key)
		return node{child, !found}.plain()
	},
	"get":        func(n node, key value.Value) any { child, _ := n.child(key); return child },
	"has":        func(n node, key value.Value) bool { _, found := n.child(key); return found },
	"hasNonNull": func(n node, key value.Value) bool { child, _ := n.child(key); return child != nil },
	"at":         node.at,
	"required": func(n node, key value.Value) (any, error) {
		child, found := n.child(key)
		if !found {
			return nil, diag.Failed("the JSON node has nothing at %s", value.Describe(key))
		}
		return node{value: child}.plain(), nil
	},
	"size":       func(node) int { return 0 },
	"isEmpty":    func(node) bool { return true },
	"fieldNames": node.names, "propertyNames": node.names,

	"isMissingNode":         func(n node) bool { return n.missing },
	"isNull":                func(n node) bool { return n.value == nil && !n.missing },
	"isValueNode":           func(n node) bool { return !n.missing && !isContainer(n.kind()) },
	"isContainerNode":       is(isContainer),
	"isContainer":           is(isContainer),
	"isObject":              is(only(value.Map)),
	"isArray":               is(only(value.List)),
	"isTextual":             is(only(value.String)),
	"isString":              is(only(value.String)),
	"isBoolean":             is(only(value.Bool)),
	"isNumber":              is(value.Kind.IsNumber),
	"isIntegralNumber":      is(value.Kind.IsWhole),
	"isFloatingPointNumber": is(isFraction),
	"isDouble":              is(isFraction),
	"isInt":                 func(n node) bool { return n.bits() == 32 },
	"isLong":                func(n node) bool { return n.bits() == 64 },

	"textValue":    exactly(only(value.String), nil, node.self),
	"stringValue":  exactly(only(value.String), nil, node.self),
	"booleanValue": exactly(only(value.Bool), false, node.self),
	"numberValue":  exactly(value.Kind.IsNumber, nil, node.self),
	"intValue":     exactly(value.Kind.IsNumber, 0, whole(32)),
	"longValue":    exactly(value.Kind.IsNumber, 0, whole(64)),
	"doubleValue":  exactly(value.Kind.IsNumber, 0.0, node.double),

	"asText":    bpm.Overloads{node.text, node.textOr},
	"asString":  bpm.Overloads{node.text, node.textOr},
	"asInt":     converting(int32(0), whole(32)),
	"asLong":    converting(int64(0), whole(64)),
	"asDouble":  converting(0.0, node.double),
	"asBoolean": converting(false, node.boolean),
}

func (n node) kind() value.Kind { return value.Of(n.value).Kind() }

func isContainer(k value.Kind) bool { return k == value.Map || k == value.List }

func isFraction(k value.Kind) bool { return k.IsFloating() || k == value.Decimal }

// bits returns the size of the type that Jackson reads a whole number as, or 0.
func (n node) bits() int {
	switch v := value.Of(n.value); {
	case !v.Kind().IsWhole():
		return 0
	case v.Long() == int64(int32(v.Long())):
		return 32
	}
	return 64
}

func only(wanted value.Kind) func(value.Kind) bool {
	return func(k value.Kind) bool { return k == wanted }
}

func is(test func(value.Kind) bool) any { return func(n node) bool { return test(n.kind()) } }

func (n node) child(key value.Value) (child any, found bool) {
	switch x := n.value.(type) {
	case map[string]any:
		if key.Kind() == value.String {
			child, found = x[key.Str()]
		}
	case []any:
		if key.Kind().IsWhole() && key.Long() >= 0 && key.Long() < int64(len(x)) {
			return x[key.Long()], true
		}
	}
	return child, found
}

var pointerEscapes = strings.NewReplacer("~1", "/", "~0", "~")

// at follows a JSON Pointer.
func (n node) at(pointer string) (any, error) {
	if pointer != "" && pointer[0] != '/' {
		return nil, diag.Failed("a JSON Pointer begins with /, and %s does not", diag.Quote(pointer))
	}
	for _, step := range strings.Split(pointer, "/")[1:] {
		key := value.OfString(pointerEscapes.Replace(step))
		if i, err := strconv.Atoi(step); err == nil && n.kind() == value.List {
			key = value.OfInt(i)
		}
		child, found := n.child(key)
		n = node{child, !found}
	}
	return n.plain(), nil
}

// plain returns what an expression holds for the node.
func (n node) plain() any {
	if n.value == nil {
		return n
	}
	return n.value
}

func (n node) names(r bpm.Run) ([]string, error) {
	fields, _ := n.value.(map[string]any)
	return slices.Sorted(maps.Keys(fields)), r.Build(len(fields), 0)
}
