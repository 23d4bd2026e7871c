package resolvers

import (
	"iter"
	"reflect"
	"slices"

	"github.com/unified-el/el/internal/call"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// Map returns the resolver of maps. A key that is absent reads as null, and a
// write coerces to the map's element type.
func Map() Resolver { return &public{inner: mapped{}} }

type mapped struct{ native.None }

func isMap(rules *value.Rules, base value.Value) bool {
	return base.Kind() == value.Map && rules.StandInOf(base) == nil
}

func (mapped) Mark() string { return "map" }

func (mapped) LinkRead(s *native.Step) value.Link {
	if !isMap(s.Rules, s.Base) {
		return value.Link{}
	}
	return value.KeyLink(s.Rules, s.Base, s.Name, true)
}

func (mapped) Write(e *value.Env, base, key, v value.Value) (bool, error) {
	if !isMap(e.Rules, base) {
		return false, nil
	}
	return true, call.SetEntry(e, base, key, v)
}

func (mapped) Inspect(e *value.Env, _ native.Question, base, _ value.Value) (native.Answer, bool, error) {
	if !isMap(e.Rules, base) {
		return native.Answer{}, false, nil
	}
	return elementsOf(e, base), true, nil
}

func elementsOf(e *value.Env, base value.Value) native.Answer {
	return native.Answer{Type: base.Reflect().Type().Elem(), ReadOnly: call.ElementsWritable(e, base) != nil}
}

func (mapped) Describe(e *value.Env, base value.Value) iter.Seq[native.Descriptor] {
	if base.Kind() != value.Map {
		return nil
	}
	pairs, _ := e.Entries(base)
	all := make([]native.Descriptor, 0, len(pairs))
	for _, pair := range pairs {
		if name, err := coerce.AppendText(e, nil, value.Of(pair.Key)); err == nil {
			all = append(all, describe(string(name), reflect.TypeOf(pair.Key)))
		}
	}
	return slices.Values(all)
}

func describe(name string, t reflect.Type) native.Descriptor {
	return native.Descriptor{Name: name, DisplayName: name, Type: t, ResolvableAtDesignTime: true, Preferred: true}
}

func (mapped) CommonType(_ *value.Env, base value.Value) reflect.Type {
	if base.Kind() != value.Map {
		return nil
	}
	return reflect.TypeFor[any]()
}
