package bpm

import (
	"iter"
	"maps"
	"reflect"
	"slices"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/resolvers"
)

// Object describes one of the engine's objects that hold variables, such as execution.
type Object struct {
	// Name is also that of the variable which gives the object's state.
	Name string
	// Properties are those that the engine's object has, for hints and completion.
	Properties []string
	// Links are the properties that lead to other objects.
	Links map[string]*Object
	// Yields says that the engine has the object in few places, so that a model may well have a variable of its name.
	Yields bool
}

// In returns the object as an evaluation sees it.
func (o *Object) In(r Run) (any, error) {
	yields := o.Yields && r.Standalone
	state, err := r.Given(o.Name)
	if state != nil && yields {
		return state, err
	}
	return o.holding(r, state), err
}

func (o *Object) members() (all []resolvers.FeatureDescriptor) {
	for _, name := range slices.Concat(o.Properties, slices.Sorted(maps.Keys(o.Links))) {
		all = append(all, describe(name, reflect.TypeFor[any]()))
	}
	return append(all, scopeClass.members...)
}

func (o *Object) holding(r Run, state any) any {
	// Anything else cannot be an object's state, and so is a plain variable.
	if kind := value.Of(state).Kind(); kind != value.Null && kind != value.Map && kind != value.Bean {
		return state
	}
	return Scope{o, state, r.context()}
}

// Scope is an object in an evaluation. Its variables are the evaluation's, and its other members those of its state.
type Scope struct {
	object  *Object
	state   any
	context resolvers.Context
}

// String returns the object's name.
func (s Scope) String() string { return s.object.Name }

// State returns the map or the bean that was given for the object.
func (s Scope) State() (any, error) {
	if s.state == nil {
		return nil, Missing(s.object.Name)
	}
	return s.state, nil
}

// Variable reads a variable for the caller's code.
func (s Scope) Variable(name string) (any, error) {
	v, _, err := within(s.context, func(r Run) (any, bool, error) { return r.Variable(name) })
	return v, err
}

// SetVariable writes a variable for the caller's code.
func (s Scope) SetVariable(name string, v any) error {
	_, _, err := within(s.context, func(r Run) (any, bool, error) { return nil, true, r.setVariable(name, v) })
	return err
}

// Get reads a property.
func (s Scope) Get(r Run, name string) (any, error) {
	v, found, err := r.Property(s.state, name)
	switch link := s.object.Links[name]; {
	case err != nil || found && link == nil:
		return v, err
	case found:
		return link.holding(r, v), nil
	case link != nil:
		return link.In(r)
	case scopeClass.getters[name] != nil:
		return scopeClass.getters[name].invoke(r, s, nil)
	}
	if hint := diag.Suggest(name, slices.Values(s.object.Properties)); hint != "" && !slices.Contains(s.object.Properties, name) {
		return nil, diag.Hint(diag.New(diag.ErrPropertyNotFound, "%s has no property %s", s, diag.Quote(name)), hint)
	}
	return nil, Missing(s.object.Name + "." + name)
}

// typedValue is what Camunda's getVariableTyped returns.
type typedValue struct{ Value any }

var scopeClass = func() *Class {
	get := func(r Run, _ Scope, name string) (any, error) { v, _, err := r.Variable(name); return v, err }
	has := func(r Run, _ Scope, name string) (bool, error) { _, found, err := r.Variable(name); return found, err }
	set := func(r Run, _ Scope, name string, v any) error { return r.setVariable(name, v) }
	typed := func(r Run, s Scope, name string) (any, error) {
		if v, found, err := r.Variable(name); found || err != nil {
			return typedValue{v}, err
		}
		return nil, nil
	}
	methods := Methods{"resolve": typed, "containsVariable": has}
	// There is one scope, so every variable is local to it. A further argument says how to fetch or store.
	for _, local := range []string{"", "Local"} {
		maps.Copy(methods, Methods{
			"getVariable" + local:           Overloads{get, func(r Run, s Scope, name string, _ bool) (any, error) { return get(r, s, name) }},
			"getVariable" + local + "Typed": Overloads{typed, func(r Run, s Scope, name string, _ bool) (any, error) { return typed(r, s, name) }},
			"setVariable" + local:           Overloads{set, func(r Run, s Scope, name string, v, _ any) error { return set(r, s, name, v) }},
			"hasVariable" + local:           has,
			"getTransientVariable" + local:  get,
			"setTransientVariable" + local:  set,
			"getVariables" + local:          func(r Run, _ Scope) (map[string]any, error) { return r.variables() },
			"hasVariables" + local:          func(r Run, _ Scope) (bool, error) { all, err := r.variables(); return len(all) > 0, err },
			"getVariableNames" + local: func(r Run, _ Scope) ([]string, error) {
				all, err := r.variables()
				return slices.Sorted(maps.Keys(all)), err
			},
			"setVariables" + local: func(r Run, _ Scope, all map[string]any) (err error) {
				for _, name := range slices.Sorted(maps.Keys(all)) {
					if err = r.setVariable(name, all[name]); err != nil {
						break
					}
				}
				return err
			},
		})
	}
	return NewClass[Scope]("a scope", methods)
}()

// scopes is the resolver of a Scope's members.
type scopes struct{ *Class }

func (scopes) GetValue(c resolvers.Context, base, property any) (any, bool, error) {
	s, isScope := base.(Scope)
	name, isName := property.(string)
	if !isScope || !isName {
		return nil, false, nil
	}
	return within(c, func(r Run) (any, bool, error) { v, err := s.Get(r, name); return v, true, err })
}

func (class scopes) Invoke(c resolvers.Context, base any, method string, args []any) (any, bool, error) {
	s, ok := base.(Scope)
	if !ok || class.methods[method] != nil || s.state == nil && isBuiltIn(s, method) {
		return class.Class.Invoke(c, base, method, args)
	}
	return within(c, func(r Run) (any, bool, error) {
		if s.state != nil {
			v, resolved, err := r.ask(func(chain resolvers.Resolver, c resolvers.Context) (any, bool, error) {
				return chain.Invoke(c, s.state, method, args)
			})
			if !diag.Is(err, diag.ErrMethodNotFound) {
				return v, resolved, err
			}
		}
		hint := diag.Suggest(method, maps.Keys(class.methods))
		if property, setter, ok := members.Accessor(method); ok && !setter && len(args) == 0 {
			v, err := s.Get(r, property)
			return v, true, err
		}
		err := diag.Hint(diag.New(diag.ErrMethodNotFound, "%s has no method %s here", s, diag.Quote(method)), hint)
		return nil, true, diag.Hint(err, "to supply it, give a Go value that has it as the variable "+s.object.Name)
	})
}

func (scopes) FeatureDescriptors(_ resolvers.Context, base any) iter.Seq[resolvers.FeatureDescriptor] {
	s, ok := base.(Scope)
	if !ok {
		return nil
	}
	return slices.Values(s.object.members())
}
