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
	if s.env.Outer != nil {
		c.home = (*Context)(s.env.Outer.Host.(*host))
	}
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
		v, err = c.body.eval(in.scope(&frame{bound: c.frame.bound, parent: c.frame, args: slices.Clone(args[:c.params])}))
	} else {
		f := in.take()
		f.bound, f.parent = c.frame.bound, c.frame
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

// callAway runs a lambda outside the evaluation that made it. It obeys the
// policy of both, and still finds the names that it knew at home.
func (c *closure) callAway(e *value.Env, args []val) (val, error) {
	h, ok := e.Host.(*host)
	if !ok {
		e = (*host)(c.home).Detach()
		e.Begin()
		defer e.End()
		h = e.Host.(*host)
	}
	in := (*Context)(h)
	outerSetup, outerEnv := in.setup, e.Outer
	if in.install(in.within(in.setup, c.setup)); in != c.home {
		e.Outer = &c.home.env
	}
	guest := *c
	guest.home, guest.setup = in, in.setup
	v, err := guest.Call(e, args)
	in.install(outerSetup)
	e.Outer = outerEnv
	return v, err
}
