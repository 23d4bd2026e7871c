package check

import (
	"reflect"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/astutil"
	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/resolvers"
)

func (c *checker) base(x ast.Expr) Shape {
	if id, ok := x.(*ast.Identifier); ok {
		return c.note(x, c.identifier(id, true))
	}
	return c.expr(x)
}

// HasProperty reports whether the Go type of a value gives it a property.
func (w *World) HasProperty(base Shape, name string) bool { return w.ownProperty(base, name) != nil }

func (w *World) ownProperty(base Shape, name string) *members.Property {
	for _, t := range base.Owners() {
		if p := members.Visible(w.Rules, t, name); p != nil {
			return p
		}
	}
	return nil
}

func (c *checker) property(x ast.Expr, written bool) Shape {
	baseExpr, name, index, at, _ := astutil.Step(x)
	base := c.base(baseExpr)
	if isNull(base) && c.study == nil {
		return Shape{}
	}
	if step, ok := x.(*ast.Index); ok {
		c.after(base, func() { c.expr(step.Index) })
	}
	if s, ok := c.addedMember(base, name, false); ok {
		return s
	}
	if base.Host != nil && index == nil && c.HasProperty(base.own(), name) {
		base = base.own()
	}
	switch p := c.ownProperty(base, name); {
	case !c.knowsMembers(base), base.Type != nil && reflect.PointerTo(base.Type).Implements(reflect.TypeFor[resolvers.Bundle]()):
		return Shape{}
	case c.Variables.byExample && base.Entries()[name] != nil:
		return c.example(base.Entries()[name])
	case base.Kind == value.Map, base.Kind.IsIndexed() && index != nil:
		return base.Element().orNull()
	case index != nil:
		return Shape{}
	case base.Kind == value.Class:
		class := base.Exact.Ref().(*value.Statics)
		if v, ok := class.Fields[name]; ok {
			return c.shapeOfValue(v)
		}
		return c.report(at, native.NoConstant(class, name))
	case p != nil && written && p.Setter == nil && p.Field == nil:
		return c.report(at, members.NoSetter(name, base.Name()))
	case p != nil && !written && !p.Readable():
		return c.report(at, members.NoGetter(name, base.Name()))
	case p != nil:
		return c.propertyShape(p)
	case base.Kind.IsIndexed():
		return c.namedElement(x, base)
	case builtin.Getter(base.Kind, name) != nil && !c.Rules.NoCalls:
		if result, err := c.trial(builtin.Getter(base.Kind, name), name, base, nil); err == nil && result.Known() {
			return result
		}
		return c.likely(BuiltinProperty(base, name))
	case base.Kind == value.Decimal && builtin.Getter(value.Double, name) != nil:
		return Shape{}
	}
	err := native.NoProperty(c.Rules, base.Subject(), name)
	if base.Host != nil {
		err = diag.Hint(err, diag.Suggest(name, members.PropertyNames(c.Rules, base.Host)))
	}
	return c.report(at, c.asMethod(x, base, err))
}

// BuiltinProperty returns the shape of a property that a built-in method gives.
func BuiltinProperty(base Shape, name string) Shape {
	switch {
	case base.Kind != value.Entry:
		return Shape{Kind: builtin.Getter(base.Kind, name).Returns(0)}
	case name == "key":
		return base.Key()
	}
	return base.Element()
}

// after checks an index or arguments, which are skipped if the base is null.
func (c *checker) after(base Shape, check func()) {
	if base.Known() {
		check()
	} else {
		c.branch(check)
	}
}

func (c *checker) knowsMembers(base Shape) bool {
	return c.KnowsMembers(base) && (c.skippable == 0 || base.Type != nil || base.Host != nil || base.Kind == value.Class || base.Kind == value.Stream)
}

// isNull reports whether what follows a base may never be evaluated at all.
func isNull(s Shape) bool { return s.untyped || s.IsExact && s.Exact.IsNull() }

func (w *World) propertyShape(p *members.Property) Shape {
	s := w.ShapeOf(p.ReadType())
	// A promoted field may be behind a nil pointer.
	s.Declared = true
	s.Nullable = s.Nullable || p.Getter == nil && p.Field != nil && len(p.Field.Index) > 1
	return s
}

func (c *checker) namedElement(x ast.Expr, base Shape) Shape {
	_, name, _, at, _ := astutil.Step(x)
	if name == "length" && c.Rules.Version >= edition.EL61 {
		return Shape{Kind: value.Long}
	}
	if _, err := coerce.Long(c.env, value.OfString(name)); !diag.Is(err, diag.ErrCoercion) || c.converts || c.skippable > 0 && !IsPlainName(name) {
		return base.Element().orNull()
	}
	err := c.asMethod(x, base, native.NoIndex(base.Subject(), name))
	if c.ownProperty(base.Element(), name) != nil && c.HasStreams() {
		err = diag.Hint(err, "its elements have it: write [0]."+name+" for one, or .stream().map(x -> x."+name+") for all")
	}
	return c.report(at, err)
}
