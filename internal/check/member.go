package check

import (
	"reflect"
	"slices"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/astutil"
	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/call"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/resolvers"
)

func (c *checker) base(x ast.Expr) shape {
	if id, ok := x.(*ast.Identifier); ok {
		return c.identifier(id, true)
	}
	return c.expr(x)
}

func (c *checker) ownProperty(base shape, name string) *members.Property {
	if t := base.subject().Type; t != nil {
		return members.Visible(c.Rules, t, name)
	}
	return nil
}

func elementOf(base shape) shape {
	if base.goType == nil || base.kind == value.Set {
		return shape{}
	}
	return shapeOf(base.goType.Elem())
}

func (c *checker) property(x ast.Expr, written bool) shape {
	baseExpr, name, index, at, _ := astutil.Step(x)
	base := c.base(baseExpr)
	if isNull(base) {
		return shape{}
	}
	if index != nil {
		c.after(base, func() { c.expr(index) })
	}
	switch p := c.ownProperty(base, name); {
	case !c.knowsMembers(base), base.goType != nil && reflect.PointerTo(base.goType).Implements(reflect.TypeFor[resolvers.Bundle]()):
		return shape{}
	case base.kind == value.Map, base.kind.IsIndexed() && index != nil:
		return elementOf(base).orNull()
	case index != nil:
		return shape{}
	case base.kind == value.Class:
		class := base.exact.Ref().(*value.Statics)
		if v, ok := class.Fields[name]; ok {
			return shape{kind: v.Kind(), goType: hostsType(v)}
		}
		return c.report(at, native.NoConstant(class, name))
	case p != nil && written && p.Setter == nil && p.Field == nil:
		return c.report(at, members.NoSetter(name, base.name()))
	case p != nil && !written && !p.Readable():
		return c.report(at, members.NoGetter(name, base.name()))
	case p != nil:
		return propertyShape(p)
	case base.kind.IsIndexed():
		return c.namedElement(base, name, at)
	case builtin.Getter(base.kind, name) != nil && !c.Rules.NoCalls, base.kind == value.Decimal && builtin.Getter(value.Double, name) != nil:
		return shape{}
	}
	return c.report(at, native.NoProperty(c.Rules, base.subject(), name))
}

// after checks an index or arguments, which are skipped if the base is null.
func (c *checker) after(base shape, check func()) {
	if base.known() {
		check()
	} else {
		c.branch(check)
	}
}

func (c *checker) knowsMembers(base shape) bool {
	return base.known() && (c.skippable == 0 || base.goType != nil || base.kind == value.Class || base.kind == value.Stream)
}

// isNull reports whether what follows a base may never be evaluated at all.
func isNull(s shape) bool { return s.untyped || s.isExact && s.exact.IsNull() }

func hostsType(v value.Value) reflect.Type {
	if !v.IsHosts() {
		return nil
	}
	return shapeOf(v.Type()).goType
}

func propertyShape(p *members.Property) shape {
	s := shapeOf(p.ReadType())
	// A promoted field may be behind a nil pointer.
	s.declared = true
	s.nullable = s.nullable || p.Getter == nil && p.Field != nil && len(p.Field.Index) > 1
	return s
}

func (c *checker) namedElement(base shape, name string, at ast.Span) shape {
	if name == "length" && c.Rules.Version >= edition.EL61 {
		return shape{kind: value.Long}
	}
	if _, err := coerce.Long(c.env, value.OfString(name)); !diag.Is(err, diag.ErrCoercion) || c.skippable > 0 && !isPlainName(name) {
		return elementOf(base).orNull()
	}
	return c.report(at, native.NoIndex(base.subject(), name))
}

func (c *checker) method(x *ast.MethodCall) shape {
	baseExpr, name, index, at, _ := astutil.Step(x.Method)
	base := c.base(baseExpr)
	if isNull(base) {
		return shape{}
	}
	subject, element := base.subject(), yielded(base)
	isOwn := subject.Type != nil && members.Callable(c.Rules, subject.Type, name) != nil
	var args []shape
	var body shape
	c.after(base, func() {
		if lambda := loneLambda(x); lambda != nil && !isOwn && slices.Contains(visitsElements, name) {
			args, body = []shape{{kind: value.Lambda}}, c.lambda(lambda, element)
		} else if args = c.all(x.Args); index != nil {
			c.expr(index)
		}
	})
	switch {
	case index != nil || !c.knowsMembers(base):
		return shape{}
	case c.Rules.NoCalls:
		return c.report(at, members.CallsAreOff(name))
	case base.kind == value.Class:
		class := base.exact.Ref().(*value.Statics)
		if fn := class.Methods[name]; fn != nil {
			return c.callable(name, at, fn, x.Args, args)
		}
		return c.report(at, native.NoStaticMethod(class, name))
	case isOwn:
		return c.signature(name, at, members.Callable(c.Rules, subject.Type, name).Signature, x.Args, args)
	}
	switch overloads := builtin.Find(base.kind, subject.GoType, name); {
	case overloads == nil:
	case !overloads.Accepts(len(args)):
		return c.report(at, call.WrongCount(diag.ErrMethodNotFound, name, nil, len(args)))
	case overloads.Returns(len(args)) == value.Stream && name == "map":
		return shape{kind: value.Stream, element: &body}
	case overloads.Returns(len(args)) == value.Stream && name != "flatMap":
		return shape{kind: value.Stream, element: &element}
	case base.kind.IsIndexed() && (name == "get" || name == "getFirst" || name == "getLast"):
		return element
	default:
		return shape{kind: overloads.Returns(len(args))}
	}
	if property, setter, ok := members.Accessor(name); ok && c.ownProperty(base, property) != nil {
		if setter && len(args) == 1 {
			return shape{}
		} else if !setter && len(args) == 0 {
			return propertyShape(c.ownProperty(base, property))
		}
	}
	if base.kind == value.Decimal && builtin.Find(value.Double, subject.GoType, name) != nil {
		return shape{}
	}
	return c.report(at, native.NoMethod(c.Rules, subject, name))
}

// visitsElements are the built-in methods that give a lambda nothing but elements.
var visitsElements = []string{"filter", "map", "flatMap", "peek", "sorted", "forEach", "anyMatch", "allMatch", "noneMatch", "min", "max", "removeIf", "sort"}

func loneLambda(x *ast.MethodCall) (lambda *ast.Lambda) {
	if len(x.Args) == 1 {
		lambda, _ = x.Args[0].(*ast.Lambda)
	}
	return lambda
}

// yielded returns the shape of the elements of a stream, a list or a sequence.
func yielded(base shape) shape {
	switch {
	case base.element != nil:
		return *base.element
	case base.kind.IsIndexed():
		return elementOf(base)
	case base.kind < value.Func || !value.IsIterable(base.goType):
		return shape{}
	}
	sequence := base.goType
	if all, ok := reflect.PointerTo(sequence).MethodByName("All"); ok && base.kind == value.Bean {
		sequence = all.Type.Out(0)
	}
	if !sequence.CanSeq() || sequence.Kind() != reflect.Func {
		return shape{}
	}
	return shapeOf(sequence.In(0).In(0))
}

func (c *checker) goFunc(name string, at ast.Span, fn shape, xs []ast.Expr, args []shape) shape {
	signature, err := members.SignatureOf(fn.goType)
	if err != nil {
		return shape{}
	}
	return c.signature(name, at, signature, xs, args)
}

func (c *checker) signature(name string, at ast.Span, s *members.Signature, xs []ast.Expr, args []shape) shape {
	if !s.Accepts(len(args)) {
		return c.report(at, call.WrongCount(diag.ErrMethodNotFound, name, s, len(args)))
	}
	for i, arg := range args {
		t := s.Param(i)
		// Named types may read text, and a list may stand for all of the variadic arguments.
		if t.PkgPath() != "" || t.Kind() == reflect.Pointer || s.Variadic && arg.kind.IsIndexed() {
			continue
		}
		if kind := value.KindOf(t); kind == value.Bool && c.isNoBoolean(arg) || kind.IsNumber() && c.isNoNumber(arg) {
			c.report(xs[i].Range(), diag.New(diag.ErrCoercion, "argument %d of %s is %s, which cannot become a %s", i+1, name, arg.name(), t))
		}
	}
	result := shapeOf(s.Result)
	result.declared = true
	return result
}
