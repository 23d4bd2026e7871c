package eval

import (
	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/ops"
	"github.com/unified-el/el/internal/value"
)

// decision is a node whose result is always a boolean: one test, or any nest of &&, || and !
// over tests. Each test says which comes next, so one loop walks them all.
type decision struct {
	tests []test
}

// test is a comparison of x with the operand of its operation. With the operator
// ast.Empty it is that of x alone, and with none it coerces x to a boolean.
type test struct {
	x operand
	operation
	// spelled is the decimal, the time or the duration that the right operand spells, if that is a literal.
	spelled val
	// onTrue and onFalse are the index of the next test, or one of the outcomes.
	onTrue, onFalse int
}

const (
	outcomeTrue  = -1
	outcomeFalse = -2
)

func (n *decision) test(s *scope) (bool, error) {
	for next := len(n.tests) - 1; ; {
		if next < 0 {
			return next == outcomeTrue, nil
		}
		t := &n.tests[next]
		var a, b val
		var done int
		var err error
		if t.x.node == nil {
			a = t.x.constant
		} else if call, ok := t.x.node.(*invocation); ok {
			if a, err = call.eval(s); err != nil {
				return false, err
			}
		} else if a, done = t.x.follow(s); done != t.x.length {
			if a, err = t.x.resume(s, a, done); err != nil {
				return false, err
			}
		}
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
		var holds bool
		switch ka, kb := a.Kind(), b.Kind(); {
		case !s.rules().AreSimple(a, b):
			holds, err = t.general(s, a, b)
		case t.op == 0 && ka == value.Bool:
			holds = a.Bool()
		case ka == value.String && kb == value.String && t.op >= ast.Eq:
			if x, y := a.Str(), b.Str(); len(y) <= value.ShortText {
				holds = (x == y) == (t.op == ast.Eq)
			} else {
				holds, err = t.general(s, a, b)
			}
		case ka == value.Long && kb == value.Long:
			holds = ops.Holds(t.op, a.Long(), b.Long())
		case ka == value.Double && kb == value.Double && !s.rules().Dialect.BoxedDoubles:
			holds = ops.Holds(t.op, a.Double(), b.Double())
		case ka == value.Time && kb == value.Time:
			holds = ops.Holds(t.op, a.Time().Compare(b.Time()), 0)
		default:
			holds, err = t.other(s, a, b)
		}
		if err != nil {
			return false, t.place(err)
		}
		if next = t.onFalse; holds {
			next = t.onTrue
		}
	}
}

// holding finishes the right operand, which may change the place that a is borrowed from.
func (t *test) holding(s *scope, a, b val, done int) (_, _ val, err error) {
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

// other has the rarer tests of simple values that need no state.
func (t *test) other(s *scope, a, b val) (bool, error) {
	switch ka, kb := a.Kind(), b.Kind(); {
	case t.op == ast.Empty:
		return ops.Empty(s.rules(), a), nil
	case t.op == 0:
		if ka == value.Null && !s.setup.Converts {
			return false, nil
		}
	case ka == value.Double && kb == value.Long && !s.rules().Dialect.BoxedDoubles:
		return ops.Holds(t.op, a.Double(), float64(b.Long())), nil
	case t.op >= ast.Eq && (ka == value.Null || kb == value.Null || ka == value.Bool && kb == value.Bool):
		return (ka == kb && a.Bool() == b.Bool()) == (t.op == ast.Eq), nil
	}
	return t.general(s, a, b)
}

func (t *test) general(s *scope, a, b val) (bool, error) {
	if !t.spelled.IsNull() && !s.setup.Converts {
		var err error
		if a, err = s.env().Plain(a); err != nil {
			return false, err
		}
		if a.Type() == t.spelled.Type() && (a.Kind() != value.Time || s.rules().Version >= edition.EL61) {
			b = t.spelled
		}
	}
	switch {
	case t.op == 0:
		return coerce.Bool(s.env(), a)
	case t.op == ast.Empty:
		a, err := s.env().Plain(a)
		return ops.Empty(s.rules(), a), err
	case t.op < ast.Eq:
		return ops.Relate(s.env(), t.op, a, b)
	}
	equal, err := ops.Equal(s.env(), a, b)
	return equal == (t.op == ast.Eq), err
}
