// Package astutil reads the syntax tree in the ways that the evaluator and the checker share.
package astutil

import "github.com/unified-el/el/ast"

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
