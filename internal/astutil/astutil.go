// Package astutil reads the syntax tree in the ways that the evaluator and the checker share.
package astutil

import "github.com/unified-el/el/ast"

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
