package eval

import (
	"slices"
	"strconv"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/astutil"
	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/explain"
	"github.com/unified-el/el/internal/limits"
	"github.com/unified-el/el/internal/settings"
	"github.com/unified-el/el/internal/value"
)

func (l *lowerer) hop(h *value.Hop, name val, at ast.Span) {
	if l.nodes++; name.Kind() == value.String {
		// Looking up a long name takes time.
		l.nodes += len(name.Str()) / 64
	}
	h.Span = at
	h.SetName(name)
}

// literalStep takes apart x.name, x['name'] and x[0].
func literalStep(x ast.Expr) (base ast.Expr, name val, at ast.Span, ok bool) {
	base, text, index, at, ok := astutil.Step(x)
	if number, isNumber := index.(*ast.Integer); isNumber {
		n, err := strconv.ParseInt(number.Text, 10, 64)
		return base, value.Of(n), at, err == nil
	}
	if !ok || index != nil {
		return nil, val{}, at, false
	}
	return base, value.OfString(text), at, true
}

// path lowers a run of literal steps to one node.
func (l *lowerer) path(x ast.Expr) node {
	// The first hop is for a variable's own name.
	root, hops := x, make([]value.Hop, 1)
	// To be explained, each step of a path is a node, unless that would go too deep.
	const deepestExplained = 32
	apart := l.recorder != nil && l.depth < deepestExplained
	for base, name, at, ok := literalStep(root); ok && !(apart && root != x); base, name, at, ok = literalStep(root) {
		hops, root = append(hops, value.Hop{}), base
		l.hop(&hops[len(hops)-1], name, at)
	}
	slices.Reverse(hops[1:])
	rest := path{hops: hops[1:], source: &l.program.source}
	if _, isName := root.(*ast.Identifier); apart && root != x {
		if _, _, _, isStep := literalStep(root); isStep || isName {
			return &member{asBase(l.part(root), explain.Base), rest}
		}
	}
	switch root := root.(type) {
	case *ast.Identifier:
		if n := l.parameter(root.Name); n != nil {
			n.path = rest
			return n
		}
		return l.variable(root.Name, root.Span, hops)
	case *ast.Index:
		if len(hops) == 1 {
			return &element{base: asBase(l.lower(root.X), explain.Base), index: borrowed(l.lower(root.Index)), span: l.at(root.Index)}
		}
	}
	return &member{asBase(l.lower(root), explain.Base), rest}
}

// asBase marks what comes before a property, an index or a method.
func asBase(n node, role explain.Role) node {
	if v, ok := cast(n, role).(*variable); ok {
		v.isBase = true
	}
	return n
}

func (l *lowerer) variable(name string, at ast.Span, hops []value.Hop) *variable {
	l.hop(&hops[0], value.OfString(name), at)
	return &variable{path{hops: hops, source: &l.program.source}, name, astutil.Intern(&l.names, &l.program.names, name), len(hops) > 1}
}

// parameter returns nil unless an enclosing lambda has a parameter of that name.
func (l *lowerer) parameter(name string) *parameter {
	depth := -1
	for _, around := range slices.Backward(l.lambdas) {
		if !around.lambda.simple {
			depth++
		}
		if index, ok := around.params[name]; ok {
			l.nodes += max(depth, 0) / 8
			return &parameter{depth: depth, index: index}
		}
	}
	return nil
}

func (l *lowerer) invocation(x *ast.MethodCall) *invocation {
	base, name, index, at, _ := astutil.Step(x.Method)
	receiver := asBase(l.lower(base), explain.Receiver)
	if index == nil && builtin.Searches(name) {
		receiver = folded(receiver)
	}
	n := &invocation{base: operandOf(receiver), span: span{&l.program.source, at}}
	if index != nil {
		n.computed = l.lower(index)
	}
	n.args = l.arguments(x.Args)
	n.first = operandAt(n.args, 0)
	if n.method.Name, n.method.Count, n.method.Literals = name, len(n.args), literals(n.args); index != nil || builtin.Resizes(name) {
		n.holder = asLvalue(cast(receiver, explain.Receiver))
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
	n.method.Count, n.method.Literals = -1, nil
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
	s := scope{setup: settings.Default}
	s.start(newState(s.setup, true))
	v, err := s.eval(n)
	if err != nil || s.env().Seal(v) != nil {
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
