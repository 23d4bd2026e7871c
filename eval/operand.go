package eval

import "github.com/unified-el/el/internal/value"

// operand is a node that another runs. Most are constants or paths, which its user takes without the detour through scope.eval:
//
//	if o.node == nil {
//		v = o.constant
//	} else if v, done = o.follow(s); done != o.length {
//		v, err = o.resume(s, v, done)
//	}
//
// A string may then be only borrowed.
type operand struct {
	node  node
	hops  []value.Hop
	start int
	// length is that of hops, or -1 if the node is no such path.
	length   int
	constant val
}

func operandOf(n node) operand {
	switch n := borrowed(n).(type) {
	case *constant:
		return operand{constant: n.v, length: -1}
	case *variable:
		return operand{node: n, hops: n.hops, start: fromVariables, length: len(n.hops)}
	case *parameter:
		if n.depth < 0 {
			return operand{node: n, hops: n.hops, start: fromArgument, length: len(n.hops)}
		}
	}
	return operand{node: n, length: -1}
}

// operandAt returns null past the end of the nodes.
func operandAt(nodes []node, i int) operand {
	if i < len(nodes) {
		return operandOf(nodes[i])
	}
	return operand{length: -1}
}

func (o *operand) follow(s *scope) (val, int) {
	// The mask spares a check of the bounds.
	return value.Follow(o.hops, s.key, s.starts[o.start&1])
}

func (o *operand) resume(s *scope, v val, done int) (val, error) {
	switch n := o.node.(type) {
	case nil:
		return o.constant, nil
	case *invocation:
		return n.eval(s)
	case *function:
		return n.eval(s)
	case *variable:
		return n.resume(s, v, done)
	case *parameter:
		if o.length >= 0 {
			return n.follow(s, v, done)
		}
	}
	return s.eval(o.node)
}

// value is for where speed does not matter.
func (o *operand) value(s *scope) (val, error) {
	if o.node == nil {
		return o.constant, nil
	}
	return s.eval(o.node)
}
