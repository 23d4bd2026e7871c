// Package eval is the evaluator: it turns a syntax tree into a tree of nodes
// that can run, binds its functions and variables, and walks it.
//
// Programs use it through package el, which has the options and gives the
// same types the same names.
//
// An [Expression] is an immutable program and its bindings. A [Context] leads
// to the state of an evaluation.
//
// Each name, property, index and call is a site. The first time that a site
// meets a Go type, it asks the resolver chain for a link, which does that step
// for that type under the policy in force. After that, the step is a check of
// the type and a call of the link. To follow order.total, read variable.eval
// and hops.read here, Property.Link in internal/native, bean.LinkRead in
// package resolvers, and Field.Reader in internal/value.
package eval
