package main

import (
	"reflect"

	"github.com/unified-el/el/resolvers"
)

// keeper makes a variable of each name that is assigned, by = or by a host's setVariable, so that it can be listed and completed.
type keeper struct {
	resolvers.Base
	names map[string]any
}

func (keeper) Handles(base reflect.Type) bool { return base == nil }

func (k keeper) SetValue(_ resolvers.Context, base, property, value any) (bool, error) {
	name, isName := property.(string)
	if base != nil || !isName {
		return false, nil
	}
	k.names[name] = value
	return true, nil
}
