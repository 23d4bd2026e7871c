package eval

import (
	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/ops"
	"github.com/unified-el/el/internal/value"
)

// operation is an operator and its right operand.
type operation struct {
	op ast.Operator
	y  operand
	span
}

// arithmetic is a chain of + - * / %, applied from the left.
type arithmetic struct {
	x    operand
	rest []operation
}

func (n *arithmetic) eval(s *scope) (_ val, err error) {
	var a, b val
	var done int
	if n.x.node == nil {
		a = n.x.constant
	} else if a, done = n.x.follow(s); done != n.x.length {
		if a, err = n.x.resume(s, a, done); err != nil {
			return val{}, err
		}
	}
	if a.IsBorrowed() {
		a = a.Snapshot()
	}
	for i := range n.rest {
		o := &n.rest[i]
		if o.y.node == nil {
			b = o.y.constant
		} else if b, done = o.y.follow(s); done != o.y.length {
			if o.y.length < 0 {
				a = s.rules().Settle(s.rules().Unwrap(a))
			}
			if b, err = o.y.resume(s, b, done); err != nil {
				return val{}, err
			}
		}
		switch ka, kb := a.Kind(), b.Kind(); {
		case o.op == ast.Mod || !s.rules().AreSimple(a, b):
		case ka == value.Double && kb == value.Double:
			a = value.OfDouble(ops.Apply(o.op, a.Double(), b.Double()))
			continue
		case ka == value.Double && kb == value.Long:
			a = value.OfDouble(ops.Apply(o.op, a.Double(), float64(b.Long())))
			continue
		case ka == value.Long && kb == value.Double:
			a = value.OfDouble(ops.Apply(o.op, float64(a.Long()), b.Double()))
			continue
		case ka == value.Long && kb == value.Long && o.op != ast.Div:
			a = value.OfLong(ops.Apply(o.op, a.Long(), b.Long()))
			continue
		}
		if a, err = ops.Arithmetic(s.env(), o.op, a, b); err != nil {
			return val{}, o.place(err)
		}
	}
	return a, nil
}

type negation struct {
	x node
	span
}

func (n *negation) eval(s *scope) (val, error) {
	v, err := s.eval(n.x)
	if err == nil {
		v, err = ops.Negate(s.env(), v)
	}
	return v, n.blame(err)
}

// concatenation is a chain of +=. Its text is built once, and not for each operator.
type concatenation struct {
	x    node
	rest []operation
}

func (n *concatenation) eval(s *scope) (val, error) {
	a, err := s.eval(n.x)
	var f *frame
	for i := 0; i < len(n.rest) && err == nil; i++ {
		o := &n.rest[i]
		var b val
		if o.y.node != nil {
			a = s.rules().Settle(a)
		}
		if b, err = o.y.value(s); err != nil {
			break
		}
		switch {
		case f == nil && (len(n.rest) == 1 || ops.MayJoin(s.env(), a, b)):
			a, err = ops.Concat(s.env(), a, b)
		case f == nil:
			f = s.running().take()
			if f.text, err = appendString(s, f.text[:0], a); err != nil {
				break
			}
			fallthrough
		default:
			f.text, err = appendString(s, f.text, b)
		}
		err = o.blame(err)
	}
	if f == nil || err != nil {
		return a, err
	}
	return s.state.finishText(f), nil
}

func appendString(s *scope, text []byte, v val) ([]byte, error) {
	if v.Kind() == value.String && s.rules().StandInOf(v) == nil && !s.rules().IsSpelled(v) {
		return coerce.AppendString(s.env(), text, v.Str())
	}
	return coerce.AppendPart(s.env(), text, v)
}
