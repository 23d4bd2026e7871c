package eval

import (
	"github.com/unified-el/el/internal/coerce"
)

type conditional struct {
	cond            *decision
	then, otherwise node
}

func (n *conditional) eval(s *scope) (val, error) {
	b, err := n.cond.test(s)
	switch {
	case err != nil:
		return val{}, err
	case b:
		return s.eval(n.then)
	}
	return s.eval(n.otherwise)
}

// coalesce is x ?? y.
type coalesce struct {
	x, y node
	span
}

func (n *coalesce) eval(s *scope) (val, error) {
	v, err := s.eval(n.x)
	if err == nil {
		v, err = s.plain(v)
	}
	if !v.IsNull() || err != nil {
		return v, n.blame(err)
	}
	return s.eval(n.y)
}

// elvis is x ?: y.
type elvis struct {
	x, y node
	span
}

func (n *elvis) eval(s *scope) (val, error) {
	v, err := s.eval(n.x)
	if err != nil {
		return val{}, err
	}
	holds, err := coerce.Bool(s.env(), v)
	if holds {
		v, err = s.plain(v)
	}
	if holds || err != nil {
		return v, n.blame(err)
	}
	return s.eval(n.y)
}

// sequence is expressions joined by ";".
type sequence []node

func (n sequence) eval(s *scope) (v val, err error) {
	for _, item := range n {
		if v, err = s.eval(item); err != nil {
			break
		}
	}
	return v, err
}
