package eval

import (
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
)

type lambda struct {
	params int
	body   node
	// steps and height are the cost of a call, in time and in stack.
	steps, height int
	// encloses says that the body has lambdas, which may outlive a call and need its frame.
	encloses bool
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

func (n *lambda) eval(s scope) (val, error) {
	if err := s.env.Step(closureSteps); err != nil {
		return val{}, n.place(err)
	}
	c := &closure{lambda: n, frame: s.frame, home: s.state, setup: s.setup}
	return value.OfLambda(&s.env, c, &c.room), nil
}

// Apply is Call for the commonest case, which streams repeat for each element.
func (c *closure) Apply(e *value.Env, arg val) (v val, err error) {
	in := c.home
	if e != &in.env || c.setup != in.setup || c.params != 1 || c.encloses || !e.Call(c.steps, c.height) {
		return c.Call(e, []val{arg})
	}
	f := in.take()
	f.bound, f.parent, f.home, f.args = c.frame.bound, c.frame, c.frame.home, append(f.args, arg)
	v, err = c.body.eval(scope{in, f})
	in.give(f)
	in.env.Leave(c.height)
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
	f := in.take()
	f.bound, f.parent, f.home = c.frame.bound, c.frame, c.frame.home
	for _, arg := range args[:c.params] {
		f.args = append(f.args, arg.Owned())
	}
	// The lambdas that the body made keep its frame.
	if v, err = c.body.eval(scope{in, f}); !c.encloses {
		in.give(f)
	}
	in.env.Leave(c.height)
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
	if c.home.readOnly && !in.readOnly && !guest.setup.readOnly {
		guest.setup = merge(noWrites, guest.setup)
	}
	if c.frame.home == nil && c.home != in && c.home != in.origin {
		away := *c.frame
		away.home, guest.frame = c.home, &away
	}
	in.install(guest.setup)
	v, err := guest.Call(e, args)
	in.install(outer)
	return v, err
}
