package eval

import (
	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/astutil"
	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/limits"
	"github.com/unified-el/el/internal/value"
)

func (l *lowerer) hop(h *hop, name string, at ast.Span) {
	// Looking up a long name takes time.
	l.nodes += 1 + len(name)/64
	h.Name, h.span = value.OfString(name), span{&l.program.source, at}
}

// path lowers a run of named steps to one node.
func (l *lowerer) path(x ast.Expr) node {
	root, count := x, 0
	for base, _, index, _, ok := astutil.Step(root); ok && index == nil; base, _, index, _, ok = astutil.Step(root) {
		root = base
		count++
	}
	p := path{hops: make([]hop, count)}
	for i, step := count-1, x; i >= 0; i-- {
		base, name, _, at, _ := astutil.Step(step)
		l.hop(&p.hops[i], name, at)
		step = base
	}
	switch root := root.(type) {
	case *ast.Identifier:
		if n := l.parameter(root.Name); n != nil {
			n.path = p
			return n
		}
		n := l.variable(root.Name, root.Span, count > 0)
		n.path = p
		return n
	case *ast.Index:
		if count == 0 {
			return &element{base: l.base(root.X), index: borrowed(l.lower(root.Index)), hop: hop{span: l.at(root.Index)}}
		}
	}
	return &member{l.lower(root), p}
}

// base lowers what comes before an index or a method.
func (l *lowerer) base(x ast.Expr) node {
	n := l.lower(x)
	if v, ok := n.(*variable); ok {
		v.isBase = true
	}
	return n
}

func (l *lowerer) variable(name string, at ast.Span, isBase bool) *variable {
	n := &variable{name: name, index: intern(&l.names, &l.program.names, name), isBase: isBase}
	l.hop(&n.head, name, at)
	return n
}

// parameter returns nil unless an enclosing lambda has a parameter of that name.
func (l *lowerer) parameter(name string) *parameter {
	for depth := range len(l.lambdas) {
		if index, ok := l.lambdas[len(l.lambdas)-1-depth].params[name]; ok {
			l.nodes += depth / 8
			return &parameter{depth: depth, index: index}
		}
	}
	return nil
}

func (l *lowerer) invocation(x *ast.MethodCall) *invocation {
	base, name, index, at, _ := astutil.Step(x.Method)
	n := &invocation{base: borrowed(l.base(base)), span: span{&l.program.source, at}}
	if index != nil {
		n.computed = l.lower(index)
	} else if builtin.Searches(name) {
		n.base = folded(n.base)
	}
	n.args = l.arguments(x.Args)
	if n.method.Name, n.method.Literals = name, literals(n.args); index != nil || builtin.Resizes(name) {
		n.holder = asLvalue(n.base)
	}
	return n
}

// lowerAsCall returns the call of the method that a program such as ${a.b} names, or nil for a lone name.
func (p *program) lowerAsCall(bounds *limits.Limits) *invocation {
	x := p.tree.Parts[0].(*ast.Eval).X
	if _, ok := x.(*ast.Identifier); ok {
		return nil
	}
	// Lowering in the same order gives the names and the functions the same indexes.
	l := lowerer{program: &program{source: p.source, version: p.version}, limits: bounds}
	n := l.invocation(&ast.MethodCall{Method: x})
	n.method.Literals = nil
	return n
}

// literals returns nil unless every node is a constant.
func literals(nodes []node) []val {
	values := make([]val, len(nodes))
	for i, n := range nodes {
		c, ok := n.(*constant)
		if !ok {
			return nil
		}
		values[i] = c.v
	}
	return values
}

// folded builds a collection of constants once, for a user that only searches it.
func folded(n node) node {
	var items []node
	switch n := n.(type) {
	case *listLiteral:
		items = n.items
	case *setLiteral:
		items = n.items
	case *mapLiteral:
		items = n.items
	}
	if len(items) == 0 || literals(items) == nil {
		return n
	}
	// The state that owns the collection runs nothing else, so no evaluation may change it.
	s := newState(plainSetups[edition.Default], true)
	v, err := n.eval(scope{state: s})
	if err != nil || s.env.Seal(v) != nil {
		return n
	}
	return &constant{v}
}

// borrowed lets a node leave a string where it lies, because its user is done with it before anything else runs.
func borrowed(n node) node {
	switch n := n.(type) {
	case interface{ lend() }:
		n.lend()
	case *conditional:
		borrowed(n.then)
		borrowed(n.otherwise)
	case *coalesce:
		borrowed(n.x)
		borrowed(n.y)
	}
	return n
}
