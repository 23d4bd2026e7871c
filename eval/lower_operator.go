package eval

import (
	"slices"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/astutil"
	"github.com/unified-el/el/internal/ops"
	"github.com/unified-el/el/internal/value"
)

func (l *lowerer) condition(x ast.Expr) *decision { return l.asDecision(x, l.lower(x)) }

func (l *lowerer) asDecision(x ast.Expr, n node) *decision {
	if d, ok := n.(*decision); ok {
		return d
	}
	return newTest(0, operandOf(n), operand{}, l.at(x))
}

func newTest(op ast.Operator, x, y operand, at span) *decision {
	t := &decision{x: x, y: y, Test: ops.NewTest(op, y.constant), onTrue: branch{outcome: true}, span: at}
	if op == 0 {
		t.predicate, _ = x.node.(*invocation)
	}
	return t
}

func (l *lowerer) unary(x *ast.Unary) node {
	switch x.Op {
	case ast.Not:
		return l.decision(x)
	case ast.Empty:
		return newTest(ast.Empty, operandOf(l.lower(x.X)), operand{}, l.at(x))
	}
	n := l.lower(x.X)
	if c, ok := n.(*constant); ok && c.v.Kind() == value.Long {
		return &constant{value.Of(-c.v.Long())}
	} else if ok && c.v.Kind() == value.Double {
		return &constant{value.Of(-c.v.Double())}
	}
	return &negation{n, l.at(x)}
}

func isArithmetic(op ast.Operator) bool { return op >= ast.Mul && op <= ast.Sub }

// spine returns a left-leaning chain of like operators in the order in which they apply, so that
// a long one needs no deep recursion. It also returns how to lower the first operand.
func (l *lowerer) spine(x *ast.Binary) (chain []*ast.Binary, first func(ast.Expr) node) {
	for chain = []*ast.Binary{x}; first == nil; {
		switch left, ok := chain[len(chain)-1].X.(*ast.Binary); {
		case !ok || left.Op != x.Op && !(isArithmetic(left.Op) && isArithmetic(x.Op)):
			first = l.lower
		case !l.fuses(astutil.Level(x.Op), astutil.Level(left.Op)):
			first = l.part
		default:
			chain = append(chain, left)
		}
	}
	slices.Reverse(chain)
	return chain, first
}

func (l *lowerer) binary(x *ast.Binary) node {
	switch {
	case x.Op == ast.And || x.Op == ast.Or:
		return l.decision(x)
	case x.Op == ast.Coalesce:
		return &coalesce{l.lower(x.X), l.lower(x.Y), l.at(x.X)}
	case x.Op == ast.Elvis:
		return &elvis{l.lower(x.X), l.lower(x.Y), l.at(x.X)}
	case x.Op >= ast.Lt && x.Op <= ast.Ne:
		return newTest(x.Op, operandOf(l.lower(x.X)), operandOf(l.lower(x.Y)), l.at(x))
	}
	chain, lower := l.spine(x)
	first, rest := lower(chain[0].X), make([]operation, len(chain))
	for i, link := range chain {
		rest[i] = l.operation(link)
	}
	if x.Op == ast.Concat {
		return &concatenation{first, rest}
	}
	return &arithmetic{operandOf(first), rest}
}

// decision lays its tests out from the last operand to the first, so that each knows where it leads.
func (l *lowerer) decision(whole ast.Expr) node {
	top, _, _ := astutil.Junction(whole)
	// The operands are lowered first, to keep names and errors in the order of the source.
	var tests []*decision
	var gather func(of ast.Expr)
	gather = func(of ast.Expr) {
		switch op, x, y := astutil.Junction(of); {
		case op == 0:
			tests = append(tests, l.condition(of))
		case of != whole && !l.fuses(top, op):
			tests = append(tests, l.asDecision(of, l.part(of)))
		case op != ast.Not:
			gather(x)
			fallthrough
		default:
			gather(y)
		}
	}
	gather(whole)
	var lay func(of ast.Expr, onTrue, onFalse branch) *decision
	lay = func(of ast.Expr, onTrue, onFalse branch) *decision {
		for op, x, y := astutil.Junction(of); op != 0 && (of == whole || l.fuses(top, op)); op, x, y = astutil.Junction(of) {
			switch op {
			case ast.Not:
				of, onTrue, onFalse = y, onFalse, onTrue
			case ast.And:
				of, onTrue = x, branch{next: lay(y, onTrue, onFalse)}
			default:
				of, onFalse = x, branch{next: lay(y, onTrue, onFalse)}
			}
		}
		t := tests[len(tests)-1]
		tests, t.onTrue, t.onFalse = tests[:len(tests)-1], onTrue, onFalse
		return t
	}
	return lay(whole, branch{outcome: true}, branch{})
}

func (l *lowerer) operation(x *ast.Binary) operation {
	return operation{x.Op, operandOf(l.lower(x.Y)), l.at(x)}
}
