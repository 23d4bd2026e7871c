package native

import (
	"cmp"
	"encoding/binary"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"unique"

	"github.com/unified-el/el/internal/value"
)

// Adopt fills in the part of some rules that follows from their chain. The others must be set.
//
// The key is made of all that a link can depend on, and not of the setup's identity. So a
// context that is made for each request, with a resolver of its own, finds its links ready.
func Adopt(rules *value.Rules, chain Resolver) {
	key := append(make([]byte, 0, 64), byte(rules.Version))
	rules.Hosts, rules.ConvertsScalars = nil, false
	Walk(chain, func(r Resolver) {
		key = append(append(key, r.Mark()...), ',')
		if host, ok := r.(value.Resolver); ok {
			rules.Hosts = append(rules.Hosts, host)
			key = binary.AppendUvarint(key, uint64(slices.Index(rules.Hosts, host)))
			if host.Converts() {
				key = append(key, 'c')
				rules.Beware()
				rules.ConvertsScalars = rules.ConvertsScalars || slices.ContainsFunc(scalarTypes, host.Handles)
			}
		}
	})
	for _, set := range [...]bool{rules.NoCalls, rules.ConvertsScalars, rules.JSONNumbers} {
		key = append(key, byte(value.OfBool(set).Long()))
	}
	for _, a := range rules.Adapters {
		key = append(key, MarkOf(a.Type)...)
	}
	for _, list := range rules.AllowLists {
		key = append(key, '{')
		for _, t := range slices.SortedFunc(maps.Keys(list), func(a, b reflect.Type) int { return cmp.Compare(address(a), address(b)) }) {
			key = append(key, MarkOf(t)...)
			for _, name := range list[t] {
				key = append(append(key, name...), 0)
			}
		}
	}
	rules.Key = unique.Make(string(key))
}

var scalarTypes = func() (types []reflect.Type) {
	for _, x := range []any{false, "", 0, int8(0), int16(0), int32(0), int64(0), uint(0), uint8(0), uint16(0), uint32(0), uint64(0), float32(0), 0.0} {
		types = append(types, reflect.TypeOf(x))
	}
	return types
}()

// A type is never freed, so its address tells it from every other.
func address(t reflect.Type) uintptr { return reflect.ValueOf(t).Pointer() }

// MarkOf returns a text that stands for a type in a mark.
func MarkOf(t reflect.Type) string { return "<" + strconv.FormatUint(uint64(address(t)), 32) + ">" }
