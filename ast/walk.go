package ast

// Walk calls visit for n and then, if that returned true, walks each of n's
// children in source order.
func Walk(n Node, visit func(Node) bool) {
	if !visit(n) {
		return
	}
	switch n := n.(type) {
	case *Template:
		for _, part := range n.Parts {
			Walk(part, visit)
		}
	case *Eval:
		Walk(n.X, visit)
	case *Property:
		Walk(n.X, visit)
	case *Index:
		walkAll(visit, n.X, n.Index)
	case *MethodCall:
		Walk(n.Method, visit)
		walkAll(visit, n.Args...)
	case *Function:
		walkAll(visit, n.Args...)
	case *Call:
		Walk(n.Func, visit)
		walkAll(visit, n.Args...)
	case *Unary:
		Walk(n.X, visit)
	case *Binary:
		walkAll(visit, n.X, n.Y)
	case *Conditional:
		walkAll(visit, n.Cond, n.Then, n.Else)
	case *Assign:
		walkAll(visit, n.Target, n.Value)
	case *Sequence:
		walkAll(visit, n.Items...)
	case *Lambda:
		Walk(n.Body, visit)
	case *List:
		walkAll(visit, n.Items...)
	case *Set:
		walkAll(visit, n.Items...)
	case *Map:
		for _, entry := range n.Entries {
			walkAll(visit, entry.Key, entry.Value)
		}
	}
}

func walkAll(visit func(Node) bool, children ...Expr) {
	for _, child := range children {
		Walk(child, visit)
	}
}
