package el

import (
	"github.com/unified-el/el/internal/settings"
	"github.com/unified-el/el/resolvers"
)

// Listener is told of evaluations, as Java's EvaluationListener is. Any of its funcs may be
// nil. Each is given the evaluation's [*Context], and a panic in one fails the evaluation.
type Listener struct {
	// Before is called as an expression starts to be read, written, inspected or invoked.
	// That includes the expression of a variable that the VariableMapper has.
	Before func(c resolvers.Context, source string)
	// After is called once for each call of Before, with the error if there was one.
	After func(c resolvers.Context, source string, err error)
	// PropertyResolved is called after a resolver has read, written or inspected a property,
	// or called a method, without an error. The base of a top-level name is nil.
	PropertyResolved func(c resolvers.Context, base, property any)
}

// WithListener adds a listener to an expression or a context. Several are called in the
// order in which they were added. One that goroutines share must be safe for that.
func WithListener(listener Listener) Option {
	l := new(settings.Listener(listener))
	return func(c *config) { c.Running().Listeners = append(c.Running().Listeners, l) }
}
