package eval

import (
	"slices"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/value"
)

func (l *lowerer) condition(x ast.Expr) condition {
	n := l.lower(x)
	if c, ok := n.(condition); ok {
		return c
	}
	return &truth{borrowed(n), l.at(x)}
}

func (l *lowerer) unary(x *ast.Unary) node {
	switch x.Op {
	case ast.Not:
		return l.decision(x)
	case ast.Empty:
		return &empty{borrowed(l.lower(x.X))}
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
		n := &comparison{borrowed(l.lower(x.X)), l.operation(x)}
		borrowed(n.y)
		return n
	}
	chain := spine(x)
	first, rest := l.lower(chain[0].X), make([]operation, len(chain))
	for i, link := range chain {
		rest[i] = l.operation(link)
	}
	if x.Op == ast.Concat {
		return &concatenation{first, rest}
	}
	return &arithmetic{first, rest}
}

// decision lays its branches out from the last operand to the first, so that each knows where it leads.
func (l *lowerer) decision(x ast.Expr) node {
	// The operands are lowered first, to keep names and errors in the order of the source.
	var operands []condition
	eachOperand(x, func(operand ast.Expr) { operands = append(operands, l.condition(operand)) })
	n := &decision{make([]branch, 0, len(operands))}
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
				onTrue = len(n.branches) - 1
			} else {
				onFalse = len(n.branches) - 1
			}
			x = junction.X
		}
		n.branches = append(n.branches, branch{operands[len(operands)-1-len(n.branches)], onTrue, onFalse})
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
	o := operation{op: x.Op, y: l.lower(x.Y), span: l.at(x)}
	if c, ok := o.y.(*constant); ok {
		o.y, o.constant = nil, c.v
	}
	return o
}
