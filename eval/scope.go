package eval

import (
	"context"

	"github.com/unified-el/el/internal/value"
)

// scope is where a node runs. It lives on the stack.
type scope struct {
	setup *setup
	// key is that of the setup, at hand for each step.
	key   value.Key
	frame *frame
	// starts has what paths start from.
	starts [2]val
	// state is nil until a node needs one. Most only read and compare, which takes less time than fetching it.
	state *state
	ctx   context.Context
}

const (
	// fromVariables is null where a mapper or another context has a say before the resolvers.
	fromVariables = iota
	// fromArgument is that of a simple lambda, which has no frame of its own.
	fromArgument
)

// enter makes s the scope of a frame, under the setup that a state has in force.
func (s *scope) enter(in *state, f *frame) {
	s.setup, s.key, s.frame, s.state, s.starts[fromVariables] = in.setup, in.setup.Rules.Key, f, in, in.env.Vars
	if f.home != nil || f.bound.variables != nil {
		s.starts[fromVariables] = val{}
	}
}

func (s *scope) rules() *value.Rules { return &s.setup.Rules }

// running returns the state of the evaluation.
func (s *scope) running() *state {
	if s.state == nil {
		s.start(nil)
	}
	return s.state
}

func (s *scope) env() *value.Env {
	if s.state == nil {
		s.start(nil)
	}
	return &s.state.env
}

// plain returns the EL value that v stands for.
func (s *scope) plain(v val) (val, error) {
	if s.rules().AreSimple(v, v) {
		return v, nil
	}
	v, err := s.env().Plain(v)
	return v.Owned(), err
}

// start gives the scope of an Eval a state: one of the idle ones, unless it has that already.
func (s *scope) start(idler *state) {
	if s.state = idler; idler == nil {
		s.state = idle.Get().(*state)
	}
	s.state.Install(s.setup)
	s.state.env.Vars, s.state.env.Context = s.starts[fromVariables], s.ctx
	s.state.env.Begin()
}

// eval evaluates a node. Calling its method through the interface would move every scope to the heap.
func (s *scope) eval(n node) (val, error) {
	switch n := n.(type) {
	case *variable:
		v, done := value.Follow(n.hops, s.key, s.starts[fromVariables])
		if done == len(n.hops) && (n.lends || !v.IsBorrowed()) {
			return v, nil
		}
		return n.resume(s, v, done)
	case *parameter:
		v, done := value.Follow(n.hops, s.key, n.argument(s))
		return n.follow(s, v, done)
	case *constant:
		return n.v, nil
	case *member:
		return n.eval(s)
	case *element:
		return n.eval(s)
	case *invocation:
		return n.eval(s)
	case *function:
		return n.eval(s)
	case *application:
		return n.eval(s)
	case *arithmetic:
		return n.eval(s)
	case *negation:
		return n.eval(s)
	case *concatenation:
		return n.eval(s)
	case *conditional:
		return n.eval(s)
	case *coalesce:
		return n.eval(s)
	case *elvis:
		return n.eval(s)
	case sequence:
		return n.eval(s)
	case template:
		return n.eval(s)
	case *assignment:
		return n.eval(s)
	case *lambda:
		return n.eval(s)
	case *bigConstant:
		return n.eval(s)
	case *listLiteral:
		return n.eval(s)
	case *setLiteral:
		return n.eval(s)
	case *mapLiteral:
		return n.eval(s)
	case *traced:
		return n.eval(s)
	}
	holds, err := n.(*decision).test(s)
	return value.OfBool(holds), err
}

// locate finds the place that a node names.
func (s *scope) locate(n lvalue) (place, error) {
	switch n := n.(type) {
	case *variable:
		return n.locate(s)
	case *parameter:
		return n.locate(s)
	case *member:
		return n.locate(s)
	}
	return n.(*element).locate(s)
}
