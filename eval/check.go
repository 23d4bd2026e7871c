package eval

import (
	"errors"
	"maps"
	"slices"

	"github.com/unified-el/el/internal/check"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
)

// Check compiles a source, and finds what is certain to fail for variables of the types in vars.
func Check(source string, vars any, options ...Option) []*diag.Error {
	cfg := configure(options)
	b := binderOf(cfg)
	x, err := compile(source, cfg, b)
	var variables check.Variables
	if err == nil {
		variables, err = check.VariablesOf(vars)
	}
	if failure, ok := errors.AsType[*diag.Error](err); ok {
		return []*diag.Error{failure}
	}
	functions := map[functionName]value.Callable{}
	for i, name := range x.program.functions {
		functions[name] = x.bound.functions[i]
	}
	world := check.World{
		Rules: &x.setup.Rules, Chain: x.setup.Chain, Expected: x.expected, Variables: variables, Declared: cfg.Declared, Mapped: b.mapped(x),
		Function:  func(prefix, name string) value.Callable { return functions[functionName{prefix, name}] },
		Functions: b.listFunctions,
	}
	if cfg.Examine != nil {
		return cfg.Examine(source, x.program.tree, world)
	}
	return check.Check(source, x.program.tree, world)
}

// mapped returns the names of the VariableMapper. Of one of the host's, it knows only those that x has bound.
func (b binder) mapped(x *Expression) (names []string) {
	if own, ok := b.variables.(*variableMap); ok {
		return slices.Collect(maps.Keys(own.byName))
	}
	for i, mapped := range x.bound.variables {
		if mapped != nil {
			names = append(names, x.program.names[i])
		}
	}
	return names
}

// listFunctions never reaches a mapper of the host's, since functionNames leaves that out.
func (b binder) listFunctions(yield func(string, value.Callable) bool) {
	for _, name := range b.functionNames() {
		if fn, _ := b.function(name); fn != nil && !yield(name.String(), fn) {
			return
		}
	}
}
