package settings

import (
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// listening is a chain that tells the listeners what it has resolved.
type listening struct{ native.Resolver }

// tell passes on the outcome of a resolver's operation.
func tell(e *value.Env, base, property value.Value, resolved bool, err error) (bool, error) {
	for _, l := range e.Rules.Setup.(*Setup).Listeners {
		if l.PropertyResolved != nil && resolved && err == nil {
			c, base, property := e.Host.(host).Public(), e.View(base), e.View(property)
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
	return value.Link{Final: link.Final, Read: func(e *value.Env, base, property value.Value) (value.Value, bool, error) {
		v, resolved, err := link.Read(e, base, property)
		if v = v.Owned(); top {
			base = value.Value{}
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
	return value.CallLink{Final: link.Final, Call: func(e *value.Env, base value.Value, args []value.Value) (value.Value, bool, error) {
		v, resolved, err := link.Call(e, base, args)
		v = v.Owned()
		resolved, err = tell(e, base, name, resolved, err)
		return v, resolved, err
	}}
}

func (r listening) Write(e *value.Env, base, property, v value.Value) (bool, error) {
	resolved, err := r.Resolver.Write(e, base, property, v)
	return tell(e, base, property, resolved, err)
}

func (r listening) Inspect(e *value.Env, q native.Question, base, property value.Value) (native.Answer, bool, error) {
	a, resolved, err := r.Resolver.Inspect(e, q, base, property)
	resolved, err = tell(e, base, property, resolved, err)
	return a, resolved, err
}

// Unwrap lets the checker see which resolvers the chain has.
func (r listening) Unwrap() native.Resolver { return r.Resolver }
