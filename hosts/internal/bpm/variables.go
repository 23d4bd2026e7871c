package bpm

import (
	"context"
	"iter"
	"maps"
	"reflect"
	"slices"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/resolvers"
)

// Names is the resolver of the names that an engine defines. They come before the variables.
type Names struct {
	resolvers.Base
	// Objects are such as execution.
	Objects []*Object
	Values  Values
}

// Values are the engine's names that are no objects, such as authenticatedUserId.
type Values map[string]func(Run) (any, error)

// Identity returns the value of a name such as authenticatedUserId: what
// the caller's func says, with null for "", or without one the variable.
func Identity(name string, fn func(context.Context) string) func(Run) (any, error) {
	return func(r Run) (any, error) {
		if fn == nil {
			return r.Given(name)
		}
		return Consult(r, "the func for "+name, func(ctx context.Context) (any, error) {
			if id := fn(ctx); id != "" {
				return id, nil
			}
			return nil, nil
		})
	}
}

// Handles reports whether base is the top level.
func (*Names) Handles(base reflect.Type) bool { return base == nil }

// GetValue reads one of the engine's names, or a variable that this evaluation has set.
func (n *Names) GetValue(c resolvers.Context, base, property any) (any, bool, error) {
	name, ok := property.(string)
	if base != nil || !ok {
		return nil, false, nil
	}
	return within(c, func(r Run) (any, bool, error) {
		if i := slices.IndexFunc(n.Objects, func(o *Object) bool { return o.Name == name }); i >= 0 {
			v, err := n.Objects[i].In(r)
			return v, true, err
		}
		if get := n.Values[name]; get != nil {
			v, err := get(r)
			return v, true, err
		}
		v, set := r.Locals[name]
		return v.Box(), set && r.ReadOnly, nil
	})
}

// FeatureDescriptors yields the engine's names.
func (n *Names) FeatureDescriptors(_ resolvers.Context, base any) iter.Seq[resolvers.FeatureDescriptor] {
	if base != nil {
		return nil
	}
	var all []resolvers.FeatureDescriptor
	for _, o := range n.Objects {
		all = append(all, describe(o.Name, reflect.TypeFor[Scope]()))
	}
	for _, name := range slices.Sorted(maps.Keys(n.Values)) {
		all = append(all, describe(name, reflect.TypeFor[any]()))
	}
	return slices.Values(all)
}

// Given returns what the caller's variables hold under one of the engine's names, or nil.
// It does not see what an expression has set, which therefore cannot pass itself off as the engine.
func (r Run) Given(name string) (any, error) {
	v, _, err := r.ask(func(_ resolvers.Resolver, c resolvers.Context) (any, bool, error) {
		return resolvers.Variables().GetValue(c, nil, name)
	})
	return v, err
}

// Missing returns the error for what only a running engine knows.
func Missing(path string) error {
	return diag.Hint(diag.Failed("%s is the state of a running engine, and was not given", path), "put "+path+" among the variables")
}

// Variable reads a variable, and reports whether it exists. The state of an object such as execution is no variable.
func (r Run) Variable(name string) (any, bool, error) {
	v, found, err := r.ask(func(chain resolvers.Resolver, c resolvers.Context) (any, bool, error) {
		return chain.GetValue(c, nil, name)
	})
	if scope, ok := v.(Scope); ok && scope.object.Name == name {
		if !scope.object.Yields {
			return nil, false, nil
		}
		return scope.state, scope.state != nil, nil
	}
	if found || err != nil {
		return v, found, err
	}
	local, found := r.Locals[name]
	return local.Box(), found, nil
}

// setVariable writes as an assignment does. Under Eval, which writes nothing, the value lasts for the evaluation.
func (r Run) setVariable(name string, v any) error {
	if !r.ReadOnly {
		_, written, err := r.ask(func(chain resolvers.Resolver, c resolvers.Context) (any, bool, error) {
			written, err := chain.SetValue(c, nil, name, v)
			return nil, written, err
		})
		if written || err != nil {
			return err
		}
	}
	if r.Locals == nil {
		r.Locals = map[string]value.Value{}
	}
	r.Locals[name] = value.Of(v)
	return r.Build(1, 0)
}

func (r Run) variables() (map[string]any, error) {
	names := slices.Collect(maps.Keys(r.Locals))
	_, _, err := r.ask(func(_ resolvers.Resolver, c resolvers.Context) (any, bool, error) {
		for d := range resolvers.Variables().FeatureDescriptors(c, nil) {
			names = append(names, d.Name)
		}
		return nil, false, nil
	})
	if err == nil {
		err = r.Build(len(names), 0)
	}
	if err != nil {
		return nil, err
	}
	all := map[string]any{}
	for _, name := range names {
		v, found, err := r.Variable(name)
		if err != nil {
			return nil, err
		}
		if found {
			all[name] = v
		}
	}
	return all, nil
}
