package eval

import (
	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/ops"
	"github.com/unified-el/el/internal/value"
)

// operation is an operator and its right operand. A constant one is held as its value, which saves a call.
type operation struct {
	op       ast.Operator
	y        node
	constant val
	span
}

// arithmetic is a chain of + - * / %, applied from the left. Its first term has no operator.
type arithmetic []term

type term struct {
	operation
	// name is that of y, if y is a lone variable.
	name string
}

func (n arithmetic) eval(s scope) (a val, err error) {
	for i := range n {
		t := &n[i]
		b := t.constant
		if t.y != nil {
			var x any
			if t.name != "" {
				x = s.vars[t.name]
			}
			switch x := x.(type) {
			case float64:
				b = value.OfDouble(x)
			case int:
				b = value.OfInt(x)
			default:
				if b, err = t.y.eval(s); err != nil {
					return val{}, err
				}
			}
		}
		switch ka, kb := a.Kind(), b.Kind(); {
		case i == 0:
			a = b
		case t.op == ast.Mod:
			a, err = t.general(s, a, b)
		case ka == value.Double && kb == value.Double:
			a = value.OfDouble(ops.Apply(t.op, a.Double(), b.Double()))
		case ka == value.Double && kb == value.Long:
			a = value.OfDouble(ops.Apply(t.op, a.Double(), float64(b.Long())))
		case ka == value.Long && kb == value.Double:
			a = value.OfDouble(ops.Apply(t.op, float64(a.Long()), b.Double()))
		case ka == value.Long && kb == value.Long && t.op != ast.Div:
			a = value.OfLong(ops.Apply(t.op, a.Long(), b.Long()))
		default:
			a, err = t.general(s, a, b)
		}
		if err != nil {
			return val{}, err
		}
	}
	return a, nil
}

func (t *term) general(s scope, a, b val) (val, error) {
	switch whole := a.Kind() == value.Long && b.Kind() == value.Long; {
	case whole && t.op == ast.Div:
		return value.OfDouble(float64(a.Long()) / float64(b.Long())), nil
	case whole && b.Long() != 0:
		return value.OfLong(a.Long() % b.Long()), nil
	case s.stateless():
		return val{}, errNeedsContext
	}
	v, err := ops.Arithmetic(&s.env, t.op, a, b)
	return v, t.blame(err)
}

type negation struct {
	x node
	span
}

func (n *negation) eval(s scope) (val, error) {
	v, err := n.x.eval(s)
	if err == nil {
		v, err = ops.Negate(&s.env, v)
	}
	return v, n.blame(err)
}

// concatenation is a chain of +=. Its text is built once, and not for each operator.
type concatenation struct {
	x    node
	rest []operation
}

func (n *concatenation) eval(s scope) (val, error) {
	a, err := n.x.eval(s)
	var f *frame
	for i := 0; i < len(n.rest) && err == nil; i++ {
		o := &n.rest[i]
		b := o.constant
		if o.y != nil {
			if b, err = o.y.eval(s); err != nil {
				break
			}
		}
		switch {
		case f == nil && (len(n.rest) == 1 || ops.Joins(&s.env, a, b)):
			a, err = ops.Concat(&s.env, a, b)
		case f == nil:
			f = s.take()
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
	return s.finishText(f), nil
}

func appendString(s scope, text []byte, v val) ([]byte, error) {
	if v.Kind() == value.String {
		return coerce.AppendString(&s.env, text, v.Str())
	}
	return coerce.AppendPart(&s.env, text, v)
}
