package resolvers

import (
	"reflect"

	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// Optional returns the resolver that looks through an Optional. Its properties and
// methods are those of what it holds, or null if it is empty, and it is coerced as
// what it holds would be. Its own members, such as orElse, come first. It is read-only.
//
// As in Java, [Standard] leaves it out: pass it to el.WithResolver.
func Optional() Resolver { return &public{inner: optional{}} }

type optional struct{ native.None }

// The engine asks for conversions only those resolvers that say what they handle.
var _ value.Resolver = optional{}

var optionalType = reflect.TypeFor[value.Maybe]()

func (optional) Mark() string                   { return "optional" }
func (optional) Handles(base reflect.Type) bool { return base == optionalType }
func (optional) Converts() bool                 { return true }

func (optional) LinkRead(s *native.Step) value.Link {
	if s.Base.Kind() != value.Optional {
		return value.Link{}
	}
	var hop value.Hop
	return value.Link{Read: func(e *value.Env, base, property value.Value) (value.Value, bool, error) {
		if builtinGetter(e.Rules, base, property) != nil {
			return value.Value{}, false, nil
		}
		item, _ := base.Optional()
		if item.IsNull() || property.IsNull() {
			return item, true, nil
		}
		if err := e.Enter(1); err != nil {
			return value.Value{}, true, err
		}
		defer e.Leave(1)
		v, _, err := native.Link(&hop, e.Rules, chainOf(e), item).Read(e, item, property)
		return v.Owned(), true, err
	}}
}

func (optional) LinkCall(s *native.Step) value.CallLink {
	if s.Base.Kind() != value.Optional || s.Rules.NoCalls || builtin.Find(value.Optional, s.Base.Type, s.Name.Str()) != nil {
		return value.CallLink{}
	}
	method := &native.Method{Name: s.Name.Str(), Count: s.Count}
	return value.CallLink{Final: true, Call: func(e *value.Env, base value.Value, args []value.Value) (value.Value, bool, error) {
		item, _ := base.Optional()
		if item.IsNull() {
			return item, true, nil
		}
		if err := e.Enter(1); err != nil {
			return value.Value{}, true, err
		}
		defer e.Leave(1)
		return resolved(method.Call(e, chainOf(e), item, args))
	}}
}

func (optional) Write(_ *value.Env, base, _, _ value.Value) (bool, error) {
	if base.Kind() != value.Optional {
		return false, nil
	}
	return true, diag.Hint(diag.New(diag.ErrPropertyNotWritable, "an Optional is read-only"), "take its value first, with .get()")
}

func (optional) Inspect(_ *value.Env, _ native.Question, base, _ value.Value) (native.Answer, bool, error) {
	is := base.Kind() == value.Optional
	return native.Answer{ReadOnly: is}, is, nil
}

func (optional) Convert(e *value.Env, v value.Value, t reflect.Type) (value.Value, bool, error) {
	if v.Kind() != value.Optional || t == optionalType {
		return value.Value{}, false, nil
	}
	item, _ := v.Optional()
	// An operator picks its arithmetic before it converts, so Java takes Optional[2.5] > 2 as 2 > 2.
	if from, to := item.Kind(), value.KindOf(t); (from.IsFloating() || from == value.Decimal) && to.IsNumber() && !to.IsFloating() && to != value.Decimal {
		err := diag.New(diag.ErrCoercion, "an Optional that holds %s cannot serve as a whole number", value.Describe(item))
		return value.Value{}, true, diag.Hint(err, "take its value with .get() or .orElse(...)")
	}
	if err := e.Enter(1); err != nil {
		return value.Value{}, true, err
	}
	defer e.Leave(1)
	converted, err := coerce.ToAny(e, item, t)
	return value.Of(converted), true, err
}

func (optional) CommonType(_ *value.Env, base value.Value) reflect.Type {
	if base.Kind() != value.Optional {
		return nil
	}
	return reflect.TypeFor[any]()
}
