package eval

import (
	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
)

type val = value.Value

// node is a part of a program. It is immutable, but for caches of what a Go type has.
type node interface {
	eval(s scope) (val, error)
}

// condition is a node whose result is always a boolean.
type condition interface {
	node
	test(s scope) (bool, error)
}

// scope is where a node runs. It is small enough to be passed in registers.
type scope struct {
	// Context and frame are nil in a stateless scope.
	*Context
	frame *frame
	// vars is nil unless a name that it has needs no mapper or resolver to be asked.
	vars map[string]any
}

func (c *Context) scope(f *frame) scope {
	if f.bound.variables != nil || f.home != nil || c.setup.custom {
		return scope{c, f, nil}
	}
	return scope{c, f, c.byName}
}

// frame holds the arguments of a lambda, and leads to those of the lambdas
// around it. An expression's outermost frame has only its bindings.
type frame struct {
	bound  *bindings
	parent *frame
	args   []val
	// home is nil unless this is the frame of a lambda that another context made, or lies inside one.
	home *Context
	text []byte
}

// take returns a frame to use as one, or for its buffers. Frames are kept in a
// list and not a stack, since the host may call lambdas in any order.
func (c *Context) take() *frame {
	f := c.spare
	if f == nil {
		return new(frame)
	}
	c.spare = f.parent
	return f
}

func (c *Context) give(f *frame) { f.parent, c.spare = c.spare, f }

// arguments evaluates nodes into the args of a frame, which the caller gives back.
func (s scope) arguments(nodes []node) (*frame, error) {
	f := s.take()
	f.args = f.args[:0]
	for _, n := range nodes {
		v, err := n.eval(s)
		if err != nil {
			return nil, err
		}
		f.args = append(f.args, v)
	}
	return f, nil
}

// span is a node's place in its source.
type span struct {
	source *string
	ast.Span
}

// blame gives an error this place, unless it is nil or has a more precise one.
func (sp *span) blame(err error) error {
	if err == nil {
		return nil
	}
	return sp.place(err)
}

func (sp *span) place(err error) error { return diag.At(err, *sp.source, sp.Start, sp.End) }

// truth coerces a node's value to a boolean.
type truth struct {
	x node
	span
}

func (n *truth) eval(s scope) (val, error) { return boolean(n.test(s)) }

func (n *truth) test(s scope) (bool, error) {
	v, err := n.x.eval(s)
	switch {
	case v.Kind() == value.Bool || err != nil:
		return v.Bool(), err
	case v.IsNull() && s.direct():
		return false, nil
	case s.stateless():
		return false, errNeedsContext
	}
	b, err := coerce.Bool(&s.env, v)
	return b, n.blame(err)
}

func boolean(b bool, err error) (val, error) { return value.OfBool(b), err }
