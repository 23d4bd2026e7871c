package eval

import (
	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
)

type val = value.Value

// node is a part of a program, which scope.eval runs. It is immutable, but for the links that its sites keep.
type node interface{ isNode() }

// frame holds the arguments of a lambda, and leads to those of the lambdas
// around it. An expression's outermost frame has only its bindings.
type frame struct {
	bound  *bindings
	parent *frame
	args   []val
	// home is nil unless this is the frame of a lambda that another context made, or lies inside one.
	home *state
	text []byte
	// held has the strings that were only borrowed, while more of the expression runs.
	held []string
}

// take returns a frame to use as one, or for its buffers. Frames are kept in a
// list and not a stack, since the host may call lambdas in any order.
func (s *state) take() *frame {
	f := s.spare
	if f == nil {
		return new(frame)
	}
	s.spare, f.args, f.held = f.parent, f.args[:0], f.held[:0]
	return f
}

func (s *state) give(f *frame) { f.parent, s.spare = s.spare, f }

// hold keeps a value valid until the frame is given back.
func (f *frame) hold(v val) val {
	if !v.IsBorrowed() {
		return v
	}
	// The string may be borrowed from this very slot, by a call that has given the frame back.
	f.held = append(f.held, v.Str())
	return v.MoveTo(&f.held[len(f.held)-1])
}

// arguments evaluates nodes into the args of a frame.
func (s *scope) arguments(f *frame, nodes []node) error {
	for _, n := range nodes {
		v, err := s.eval(n)
		if err != nil {
			return err
		}
		if v.IsBorrowed() {
			v = f.hold(v)
		}
		f.args = append(f.args, v)
	}
	return nil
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

// lender is a node that can leave a string where it lies, for a user that is done with it before any other node runs.
type lender struct{ lends bool }

func (l *lender) lend() { l.lends = true }

func (*variable) isNode()      {}
func (*parameter) isNode()     {}
func (*constant) isNode()      {}
func (*member) isNode()        {}
func (*element) isNode()       {}
func (*invocation) isNode()    {}
func (*function) isNode()      {}
func (*application) isNode()   {}
func (*arithmetic) isNode()    {}
func (*negation) isNode()      {}
func (*concatenation) isNode() {}
func (*conditional) isNode()   {}
func (*coalesce) isNode()      {}
func (*elvis) isNode()         {}
func (sequence) isNode()       {}
func (template) isNode()       {}
func (*assignment) isNode()    {}
func (*lambda) isNode()        {}
func (*bigConstant) isNode()   {}
func (*listLiteral) isNode()   {}
func (*setLiteral) isNode()    {}
func (*mapLiteral) isNode()    {}

func (*decision) isNode() {}
