package hostset

import (
	"maps"
	"reflect"
	"slices"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/vars"
	"github.com/unified-el/el/resolvers"
)

// getters answers x.getName() and x.isOpen() from the keys of an object, which under a host stands for a Java bean.
type getters struct{ resolvers.Base }

func (getters) Handles(base reflect.Type) bool { return base == reflect.TypeFor[map[string]any]() }

func (getters) Invoke(_ resolvers.Context, base any, method string, args []any) (any, bool, error) {
	object, isObject := base.(map[string]any)
	keys := vars.GetterKeys(method)
	if !isObject || len(args) > 0 || keys == nil {
		return nil, false, nil
	}
	for _, key := range keys {
		if value, ok := object[key]; ok {
			return value, true, nil
		}
	}
	if method == "isEmpty" {
		return nil, false, nil
	}
	err := diag.New(diag.ErrMethodNotFound, "the object has no key %s for %s() to read", diag.Quote(keys[0]), method)
	return nil, true, diag.Hint(err, diag.Suggest(keys[0], slices.Values(slices.Sorted(maps.Keys(object)))))
}
