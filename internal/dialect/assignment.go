package dialect

import (
	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/diag"
)

// RefuseAssignment is the Rewrite of a host that has the syntax of EL 3.0, but nothing that can be written.
func RefuseAssignment(source string, tree *ast.Template) (err error) {
	ast.Walk(tree, func(n ast.Node) bool {
		if _, ok := n.(*ast.Assign); ok && err == nil {
			err = diag.Hint(diag.New(diag.ErrSyntax, "this host lets an expression assign nothing"), "to compare, write ==")
			err = diag.At(err, source, n.Range().Start, n.Range().End)
		}
		return err == nil
	})
	return err
}
