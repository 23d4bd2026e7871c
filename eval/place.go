package eval

import (
	"errors"
	"reflect"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/limits"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// lvalue is a node that names a place.
type lvalue interface {
	node
	locate(s *scope) (place, error)
}

// asLvalue returns nil for a node that names no place.
func asLvalue(n node) lvalue {
	if p, ok := n.(*parameter); ok && len(p.hops) == 0 {
		return nil
	}
	target, _ := n.(lvalue)
	return target
}

// place is a top-level name, or a property of a base. Either may be null.
type place struct {
	variable       *variable
	base, property val
	hop            *value.Hop
	span
}

func (p *place) get(s *scope) (val, error) {
	switch {
	case p.variable != nil:
		v, err := p.variable.root(s)
		return v.Owned(), err
	case p.base.IsNull() || p.property.IsNull():
		return val{}, nil
	}
	v, err := s.read(p.hop, p.base, p.property)
	return v.Owned(), p.blame(err)
}

// reachable returns an error unless there is a base and a property to ask about.
func (p *place) reachable() error {
	switch {
	case p.variable == nil && p.base.IsNull():
		return p.place(diag.New(diag.ErrPropertyNotFound, "the target cannot be reached: its base is null"))
	case p.property.IsNull():
		return p.place(diag.New(diag.ErrPropertyNotFound, "the target cannot be reached: its index is null"))
	}
	return nil
}

func (p *place) mapped(s *scope) ValueExpression {
	if p.variable == nil {
		return nil
	}
	return p.variable.mapped(s)
}

// isLocal reports whether the place is a name that an expression assigned to.
func (p *place) isLocal(s *scope) bool {
	if p.variable == nil || p.mapped(s) != nil {
		return false
	}
	_, ok := s.env().Locals[p.variable.name]
	return ok
}

func (p *place) set(s *scope, v val) error {
	if err := p.reachable(); err != nil {
		return err
	}
	if x := p.mapped(s); x != nil {
		return p.blame(s.setMapped(x, v))
	}
	if p.variable != nil {
		if _, found, _ := p.variable.atHome(s); found {
			return p.place(diag.New(diag.ErrPropertyNotWritable, "%s belongs to the evaluation that made this lambda", diag.Quote(p.variable.name)))
		}
	}
	resolved, err := s.setup.Chain.Write(s.env(), p.base, p.property, v)
	switch {
	case resolved || err != nil:
	case p.variable == nil:
		err = native.Unresolved(s.rules(), p.base, p.property)
	default:
		err = s.running().setLocal(p.variable.name, v)
	}
	return p.blame(err)
}

func (s *state) setLocal(name string, v val) error {
	if err := s.env.Step(1); err != nil {
		return err
	}
	if _, ok := s.env.Locals[name]; !ok {
		if err := s.env.Alloc(limits.ObjectBytes); err != nil {
			return err
		}
	}
	if s.env.IsShared() {
		s.localsLock.Lock()
		defer s.localsLock.Unlock()
	}
	if s.env.Locals == nil {
		s.env.Locals = map[string]val{}
	}
	s.env.Locals[name] = v
	return nil
}

func (p *place) inspect(s *scope, q native.Question) (native.Answer, error) {
	if err := p.reachable(); err != nil {
		return native.Answer{}, err
	}
	if x := p.mapped(s); x != nil {
		a, err := s.inspectMapped(x, q)
		return a, p.blame(err)
	}
	a, resolved, err := s.setup.Chain.Inspect(s.env(), q, p.base, p.property)
	switch {
	case resolved || err != nil:
		return a, p.blame(err)
	case p.variable == nil:
		return a, p.place(native.Unresolved(s.rules(), p.base, p.property))
	}
	if _, ok := s.env().Locals[p.variable.name]; !ok && !s.rules().UnknownIsNull {
		return a, p.variable.unknown(s)
	}
	return native.Answer{Type: reflect.TypeFor[any]()}, nil
}

// assignment is target = x. Its target is nil if it names no place.
type assignment struct {
	target lvalue
	x      node
	span
}

func (n *assignment) eval(s *scope) (val, error) {
	if n.target == nil {
		return val{}, n.place(native.NoPlace())
	}
	p, err := s.locate(n.target)
	if err != nil {
		return val{}, err
	}
	v, err := s.eval(n.x)
	if err != nil {
		return val{}, err
	}
	// The value may be a view of the very field that is about to change. A
	// bean stays the original, so that a write through a new name reaches it.
	if v = s.rules().Settle(v); v.Kind() != value.Bean {
		v = v.Snapshot()
	}
	err = p.set(s, v)
	if failure, ok := errors.AsType[*diag.Error](err); ok && failure.Hint == value.ReadOnlyHint {
		reworded := *failure
		reworded.Hint = "to compare, write ==; " + value.ReadOnlyHint
		return val{}, &reworded
	}
	return v, err
}
