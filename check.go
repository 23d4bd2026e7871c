package el

import (
	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/eval"
	"github.com/unified-el/el/internal/check"
)

// The kinds of use.
const (
	// UseVariable is a top-level name, such as order. A lambda's parameter is none, nor is a built-in class.
	UseVariable = check.Variable
	// UsePath is a variable with the properties after it, such as order.items[].price, where [] is any index.
	UsePath = check.Path
	// UseFunction is a function, such as fn:length or Math.max.
	UseFunction = check.Function
	// UseMethod is the name of a method, such as hasTag.
	UseMethod = check.Method
)

// Uses lists the variables, paths, functions and methods in a tree from [Parse], in the order of the source.
func Uses(tree ast.Node) []Use { return check.Uses(tree) }

// Check finds mistakes in a source without evaluating it: an unknown name, a
// wrong number of arguments, an operand that is no number. It returns up to 100,
// in the order of the source, or nil.
//
// Only the types in vars matter. It is a struct, a pointer to one (nil will do)
// or its reflect.Type, or a map from each name to a value or to a reflect.Type.
//
// Check reports only what is certain to fail if the evaluation gets there. So
// it says nothing about a value that is nil or of an interface type, nor about
// what a resolver of yours handles. Beside a resolver that does not say what it
// handles, it reports only what [Compile] does. [Vet] reports likely slips too.
func Check(source string, vars any, options ...Option) []*Error {
	return eval.Check(source, vars, options...)
}
