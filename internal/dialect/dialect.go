// Package dialect describes how the engine of a host, such as Camunda's, departs from the specification.
package dialect

import "github.com/unified-el/el/ast"

// Dialect is the departures of one engine. It never changes. Compiled sources
// are cached by its address, so a host keeps its own in a variable of its package.
type Dialect struct {
	// Name is stored with an expression, which then loads only under a dialect of that name.
	Name string

	// WordsAfterColon makes a name of an operator's word that follows a colon, as in var:eq(a, 1).
	// Since not and empty can also begin a branch of a conditional, they must be written as in var:empty(a).
	WordsAfterColon bool
	// Lambdas adds lambdas and streams to an edition that lacks them. A name still cannot be called as one.
	Lambdas bool
	// Rewrite is given each parsed tree. It may change it, or refuse it with a *diag.Error. It may be nil.
	Rewrite func(source string, tree *ast.Template) error

	// Unbound, if it is not nil, says that no variable can hold a lambda, so that a call of an unknown
	// function fails when it is compiled. It gives the hint for that, or "" for the usual one.
	Unbound func(function string) (hint string)

	// NullCallFails makes calling a method of null an error.
	NullCallFails bool
	// NumericDecimalEquality makes == on decimals ignore their scales.
	NumericDecimalEquality bool
	// BoxedDoubles compares as JUEL does: NaN equals NaN, 0.0 differs from -0.0, and >= means "not <".
	BoxedDoubles bool
	// CharacterAsText compares a character with a string as text, where the specification makes numbers of both.
	CharacterAsText bool
}

// Standard has no departure.
var Standard = new(Dialect)
