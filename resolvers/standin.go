package resolvers

import (
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// This file passes on to the whole chain what is asked of a value that stands for another, and lacks the member itself.

func chainOf(e *value.Env) native.Resolver {
	if setup, ok := e.Rules.Setup.(interface{ Unheard() native.Resolver }); ok {
		return setup.Unheard()
	}
	return nativeOf(Standard())
}

// passOn returns what a base stands for, unless the base has the property itself.
func passOn(e *value.Env, base, property value.Value) (plain value.Value, passed bool, err error) {
	if e.Rules.StandInOf(base) == nil || property.Kind() == value.String && ownProperty(e.Rules, base, property.Str()) != nil {
		return base, false, nil
	}
	plain, err = e.Plain(base)
	return plain, plain.Tag() != base.Tag() || err != nil, err
}

// linkStandIn is for a name that the base lacks, or for any property if the name is null.
func linkStandIn(name value.Value) value.Link {
	hop := new(value.Hop)
	hop.SetName(name)
	return value.Link{Final: true, Read: func(e *value.Env, base, property value.Value) (value.Value, bool, error) {
		plain, passed, err := passOn(e, base, property)
		switch {
		case !passed:
			return readNamed(e, base, property)
		case plain.IsNull() || err != nil:
			return value.Value{}, true, err
		}
		v, _, err := native.Link(hop, e.Rules, chainOf(e), plain).Read(e, plain, property)
		if err != nil && property.Kind() == value.String && diag.Is(err, diag.ErrPropertyNotFound) {
			err = diag.Hint(err, diag.Suggest(property.Str(), members.PropertyNames(e.Rules, base.Type())))
		}
		return v, true, err
	}}
}

func writeStandIn(e *value.Env, plain, property, v value.Value, err error) error {
	if err != nil {
		return err
	}
	if plain.IsNull() {
		return diag.New(diag.ErrPropertyNotFound, "the base of the property stands for null")
	}
	if resolved, err := chainOf(e).Write(e, plain, property, v); resolved {
		return err
	}
	return native.Unresolved(e.Rules, plain, property)
}

func callStandIn(e *value.Env, m *native.Method, base value.Value, args []value.Value) (value.Value, error) {
	plain, err := e.Plain(base)
	switch {
	case err == nil && plain.IsNull() && e.Rules.Dialect.NullCallFails:
		return value.Value{}, native.NullBase()
	case plain.IsNull() || err != nil:
		return value.Value{}, err
	case plain.Tag() == base.Tag():
		return value.Value{}, native.NoMethod(e.Rules, native.SubjectOf(base), m.Name)
	}
	v, err := m.Call(e, chainOf(e), plain.Owned(), args)
	if diag.Is(err, diag.ErrMethodNotFound) {
		err = diag.Hint(err, diag.Suggest(m.Name, members.MethodNames(e.Rules, base.Type())))
	}
	return v, err
}
