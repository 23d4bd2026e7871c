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
func Bean() Resolver { return &public{bean{}} }

type bean struct{ native.None }

func propertyOf(e *value.Env, base, property value.Value) (*members.Property, error) {
	name, err := coerce.String(e, property)
	if err == nil {
		err = e.Scan(len(name))
	}
	if err != nil {
		return nil, err
	}
	if p := ownProperty(e, base, name); p != nil {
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

func (bean) Read(e *value.Env, base, property value.Value) (value.Value, bool, error) {
	if base.IsNull() {
		return value.Value{}, false, nil
	}
	p, err := propertyOf(e, base, property)
	if err != nil {
		return value.Value{}, true, err
	}
	v, err := get(e, p, base)
	return v, true, err
}

func (bean) Write(e *value.Env, base, property, v value.Value) (bool, error) {
	if base.IsNull() {
		return false, nil
	}
	p, err := propertyOf(e, base, property)
	if err == nil {
		err = call.Set(e, p, base, v)
	}
	return true, err
}

func (bean) Inspect(e *value.Env, _ native.Question, base, property value.Value) (native.Answer, bool, error) {
	if base.IsNull() {
		return native.Answer{}, false, nil
	}
	p, err := propertyOf(e, base, property)
	if err != nil {
		return native.Answer{}, true, err
	}
	return native.Answer{Type: p.WriteType(), ReadOnly: call.Writable(e, p, base) != nil}, true, nil
}

func ownMethod(e *value.Env, base value.Value, name string) *members.Method {
	if !base.IsHosts() {
		return nil
	}
	return members.Callable(e.Rules, base.Type(), name)
}

func (bean) Call(e *value.Env, base value.Value, name string, args []value.Value) (v value.Value, resolved bool, err error) {
	if base.IsNull() {
		return v, false, nil
	}
	if e.Rules.NoCalls {
		return v, true, members.CallsAreOff(name)
	}
	if m := ownMethod(e, base, name); m != nil {
		v, err = call.Method(e, m, base, args)
		return v, true, err
	}
	// EL that was written for a JavaBean calls getTotal() where Go has the field Total.
	if property, setter, ok := members.Accessor(name); ok {
		switch p := ownProperty(e, base, property); {
		case p != nil && setter && len(args) == 1:
			return v, true, call.Set(e, p, base, args[0])
		case p != nil && !setter && len(args) == 0:
			v, err = get(e, p, base)
			return v, true, err
		}
	}
	return v, true, native.NoMethod(e.Rules, native.SubjectOf(base), name)
}

func (bean) Describe(e *value.Env, base value.Value) iter.Seq[native.Descriptor] {
	if base.IsNull() || !base.IsHosts() {
		return nil
	}
	var all []native.Descriptor
	for _, name := range slices.Sorted(members.PropertyNames(e.Rules, base.Type())) {
		all = append(all, describe(name, ownProperty(e, base, name).WriteType()))
	}
	return slices.Values(all)
}

func (bean) CommonType(_ *value.Env, base value.Value) reflect.Type {
	if base.IsNull() {
		return nil
	}
	return reflect.TypeFor[any]()
}
