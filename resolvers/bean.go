package resolvers

import (
	"iter"
	"reflect"
	"slices"

	"github.com/unified-el/el/internal/call"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// Bean returns the resolver of Go's fields, getters, setters and methods. It
// resolves every base but nil, if only with an error, so it belongs last in a chain.
// A value that stands for another has that one's members after its own.
func Bean() Resolver { return &public{inner: bean{}} }

type bean struct{ native.None }

func ownProperty(rules *value.Rules, base value.Value, name string) *members.Property {
	if !base.IsHosts() {
		return nil
	}
	return members.Visible(rules, base.Type(), name)
}

func propertyOf(e *value.Env, base, property value.Value) (*members.Property, error) {
	name, err := coerce.String(e, property)
	if err == nil {
		err = e.Scan(len(name))
	}
	if err != nil {
		return nil, err
	}
	if p := ownProperty(e.Rules, base, name); p != nil {
		return p, nil
	}
	return nil, native.NoProperty(e.Rules, native.SubjectOf(base), name)
}

func get(e *value.Env, p *members.Property, base value.Value) (value.Value, error) {
	if !p.Readable() {
		return value.Value{}, members.NoGetter(p.Name, value.Describe(base))
	}
	return call.Get(e, p, base)
}

func (bean) Mark() string { return "bean" }

func (bean) LinkRead(s *native.Step) value.Link {
	if s.Base.IsNull() {
		return value.Link{}
	}
	if s.Name.Kind() == value.String {
		if p := ownProperty(s.Rules, s.Base, s.Name.Str()); p != nil {
			return linkProperty(p, s.Base)
		}
	}
	if s.Rules.StandInOf(s.Base) != nil {
		return linkStandIn(s.Name)
	}
	return value.Link{Final: true, Read: readNamed}
}

// linkProperty returns how to read a property of the bases that have the tag of the given one.
func linkProperty(p *members.Property, base value.Value) value.Link {
	if p.Getter == nil && p.Field != nil {
		return p.Field.Link(base)
	}
	return value.Link{Final: true, Read: func(e *value.Env, base, _ value.Value) (value.Value, bool, error) { return resolved(get(e, p, base)) }}
}

func readNamed(e *value.Env, base, property value.Value) (value.Value, bool, error) {
	p, err := propertyOf(e, base, property)
	if err != nil {
		return value.Value{}, true, err
	}
	return resolved(get(e, p, base))
}

func resolved(v value.Value, err error) (value.Value, bool, error) { return v, true, err }

func callsAreOff(name string) value.CallLink {
	return value.CallLink{Final: true, Call: func(*value.Env, value.Value, []value.Value) (value.Value, bool, error) {
		return value.Value{}, true, members.CallsAreOff(name)
	}}
}

func (bean) Write(e *value.Env, base, property, v value.Value) (bool, error) {
	if base.IsNull() {
		return false, nil
	}
	if plain, passed, err := passOn(e, base, property); passed {
		return true, writeStandIn(e, plain, property, v, err)
	}
	p, err := propertyOf(e, base, property)
	if err == nil {
		err = call.Set(e, p, base, v)
	}
	return true, err
}

func (bean) Inspect(e *value.Env, q native.Question, base, property value.Value) (native.Answer, bool, error) {
	if base.IsNull() {
		return native.Answer{}, false, nil
	}
	if plain, passed, err := passOn(e, base, property); passed && (plain.IsNull() || err != nil) {
		return native.Answer{ReadOnly: true}, true, err
	} else if passed {
		return chainOf(e).Inspect(e, q, plain, property)
	}
	p, err := propertyOf(e, base, property)
	if err != nil {
		return native.Answer{}, true, err
	}
	return native.Answer{Type: p.WriteType(), ReadOnly: call.Writable(e, p, base) != nil}, true, nil
}

func ownMethod(rules *value.Rules, base value.Value, name string) *members.Method {
	if !base.IsHosts() {
		return nil
	}
	return members.Callable(rules, base.Type(), name)
}

func (bean) LinkCall(s *native.Step) value.CallLink {
	name := s.Name.Str()
	if s.Base.IsNull() {
		return value.CallLink{}
	}
	if s.Rules.NoCalls {
		return callsAreOff(name)
	}
	m, standsIn := ownMethod(s.Rules, s.Base, name), s.Rules.StandInOf(s.Base) != nil
	if m != nil && (!standsIn || s.Count < 0 || m.Signature.Accepts(s.Count)) {
		return call.Link(s.Rules, m, s.Base, s.Literals)
	}
	// EL that was written for a JavaBean calls getTotal() where Go has the field Total.
	var p *members.Property
	property, setter, ok := members.Accessor(name)
	if ok {
		p = ownProperty(s.Rules, s.Base, property)
	}
	passed := &native.Method{Name: name, Count: s.Count, Literals: s.Literals}
	return value.CallLink{Final: true, Call: func(e *value.Env, base value.Value, args []value.Value) (value.Value, bool, error) {
		switch {
		case p != nil && setter && len(args) == 1:
			return value.Value{}, true, call.Set(e, p, base, args[0])
		case p != nil && !setter && len(args) == 0:
			return resolved(get(e, p, base))
		case standsIn:
			return resolved(callStandIn(e, passed, base, args))
		}
		return value.Value{}, true, native.NoMethod(e.Rules, native.SubjectOf(base), name)
	}}
}

func (bean) Describe(e *value.Env, base value.Value) iter.Seq[native.Descriptor] {
	if base.IsNull() || !base.IsHosts() {
		return nil
	}
	var all []native.Descriptor
	for _, name := range slices.Sorted(members.PropertyNames(e.Rules, base.Type())) {
		all = append(all, describe(name, ownProperty(e.Rules, base, name).WriteType()))
	}
	return slices.Values(all)
}

func (bean) CommonType(_ *value.Env, base value.Value) reflect.Type {
	if base.IsNull() {
		return nil
	}
	return reflect.TypeFor[any]()
}
