package eval

import (
	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/limits"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// invocation is base.name(args), or base[computed](args).
type invocation struct {
	base operand
	args []node
	// first is the first of args, or null if there is none.
	first  operand
	method native.Method
	// holder is base, if the method can resize a slice, which must then be put back.
	holder   lvalue
	computed node
	lender
	span
}

func (n *invocation) eval(s *scope) (_ val, err error) {
	if n.holder != nil || n.computed != nil {
		return n.evalHeld(s)
	}
	var base, arg val
	var done int
	if n.base.node == nil {
		base = n.base.constant
	} else if base, done = n.base.follow(s); done != n.base.length {
		if base, err = n.base.resume(s, base, done); err != nil {
			return val{}, err
		}
	}
	if base.IsNull() {
		return val{}, n.onNull(s, nil)
	}
	if n.first.node == nil {
		arg = n.first.constant
	} else if arg, done = n.first.follow(s); done != n.first.length {
		return n.call(s, base, arg, done)
	}
	link := n.method.Known(s.key, base)
	if link == nil {
		link = n.method.Link(s.rules(), s.setup.Chain, base)
	}
	if link.Quick != nil && s.rules().AreSimple(base, arg) {
		if v, ok := link.Quick(base, arg); ok {
			return v, nil
		}
	}
	if link.Prepared && !base.IsBorrowed() {
		v, _, err := link.Call(s.env(), base, nil)
		return v.Owned(), n.blame(err)
	}
	return n.call(s, base, arg, n.first.length)
}

// call finishes the arguments, of which the first has been followed so far, and calls the method.
func (n *invocation) call(s *scope, base, first val, done int) (v val, err error) {
	f := s.running().take()
	if base = f.hold(base); done != n.first.length {
		first, err = n.first.resume(s, first, done)
	}
	if err == nil && len(n.args) > 0 {
		f.args = append(f.args, f.hold(first))
		err = s.arguments(f, n.args[1:])
	}
	if err != nil {
		return val{}, err
	}
	v, err = n.method.Call(&s.state.env, s.setup.Chain, base, f.args)
	if s.state.give(f); !n.lends {
		v = v.Owned()
	}
	return v, n.blame(err)
}

func (n *invocation) onNull(s *scope, err error) error {
	if err == nil && s.rules().Dialect.NullCallFails {
		return n.place(native.NullBase())
	}
	return err
}

// evalHeld is eval for a method that may resize its base.
func (n *invocation) evalHeld(s *scope) (val, error) {
	t, err := n.target(s)
	switch {
	case t.base.IsNull() || err != nil:
		return val{}, n.onNull(s, err)
	case t.method == nil:
		return val{}, nil
	}
	v, err := t.call(s)
	v = v.Owned()
	s.state.give(t.frame)
	return v, n.blame(err)
}

// target evaluates the base, the name and the arguments. Its method is nil if the base or the name is null.
func (n *invocation) target(s *scope) (t target, err error) {
	t = target{span: &n.span}
	if n.holder == nil {
		t.base, err = n.base.value(s)
	} else if t.held, err = s.locate(n.holder); err == nil {
		t.base, err = t.held.get(s)
	}
	if t.base = t.base.Owned(); t.base.IsNull() || err != nil {
		return t, err
	}
	if t.method = &n.method; n.computed != nil {
		name, err := s.eval(n.computed)
		if t.method = nil; name.IsNull() || err != nil {
			return t, err
		}
		if t.method, err = methodNamed(s, name); err != nil {
			return t, n.place(err)
		}
	}
	t.frame = s.running().take()
	err = s.arguments(t.frame, n.args)
	t.args = t.frame.args
	return t, err
}

// methodNamed returns a site for one call.
func methodNamed(s *scope, name val) (*native.Method, error) {
	const linkSteps = 4
	text, err := coerce.String(s.env(), name)
	if err == nil {
		err = s.env().Step(linkSteps + len(text)/limits.BytesPerStep)
	}
	return &native.Method{Name: text, Count: -1}, err
}

// call calls the method. On a slice that is only a copy of its header, such as
// one from a map, it runs on a new header, which is then put in its place.
func (t *target) call(s *scope) (val, error) {
	if !t.resizesCopy(s) {
		return t.method.Call(s.env(), s.setup.Chain, t.base, t.args)
	}
	header, _ := t.base.Pointer()
	before := t.base.Reflect()
	v, err := t.method.Call(s.env(), s.setup.Chain, value.Of(header.Interface()), t.args)
	if after := header.Elem(); err == nil && (after.Len() != before.Len() || after.Pointer() != before.Pointer()) {
		err = t.held.set(s, value.Of(after.Interface()))
	}
	return v, err
}

func (t *target) resizesCopy(s *scope) bool {
	list, name := t.base, t.method.Name
	if t.held.hop == nil || list.Kind() != value.List || list.IsOriginal() || s.env().ReadOnly || !builtin.Resizes(name) ||
		members.Callable(s.rules(), list.Type(), name) != nil {
		return false
	}
	a, err := t.held.inspect(s, native.AskReadOnly)
	return !a.ReadOnly && err == nil && !t.held.isLocal(s)
}
