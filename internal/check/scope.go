package check

import (
	"maps"
	"slices"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// many is the count of assignments to a name whose type cannot be followed.
const many = 2

func assignments(tree ast.Node) map[string]int {
	counts := map[string]int{}
	ast.Walk(tree, func(n ast.Node) bool {
		if assign, ok := n.(*ast.Assign); ok {
			if id, ok := assign.Target.(*ast.Identifier); ok {
				counts[id.Name]++
			}
		}
		return true
	})
	return counts
}

// lambda returns the shape of the body, given that of each parameter.
func (c *checker) lambda(x *ast.Lambda, parameter func(i int) Shape) (body Shape) {
	params := make(map[string]Shape, len(x.Params))
	for i, name := range x.Params {
		params[name] = parameter(i)
	}
	if c.study != nil {
		c.study.Scopes[x] = params
	}
	c.lambdas = append(c.lambdas, params)
	c.branch(func() { body = c.expr(x.Body) })
	c.lambdas = c.lambdas[:len(c.lambdas)-1]
	return body
}

func (c *checker) parameter(name string) (Shape, bool) {
	for _, params := range slices.Backward(c.lambdas) {
		if s, ok := params[name]; ok {
			return s, true
		}
	}
	return Shape{}, false
}

func (c *checker) lookup(name string) (Shape, bool) {
	switch s, ok := c.parameter(name); {
	case ok:
		return s, true
	case c.assigned[name] == 0:
		s, ok = c.Variable(name)
		return c.unlessNull(s), ok
	case c.study != nil:
		return c.study.Locals[name], true
	}
	return Shape{}, true
}

func (c *checker) identifier(x *ast.Identifier, isBase bool) Shape {
	if s, ok := c.lookup(x.Name); ok {
		return s
	}
	// A resolver's name would hide the class.
	if class := native.Class(c.Rules, x.Name); isBase && class != nil && (c.study != nil || !c.hasOtherNames()) {
		return exactly(value.Of(class))
	}
	if v, imported, err := native.ImportedConstant(c.Rules, x.Name); imported && (c.study != nil || !c.hasOtherNames()) {
		if err != nil {
			return c.report(x.Span, err)
		}
		if v.IsHosts() && (v.Kind() > value.String || c.Rules.StandInOf(v) != nil) {
			return c.shapeOfValue(v)
		}
		return exactly(v)
	}
	if c.Rules.UnknownIsNull || c.mayBeSupplied(x.Name) {
		return Shape{}
	}
	err := native.NoVariable(x.Name)
	if literal := diag.LiteralHabit(x.Name); literal != "" {
		return c.report(x.Span, diag.Mend(err, diag.Write(literal), literal))
	}
	if meant := c.meantFor(x.Name); meant != "" {
		return c.report(x.Span, diag.Mend(err, diag.Write(meant), meant))
	}
	names := native.Concat(c.Variables.Names(c.Rules), maps.Keys(c.assigned))
	for _, declared := range c.Declared {
		names = native.Concat(names, slices.Values([]string{declared.Name}))
	}
	for _, params := range c.lambdas {
		names = native.Concat(names, maps.Keys(params))
	}
	return c.report(x.Span, diag.Hint(err, diag.Suggest(x.Name, names)))
}

func (c *checker) assign(x *ast.Assign) Shape {
	id, writable := x.Target.(*ast.Identifier)
	switch x.Target.(type) {
	case *ast.Identifier:
		_, isParameter := c.parameter(id.Name)
		writable = !isParameter
	case *ast.Property, *ast.Index:
		writable = true
		c.note(x.Target, c.property(x.Target, true))
	}
	if !writable {
		c.report(x.Target.Range(), native.NoPlace())
	}
	s := c.expr(x.Value)
	if c.study != nil && id != nil {
		c.study.Locals[id.Name] = c.local(id.Name, s)
	}
	return s
}

// local returns what is likely of a name that is given a value.
func (c *checker) local(name string, s Shape) Shape {
	if c.Variables.Has(c.Rules, name) || c.assigned[name] >= many {
		return Shape{}
	}
	if s.Type == nil && (s.Kind.IsCollection() || s.Kind == value.Map) {
		// Anything may be added to it.
		return Shape{Kind: s.Kind}
	}
	return s.inexact()
}
