package resolvers

import (
	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// Methods returns the resolver of Java's everyday methods on Go's strings,
// numbers, slices, maps and times, and of streams. It leaves to [Bean] a name
// that the Go type has itself.
func Methods() Resolver { return &public{inner: methods{}} }

type methods struct{ native.None }

func (methods) Mark() string { return "methods" }

func builtinGetter(rules *value.Rules, base, property value.Value) builtin.Overloads {
	if property.Kind() != value.String || base.Kind() == value.Bean || rules.NoCalls || rules.StandInOf(base) != nil {
		return nil
	}
	getter := builtin.Getter(base.Kind(), property.Str())
	if getter == nil || ownProperty(rules, base, property.Str()) != nil {
		return nil
	}
	return getter
}

func (methods) LinkRead(s *native.Step) value.Link {
	if s.Name.IsNull() && !s.Base.IsNull() && s.Base.Kind() != value.Bean {
		return value.Link{Read: readBuiltin}
	}
	getter := builtinGetter(s.Rules, s.Base, s.Name)
	if getter == nil {
		return value.Link{}
	}
	call := getter.Link(s.Name.Str(), 0, []value.Value{}).Call
	return value.Link{Final: true, Read: func(e *value.Env, base, _ value.Value) (value.Value, bool, error) { return call(e, base, nil) }}
}

func readBuiltin(e *value.Env, base, property value.Value) (value.Value, bool, error) {
	getter := builtinGetter(e.Rules, base, property)
	if getter == nil {
		return value.Value{}, false, nil
	}
	return resolved(getter.Call(e, property.Str(), base, nil))
}

func (methods) Write(e *value.Env, base, property, _ value.Value) (bool, error) {
	if builtinGetter(e.Rules, base, property) == nil {
		return false, nil
	}
	return true, members.NoSetter(property.Str(), value.Describe(base))
}

func (methods) Inspect(e *value.Env, _ native.Question, base, property value.Value) (native.Answer, bool, error) {
	v, resolved, err := readBuiltin(e, base, property)
	return native.Answer{Type: v.Type(), ReadOnly: resolved}, resolved, err
}

func (methods) LinkCall(s *native.Step) value.CallLink {
	if s.Base.IsNull() || s.Rules.StandInOf(s.Base) != nil {
		return value.CallLink{}
	}
	name := s.Name.Str()
	switch overloads := builtin.Find(s.Base.Kind(), s.Base.Type, name); {
	case overloads == nil || ownMethod(s.Rules, s.Base, name) != nil:
		return value.CallLink{}
	case s.Rules.NoCalls:
		return callsAreOff(name)
	default:
		return overloads.Link(name, s.Count, s.Literals)
	}
}
