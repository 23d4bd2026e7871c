package eval

import (
	"github.com/unified-el/el/internal/ops"
	"github.com/unified-el/el/internal/value"
)

// decision is a node whose result is always a boolean: one test, or any nest of &&, || and !
// over tests. Each test says which comes next, so one loop walks them all. The first stands for the whole.
type decision struct {
	x, y operand
	ops.Test
	onTrue, onFalse branch
	span
	// predicate is x, if that is a call whose result is the whole test.
	predicate *invocation
}

// branch is the next test, or else the outcome.
type branch struct {
	next    *decision
	outcome bool
}

func (t *decision) test(s *scope) (bool, error) {
	for {
		var a val
		var done int
		var holds, sure bool
		var err error
		if t.x.length >= 0 {
			if a, done = t.x.follow(s); done == t.x.length && s.rules().AreSimple(a, a) {
				if t.y.node == nil {
					holds, sure = t.Quickly(a, t.y.constant)
				} else if b, read := t.y.follow(s); read == t.y.length && s.rules().AreSimple(b, b) {
					holds, sure = t.Quickly(a, b)
				}
			}
		} else if t.predicate != nil {
			if a, err = t.predicate.eval(s); err != nil {
				return false, err
			}
			done, holds, sure = t.x.length, a.Bool(), a.Tag() == uint64(value.Bool)
		}
		if !sure {
			if holds, err = t.finish(s, a, done); err != nil {
				return false, err
			}
		}
		then := &t.onFalse
		if holds {
			then = &t.onTrue
		}
		if t = then.next; t == nil {
			return then.outcome, nil
		}
	}
}

// finish applies one test, whose left operand has been followed so far.
func (t *decision) finish(s *scope, a val, done int) (holds bool, err error) {
	if done != t.x.length {
		if a, err = t.x.resume(s, a, done); err != nil {
			return false, err
		}
	}
	var b val
	if t.y.node == nil {
		b = t.y.constant
	} else if b, done = t.y.follow(s); done != t.y.length {
		if a, b, err = t.holding(s, a, b, done); err != nil {
			return false, err
		}
	}
	if !s.rules().AreSimple(a, b) {
		a, b = s.rules().Unwrap(a), s.rules().Unwrap(b)
	}
	if s.rules().AreSimple(a, b) {
		if holds, sure := t.Quickly(a, b); sure {
			return holds, nil
		}
	}
	holds, err = t.Apply(s.env(), a, b)
	return holds, t.blame(err)
}

// holding finishes the right operand, which may change the place that a is borrowed from.
func (t *decision) holding(s *scope, a, b val, done int) (_, _ val, err error) {
	if a = s.rules().Unwrap(a); !a.IsBorrowed() {
		if t.y.length < 0 {
			a = s.rules().Settle(a)
		}
		b, err = t.y.resume(s, b, done)
		return a, b, err
	}
	f := s.running().take()
	a = f.hold(a)
	b, err = t.y.resume(s, b, done)
	// Both are borrowed for as long as nothing else runs.
	s.state.give(f)
	return a, b, err
}
