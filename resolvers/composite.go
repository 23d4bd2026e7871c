package resolvers

import (
	"iter"

	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// Composite returns a resolver that asks the given ones in order, until one
// resolves. Its descriptors are those of them all. A nil resolver is left out.
func Composite(chain ...Resolver) Resolver {
	var inner native.Chain
	for _, r := range chain {
		if r != nil {
			inner = append(inner, nativeOf(r))
		}
	}
	return &public{inner}
}

// Standard returns the chain that a context has by default.
//
// To watch or to veto it, put a resolver before it with el.WithResolver, and
// leave unresolved what may pass. A type that wraps it sees plain Go values, so
// a write fails that would go to a nested struct or to a collection literal.
func Standard() Resolver { return standard }

var standard = &public{&standardChain{
	Chain: native.Chain{variables{}, static{}, bundle{}, mapped{}, indexed{kind: value.List}, indexed{kind: value.Array}, methods{}, bean{}},
	byKind: [value.Bean + 1]native.Chain{
		value.Null:  {variables{}},
		value.Class: {static{}},
		value.Map:   {bundle{}, mapped{}, methods{}, bean{}},
		value.List:  {indexed{kind: value.List}, methods{}, bean{}},
		value.Array: {indexed{kind: value.Array}, methods{}, bean{}},
	},
}}

// standardChain saves asking the resolvers that are sure to decline a kind of base.
type standardChain struct {
	native.Chain
	byKind [value.Bean + 1]native.Chain
}

var otherKinds = native.Chain{bundle{}, methods{}, bean{}}

func (s *standardChain) of(base value.Value) native.Chain {
	if chain := s.byKind[base.Kind()]; chain != nil {
		return chain
	}
	return otherKinds
}

func (s *standardChain) Read(e *value.Env, base, property value.Value) (value.Value, bool, error) {
	return s.of(base).Read(e, base, property)
}

func (s *standardChain) Call(e *value.Env, base value.Value, method string, args []value.Value) (value.Value, bool, error) {
	return s.of(base).Call(e, base, method, args)
}

// Describe leaves out the getters of a bundle or a map, which its keys hide.
func (s *standardChain) Describe(e *value.Env, base value.Value) iter.Seq[native.Descriptor] {
	if keys := (bundle{}).Describe(e, base); keys != nil {
		return keys
	}
	if base.Kind() == value.Map {
		return mapped{}.Describe(e, base)
	}
	return s.Chain.Describe(e, base)
}
