package eval

import (
	"slices"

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
	home  *Context
	setup *setup
	room  value.Closure
}

// closureSteps also pays for the memory of a closure or of its frame, which mostly is soon let go.
const closureSteps = 4

func (n *lambda) eval(s scope) (val, error) {
	if err := s.env.Step(closureSteps); err != nil {
		return val{}, n.place(err)
	}
	c := &closure{lambda: n, frame: s.frame, home: s.Context, setup: s.setup}
	if s.setup.custom {
		// A resolver sees values without their being exported.
		s.env.Share()
	}
	return value.OfLambda(&s.env, c, &c.room), nil
}

func (c *closure) Call(e *value.Env, args []val) (v val, err error) {
	in := c.home
	if e != &in.env || c.setup != in.setup {
		return c.callAway(e, args)
	}
	if len(args) < c.params {
		return v, c.place(diag.Failed("the lambda takes %s, and was given %d", diag.Count(c.params, "argument"), len(args)))
	}
	if !e.Call(c.steps, c.height) {
		if err = e.Step(c.steps); err == nil {
			err = e.Enter(c.height)
		}
		if err != nil {
			return v, c.place(err)
		}
	}
	if c.encloses {
		v, err = c.body.eval(in.scope(&frame{bound: c.frame.bound, parent: c.frame, home: c.frame.home, args: slices.Clone(args[:c.params])}))
	} else {
		f := in.take()
		f.bound, f.parent, f.home = c.frame.bound, c.frame, c.frame.home
		if c.params == 1 {
			// Copying a slice takes several times as long.
			f.args = append(f.args[:0], args[0])
		} else {
			f.args = append(f.args[:0], args[:c.params]...)
		}
		v, err = c.body.eval(in.scope(f))
		in.give(f)
	}
	in.env.Leave(c.height)
	return v, err
}

// callAway runs a lambda under other rules than it was made under, or in
// another context. It obeys the policies of both, and keeps the names that it knew.
func (c *closure) callAway(e *value.Env, args []val) (val, error) {
	h, ok := e.Host.(*host)
	if !ok {
		e = (*host)(c.home).Detach()
		e.Begin()
		defer e.End()
		h = e.Host.(*host)
	}
	if err := e.Step(mergeSteps); err != nil {
		return val{}, c.place(err)
	}
	in := (*Context)(h)
	outer, guest := in.setup, *c
	guest.home, guest.setup = in, in.within(outer, c.setup)
	if c.home.readOnly && !in.readOnly && !guest.setup.readOnly {
		guest.setup = merge(noWrites, guest.setup)
	}
	if c.frame.home == nil && c.home != in && c.home != in.origin {
		away := *c.frame
		away.home, guest.frame = c.home, &away
	}
	if guest.setup.custom || c.frame.bound.variables != nil {
		// The host's code will be given the context, which must then not be used again.
		e.Share()
	}
	in.install(guest.setup)
	v, err := guest.Call(e, args)
	in.install(outer)
	return v, err
}
