// Package el evaluates the Unified Expression Language: Java's javax.el and Jakarta EL.
//
//	v, err := el.Eval("${order.total > 100}", map[string]any{"order": order})
//
// # Reading
//
// [Eval] and [EvalAs] parse through a bounded cache. [Compile] gives an
// [Expression] that any number of goroutines may share, with the methods Eval
// and EvalContext. These write nothing, though a method or a getter that they call may.
//
// # Writing, and the rest of javax.el
//
// A [Context] from [NewContext] goes with an expression's GetValue, SetValue,
// GetType and IsReadOnly. A [Factory] also creates a [MethodExpression], and
// binds what a context's [FunctionMapper] and [VariableMapper] have. [Load]
// reads what an expression's MarshalBinary wrote. Package resolvers lets the
// host give names and properties a meaning of its own.
//
// # Without evaluating
//
// [Parse] gives the syntax tree, [Uses] lists its variables and functions, and
// [Check] finds mistakes from the variables' Go types.
//
// # Options and errors
//
// Each [Option] begins with With. [Limits] are on by default; for other
// people's expressions see also [WithoutMethodCalls] and [WithAllowedMembers].
// Every error is an [*Error], whose kind, such as [ErrSyntax], works with errors.Is.
//
// # Finding a method
//
// Most types here are aliases, and the comment of each lists its fields and methods:
// see go doc el.Expression. For one method alone, name the package that declares
// the type, as in go doc el/eval Expression.Eval.
package el

import (
	"reflect"
	"slices"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/eval"
)

// Eval returns the value of a source over vars: a map with string keys, a
// struct, a pointer to one, or nil.
func Eval(source string, vars any, options ...Option) (any, error) {
	return eval.Eval(source, vars, options...)
}

// EvalAs is [Eval] with the result coerced to T by the rules of the language.
func EvalAs[T any](source string, vars any, options ...Option) (T, error) {
	expect := func(c *config) { c.ExpectedType = reflect.TypeFor[T]() }
	v, err := eval.Eval(source, vars, append(slices.Clip(options), expect)...)
	result, _ := v.(T)
	return result, err
}

// Compile parses a source, and binds its functions and variables.
func Compile(source string, options ...Option) (*Expression, error) {
	return eval.Compile(source, options...)
}

// Parse returns the syntax tree of a source. It binds nothing, so an unknown function is no error.
func Parse(source string, options ...Option) (*ast.Template, error) {
	return eval.Parse(source, options...)
}

// Load returns the expression that an [Expression]'s MarshalBinary stored. The
// options bind its functions again ([WithFunction]) and name the host's types
// ([WithTypes]). Resolvers, imports, limits, allowed members and an escaper are not
// stored; an expression that had one of the last two does not load without it.
func Load(data []byte, options ...Option) (*Expression, error) { return eval.Load(data, options...) }

// LoadMethod is [Load] for a [MethodExpression].
func LoadMethod(data []byte, options ...Option) (*MethodExpression, error) {
	return eval.LoadMethod(data, options...)
}

// NewContext returns a context over vars, with the standard resolvers and
// mappers. If vars or an option is wrong, each use of the context says so.
func NewContext(vars any, options ...Option) *Context { return eval.NewContext(vars, options...) }

// NewFactory returns a factory whose expressions and contexts have the given options.
func NewFactory(options ...Option) *Factory { return eval.NewFactory(options...) }

// NewFunctionMapper returns a mapper that knows the JSTL functions under the prefix fn.
func NewFunctionMapper() FunctionMapper { return eval.NewFunctionMapper() }

// NewVariableMapper returns an empty mapper.
func NewVariableMapper() VariableMapper { return eval.NewVariableMapper() }
