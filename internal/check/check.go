// Package check reads an expression without evaluating it: it lists the names
// in use, and finds what is certain to fail once reached.
package check

import (
	"maps"
	"slices"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/call"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/limits"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// World is what an expression is checked against.
type World struct {
	Rules *value.Rules
	// Variables gives the types of the top-level names.
	Variables Variables
	// Mapped are the names of the VariableMapper, which may be anything.
	Mapped []string
	// Function returns a bound function, or nil.
	Function func(prefix, name string) value.Callable
}

// mostFindings keeps the cost of wording them, which includes a search for the nearest name, bounded.
const mostFindings = 100

// Check returns the findings in the order of the source.
func Check(source string, tree *ast.Template, world World) []*diag.Error {
	c := checker{World: world, source: source, assigned: map[string]bool{}}
	c.env = &value.Env{Budget: limits.Budget{Limits: &world.Rules.Limits}, Rules: world.Rules}
	for _, name := range world.Mapped {
		c.assigned[name] = true
	}
	ast.Walk(tree, func(n ast.Node) bool {
		if assign, ok := n.(*ast.Assign); ok {
			if id, ok := assign.Target.(*ast.Identifier); ok {
				c.assigned[id.Name] = true
			}
		}
		return true
	})
	for _, part := range tree.Parts {
		if eval, ok := part.(*ast.Eval); ok {
			c.expr(eval.X)
		}
	}
	slices.SortStableFunc(c.findings, func(a, b *diag.Error) int { return a.Start - b.Start })
	return c.findings
}

type checker struct {
	World
	source string
	env    *value.Env
	// assigned are the names whose types the expression itself may change.
	assigned map[string]bool
	// lambdas has the parameters of the enclosing lambdas, the innermost last.
	lambdas  []map[string]shape
	findings []*diag.Error
	// skippable counts the branches and lambdas around the node at hand, which the data may never reach.
	skippable int
}

// branch checks code that may be skipped. An expression that works may well
// have nonsense there, so only what the host's own types rule out is reported.
func (c *checker) branch(check func()) {
	c.skippable++
	check()
	c.skippable--
}

// judges reports whether a mismatch of an operand is to be reported here.
func (c *checker) judges(s shape) bool {
	return c.skippable == 0 || s.declared || s.kind == value.Bean || s.kind == value.Time
}

// report returns the shape of what failed, about which nothing more should be said.
func (c *checker) report(at ast.Span, err error) shape {
	c.findings = append(c.findings, diag.At(err, c.source, at.Start, at.End).(*diag.Error))
	return shape{}
}

func (c *checker) all(xs []ast.Expr) []shape {
	shapes := make([]shape, len(xs))
	for i, x := range xs {
		shapes[i] = c.expr(x)
	}
	return shapes
}

func (c *checker) expr(x ast.Expr) shape {
	if len(c.findings) >= mostFindings {
		return shape{}
	}
	switch x := x.(type) {
	case *ast.Null, *ast.Bool, *ast.Integer, *ast.Float, *ast.String:
		return literal(x)
	case *ast.Identifier:
		return c.identifier(x, false)
	case *ast.Property, *ast.Index:
		return c.property(x, false)
	case *ast.MethodCall:
		return c.method(x)
	case *ast.Function:
		return c.function(x)
	case *ast.Call:
		c.expr(x.Func)
		c.all(x.Args)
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
		c.lambda(x, shape{})
		return shape{kind: value.Lambda}
	case *ast.List:
		c.all(x.Items)
		return shape{kind: value.List}
	case *ast.Set:
		c.all(x.Items)
		return shape{kind: value.Set}
	case *ast.Map:
		for _, entry := range x.Entries {
			c.all([]ast.Expr{entry.Key, entry.Value})
		}
		return shape{kind: value.Map}
	}
	return shape{}
}

// lambda returns the shape of the body, when every parameter has the given one.
func (c *checker) lambda(x *ast.Lambda, argument shape) (body shape) {
	params := make(map[string]shape, len(x.Params))
	for _, name := range x.Params {
		params[name] = argument
	}
	c.lambdas = append(c.lambdas, params)
	c.branch(func() { body = c.expr(x.Body) })
	c.lambdas = c.lambdas[:len(c.lambdas)-1]
	return body
}

func (c *checker) parameter(name string) (shape, bool) {
	for _, params := range slices.Backward(c.lambdas) {
		if s, ok := params[name]; ok {
			return s, true
		}
	}
	return shape{}, false
}

func (c *checker) lookup(name string) (shape, bool) {
	if s, ok := c.parameter(name); ok || c.assigned[name] {
		return s, true
	}
	return c.Variables.shape(c.Rules, name)
}

func (c *checker) identifier(x *ast.Identifier, isBase bool) shape {
	if s, ok := c.lookup(x.Name); ok {
		return s
	}
	if class := native.Class(c.Rules, x.Name); isBase && class != nil {
		return exactly(value.Of(class))
	}
	if c.Rules.UnknownIsNull {
		return shape{}
	}
	names := native.Concat(c.Variables.names(c.Rules), maps.Keys(c.assigned))
	for _, params := range c.lambdas {
		names = native.Concat(names, maps.Keys(params))
	}
	return c.report(x.Span, diag.Hint(native.NoVariable(x.Name), diag.Suggest(x.Name, names)))
}

func (c *checker) assign(x *ast.Assign) shape {
	writable := true
	switch target := x.Target.(type) {
	case *ast.Identifier:
		_, isParameter := c.parameter(target.Name)
		writable = !isParameter
	case *ast.Property, *ast.Index:
		c.property(target, true)
	default:
		writable = false
	}
	if !writable {
		c.report(x.Target.Range(), native.NoPlace())
	}
	return c.expr(x.Value)
}

func (c *checker) function(x *ast.Function) shape {
	args := c.all(x.Args)
	mayBeLambda := x.Prefix == "" && c.Rules.Version >= edition.EL30
	held, found := c.lookup(x.Name)
	if mayBeLambda && found && (!held.known() || held.kind == value.Lambda) {
		return shape{}
	}
	if mayBeLambda && held.kind == value.Func {
		return c.goFunc(x.Name, x.NameSpan, held, x.Args, args)
	}
	fn := c.Function(x.Prefix, x.Name)
	if class := native.Class(c.Rules, x.Name); fn == nil && class != nil {
		fn = class.Methods[""]
	}
	if fn == nil {
		return c.report(x.NameSpan, native.NoFunction(x.Name, c.Variables.names(c.Rules)))
	}
	return c.callable(x.Name, x.NameSpan, fn, x.Args, args)
}

func (c *checker) callable(name string, at ast.Span, fn value.Callable, xs []ast.Expr, args []shape) shape {
	if signature := call.SignatureOf(fn); signature != nil {
		return c.signature(name, at, signature, xs, args)
	}
	if !fn.Accepts(len(args)) {
		return c.report(at, call.WrongCount(diag.ErrMethodNotFound, name, nil, len(args)))
	}
	return shape{kind: builtin.Returns(fn, len(args))}
}
