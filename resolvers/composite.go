package resolvers

import (
	"iter"
	"reflect"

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
	return &public{inner: inner}
}

// Standard returns the chain that a context has by default.
//
// To watch or to veto it, put a resolver before it with el.WithResolver, and
// leave unresolved what may pass. A type that wraps it sees plain Go values, so
// a write fails that would go to a nested struct or to a collection literal.
func Standard() Resolver { return standard }

var standard = &public{inner: standardChain{
	native.Chain{variables{}, static{}, bundle{}, mapped{}, indexed{kind: value.List}, indexed{kind: value.Array}, methods{}, bean{}},
}}

type standardChain struct{ native.Chain }

func (standardChain) Mark() string { return "standard" }

// Convert saves asking each resolver, since none of them converts.
func (standardChain) Convert(*value.Env, value.Value, reflect.Type) (value.Value, bool, error) {
	return value.Value{}, false, nil
}

// Describe leaves out the getters of a bundle or a map, which its keys hide.
func (s standardChain) Describe(e *value.Env, base value.Value) iter.Seq[native.Descriptor] {
	if keys := (bundle{}).Describe(e, base); keys != nil {
		return keys
	}
	if base.Kind() == value.Map {
		return mapped{}.Describe(e, base)
	}
	return s.Chain.Describe(e, base)
}
