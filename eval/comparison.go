package eval

import (
	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/ops"
	"github.com/unified-el/el/internal/value"
)

// comparison is one of == != < > <= >=.
type comparison struct {
	x node
	operation
}

func (n *comparison) eval(s scope) (val, error) { return boolean(n.test(s)) }

func (n *comparison) test(s scope) (bool, error) {
	a, err := n.x.eval(s)
	b := n.constant
	if n.y != nil && err == nil {
		if a.IsBorrowed() {
			return n.holding(s, a)
		}
		b, err = n.y.eval(s)
	}
	if err != nil {
		return false, err
	}
	if s.env.AreSimple(a, b) {
		switch ka, kb := a.Kind(), b.Kind(); {
		case ka == value.Long && kb == value.Long:
			return ops.Holds(n.op, a.Long(), b.Long()), nil
		case ka == value.String && kb == value.String:
			if text := b.Str(); n.op >= ast.Eq && len(text) <= value.ShortText {
				return (a.Str() == text) == (n.op == ast.Eq), nil
			}
		case ka == value.Double && s.env.Rules.Dialect.BoxedDoubles:
		case ka == value.Double && kb == value.Double:
			return ops.Holds(n.op, a.Double(), b.Double()), nil
		case ka == value.Double && kb == value.Long:
			return ops.Holds(n.op, a.Double(), float64(b.Long())), nil
		case ka == value.Time && kb == value.Time:
			return ops.Holds(n.op, a.Time().Compare(b.Time()), 0), nil
		case n.op >= ast.Eq && (ka == value.Null || kb == value.Null || ka == value.Bool && kb == value.Bool):
			return (ka == kb && a.Bool() == b.Bool()) == (n.op == ast.Eq), nil
		}
	}
	return n.general(s, a, b)
}

// holding keeps a borrowed left operand while the right one runs.
func (n *comparison) holding(s scope, a val) (bool, error) {
	f := s.take()
	defer s.give(f)
	a = f.hold(a)
	b, err := n.y.eval(s)
	if err != nil {
		return false, err
	}
	return n.general(s, a, b)
}

func (n *comparison) general(s scope, a, b val) (bool, error) {
	if n.op < ast.Eq {
		holds, err := ops.Relate(&s.env, n.op, a, b)
		return holds, n.blame(err)
	}
	equal, err := ops.Equal(&s.env, a, b)
	return equal == (n.op == ast.Eq), n.blame(err)
}
