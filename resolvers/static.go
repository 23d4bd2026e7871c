package resolvers

import (
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// Static returns the resolver of the constants and static methods of a class,
// such as Math or one that el.WithImport names.
func Static() Resolver { return &public{inner: static{}} }

type static struct{ native.None }

func (static) Mark() string { return "static" }

func (static) LinkRead(s *native.Step) value.Link {
	if s.Base.Kind() != value.Class {
		return value.Link{}
	}
	return value.Link{Final: true, Read: readConstant}
}

func readConstant(e *value.Env, base, property value.Value) (value.Value, bool, error) {
	class, ok := base.Ref().(*value.Statics)
	if !ok {
		return value.Value{}, false, nil
	}
	name, err := coerce.String(e, property)
	if err != nil {
		return value.Value{}, true, err
	}
	if v, ok := class.Fields[name]; ok {
		return v, true, nil
	}
	return value.Value{}, true, native.NoConstant(class, name)
}

func (static) Write(e *value.Env, base, property, _ value.Value) (bool, error) {
	if base.Kind() != value.Class {
		return false, nil
	}
	return true, diag.New(diag.ErrPropertyNotWritable, "the members of %s are constant", value.Describe(base))
}

func (static) Inspect(e *value.Env, _ native.Question, base, property value.Value) (native.Answer, bool, error) {
	v, resolved, err := readConstant(e, base, property)
	return native.Answer{Type: v.Type(), ReadOnly: resolved}, resolved, err
}

// LinkCall leaves the choice of the method to each call, since all classes have one Go type.
func (static) LinkCall(s *native.Step) value.CallLink {
	name := s.Name.Str()
	switch {
	case s.Base.Kind() != value.Class:
		return value.CallLink{}
	case s.Rules.NoCalls:
		return callsAreOff(name)
	}
	return value.CallLink{Final: true, Call: func(e *value.Env, base value.Value, args []value.Value) (value.Value, bool, error) {
		class := base.Ref().(*value.Statics)
		method, ok := class.Methods[name]
		if !ok || name == "" {
			return value.Value{}, true, native.NoStaticMethod(class, name)
		}
		return resolved(method.Call(e, args))
	}}
}
