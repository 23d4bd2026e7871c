package eval

import (
	"sync"

	"github.com/unified-el/el/internal/value"
)

// run is what must be undone when an evaluation ends.
type run struct {
	// outer is the setup of the evaluation that this one is inside, or nil.
	outer  *setup
	frames int
}

// begin starts an evaluation. Unless it fails, an end must follow.
func (c *Context) begin(s *setup, height int) (run, error) {
	if c.env.Begin() {
		r, err := c.enter(s, height)
		if err != nil {
			c.env.End()
		}
		return r, err
	}
	c.install(c.within(c.own, s))
	// Begin could not know the limits yet.
	c.env.Refill()
	if err := c.env.Interrupted(); err != nil {
		c.env.End()
		return run{}, err
	}
	return run{}, nil
}

// mergeSteps is the price of changing to another setup.
const mergeSteps = 6

// enter starts an evaluation inside another, whose budget it shares. Unless it fails, a leave must follow.
func (c *Context) enter(s *setup, height int) (run, error) {
	const framesBetween = 10
	r := run{c.setup, height + framesBetween}
	if err := c.env.Step(mergeSteps); err != nil {
		return run{}, err
	}
	if err := c.env.Enter(r.frames); err != nil {
		return run{}, err
	}
	c.install(c.within(c.setup, s))
	return r, nil
}

func (c *Context) leave(r run) {
	c.install(r.outer)
	c.env.Leave(r.frames)
}

func (c *Context) end(r run) {
	if r.outer != nil {
		c.leave(r)
	} else {
		c.install(c.own)
	}
	c.env.End()
}

// escaper returns what escapes the parts of the running expression, or nil.
// An expression inside one that escapes leaves it to that one.
func (c *Context) escaper(r run) func(string) string {
	if r.outer != nil && r.outer.rules.Escape != nil {
		return nil
	}
	return c.setup.rules.Escape
}

// idle holds the contexts that Eval uses, so that it allocates none.
var idle = sync.Pool{New: func() any { return readOnlyContext() }}

func readOnlyContext() *Context {
	c := blankContext()
	c.readOnly, c.functions, c.variables = true, NewFunctionMapper(), NewVariableMapper()
	return c
}

// release puts a context of Eval's back, unless the host may still reach it.
func (c *Context) release(after *bindings) {
	if c.env.IsShared() || c.setup.custom || after.variables != nil {
		return
	}
	c.env.Vars, c.env.Locals, c.env.Context, c.byName = value.Value{}, nil, nil, nil
	idle.Put(c)
}
