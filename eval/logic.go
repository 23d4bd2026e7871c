package eval

import (
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/ops"
	"github.com/unified-el/el/internal/value"
)

// decision is any nest of &&, || and !. Each operand says which comes next, so one loop walks them all.
type decision struct {
	branches []branch
}

type branch struct {
	condition
	// onTrue and onFalse are the index of the next branch, or one of the outcomes.
	onTrue, onFalse int
}

const (
	outcomeTrue  = -1
	outcomeFalse = -2
)

func (n *decision) eval(s scope) (val, error) { return boolean(n.test(s)) }

func (n *decision) test(s scope) (bool, error) {
	next := len(n.branches) - 1
	for next >= 0 {
		b := &n.branches[next]
		if holds, err := b.test(s); err != nil {
			return false, err
		} else if holds {
			next = b.onTrue
		} else {
			next = b.onFalse
		}
	}
	return next == outcomeTrue, nil
}

// truth coerces a node's value to a boolean.
type truth struct {
	x node
	span
}

func (n *truth) eval(s scope) (val, error) { return boolean(n.test(s)) }

func (n *truth) test(s scope) (bool, error) {
	v, err := n.x.eval(s)
	if v.Kind() == value.Bool && s.env.AreSimple(v, v) || err != nil {
		return v.Bool(), err
	}
	b, err := coerce.Bool(&s.env, v)
	return b, n.blame(err)
}

type empty struct{ x node }

func (n *empty) eval(s scope) (val, error) { return boolean(n.test(s)) }

func (n *empty) test(s scope) (bool, error) {
	v, err := n.x.eval(s)
	return err == nil && ops.Empty(v), err
}

type conditional struct {
	cond            condition
	then, otherwise node
}

func (n *conditional) eval(s scope) (val, error) {
	b, err := n.cond.test(s)
	switch {
	case err != nil:
		return val{}, err
	case b:
		return n.then.eval(s)
	}
	return n.otherwise.eval(s)
}

// coalesce is x ?? y.
type coalesce struct{ x, y node }

func (n *coalesce) eval(s scope) (val, error) {
	if v, err := n.x.eval(s); !v.IsNull() || err != nil {
		return v, err
	}
	return n.y.eval(s)
}

// elvis is x ?: y.
type elvis struct {
	x, y node
	span
}

func (n *elvis) eval(s scope) (val, error) {
	v, err := n.x.eval(s)
	if err != nil {
		return val{}, err
	}
	if b, err := coerce.Bool(&s.env, v); b || err != nil {
		return v, n.blame(err)
	}
	return n.y.eval(s)
}

// sequence is expressions joined by ";".
type sequence []node

func (n sequence) eval(s scope) (v val, err error) {
	for _, item := range n {
		if v, err = item.eval(s); err != nil {
			break
		}
	}
	return v, err
}
