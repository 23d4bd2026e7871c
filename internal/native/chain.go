package native

import (
	"iter"
	"reflect"
	"slices"

	"github.com/unified-el/el/internal/value"
)

// Chain asks its resolvers in order, until one resolves.
type Chain []Resolver

// Read returns the first answer.
func (c Chain) Read(e *value.Env, base, property value.Value) (value.Value, bool, error) {
	for _, r := range c {
		if v, resolved, err := r.Read(e, base, property); resolved || err != nil {
			return v, true, err
		}
	}
	return value.Value{}, false, nil
}

// Write lets the first resolver that knows the property write it.
func (c Chain) Write(e *value.Env, base, property, v value.Value) (bool, error) {
	for _, r := range c {
		if resolved, err := r.Write(e, base, property, v); resolved || err != nil {
			return true, err
		}
	}
	return false, nil
}

// Inspect returns the first answer.
func (c Chain) Inspect(e *value.Env, q Question, base, property value.Value) (Answer, bool, error) {
	for _, r := range c {
		if a, resolved, err := r.Inspect(e, q, base, property); resolved || err != nil {
			return a, true, err
		}
	}
	return Answer{}, false, nil
}

// Call lets the first resolver that knows the method call it.
func (c Chain) Call(e *value.Env, base value.Value, method string, args []value.Value) (value.Value, bool, error) {
	for _, r := range c {
		if v, resolved, err := r.Call(e, base, method, args); resolved || err != nil {
			return v, true, err
		}
	}
	return value.Value{}, false, nil
}

// Convert returns the first answer.
func (c Chain) Convert(e *value.Env, v value.Value, t reflect.Type) (value.Value, bool, error) {
	for _, r := range c {
		if converted, resolved, err := r.Convert(e, v, t); resolved || err != nil {
			return converted, true, err
		}
	}
	return value.Value{}, false, nil
}

// Describe yields the descriptors of every resolver in turn.
func (c Chain) Describe(e *value.Env, base value.Value) iter.Seq[Descriptor] {
	var parts []iter.Seq[Descriptor]
	for _, r := range c {
		if part := r.Describe(e, base); part != nil {
			parts = append(parts, part)
		}
	}
	if parts == nil {
		return nil
	}
	return func(yield func(Descriptor) bool) {
		for _, part := range parts {
			for d := range part {
				if !yield(d) {
					return
				}
			}
		}
	}
}

// CommonType returns the answer that covers that of every resolver, or else the type of any.
func (c Chain) CommonType(e *value.Env, base value.Value) reflect.Type {
	var all []reflect.Type
	for _, r := range c {
		if t := r.CommonType(e, base); t != nil {
			all = append(all, t)
		}
	}
	if all == nil {
		return nil
	}
	for _, candidate := range all {
		if !slices.ContainsFunc(all, func(t reflect.Type) bool { return !t.AssignableTo(candidate) }) {
			return candidate
		}
	}
	return reflect.TypeFor[any]()
}

type host interface {
	Handles(reflect.Type) bool
	Converts() bool
}

func anyHost(r Resolver, test func(host) bool) bool {
	switch r := r.(type) {
	case Chain:
		return slices.ContainsFunc(r, func(r Resolver) bool { return anyHost(r, test) })
	case interface{ Unwrap() Resolver }:
		return anyHost(r.Unwrap(), test)
	case host:
		return test(r)
	}
	return false
}

// Foreign reports whether a resolver of the host's in a chain may answer for a base of a type. Nil is the top level.
func Foreign(chain Resolver, base reflect.Type) bool {
	return anyHost(chain, func(h host) bool { return h.Handles(base) })
}

// Converts reports whether a resolver of the host's in a chain may convert values.
func Converts(chain Resolver) bool { return anyHost(chain, host.Converts) }
