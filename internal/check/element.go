package check

import (
	"reflect"
	"slices"

	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/value"
)

// Element returns the shape of what a collection, a sequence, a stream or an Optional yields, and of the values of a map.
func (s Shape) Element() Shape {
	switch {
	case s.element != nil:
		return *s.element
	case s.Type == nil:
		return Shape{}
	case s.Kind.IsIndexed() || s.Kind == value.Map:
		return s.world.ShapeOf(s.Type.Elem())
	case s.Kind < value.Func || !value.IsIterable(s.Type):
		return Shape{}
	}
	sequence := s.Type
	if all, ok := reflect.PointerTo(sequence).MethodByName("All"); ok && s.Kind == value.Bean {
		sequence = all.Type.Out(0)
	}
	if !sequence.CanSeq() || sequence.Kind() != reflect.Func {
		return Shape{}
	}
	return s.world.ShapeOf(sequence.In(0).In(0))
}

// LambdaResult returns the shape of what a lambda gives, if s is one.
func (s Shape) LambdaResult() Shape {
	if s.Kind != value.Lambda || s.element == nil {
		return Shape{}
	}
	return *s.element
}

// Key returns the shape of the keys of a map, or of the key of an entry.
func (s Shape) Key() Shape {
	switch {
	case s.key != nil:
		return *s.key
	case s.Kind == value.Map && s.Type != nil:
		return s.world.ShapeOf(s.Type.Key())
	}
	return Shape{}
}

// HasStreams reports whether the edition or the dialect has them.
func (w *World) HasStreams() bool { return w.Rules.Version >= edition.EL30 || w.Rules.Dialect.Lambdas }

func holding(kind value.Kind, element Shape) Shape { return Shape{Kind: kind, element: &element} }

// visitsElements are the built-in methods that give a lambda nothing but elements.
var visitsElements = []string{
	"filter", "map", "flatMap", "peek", "sorted", "forEach", "anyMatch", "allMatch", "noneMatch", "min", "max", "removeIf", "sort", "ifPresent",
}

// visited returns the shape of a parameter of the lambda that a built-in method is given.
func visited(base Shape, method string, i int) Shape {
	switch {
	case !slices.Contains(visitsElements, method):
		return Shape{}
	case base.Kind == value.Map && i == 0:
		return base.Key()
	}
	return base.Element()
}

// builtinResult returns the shape of what a built-in method gives, whose table says that it is of some kind.
// The body is that of its lambda.
func (c *checker) builtinResult(kind value.Kind, base Shape, method string, args []Shape, body Shape) Shape {
	switch {
	case kind == value.Stream && method == "map":
		return holding(kind, body)
	case kind == value.Stream && base.Kind != value.Map && method != "flatMap":
		return holding(kind, base.Element())
	case base.Kind.IsIndexed() && (method == "get" || method == "getFirst" || method == "getLast"):
		return base.Element()
	case c.study != nil:
		return likelyResult(kind, base, method, args, body)
	}
	return Shape{Kind: kind}
}
