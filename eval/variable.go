package eval

import (
	"github.com/unified-el/el/internal/call"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// variable is a top-level name, which is the first of its hops, and a path from there.
type variable struct {
	path
	name string
	// index is that of the name in the program's bindings.
	index int
	// isBase says that a member or arguments follow, so that the name may be that of a class.
	isBase bool
}

// resume goes on from where value.Follow stopped.
func (n *variable) resume(s *scope, v val, done int) (_ val, err error) {
	if done == 0 {
		var found bool
		if v, found, err = n.find(s); !found || err != nil {
			v, err = n.missing(s, err)
		}
		if err != nil || len(n.hops) == 1 && !v.IsBorrowed() {
			return v, err
		}
		v, done = value.Follow(n.hops[1:], s.key, v)
		done++
	}
	return n.follow(s, v, done)
}

// root returns the value of the name itself. A string may be only borrowed.
func (n *variable) root(s *scope) (val, error) {
	v, found, err := n.find(s)
	if !found || err != nil {
		return n.missing(s, err)
	}
	return v, nil
}

// missing returns what a name stands for if no variable has it, or places the error of looking.
func (n *variable) missing(s *scope, err error) (val, error) {
	if err != nil {
		return val{}, n.at(&n.hops[0]).place(err)
	}
	if class := native.Class(s.rules(), n.name); class != nil && n.isBase {
		return value.Of(class), nil
	}
	if v, imported, err := native.ImportedConstant(s.rules(), n.name); imported {
		return v, n.at(&n.hops[0]).blame(err)
	}
	if s.rules().UnknownIsNull {
		return val{}, nil
	}
	return val{}, n.unknown(s)
}

// mapped returns the expression that the VariableMapper had for the name, or nil.
func (n *variable) mapped(s *scope) ValueExpression {
	if variables := s.frame.bound.variables; variables != nil {
		return variables[n.index]
	}
	return nil
}

// find asks the mapper, the resolvers and the names that were assigned to. In a
// lambda from another context, what the name meant there comes before the last two.
func (n *variable) find(s *scope) (v val, found bool, err error) {
	if x := n.mapped(s); x != nil {
		v, err = s.mappedValue(x)
		return v, true, err
	}
	if s.frame.home != nil {
		if v, found, err = n.atHome(s); found || err != nil {
			return v, true, err
		}
	}
	e, head := s.env(), &n.hops[0]
	link := head.Known(s.key, e.Vars)
	if link == nil {
		link = native.LinkName(head, s.rules(), s.setup.Chain, e.Vars, !n.isBase)
	}
	if link.Read != nil {
		if v, found, err = link.Read(e, e.Vars, head.Name); found || err != nil {
			return v, true, err
		}
	}
	if e.Locals != nil {
		v, found = e.Locals[n.name]
	}
	return v, found, nil
}

func (n *variable) atHome(s *scope) (v val, found bool, err error) {
	home := s.frame.home
	if home == nil {
		return v, false, nil
	}
	vars, err := s.env().Names(home.env.Vars)
	switch vars.Kind() {
	case value.Map:
		v, found, err = s.env().Lookup(vars, n.hops[0].Name)
	case value.Bean:
		if p := members.Visible(s.rules(), vars.Type(), n.name); p != nil && p.Readable() {
			v, err = call.Get(s.env(), p, vars)
			found = true
		}
	}
	if !found && err == nil {
		home.localsLock.RLock()
		v, found = home.env.Locals[n.name]
		home.localsLock.RUnlock()
	}
	return v, found, err
}

func (n *variable) unknown(s *scope) error {
	return n.at(&n.hops[0]).place(native.Unknown(s.env(), n.name, n.isBase))
}

func (n *variable) locate(s *scope) (place, error) {
	if head := &n.hops[0]; len(n.hops) == 1 {
		return place{variable: n, property: head.Name, hop: head, span: *n.at(head)}, nil
	}
	v, err := n.root(s)
	if err != nil {
		return place{}, err
	}
	return n.place(s, v, 1)
}
