package eval

import (
	"slices"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/value"
)

func (l *lowerer) condition(x ast.Expr) *decision {
	n := l.lower(x)
	if d, ok := n.(*decision); ok {
		return d
	}
	return alone(test{x: operandOf(n), operation: operation{span: l.at(x)}})
}

func alone(t test) *decision {
	t.onTrue, t.onFalse = outcomeTrue, outcomeFalse
	return &decision{[]test{t}}
}

func (l *lowerer) unary(x *ast.Unary) node {
	switch x.Op {
	case ast.Not:
		return l.decision(x)
	case ast.Empty:
		return alone(test{x: operandOf(l.lower(x.X)), operation: operation{op: ast.Empty, span: l.at(x)}})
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

// spine returns a left-leaning chain of like operators in the order in which
// they apply, so that a long one needs no deep recursion.
func spine(x *ast.Binary) []*ast.Binary {
	chain := []*ast.Binary{x}
	for {
		left, ok := chain[len(chain)-1].X.(*ast.Binary)
		if !ok || left.Op != x.Op && !(isArithmetic(left.Op) && isArithmetic(x.Op)) {
			slices.Reverse(chain)
			return chain
		}
		chain = append(chain, left)
	}
}

func (l *lowerer) binary(x *ast.Binary) node {
	switch {
	case x.Op == ast.And || x.Op == ast.Or:
		return l.decision(x)
	case x.Op == ast.Coalesce:
		return &coalesce{l.lower(x.X), l.lower(x.Y)}
	case x.Op == ast.Elvis:
		return &elvis{l.lower(x.X), l.lower(x.Y), l.at(x.X)}
	case x.Op >= ast.Lt && x.Op <= ast.Ne:
		return alone(test{x: operandOf(l.lower(x.X)), operation: l.operation(x)})
	}
	chain := spine(x)
	first, rest := l.lower(chain[0].X), make([]operation, len(chain))
	for i, link := range chain {
		rest[i] = l.operation(link)
	}
	if x.Op == ast.Concat {
		return &concatenation{first, rest}
	}
	return &arithmetic{operandOf(first), rest}
}

// decision lays its tests out from the last operand to the first, so that each knows where it leads.
func (l *lowerer) decision(x ast.Expr) node {
	// The operands are lowered first, to keep names and errors in the order of the source.
	var operands []test
	eachOperand(x, func(operand ast.Expr) { operands = append(operands, l.condition(operand).tests[0]) })
	n := &decision{make([]test, 0, len(operands))}
	var lay func(x ast.Expr, onTrue, onFalse int)
	lay = func(x ast.Expr, onTrue, onFalse int) {
		for {
			if not, ok := x.(*ast.Unary); ok && not.Op == ast.Not {
				x, onTrue, onFalse = not.X, onFalse, onTrue
				continue
			}
			junction, ok := x.(*ast.Binary)
			if !ok || junction.Op != ast.And && junction.Op != ast.Or {
				break
			}
			if lay(junction.Y, onTrue, onFalse); junction.Op == ast.And {
				onTrue = len(n.tests) - 1
			} else {
				onFalse = len(n.tests) - 1
			}
			x = junction.X
		}
		t := operands[len(operands)-1-len(n.tests)]
		t.onTrue, t.onFalse = onTrue, onFalse
		n.tests = append(n.tests, t)
	}
	lay(x, outcomeTrue, outcomeFalse)
	return n
}

// eachOperand visits, in order, what the &&, || and ! at the top of x join.
func eachOperand(x ast.Expr, visit func(ast.Expr)) {
	if not, ok := x.(*ast.Unary); ok && not.Op == ast.Not {
		eachOperand(not.X, visit)
	} else if junction, ok := x.(*ast.Binary); ok && (junction.Op == ast.And || junction.Op == ast.Or) {
		eachOperand(junction.X, visit)
		eachOperand(junction.Y, visit)
	} else {
		visit(x)
	}
}

func (l *lowerer) operation(x *ast.Binary) operation {
	return operation{x.Op, operandOf(l.lower(x.Y)), l.at(x)}
}
