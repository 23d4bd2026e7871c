package el

import (
	"github.com/unified-el/el/eval"
	"github.com/unified-el/el/internal/check"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/limits"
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

// Use is one occurrence of a name in an expression. Its fields are Kind, Name and an embedded ast.Span.
type Use = check.Use

// UseKind says what sort of name a [Use] is. It prints as variable, path, function or method.
type UseKind = check.UseKind

// Error is every error of this module. It prints its position, kind and
// message, an excerpt with a caret, and a hint. Its fields are:
//
//	Kind       error  // one of the Err variables
//	Message    string // one line, without the position
//	Hint       string // what to do about it; may be empty
//	Source     string // the expression; empty if there is no position
//	Start, End int    // byte offsets in Source
//	Cause      error  // the host's or the context's error, for errors.Is and errors.As
//
// Its method Position returns the line and the column of Start, from 1.
type Error = diag.Error

// Option is a setting for compiling or evaluating. Of two that set the same thing, the later holds.
//
// An expression keeps its options. When it is evaluated in a [Context], the
// context's own win where it has them, except that the edition, the functions
// and the expected type stay the expression's, and the policies of both apply.
type Option = eval.Option

// Version is an edition of the language. It prints as its number, such as 2.2.
type Version = edition.Version

// Limits bounds the cost of compiling and evaluating. Going past one is an
// [ErrLimit]. Each field is an int, and zero keeps its default:
//
//	SourceBytes  1 MiB       the length of the source
//	Tokens       100,000     the tokens in the source
//	Nesting      250         brackets and operators inside one another
//	Depth        1,000       nested lambda calls, and the depth of data printed or compared
//	Steps        10 million  the work of one evaluation
//	Memory       64 MiB      the text and collections built in one evaluation
//	Digits       10,000      the digits, and the scale, of a big number
type Limits = limits.Limits
