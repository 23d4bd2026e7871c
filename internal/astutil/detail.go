package astutil

import (
	"fmt"

	"github.com/unified-el/el/ast"
)

// Detail is what tells a node from another of its type, with the number of its children if that varies.
func Detail(n ast.Node) string {
	switch n := n.(type) {
	case *ast.Template:
		return fmt.Sprint(len(n.Parts))
	case *ast.Text:
		return n.Value
	case *ast.Bool:
		return fmt.Sprint(n.Value)
	case *ast.Integer:
		return n.Text
	case *ast.Float:
		return n.Text
	case *ast.String:
		return n.Value
	case *ast.Identifier:
		return n.Name
	case *ast.Property:
		return n.Name
	case *ast.MethodCall:
		return fmt.Sprint(len(n.Args))
	case *ast.Function:
		return fmt.Sprint(len(n.Args), " ", n.Name)
	case *ast.Call:
		return fmt.Sprint(len(n.Args))
	case *ast.Unary:
		return n.Op.String()
	case *ast.Binary:
		return n.Op.String()
	case *ast.Sequence:
		return fmt.Sprint(len(n.Items))
	case *ast.Lambda:
		return fmt.Sprint(n.Params)
	case *ast.List:
		return fmt.Sprint(len(n.Items))
	case *ast.Set:
		return fmt.Sprint(len(n.Items))
	case *ast.Map:
		return fmt.Sprint(len(n.Entries))
	}
	return ""
}
