package eval

import (
	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/astutil"
	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/value"
)

func (l *lowerer) hop(name string, at ast.Span) hop {
	// Looking up a long name takes time.
	l.nodes += 1 + len(name)/64
	return hop{name: name, key: value.OfString(name), span: span{&l.program.source, at}}
}

// path lowers a run of named steps to one node.
func (l *lowerer) path(x ast.Expr) node {
	root, count := x, 0
	for base, _, index, _, ok := astutil.Step(root); ok && index == nil; base, _, index, _, ok = astutil.Step(root) {
		root = base
		count++
	}
	// The first hop is for a variable's own name.
	hs := make(hops, count+1)
	for i, step := count, x; i > 0; i-- {
		base, name, _, at, _ := astutil.Step(step)
		hs[i], step = l.hop(name, at), base
	}
	switch root := root.(type) {
	case *ast.Identifier:
		if p := l.parameter(root.Name); p != nil {
			p.hops = hs[1:]
			return p
		}
		hs[0] = l.hop(root.Name, root.Span)
		return l.variable(root.Name, hs)
	case *ast.Index:
		if count == 0 {
			return &element{l.base(root.X), l.lower(root.Index), l.at(root.Index)}
		}
	}
	return &member{base: l.lower(root), hops: hs[1:]}
}

// base lowers what comes before an index or a method.
func (l *lowerer) base(x ast.Expr) node {
	n := l.lower(x)
	if v, ok := n.(*variable); ok {
		v.isBase = true
	}
	return n
}

func (l *lowerer) variable(name string, hs hops) *variable {
	return &variable{name: name, hops: hs, index: intern(&l.names, &l.program.names, name), isBase: len(hs) > 1}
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

func (l *lowerer) invocation(x *ast.MethodCall) node {
	base, name, index, at, _ := astutil.Step(x.Method)
	n, named := &invocation{base: l.base(base), name: name, span: span{&l.program.source, at}}, index == nil
	if !named {
		n.computed = l.lower(index)
	}
	if n.args = l.arguments(x.Args); !named || builtin.Resizes(name) {
		n.holder = asLvalue(n.base)
	}
	if named {
		n.literals = literals(n.args)
	}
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

// borrowed lets a path leave a string in its field, because the result is used before anything else runs.
func borrowed(n node) node {
	switch n := n.(type) {
	case *variable:
		n.borrow = true
	case *parameter:
		n.borrow = true
	case *member:
		n.borrow = true
	}
	return n
}
