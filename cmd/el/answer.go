package main

import (
	"context"
	"errors"
	"maps"
	"slices"

	"github.com/unified-el/el"
)

// answer is what a source came to.
type answer struct {
	// value is nil after an error, except that a validation message still has its text.
	value any
	// why is nil if it was not asked for, or if the source does not compile.
	why *el.Explanation
	err error
}

// evaluate evaluates once, against variables or an [*el.Context].
func evaluate(source string, variables any, options []el.Option, explain bool) (a answer) {
	expression, err := el.Compile(source, options...)
	c, isContext := variables.(*el.Context)
	switch {
	case err != nil:
		a.err = err
	case explain:
		a.why, a.err = expression.Explain(variables)
		a.value = a.why.Result()
	case isContext:
		a.value, a.err = expression.GetValue(c)
	default:
		a.value, a.err = expression.Eval(variables)
	}
	return a
}

// evaluateAsHost lets an expression change a list or an object, as a host does. It then works on a copy of the variables.
func evaluateAsHost(source string, variables map[string]any, options []el.Option, explain bool) answer {
	a := evaluate(source, variables, options, explain)
	if errors.Is(a.err, el.ErrPropertyNotWritable) {
		return evaluate(source, el.NewContext(deepCopy(variables), options...), options, explain)
	}
	return a
}

func deepCopy(value any) any {
	switch value := value.(type) {
	case map[string]any:
		return copyMap(value)
	case map[any]any:
		return copyMap(value)
	case []any:
		items := slices.Clone(value)
		for i, item := range items {
			items[i] = deepCopy(item)
		}
		return items
	}
	return value
}

func copyMap[K comparable](entries map[K]any) map[K]any {
	entries = maps.Clone(entries)
	for key, value := range entries {
		entries[key] = deepCopy(value)
	}
	return entries
}

// interpolate is evaluate for a validation message.
func (e *evaluation) interpolate(ctx context.Context, source string, variables map[string]any, explain bool) (a answer) {
	a.value, a.err = e.host.Eval(ctx, source, variables, e.options()...)
	if text, _ := a.value.(string); explain {
		a.why = e.host.ExplainMessage(ctx, source, text, variables, e.options()...)
	}
	return a
}
