package resolvers

import (
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// Static returns the resolver of the constants and static methods of a class,
// such as Math or one that el.WithImport names.
func Static() Resolver { return &public{static{}} }

type static struct{ native.None }

func (static) Read(e *value.Env, base, property value.Value) (value.Value, bool, error) {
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

func (r static) Write(e *value.Env, base, property, _ value.Value) (bool, error) {
	if base.Kind() != value.Class {
		return false, nil
	}
	return true, diag.New(diag.ErrPropertyNotWritable, "the members of %s are constant", value.Describe(base))
}

func (r static) Inspect(e *value.Env, _ native.Question, base, property value.Value) (native.Answer, bool, error) {
	v, resolved, err := r.Read(e, base, property)
	return native.Answer{Type: v.Type(), ReadOnly: resolved}, resolved, err
}

func (static) Call(e *value.Env, base value.Value, name string, args []value.Value) (value.Value, bool, error) {
	class, ok := base.Ref().(*value.Statics)
	if !ok {
		return value.Value{}, false, nil
	}
	if e.Rules.NoCalls {
		return value.Value{}, true, members.CallsAreOff(name)
	}
	method, ok := class.Methods[name]
	if !ok || name == "" {
		return value.Value{}, true, native.NoStaticMethod(class, name)
	}
	v, err := method.Call(e, args)
	return v, true, err
}
