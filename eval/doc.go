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
// the type and the step itself. To follow order.total, start at scope.eval.
// The first time, path.follow has native.Link ask the chain, where bean.LinkRead
// answers with the field's link. From then on value.Follow reads the field by it.
package eval
