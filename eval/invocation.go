package eval

import (
	"reflect"

	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/call"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// invocation is base.name(args), or base[computed](args).
type invocation struct {
	base     node
	name     string
	computed node
	args     []node
	// literals are the values of args, if they are all constants.
	literals []val
	// holder is base, if the method can resize a slice, which must then be put back.
	holder  lvalue
	methods known[method]
	span
}

// method is what a name stands for on one type. With neither, the resolvers must be asked.
type method struct {
	own     *members.Method
	builtin builtin.Overloads
	// prepared is own with the literals as its arguments, if they need no coercion.
	prepared *call.Prepared
}

func (n *invocation) eval(s scope) (val, error) {
	var held place
	base, err := n.receiver(s, &held)
	if base.IsNull() && err == nil && s.env.Rules.Dialect.NullCallFails {
		err = n.place(diag.New(diag.ErrPropertyNotFound, "the method cannot be called: its base is null"))
	}
	if base.IsNull() || err != nil {
		return val{}, err
	}
	if n.literals != nil && base.Kind() == value.Bean && s.setup.direct {
		if m := n.find(base); m != nil && m.prepared != nil {
			v, err := m.prepared.Call(&s.env, base)
			return v, n.blame(err)
		}
	}
	name, ok, err := n.methodName(s)
	if !ok {
		return val{}, err
	}
	f, err := s.arguments(n.args)
	if err != nil {
		return val{}, err
	}
	v, err := n.invoke(s, &held, base, name, f.args)
	s.give(f)
	return v, n.blame(err)
}

// receiver evaluates the base, and notes where it is held if that may matter.
func (n *invocation) receiver(s scope, held *place) (_ val, err error) {
	if n.holder == nil {
		return n.base.eval(s)
	}
	if *held, err = n.holder.locate(s); err != nil {
		return val{}, err
	}
	return held.get(s)
}

// methodName returns false for an error, and for a name that is null.
func (n *invocation) methodName(s scope) (name string, ok bool, err error) {
	if n.computed == nil {
		return n.name, true, nil
	}
	v, err := n.computed.eval(s)
	if v.IsNull() || err != nil {
		return "", false, err
	}
	if name, err = coerce.String(&s.env, v); err == nil {
		err = s.env.Scan(len(name))
	}
	return name, err == nil, n.blame(err)
}

func (n *invocation) invoke(s scope, held *place, base val, name string, args []val) (val, error) {
	if n.holder != nil && base.Kind() == value.List && !base.Reflect().CanSet() {
		return s.resize(held, base, name, args)
	}
	if s.setup.direct && n.computed == nil {
		switch m := n.find(base); {
		case m == nil:
		case m.own != nil:
			return call.Method(&s.env, m.own, base, args)
		case m.builtin != nil:
			return m.builtin.Call(&s.env, name, base, args)
		}
	}
	return s.invoke(base, name, args)
}

func (n *invocation) find(base val) *method {
	typ, kind := reflect.TypeOf(base.Ref()), base.Kind()
	for k := n.methods.first.Load(); k != nil; k = k.next {
		if k.typ == typ && k.kind == kind {
			return &k.found
		}
	}
	return n.methods.learn(typ, kind, func() (m method) {
		if base.IsHosts() {
			m.own = members.Of(base.Type()).Method(n.name)
		}
		if m.own != nil && n.literals != nil && typ.Kind() == reflect.Pointer {
			m.prepared = call.Prepare(m.own, n.literals)
		}
		if kind != value.Class {
			m.builtin = builtin.Find(kind, base.Type, n.name)
		}
		return m
	})
}

// invoke asks the resolvers to call a method.
func (s scope) invoke(base val, name string, args []val) (val, error) {
	v, resolved, err := s.setup.chain.Call(&s.env, base, name, args)
	if !resolved && err == nil {
		err = diag.New(diag.ErrMethodNotFound, "no resolver knows a method %s of %s", diag.Quote(name), value.Describe(base))
	}
	return v, err
}

// resize calls a method on a slice that is only a copy of its header, such as
// one from a map. The method runs on a new header, which is then put in its place.
func (s scope) resize(held *place, list val, name string, args []val) (val, error) {
	if s.env.ReadOnly || !builtin.Resizes(name) || list.IsHosts() && members.Callable(s.env.Rules, list.Type(), name) != nil {
		return s.invoke(list, name, args)
	}
	if a, err := held.inspect(s, native.AskReadOnly); a.ReadOnly || err != nil || held.isLocal(s) {
		return s.invoke(list, name, args)
	}
	header, _ := list.Pointer()
	before := list.Reflect()
	v, err := s.invoke(value.Of(header.Interface()), name, args)
	if after := header.Elem(); err == nil && (after.Len() != before.Len() || after.Pointer() != before.Pointer()) {
		err = held.set(s, value.Of(after.Interface()))
	}
	return v, err
}
