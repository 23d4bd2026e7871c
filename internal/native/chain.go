package native

import (
	"iter"
	"reflect"
	"slices"

	"github.com/unified-el/el/internal/value"
)

// Chain asks its resolvers in order, until one resolves.
type Chain []Resolver

// LinkRead joins the links of the resolvers, up to the first that is final.
func (c Chain) LinkRead(s *Step) (link value.Link) {
	for i := 0; i < len(c) && !link.Final; i++ {
		link = link.Or(c[i].LinkRead(s))
	}
	return link
}

// LinkCall joins the links of the resolvers, up to the first that is final.
func (c Chain) LinkCall(s *Step) (link value.CallLink) {
	for i := 0; i < len(c) && !link.Final; i++ {
		link = link.Or(c[i].LinkCall(s))
	}
	return link
}

// Mark is empty, since the marks of a chain are those of its parts.
func (Chain) Mark() string { return "" }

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

// Walk visits, in order, the resolvers of which a chain is made.
func Walk(r Resolver, visit func(Resolver)) {
	switch r := r.(type) {
	case Chain:
		for _, part := range r {
			Walk(part, visit)
		}
	case interface{ Unwrap() Resolver }:
		Walk(r.Unwrap(), visit)
	default:
		visit(r)
	}
}

func anyHost(chain Resolver, test func(value.Resolver) bool) (found bool) {
	Walk(chain, func(r Resolver) {
		host, ok := r.(value.Resolver)
		found = found || ok && test(host)
	})
	return found
}

// Foreign reports whether a resolver of the host's in a chain may answer for a base of a type. Nil is the top level.
func Foreign(chain Resolver, base reflect.Type) bool {
	return anyHost(chain, func(host value.Resolver) bool { return host.Handles(base) })
}

// Converts reports whether a resolver of the host's in a chain may convert values.
func Converts(chain Resolver) bool { return anyHost(chain, value.Resolver.Converts) }
