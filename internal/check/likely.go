package check

import (
	"cmp"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/ops"
	"github.com/unified-el/el/internal/value"
)

// This file works out the shapes that are only likely, and so are for Study alone.

var someNumber = Shape{Kind: value.Double, Vague: true}

// likely returns s in a study, and otherwise nothing.
func (c *checker) likely(s Shape) Shape {
	if c.study == nil {
		return Shape{}
	}
	return s
}

// either returns what two shapes have in common. The members of a value that stands for another are kept.
func either(a, b Shape) Shape {
	if a.Host != b.Host && a.Host != nil && b.Host != nil {
		return Shape{}
	}
	s := common(a, b)
	if s.Known() || a.Host == b.Host {
		s.Host = cmp.Or(a.Host, b.Host)
	}
	return s
}

func common(a, b Shape) Shape {
	switch {
	case a.IsExact && a.Exact.IsNull():
		return b.inexact().orNull()
	case b.IsExact && b.Exact.IsNull():
		return a.inexact().orNull()
	case a.Kind != b.Kind && a.Kind.IsNumber() && b.Kind.IsNumber():
		// A decimal with a plain 0 for its default is still money.
		if a.Kind == value.Decimal && b.IsExact || b.Kind == value.Decimal && a.IsExact {
			return Shape{Kind: value.Decimal}
		}
		return someNumber
	case a.Kind != b.Kind || a.Kind == value.Class:
		return Shape{}
	case a.Type == b.Type && a.element == nil && b.element == nil:
		return Shape{Kind: a.Kind, Type: a.Type, Nullable: a.Nullable || b.Nullable, Vague: a.Vague || b.Vague, Scaled: a.Scaled && b.Scaled, world: a.world}
	case a.Kind != value.Enum && a.Kind <= value.Time && isPlain(a) && isPlain(b):
		return Shape{Kind: a.Kind, Nullable: a.Nullable || b.Nullable, Vague: a.Vague || b.Vague}
	}
	return Shape{}
}

// isPlain reports whether a scalar has no members but the built-in ones.
func isPlain(s Shape) bool { return s.Type == nil || s.Type.PkgPath() == "" }

func (c *checker) collection(kind value.Kind, items []Shape) Shape {
	if c.study == nil || len(items) == 0 {
		return Shape{Kind: kind}
	}
	element := items[0].inexact()
	for _, item := range items[1:] {
		element = either(element, item)
	}
	return holding(kind, element)
}

// arithmetic asks the operator itself what it makes of such operands.
func (c *checker) arithmetic(op ast.Operator, a, b Shape) Shape {
	if c.study == nil || c.converts {
		return Shape{}
	}
	x, xOK := a.Sample()
	y, yOK := b.Sample()
	result, err := ops.Arithmetic(c.env, op, x, y)
	switch {
	case err == nil && a.IsExact && b.IsExact:
		return exactly(result)
	case a.Kind > value.String || b.Kind > value.String || !xOK && !yOK && op == ast.Add:
		if err != nil || !xOK || !yOK {
			return Shape{}
		}
	case err != nil || result.Kind() != value.Decimal && (!xOK || !yOK || a.Vague || b.Vague):
		return someNumber
	}
	s := c.shapeOfValue(result)
	s.Scaled = a.Scaled && (b.Scaled || op == ast.Div)
	return s
}

func (c *checker) negation(s Shape) Shape {
	if negated, err := ops.Negate(c.env, s.Exact); s.IsExact && err == nil {
		return c.likely(exactly(negated))
	}
	if s.IsDuration() || !s.Known() {
		return c.likely(Shape{Kind: s.Kind, Type: s.Type})
	}
	return c.arithmetic(ast.Mul, s, exactly(value.OfLong(1)))
}

func likelyResult(kind value.Kind, base Shape, method string, args []Shape, body Shape) Shape {
	element, key := base.Element(), base.Key()
	switch method {
	case "stream":
		return holding(kind, key)
	case "flatMap":
		return holding(kind, body.Element())
	case "map":
		return holding(kind, body)
	case "anyMatch", "allMatch", "noneMatch":
		return holding(kind, boolean)
	case "split":
		return holding(kind, Shape{Kind: value.String})
	case "keySet":
		return holding(kind, key)
	case "entrySet":
		return holding(kind, Shape{Kind: value.Entry, key: &key, element: &element})
	case "getKey":
		return key
	case "get", "getValue", "orElseThrow", "next":
		if kind == value.Null {
			return element.orNull()
		}
	case "orElse", "getOrDefault":
		return either(element, args[len(args)-1])
	case "sum":
		return sumOf(element)
	case "average":
		return holding(kind, someNumber)
	case "setScale", "stripTrailingZeros":
		return Shape{Kind: kind, Scaled: true}
	case "divide":
		return Shape{Kind: kind, Scaled: len(args) == 3}
	case "toList", "toArray", "iterator", "subList", "reversed", "values", "findFirst", "min", "max", "filter":
		return holding(kind, element)
	}
	return Shape{Kind: kind}
}

func sumOf(element Shape) Shape {
	if element.Kind == value.Decimal || element.IsDuration() || !element.Known() {
		return Shape{Kind: element.Kind, Type: element.Type}
	}
	return someNumber
}

// trial runs a built-in method of a time or a duration on samples. Whether it takes
// its literals, such as a unit or a zone, and the type that it gives are the same for every value.
func (c *checker) trial(overloads builtin.Overloads, name string, base Shape, args []Shape) (Shape, error) {
	if c.study == nil || base.Kind != value.Time && !base.IsDuration() {
		return Shape{}, nil
	}
	samples := make([]value.Value, len(args))
	for i, arg := range args {
		var ok bool
		if samples[i], ok = arg.Sample(); !ok || !arg.Known() || arg.IsEnum() {
			return Shape{}, nil
		}
	}
	if _, err := overloads.Refuses(c.env, name, samples); err != nil {
		return Shape{}, nil
	}
	self, _ := base.Sample()
	result, err := overloads.Call(c.env, name, self, samples)
	if diag.Is(err, diag.ErrLimit) {
		err = nil
	}
	return c.shapeOfValue(result), err
}
