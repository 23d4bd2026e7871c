// Package eval is the evaluator: it turns a syntax tree into a tree of nodes
// that can run, binds its functions and variables, and walks it.
//
// Programs use it through package el, which has the options and gives the
// same types the same names.
//
// An [Expression] is an immutable program and its bindings. A [Context] is the
// state of an evaluation. Nodes ask the resolver chain for every name and
// member, but go straight to Go's maps and fields while the chain is the
// standard one, where nobody could tell the difference.
package eval
