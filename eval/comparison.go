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

// shortText is the length up to which comparing or building text is too cheap to charge for beforehand.
const shortText = 256

func (n *comparison) eval(s scope) (val, error) { return boolean(n.test(s)) }

func (n *comparison) test(s scope) (bool, error) {
	a, err := n.x.eval(s)
	b := n.constant
	if n.y != nil && err == nil {
		b, err = n.y.eval(s)
	}
	if err != nil {
		return false, err
	}
	ka, kb := a.Kind(), b.Kind()
	switch {
	case ka == value.Long && kb == value.Long:
		return ops.Holds(n.op, a.Long(), b.Long()), nil
	case ka == value.Double && s.Context != nil && s.env.Rules.Dialect.BoxedDoubles:
	case ka == value.Double && kb == value.Double:
		return ops.Holds(n.op, a.Double(), b.Double()), nil
	case ka == value.Double && kb == value.Long:
		return ops.Holds(n.op, a.Double(), float64(b.Long())), nil
	case n.op < ast.Eq:
	case ka == value.String && kb == value.String:
		if text := b.Str(); len(text) <= shortText {
			return (a.Str() == text) == (n.op == ast.Eq), nil
		}
	case ka == value.Null || kb == value.Null || ka == value.Bool && kb == value.Bool:
		return (ka == kb && a.Bool() == b.Bool()) == (n.op == ast.Eq), nil
	}
	return n.general(s, a, b)
}

func (n *comparison) general(s scope, a, b val) (bool, error) {
	switch {
	case s.stateless():
		return false, errNeedsContext
	case n.op < ast.Eq:
		holds, err := ops.Relate(&s.env, n.op, a, b)
		return holds, n.blame(err)
	}
	equal, err := ops.Equal(&s.env, a, b)
	return equal == (n.op == ast.Eq), n.blame(err)
}

// pathComparison is the commonest test of all: of a path with a literal. It
// compares what the map or the field holds without making a value of it.
type pathComparison struct {
	// The path starts at the parameter, or if that is nil at the name.
	name      string
	parameter *parameter
	hops      hops
	// kind is Long, Double, or String for a test of equality with text.
	kind value.Kind
	text string
	comparison
}

// specialized returns the fastest node for a comparison.
func (n *comparison) specialized() node {
	fast := &pathComparison{kind: n.constant.Kind(), comparison: *n}
	switch x := n.x.(type) {
	case *variable:
		fast.name, fast.hops = x.name, x.hops[1:]
	case *parameter:
		fast.parameter, fast.hops = x, x.hops
	}
	switch {
	case fast.name == "" && len(fast.hops) == 0:
	case fast.kind == value.Long || fast.kind == value.Double:
		return fast
	case fast.kind == value.String && n.op >= ast.Eq && len(n.constant.Str()) <= shortText:
		fast.text = n.constant.Str()
		return fast
	}
	return n
}

func (n *pathComparison) eval(s scope) (val, error) { return boolean(n.test(s)) }

// test goes the general way at the first surprise. It has only read until then.
func (n *pathComparison) test(s scope) (bool, error) {
	var x any
	if n.parameter == nil {
		x = s.vars[n.name]
	} else if s.setup.direct {
		x = n.parameter.argument(s).Ref()
	}
	for hs := n.hops; len(hs) > 0; hs = hs[1:] {
		m, ok := x.(map[string]any)
		if !ok {
			return n.testField(s, x, hs)
		}
		x = m[hs[0].name]
	}
	switch x := x.(type) {
	case string:
		if n.kind == value.String {
			return (x == n.text) == (n.op == ast.Eq), nil
		}
	case int:
		if n.kind == value.Long {
			return ops.Holds(n.op, int64(x), n.constant.Long()), nil
		}
	case int64:
		if n.kind == value.Long {
			return ops.Holds(n.op, x, n.constant.Long()), nil
		}
	case float64:
		if n.kind != value.String {
			return ops.Holds(n.op, x, n.double()), nil
		}
	}
	return n.comparison.test(s)
}

func (n *pathComparison) double() float64 {
	if n.kind == value.Long {
		return float64(n.constant.Long())
	}
	return n.constant.Double()
}

func (n *pathComparison) testField(s scope, x any, hs hops) (bool, error) {
	if x == nil || !s.direct() {
		return n.comparison.test(s)
	}
	if r := hs.route(x); r.hops == len(hs) {
		switch field := r.field(x); {
		case !field.IsValid():
		case r.plain == value.String && n.kind == value.String:
			return (field.String() == n.text) == (n.op == ast.Eq), nil
		case r.plain == value.Long && n.kind == value.Long:
			return ops.Holds(n.op, field.Int(), n.constant.Long()), nil
		case r.plain == value.Double && n.kind != value.String:
			return ops.Holds(n.op, field.Float(), n.double()), nil
		}
	}
	return n.comparison.test(s)
}
