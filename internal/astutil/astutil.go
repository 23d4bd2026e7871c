// Package astutil reads the syntax tree in the ways that the evaluator and the checker share.
package astutil

import (
	"slices"

	"github.com/unified-el/el/ast"
)

// Text returns the source of a node.
func Text(source string, n ast.Node) string { return Between(source, n.Range().Start, n.Range().End) }

// Between returns the source between two offsets. It is empty if they are out of order, as they may be once a dialect has rewritten the tree.
func Between(source string, start, end int) string { return source[start:max(start, end)] }

// Operand returns the source of an expression, in parentheses if it has an operator.
func Operand(source string, x ast.Expr) string {
	switch x.(type) {
	case *ast.Unary, *ast.Binary, *ast.Conditional, *ast.Assign, *ast.Sequence, *ast.Lambda:
		return "(" + Text(source, x) + ")"
	}
	return Text(source, x)
}

// Step takes apart x.name and x['name'], for which index is nil, and x[index],
// for which name is empty. The span is that of the name or the index.
func Step(x ast.Expr) (base ast.Expr, name string, index ast.Expr, at ast.Span, ok bool) {
	switch x := x.(type) {
	case *ast.Property:
		return x.X, x.Name, nil, x.NameSpan, true
	case *ast.Index:
		if text, ok := x.Index.(*ast.String); ok {
			return x.X, text.Value, nil, text.Span, true
		}
		return x.X, "", x.Index, x.Index.Range(), true
	}
	return x, "", nil, at, false
}

// Junction takes apart !y, x && y and x || y. For anything else the operator is 0.
func Junction(of ast.Expr) (op ast.Operator, x, y ast.Expr) {
	if not, ok := of.(*ast.Unary); ok && not.Op == ast.Not {
		return ast.Not, nil, not.X
	} else if both, ok := of.(*ast.Binary); ok && (both.Op == ast.And || both.Op == ast.Or) {
		return both.Op, both.X, both.Y
	}
	return 0, nil, nil
}

// Level returns one operator for all that bind as tightly.
func Level(op ast.Operator) ast.Operator {
	switch op {
	case ast.Div, ast.Mod:
		return ast.Mul
	case ast.Sub:
		return ast.Add
	}
	return op
}

// Intern returns the index of a key in a list, to which it adds a new one.
func Intern[K comparable](indexes *map[K]int, list *[]K, key K) int {
	// Most programs have so few names that a map would cost more than it saves.
	const few = 16
	if len(*list) <= few {
		if i := slices.Index(*list, key); i >= 0 {
			return i
		}
	} else if i, ok := (*indexes)[key]; ok {
		return i
	}
	if *list = append(*list, key); len(*list) > few {
		if *indexes == nil {
			*indexes = map[K]int{}
		}
		for i := len(*indexes); i < len(*list); i++ {
			(*indexes)[(*list)[i]] = i
		}
	}
	return len(*list) - 1
}
