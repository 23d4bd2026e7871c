package eval

import (
	"context"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/explain"
)

// Explain evaluates once, as Eval does, and returns the value of each part. After an
// error it shows what was reached. If vars is a [*Context], it evaluates as GetValue does.
func (x *Expression) Explain(vars any) (*explain.Explanation, error) {
	return x.explain(vars, func(x *Expression) (any, error) { return x.Eval(vars) })
}

// ExplainContext is Explain that stops once ctx is done. A [*Context] keeps its own.
func (x *Expression) ExplainContext(ctx context.Context, vars any) (*explain.Explanation, error) {
	return x.explain(vars, func(x *Expression) (any, error) { return x.EvalContext(ctx, vars) })
}

// explain lowers the tree again with a node around each part, so that Eval pays nothing.
func (x *Expression) explain(vars any, evaluate func(*Expression) (any, error)) (*explain.Explanation, error) {
	if err := x.check(); err != nil {
		return nil, err
	}
	twin, p := *x, *x.program
	// Lowering in the same order gives the names and the functions the same indexes.
	l := lowerer{program: &program{source: p.source, version: p.version}, limits: &x.setup.Rules.Limits, recorder: explain.NewRecorder(p.source)}
	if !x.wraps {
		p.root, p.test = l.template(p.tree), nil
	}
	twin.program = &p
	rules := &x.setup.Rules
	if c, ok := vars.(*Context); ok {
		rules = &c.state().within(c.state().own, x.setup).Rules
		evaluate = func(x *Expression) (any, error) { return x.GetValue(c) }
	}
	l.recorder.Begin(l.sites)
	result, err := evaluate(&twin)
	_, isOne := p.root.(*traced)
	return l.recorder.End(rules, isOne, result, err), err
}

// traced records what a node gives.
type traced struct {
	node
	site     *explain.Site
	recorder *explain.Recorder
}

func (n *traced) eval(s *scope) (val, error) {
	visit := n.recorder.Enter(n.site)
	v, err := s.eval(n.node)
	n.recorder.Leave(visit, s.rules(), v, err)
	return v, err
}

// trace wraps the node of x, inside which are the sites from an index on. Literals speak for themselves, and stay as they are.
func (l *lowerer) trace(x ast.Expr, n node, inner int) node {
	switch n.(type) {
	case *constant, *bigConstant, *lambda:
		return n
	case *listLiteral, *setLiteral, *mapLiteral:
		if inner == len(l.sites) {
			return n
		}
	}
	site := explain.NewSite(x.Range(), l.sites[inner:])
	l.sites = append(l.sites[:inner], site)
	return &traced{n, site, l.recorder}
}

// cast says how a node is shown if it is traced, and returns the node itself.
func cast(n node, role explain.Role) node {
	if t, ok := n.(*traced); ok {
		t.site.Role = role
		return t.node
	}
	return n
}

// fuses reports whether an operator's node takes in the one that is its
// operand. To be explained, only a run of like operators is one part.
func (l *lowerer) fuses(outer, inner ast.Operator) bool {
	return l.recorder == nil || outer == inner && outer != ast.Not
}
