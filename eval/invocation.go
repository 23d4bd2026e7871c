package eval

import (
	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/limits"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// invocation is base.name(args), or base[computed](args).
type invocation struct {
	base     node
	computed node
	args     []node
	method   native.Method
	// holder is base, if the method can resize a slice, which must then be put back.
	holder lvalue
	lender
	span
}

func (n *invocation) eval(s scope) (v val, err error) {
	if n.holder != nil || n.computed != nil {
		return n.evalHeld(s)
	}
	base, err := n.base.eval(s)
	if base.IsNull() || err != nil {
		return val{}, n.onNull(s, err)
	}
	f := s.take()
	base = f.hold(base)
	if err := s.arguments(f, n.args); err != nil {
		return val{}, err
	}
	v, err = n.method.Call(&s.env, s.setup.chain, base, f.args)
	if s.give(f); !n.lends {
		v = v.Owned()
	}
	return v, n.blame(err)
}

func (n *invocation) onNull(s scope, err error) error {
	if err == nil && s.env.Rules.Dialect.NullCallFails {
		return n.place(diag.New(diag.ErrPropertyNotFound, "the method cannot be called: its base is null"))
	}
	return err
}

// evalHeld is eval for a method that may resize its base.
func (n *invocation) evalHeld(s scope) (val, error) {
	t, err := n.target(s)
	switch {
	case t.base.IsNull() || err != nil:
		return val{}, n.onNull(s, err)
	case t.method == nil:
		return val{}, nil
	}
	v, err := t.call(s)
	v = v.Owned()
	s.give(t.frame)
	return v, n.blame(err)
}

// target evaluates the base, the name and the arguments. Its method is nil if the base or the name is null.
func (n *invocation) target(s scope) (t target, err error) {
	t = target{span: &n.span}
	if n.holder == nil {
		t.base, err = n.base.eval(s)
	} else if t.held, err = n.holder.locate(s); err == nil {
		t.base, err = t.held.get(s)
	}
	if t.base = t.base.Owned(); t.base.IsNull() || err != nil {
		return t, err
	}
	if t.method = &n.method; n.computed != nil {
		name, err := n.computed.eval(s)
		if t.method = nil; name.IsNull() || err != nil {
			return t, err
		}
		if t.method, err = methodNamed(s, name); err != nil {
			return t, n.place(err)
		}
	}
	t.frame = s.take()
	err = s.arguments(t.frame, n.args)
	t.args = t.frame.args
	return t, err
}

// methodNamed returns a site for one call.
func methodNamed(s scope, name val) (*native.Method, error) {
	const linkSteps = 4
	text, err := coerce.String(&s.env, name)
	if err == nil {
		err = s.env.Step(linkSteps + len(text)/limits.BytesPerStep)
	}
	return &native.Method{Name: text}, err
}

// call calls the method. On a slice that is only a copy of its header, such as
// one from a map, it runs on a new header, which is then put in its place.
func (t *target) call(s scope) (val, error) {
	if !t.resizesCopy(s) {
		return t.method.Call(&s.env, s.setup.chain, t.base, t.args)
	}
	header, _ := t.base.Pointer()
	before := t.base.Reflect()
	v, err := t.method.Call(&s.env, s.setup.chain, value.Of(header.Interface()), t.args)
	if after := header.Elem(); err == nil && (after.Len() != before.Len() || after.Pointer() != before.Pointer()) {
		err = t.held.set(s, value.Of(after.Interface()))
	}
	return v, err
}

func (t *target) resizesCopy(s scope) bool {
	list, name := t.base, t.method.Name
	if t.held.hop == nil || list.Kind() != value.List || list.IsOriginal() || s.env.ReadOnly || !builtin.Resizes(name) ||
		members.Callable(s.env.Rules, list.Type(), name) != nil {
		return false
	}
	a, err := t.held.inspect(s, native.AskReadOnly)
	return !a.ReadOnly && err == nil && !t.held.isLocal(s)
}
