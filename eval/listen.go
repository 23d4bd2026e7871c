package eval

import (
	"cmp"

	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// heard runs an evaluation between the calls of the listeners.
func (s *scope) heard(p *program, evaluate func() error) error {
	if s.setup.listeners == nil || p.tree == nil {
		return evaluate()
	}
	listeners, c := s.setup.listeners, s.running().context()
	var err error
	told := 0
	for ; told < len(listeners) && err == nil; told++ {
		if before := listeners[told].Before; before != nil {
			err = s.env().Guard("a listener", func() error { before(c, p.source); return nil })
		}
	}
	if err == nil {
		err = evaluate()
	}
	for _, l := range listeners[:told] {
		if l.After != nil {
			// It must be told even of an evaluation that has no steps left.
			err = cmp.Or(err, s.env().GuardFree("a listener", func() error { l.After(c, p.source, err); return nil }))
		}
	}
	return err
}

// listening is a chain that tells the listeners what it has resolved.
type listening struct{ native.Resolver }

// tell passes on the outcome of a resolver's operation.
func tell(e *value.Env, base, property val, resolved bool, err error) (bool, error) {
	s := e.Host.(*state)
	for _, l := range s.setup.listeners {
		if l.PropertyResolved != nil && resolved && err == nil {
			c, base, property := s.context(), e.View(base), e.View(property)
			err = e.Guard("a listener", func() error { l.PropertyResolved(c, base, property); return nil })
		}
	}
	return resolved, err
}

func (r listening) LinkRead(s *native.Step) value.Link {
	link, top := r.Resolver.LinkRead(s), s.Base.IsNull()
	if link.Read == nil {
		return link
	}
	return value.Link{Final: link.Final, Read: func(e *value.Env, base, property val) (val, bool, error) {
		v, resolved, err := link.Read(e, base, property)
		if v = v.Owned(); top {
			base = val{}
		}
		resolved, err = tell(e, base, property, resolved, err)
		return v, resolved, err
	}}
}

func (r listening) LinkCall(s *native.Step) value.CallLink {
	link, name := r.Resolver.LinkCall(s), s.Name
	if link.Call == nil {
		return link
	}
	return value.CallLink{Final: link.Final, Call: func(e *value.Env, base val, args []val) (val, bool, error) {
		v, resolved, err := link.Call(e, base, args)
		v = v.Owned()
		resolved, err = tell(e, base, name, resolved, err)
		return v, resolved, err
	}}
}

func (r listening) Write(e *value.Env, base, property, v val) (bool, error) {
	resolved, err := r.Resolver.Write(e, base, property, v)
	return tell(e, base, property, resolved, err)
}

func (r listening) Inspect(e *value.Env, q native.Question, base, property val) (native.Answer, bool, error) {
	a, resolved, err := r.Resolver.Inspect(e, q, base, property)
	resolved, err = tell(e, base, property, resolved, err)
	return a, resolved, err
}

// Unwrap lets the checker see which resolvers the chain has.
func (r listening) Unwrap() native.Resolver { return r.Resolver }
