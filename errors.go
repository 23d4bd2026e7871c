package el

import "github.com/unified-el/el/internal/diag"

// The kinds of error, for errors.Is.
var (
	// ErrSyntax is a source that cannot be compiled: bad syntax, syntax of a
	// later edition, an unknown prefix:function or a wrong number of arguments to one.
	ErrSyntax = diag.ErrSyntax
	// ErrPropertyNotFound is an unknown variable or property, or a write that cannot reach its target.
	ErrPropertyNotFound = diag.ErrPropertyNotFound
	// ErrPropertyNotWritable is a write that is refused.
	ErrPropertyNotWritable = diag.ErrPropertyNotWritable
	// ErrMethodNotFound is an unknown method, or one that does not take the arguments.
	ErrMethodNotFound = diag.ErrMethodNotFound
	// ErrCoercion is a value that cannot be converted to the type that is needed.
	ErrCoercion = diag.ErrCoercion
	// ErrLimit is an expression that costs more than the [Limits] allow.
	ErrLimit = diag.ErrLimit
	// ErrEvaluation is any other failure to evaluate: a division by zero,
	// cancellation, or an error or a panic in the host's code.
	ErrEvaluation = diag.ErrEvaluation
	// ErrUsage is a mistake of the Go program, such as a function that is no func.
	ErrUsage = diag.ErrUsage
	// ErrSerialization is an expression that cannot be stored, or data that cannot be loaded.
	ErrSerialization = diag.ErrSerialization
	// ErrSuspect is a finding of [Vet] that may well evaluate, but almost surely not as its author meant.
	ErrSuspect = diag.ErrSuspect
)
