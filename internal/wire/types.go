package wire

import (
	"encoding/json"
	"math/big"
	"reflect"
	"strings"
	"time"

	"github.com/ericlagergren/decimal"

	"github.com/unified-el/el/internal/value"
)

// Void is the return type of a method that returns nothing.
type Void struct{}

// fixedNames are part of the format, so that they survive a type's moving to another package.
var fixedNames = map[reflect.Type]string{
	reflect.TypeFor[any](): "any", reflect.TypeFor[Void](): "void", reflect.TypeFor[value.Character](): "char",
	reflect.TypeFor[big.Int](): "bigint", reflect.TypeFor[decimal.Big](): "decimal",
	reflect.TypeFor[time.Time](): "time", reflect.TypeFor[time.Duration](): "duration", reflect.TypeFor[json.Number](): "number",
	reflect.TypeFor[value.HashSet](): "set", reflect.TypeFor[value.Closure](): "lambda",
	reflect.TypeFor[value.Pair](): "entry", reflect.TypeFor[value.Maybe](): "optional",
}

var basicTypes = func() map[string]reflect.Type {
	byName := map[string]reflect.Type{}
	for t := range fixedNames {
		learn(byName, t)
	}
	for _, zero := range []any{false, "", 0, int8(0), int16(0), int32(0), int64(0), uint(0), uint8(0), uint16(0), uint32(0), uint64(0), float32(0), 0.0} {
		learn(byName, reflect.TypeOf(zero))
	}
	for _, t := range []reflect.Type{reflect.TypeFor[map[any]any](), reflect.TypeFor[[]map[string]any]()} {
		byName[nameOf(t)] = t
	}
	return byName
}()

// learn adds a type and the usual ones made from it. No type is ever made from
// a name in the data, because Go would keep it for good.
func learn(byName map[string]reflect.Type, t reflect.Type) {
	for _, t := range [...]reflect.Type{t, reflect.PointerTo(t)} {
		for _, t := range [...]reflect.Type{t, reflect.SliceOf(t), reflect.MapOf(reflect.TypeFor[string](), t)} {
			byName[nameOf(t)] = t
		}
	}
}

func typesByName(types []reflect.Type) map[string]reflect.Type {
	byName := map[string]reflect.Type{}
	for _, t := range types {
		byName[nameOf(t)] = t
		if named := value.Indirect(t); named.Name() != "" {
			learn(byName, named)
		}
	}
	return byName
}

func nameOf(t reflect.Type) string {
	switch name, fixed := fixedNames[t]; {
	case t == nil || fixed:
		return name
	case t.PkgPath() != "":
		return t.PkgPath() + "." + t.Name()
	case t.Kind() == reflect.Pointer:
		return "*" + nameOf(t.Elem())
	case t.Kind() == reflect.Slice:
		return "[]" + nameOf(t.Elem())
	case t.Kind() == reflect.Map:
		return "map[" + nameOf(t.Key()) + "]" + nameOf(t.Elem())
	}
	return t.String()
}

// TypeNames lists types for a message.
func TypeNames(types ...reflect.Type) string {
	names := make([]string, len(types))
	for i, t := range types {
		if names[i] = value.TypeName(t); t == reflect.TypeFor[Void]() {
			names[i] = "void"
		}
	}
	return strings.Join(names, ", ")
}
