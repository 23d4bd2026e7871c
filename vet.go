package el

import (
	"slices"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/eval"
	"github.com/unified-el/el/internal/check"
	"github.com/unified-el/el/internal/vet"
)

// Vet finds all that [Check] finds, in every branch and lambda, and what is
// almost surely a slip, such as age = 30 or tier == 'GOLDEN'. A slip is of the
// kind [ErrSuspect], and its hint shows the mended text. Vet returns up to 100
// findings, in the order of the source, or nil.
//
// It takes vars as Check does. With nil for them and [WithUnknownAsNull], only
// the rules that need no types speak. With [WithExpectedType] of bool, the result
// must be a boolean too. A condition that leaves out its ${ } is recognized by its variables.
//
// Vet never reads your data. It may call String, UnmarshalText, Compare and ELValue on
// values of your types that it makes itself, and give them to an adapter or a resolver to convert.
func Vet(source string, vars any, options ...Option) []*Error {
	isBare := false
	findings := examine(source, vars, options, func(source string, tree *ast.Template, world check.World) []*Error {
		if isBare = vet.IsBare(source, tree, world); isBare {
			return nil
		}
		return vet.Expression(source, tree, world)
	})
	if isBare {
		return examine(source, vars, with(options, asCondition), vet.Condition)
	}
	return findings
}

// examine compiles a source, and gives its tree to a tool that is built on the checker.
func examine(source string, vars any, options []Option, tool check.Tool) []*Error {
	return eval.Check(source, vars, with(options, func(c *config) {
		c.Examine = func(source string, tree *ast.Template, world check.World) []*Error {
			world.Extensions = c.Extensions
			return tool(source, tree, world)
		}
	})...)
}

// with adds an option that comes after the caller's, whose slice it leaves alone.
func with(options []Option, last Option) []Option { return append(slices.Clip(options), last) }
