package eval

import (
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/settings"
	"github.com/unified-el/el/internal/value"
)

type lambda struct {
	params int
	body   node
	// steps and height are the cost of a call, in time and in stack.
	steps, height int
	// encloses says that the body has lambdas, which may outlive a call and need its frame.
	encloses bool
	// simple says that it has one parameter and encloses none, and so needs no frame.
	simple bool
	// test is the body, if that is a decision.
	test *decision
	span
}

// closure is a lambda with the frame, the context and the setup that it was made in.
type closure struct {
	*lambda
	frame *frame
	home  *state
	setup *setup
	room  value.Closure
}

// closureSteps also pays for the memory of a closure or of its frame, which mostly is soon let go.
const closureSteps = 4

func (n *lambda) eval(s *scope) (val, error) {
	if err := s.env().Step(closureSteps); err != nil {
		return val{}, n.place(err)
	}
	c := &closure{lambda: n, frame: s.frame, home: s.running(), setup: s.setup}
	return value.OfLambda(s.env(), c, &c.room), nil
}

// Apply is Call for the commonest case, which streams repeat for each element.
func (c *closure) Apply(e *value.Env, arg val) (v val, err error) {
	if e != &c.home.env || c.setup != c.home.setup || !c.simple || !e.Call(c.steps, c.height) {
		return c.Call(e, []val{arg})
	}
	var s scope
	s.enter(c.home, c.frame)
	s.starts[fromArgument] = arg
	if c.test != nil {
		var holds bool
		holds, err = c.test.test(&s)
		v = value.OfBool(holds)
	} else {
		v, err = s.eval(c.body)
	}
	e.Leave(c.height)
	return v, err
}

func (c *closure) Call(e *value.Env, args []val) (v val, err error) {
	in := c.home
	if e != &in.env || c.setup != in.setup {
		return c.callAway(e, args)
	}
	if len(args) < c.params {
		return v, c.place(diag.Failed("the lambda takes %s, and was given %d", diag.Count(c.params, "argument"), len(args)))
	}
	if err = e.Step(c.steps); err == nil {
		err = e.Enter(c.height)
	}
	if err != nil {
		return v, c.place(err)
	}
	var s scope
	s.enter(in, c.frame)
	if c.simple {
		s.starts[fromArgument] = args[0]
	} else {
		s.frame = in.take()
		s.frame.bound, s.frame.parent, s.frame.home = c.frame.bound, c.frame, c.frame.home
		for _, arg := range args[:c.params] {
			s.frame.args = append(s.frame.args, arg.Owned())
		}
	}
	// The lambdas that the body made keep its frame.
	if v, err = s.eval(c.body); !c.simple && !c.encloses {
		in.give(s.frame)
	}
	e.Leave(c.height)
	return v, err
}

// callAway runs a lambda under other rules than it was made under, or in
// another context. It obeys the policies of both, and keeps the names that it knew.
func (c *closure) callAway(e *value.Env, args []val) (val, error) {
	in, ok := e.Host.(*state)
	if !ok {
		e = c.home.Detach()
		e.Begin()
		defer e.End()
		in = e.Host.(*state)
	}
	if err := e.Step(mergeSteps); err != nil {
		return val{}, c.place(err)
	}
	outer, guest := in.setup, *c
	guest.home, guest.setup = in, in.within(outer, c.setup)
	if c.home.readOnly && !in.readOnly && !guest.setup.ReadOnly {
		guest.setup = settings.Merge(settings.NoWrites, guest.setup)
	}
	if c.frame.home == nil && c.home != in && c.home != in.origin {
		away := *c.frame
		away.home, guest.frame = c.home, &away
	}
	in.Install(guest.setup)
	v, err := guest.Call(e, args)
	in.Install(outer)
	return v, err
}
