package eval

import (
	"errors"

	"github.com/unified-el/el/internal/check"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
)

// Check compiles a source, and finds what is certain to fail for variables of the types in vars.
func Check(source string, vars any, options ...Option) []*diag.Error {
	x, err := Compile(source, options...)
	var world check.World
	if err == nil {
		world.Variables, err = check.VariablesOf(vars)
	}
	if failure, ok := errors.AsType[*diag.Error](err); ok {
		return []*diag.Error{failure}
	}
	if x.setup.custom {
		// The host's resolver is asked first, and can give any name or member any value.
		return nil
	}
	for i, mapped := range x.bound.variables {
		if mapped != nil {
			world.Mapped = append(world.Mapped, x.program.names[i])
		}
	}
	functions := map[functionName]value.Callable{}
	for i, name := range x.program.functions {
		functions[name] = x.bound.functions[i]
	}
	world.Rules = &x.setup.rules
	world.Function = func(prefix, name string) value.Callable { return functions[functionName{prefix, name}] }
	return check.Check(source, x.program.tree, world)
}
