package el

import (
	"github.com/unified-el/el/eval"
	"github.com/unified-el/el/internal/value"
)

// The types of javax.el. For their methods see package eval, as in go doc github.com/unified-el/el/eval.Expression.
type (
	// Expression is a compiled value expression, which any number of goroutines may share.
	Expression = eval.Expression
	// ValueExpression is what a VariableMapper maps a name to: an *Expression, or a type of the host's.
	ValueExpression = eval.ValueExpression
	// ValueReference is the place that an expression names.
	ValueReference = eval.ValueReference
	// MethodExpression names a method, to be called later.
	MethodExpression = eval.MethodExpression
	// MethodInfo describes a method.
	MethodInfo = eval.MethodInfo
	// MethodReference is a method, its object and its arguments.
	MethodReference = eval.MethodReference
	// Void is Java's void, as the return type of a method expression.
	Void = eval.Void
	// Context is Java's ELContext. One goroutine may use it at a time.
	Context = eval.Context
	// Factory is Java's ExpressionFactory.
	Factory = eval.Factory
	// FunctionMapper names functions.
	FunctionMapper = eval.FunctionMapper
	// VariableMapper gives names to expressions.
	VariableMapper = eval.VariableMapper
)

// The values that an expression can give, for which Go has no type.
type (
	// Lambda is a lambda. Any number of goroutines may use its methods
	// Call(args ...any) and CallContext(ctx, args ...any), which return (any, error).
	Lambda = value.Closure
	// Set is a set. Its methods are Len() int and All() iter.Seq[any], and as JSON it is an array.
	Set = value.HashSet
	// Entry is an entry of a map, with the fields Key and Value.
	Entry = value.Pair
	// Optional is the result of a stream operation such as max. Its method is Get() (any, bool), and as JSON it is its value or null.
	Optional = value.Maybe
)
