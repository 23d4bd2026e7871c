// Package check reads an expression without evaluating it: it lists the names
// in use, works out what is known of each value, and finds what is certain to fail.
package check

import (
	"iter"
	"reflect"
	"slices"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/limits"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// World is what an expression is checked against.
type World struct {
	Rules *value.Rules
	// Variables gives the types of the top-level names.
	Variables Variables
	// Untyped says that nothing is known of the variables, not even their names.
	Untyped bool
	// Mapped are the names of the VariableMapper, which may be anything.
	Mapped []string
	// Declared are names that the resolvers are known to supply.
	Declared []Declaration
	// Extensions say what some of the resolvers answer for. Check goes without them.
	Extensions []Extension
	// Function returns a bound function, or nil.
	Function func(prefix, name string) value.Callable
	// Functions yields those that can be listed without running the host's code, by their qualified names.
	Functions iter.Seq2[string, value.Callable]
	// Chain is the resolvers, of which the host's are only asked what they handle. It may be nil.
	Chain native.Resolver
	// AsksHost lets the host's resolvers and adapters convert samples. Without it, a resolver that may convert silences every coercion.
	AsksHost bool
	// Expected is the type that the result is coerced to, or nil.
	Expected reflect.Type
}

// Declaration is a top-level name that a resolver supplies.
type Declaration struct {
	Name string
	// Type is nil if it is not known.
	Type reflect.Type
	// Members are those that a resolver gives it. One whose type is a func is a method.
	Members []native.Descriptor
}

// Tool is Check, or something that takes its place.
type Tool func(source string, tree *ast.Template, world World) []*diag.Error

// MostFindings keeps the cost of wording them, which includes a search for the nearest name, bounded.
const MostFindings = 100

// Check returns what is certain to fail, in the order of the source.
func Check(source string, tree *ast.Template, world World) []*diag.Error {
	if world.isOpaque() {
		return nil
	}
	return run(source, tree, world, nil)
}

// Info is what Study learnt.
type Info struct {
	// Findings are in the order of the source.
	Findings []*diag.Error
	// Shapes has what is known of each expression.
	Shapes map[ast.Expr]Shape
	// Scopes has the parameters of each lambda, and Locals the names that are assigned to.
	Scopes map[*ast.Lambda]map[string]Shape
	Locals map[string]Shape
	// Params has the type that each argument of the host's functions and methods is coerced to.
	Params map[ast.Expr]reflect.Type
	// Builtins has the forms of each call to a built-in method or function.
	Builtins map[ast.Expr]builtin.Overloads
}

// Study is Check without its promise. It takes every branch to be reached, and
// it also follows what is only likely, such as that a sum of decimals is a decimal.
func Study(source string, tree *ast.Template, world World) *Info {
	info := &Info{
		Shapes: map[ast.Expr]Shape{}, Scopes: map[*ast.Lambda]map[string]Shape{}, Locals: map[string]Shape{},
		Params: map[ast.Expr]reflect.Type{}, Builtins: map[ast.Expr]builtin.Overloads{},
	}
	info.Findings = run(source, tree, world, info)
	return info
}

func run(source string, tree *ast.Template, world World, study *Info) []*diag.Error {
	c := checker{World: world, source: source, env: world.NewEnv(), study: study, assigned: assignments(tree)}
	c.converts = native.Converts(world.Chain) && !world.AsksHost
	for _, name := range world.Mapped {
		c.assigned[name] = many
	}
	for _, part := range tree.Parts {
		if eval, ok := part.(*ast.Eval); ok {
			c.expr(eval.X)
		}
	}
	Sort(c.findings)
	return c.findings
}

// Sort puts findings in the order of the source.
func Sort(findings []*diag.Error) {
	slices.SortStableFunc(findings, func(a, b *diag.Error) int { return a.Start - b.Start })
}

// NewEnv returns the state in which to try the engine's own operations on samples.
// All the trials share one budget, so together they cost no more than an evaluation may.
func (w *World) NewEnv() *value.Env {
	e := &value.Env{Budget: limits.Budget{Limits: &w.Rules.Limits}, Rules: w.Rules}
	if w.AsksHost && native.Converts(w.Chain) {
		e.Convert = func(v value.Value, t reflect.Type) (value.Value, bool, error) { return w.Chain.Convert(e, v, t) }
	}
	return e
}

type checker struct {
	World
	source string
	env    *value.Env
	// converts says that any coercion may succeed.
	converts bool
	// study is nil when only what is certain counts.
	study *Info
	// assigned counts the assignments to each name, whose type the expression itself may change.
	assigned map[string]int
	// lambdas has the parameters of the enclosing lambdas, the innermost last.
	lambdas  []map[string]Shape
	findings []*diag.Error
	// skippable counts the branches and lambdas around the node at hand, which the data may never reach.
	skippable int
}

// branch checks code that may be skipped. An expression that works may well
// have nonsense there, so only what the host's own types rule out is certain.
func (c *checker) branch(check func()) {
	if c.study != nil {
		check()
		return
	}
	c.skippable++
	check()
	c.skippable--
}

// judges reports whether a mismatch of an operand is to be reported here.
func (c *checker) judges(s Shape) bool {
	return !c.converts && (c.skippable == 0 || s.Declared || s.Kind == value.Bean || s.Kind == value.Time)
}

// report returns the shape of what failed, about which nothing more should be said.
func (c *checker) report(at ast.Span, err error) Shape {
	if len(c.findings) < MostFindings {
		c.findings = append(c.findings, diag.At(err, c.source, at.Start, at.End).(*diag.Error))
	}
	return Shape{}
}

func (c *checker) all(xs []ast.Expr) []Shape {
	shapes := make([]Shape, len(xs))
	for i, x := range xs {
		shapes[i] = c.expr(x)
	}
	return shapes
}

func (c *checker) expr(x ast.Expr) Shape {
	if len(c.findings) >= MostFindings {
		return Shape{}
	}
	return c.note(x, c.visit(x))
}

func (c *checker) note(x ast.Expr, s Shape) Shape {
	if c.study != nil && (s.Known() || s.IsExact || s.Host != nil) {
		c.study.Shapes[x] = s
	}
	return s
}

func (c *checker) visit(x ast.Expr) Shape {
	switch x := x.(type) {
	case *ast.Null, *ast.Bool, *ast.Integer, *ast.Float, *ast.String:
		return c.literal(x)
	case *ast.Identifier:
		return c.identifier(x, false)
	case *ast.Property, *ast.Index:
		return c.property(x, false)
	case *ast.MethodCall:
		return c.method(x)
	case *ast.Function:
		return c.function(x)
	case *ast.Call:
		return c.invocation(x)
	case *ast.Unary:
		return c.unary(x)
	case *ast.Binary:
		return c.binary(x)
	case *ast.Conditional:
		return c.conditional(x)
	case *ast.Assign:
		return c.assign(x)
	case *ast.Sequence:
		return c.all(x.Items)[len(x.Items)-1]
	case *ast.Lambda:
		return holding(value.Lambda, c.likely(c.lambda(x, func(int) Shape { return Shape{} }).inexact()))
	case *ast.List:
		return c.collection(value.List, c.all(x.Items))
	case *ast.Set:
		return c.collection(value.Set, c.all(x.Items))
	case *ast.Map:
		var keys, items []Shape
		for _, entry := range x.Entries {
			keys, items = append(keys, c.expr(entry.Key)), append(items, c.expr(entry.Value))
		}
		s := c.collection(value.Map, items)
		s.key = c.collection(value.Set, keys).element
		return s
	}
	return Shape{}
}
