package resolvers

import (
	"cmp"
	"iter"
	"reflect"
	"slices"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// Variables returns the resolver of top-level names. They are the keys or the
// properties of the variables that were given to Eval or NewContext.
func Variables() Resolver { return &public{inner: variables{}} }

type variables struct{ native.None }

// holder returns the resolver of the variables if they have a name, and else one that resolves nothing.
func holder(e *value.Env, base, name value.Value) (r native.Resolver, vars value.Value, err error) {
	if !base.IsNull() || name.Kind() != value.String {
		return native.None{}, vars, nil
	}
	switch vars, err = e.Names(e.Vars); {
	case vars.Kind() == value.Map:
		if _, found, err := e.Lookup(vars, name); found || err != nil {
			return mapped{}, vars, err
		}
	case ownProperty(e.Rules, vars, name.Str()) != nil:
		return bean{}, vars, nil
	}
	return native.None{}, vars, err
}

func (variables) Mark() string { return "variables" }

func (variables) LinkRead(s *native.Step) value.Link {
	if value.IsDocument(s.Vars) {
		return value.Link{Read: readDocument}.Or(linkVariable(s))
	}
	return linkVariable(s)
}

func readDocument(e *value.Env, document, name value.Value) (value.Value, bool, error) {
	vars, err := e.Names(document)
	if vars.IsNull() || err != nil {
		return value.Value{}, false, err
	}
	return e.Borrow(vars, name)
}

func linkVariable(s *native.Step) value.Link {
	switch {
	case s.Vars.Kind() == value.Map:
		return value.KeyLink(s.Rules, s.Vars, s.Name, false)
	case s.Vars.IsNull():
	case s.Name.IsNull():
		return value.Link{Read: func(e *value.Env, vars, name value.Value) (value.Value, bool, error) {
			if name.Kind() != value.String || ownProperty(e.Rules, vars, name.Str()) == nil {
				return value.Value{}, false, nil
			}
			return readNamed(e, vars, name)
		}}
	default:
		if p := ownProperty(s.Rules, s.Vars, s.Name.Str()); p != nil {
			return linkProperty(p, s.Vars)
		}
	}
	return value.Link{}
}

func (variables) Write(e *value.Env, base, name, v value.Value) (bool, error) {
	r, vars, err := holder(e, base, name)
	if err != nil {
		return true, err
	}
	if r != (native.None{}) && e.ReadOnly {
		return true, diag.Hint(diag.New(diag.ErrPropertyNotWritable, "Eval does not change the variable %s", diag.Quote(name.Str())), value.ReadOnlyHint)
	}
	return r.Write(e, vars, name, v)
}

func (variables) Inspect(e *value.Env, q native.Question, base, name value.Value) (native.Answer, bool, error) {
	r, vars, err := holder(e, base, name)
	if err != nil {
		return native.Answer{}, true, err
	}
	return r.Inspect(e, q, vars, name)
}

func (variables) Describe(e *value.Env, base value.Value) iter.Seq[native.Descriptor] {
	if !base.IsNull() {
		return nil
	}
	vars, _ := e.Names(e.Vars)
	if vars.Kind() != value.Map {
		return bean{}.Describe(e, vars)
	}
	pairs, _ := e.Entries(vars)
	var all []native.Descriptor
	for _, pair := range pairs {
		if name := value.Of(pair.Key); name.Kind() == value.String {
			all = append(all, describe(name.Str(), cmp.Or(reflect.TypeOf(pair.Value), vars.Reflect().Type().Elem())))
		}
	}
	return slices.Values(all)
}

func (variables) CommonType(_ *value.Env, base value.Value) reflect.Type {
	if !base.IsNull() {
		return nil
	}
	return reflect.TypeFor[string]()
}
