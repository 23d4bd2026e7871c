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
func Methods() Resolver { return &public{methods{}} }

type methods struct{ native.None }

func builtinGetter(e *value.Env, base, property value.Value) builtin.Overloads {
	if property.Kind() != value.String || base.Kind() == value.Bean || e.Rules.NoCalls {
		return nil
	}
	getter := builtin.Getter(base.Kind(), property.Str())
	if getter == nil || ownProperty(e, base, property.Str()) != nil {
		return nil
	}
	return getter
}

func (methods) Read(e *value.Env, base, property value.Value) (value.Value, bool, error) {
	getter := builtinGetter(e, base, property)
	if getter == nil {
		return value.Value{}, false, nil
	}
	v, err := getter.Call(e, property.Str(), base, nil)
	return v, true, err
}

func (methods) Write(e *value.Env, base, property, _ value.Value) (bool, error) {
	if builtinGetter(e, base, property) == nil {
		return false, nil
	}
	return true, members.NoSetter(property.Str(), value.Describe(base))
}

func (r methods) Inspect(e *value.Env, _ native.Question, base, property value.Value) (native.Answer, bool, error) {
	v, resolved, err := r.Read(e, base, property)
	return native.Answer{Type: v.Type(), ReadOnly: resolved}, resolved, err
}

func (methods) Call(e *value.Env, base value.Value, name string, args []value.Value) (value.Value, bool, error) {
	if base.IsNull() {
		return value.Value{}, false, nil
	}
	overloads := builtin.Find(base.Kind(), base.Type, name)
	if overloads == nil || ownMethod(e, base, name) != nil {
		return value.Value{}, false, nil
	}
	if e.Rules.NoCalls {
		return value.Value{}, true, members.CallsAreOff(name)
	}
	v, err := overloads.Call(e, name, base, args)
	return v, true, err
}
