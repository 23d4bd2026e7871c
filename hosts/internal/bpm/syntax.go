package bpm

import (
	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/diag"
)

// Refuse returns the syntax error for a part of the source.
func Refuse(source string, at ast.Span, message, hint string) error {
	return diag.At(diag.Hint(diag.New(diag.ErrSyntax, "%s", message), hint), source, at.Start, at.End)
}

// Inspect shows each node to visit, which may change it, and stops at the first error.
func Inspect(tree *ast.Template, visit func(ast.Node) error) (err error) {
	ast.Walk(tree, func(n ast.Node) bool {
		if err == nil {
			err = visit(n)
		}
		return err == nil
	})
	return err
}
