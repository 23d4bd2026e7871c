package vet

import (
	"slices"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/astutil"
	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/check"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/value"
)

// search checks a built-in method that looks for its argument by Java's equals, which coerces nothing.
func (v *vetter) search(x *ast.MethodCall, base operand, name string, sought operand) {
	among := base.Element()
	switch isMap := base.Kind == value.Map; {
	case name == "equals":
		v.equals(x, base, sought)
		return
	case !isMap && !base.Kind.IsCollection():
		return
	case isMap && name == "containsValue":
	case isMap && slices.Contains([]string{"get", "getOrDefault", "containsKey", "contains", "containsAll"}, name):
		among = base.Key()
	case isMap || !slices.Contains([]string{"contains", "containsAll", "indexOf", "lastIndexOf"}, name):
		return
	}
	switch {
	case name == "containsAll":
		for _, item := range items(sought.Expr) {
			v.absent(among, v.operand(item))
		}
	case name == "contains" && sought.Kind.IsCollection() && sought.Type == nil && among.Known() && among.Kind <= value.Time:
		v.report(x, say("this looks for the list itself as one element").write(v.tight(base)+".containsAll("+v.text(sought)+")"))
	case items(base.Expr) != nil && !sought.IsExact:
		// The literals are what is wrong in ['GOLD', 'SILVR'].contains(tier).
		for _, item := range items(base.Expr) {
			if o := v.operand(item); !v.bareWord(sought.Shape, o) && o.IsExact && !v.neverMade(sought, o, true) {
				v.absent(sought.Shape, o)
			}
		}
	case !v.bareWord(among, sought):
		v.absent(among, sought)
	}
}

// items returns those of a list or a set that is written out.
func items(x ast.Expr) []ast.Expr {
	switch x := x.(type) {
	case *ast.List:
		return x.Items
	case *ast.Set:
		return x.Items
	}
	return nil
}

func (v *vetter) equals(x *ast.MethodCall, base, other operand) {
	switch {
	case base.Kind == value.Decimal && !base.Scaled && !other.Scaled && (other.isNumber() || other.Kind == value.String):
		v.scaleCounts(comparison{&ast.Binary{Span: x.Span}, ast.Eq, base, other})
	case v.neverMade(base, other, true) || v.neverMade(other, base, true) || v.bareWord(base.Shape, other):
	case base.IsExact && !other.IsExact:
		v.absent(other.Shape, base)
	default:
		v.absent(base.Shape, other)
	}
}

// absent reports a value that equals none of a shape.
func (v *vetter) absent(among check.Shape, sought operand) {
	if v.isFull() || !among.Known() || !sought.Known() {
		return
	}
	s := say("%s is never the same as %s: a search converts neither", sought.Name(), among.Name())
	switch {
	case among.Vague || sought.Vague:
		if family(among) != family(sought.Shape) && !(among.Kind.IsNumber() && sought.Kind.IsNumber()) {
			v.report(sought, s.advise("look for a value of the same type"))
		}
	case !sought.IsExact:
		if neverSame(among, sought.Shape) {
			v.report(sought, s.advise("look for a value of the same type, or test with .stream().anyMatch(x -> x == ...)"))
		}
	case !v.neverIs(among, sought.Exact, (*value.Env).Equal):
	case among.Kind == value.Decimal || among.Kind == value.Bean && !readsText(among.Type):
		v.report(sought, s.advise("test each element, with .stream().anyMatch(x -> ...).orElse(false)"))
	default:
		v.report(sought, v.misfit(operand{Shape: among}, sought, s))
	}
}

// family returns one kind for all those whose values equals may find the same.
func family(s check.Shape) value.Kind {
	switch {
	case s.Kind.IsWhole() || s.Kind == value.BigInt:
		return value.Long
	case s.Kind.IsFloating():
		return value.Double
	case s.Kind.IsIndexed():
		return value.List
	}
	return s.Kind
}

func neverSame(a, b check.Shape) bool {
	if b.Kind == value.String {
		a, b = b, a
	}
	if a.Kind == value.String && b.Type != nil && (hasText(b.Type) || b.Kind.IsIndexed() && b.Type.Elem().Size() == 1) {
		return false
	}
	return family(a) != family(b) || neverEqual(a, b)
}

// key checks m.name and m[key] on a map, and list[-1].
func (v *vetter) key(x ast.Expr) {
	baseExpr, name, _, _, _ := astutil.Step(x)
	base := v.operand(baseExpr)
	if step, ok := x.(*ast.Index); ok && base.Kind.IsIndexed() && v.text(step.Index) == "-1" {
		list := v.tight(base)
		v.report(x, say("an index does not count from the end, so this is null").write(list+"["+v.sizeOf(list)+" - 1]"))
	}
	if base.Kind != value.Map || !v.KnowsMembers(base.Shape) || base.Host != nil && v.HasProperty(base.Shape, name) {
		return
	}
	keys, element := base.Key(), base.Element()
	switch step := x.(type) {
	case *ast.Index:
		v.absent(keys, v.operand(step.Index))
	case *ast.Property:
		// Data may well have a length, values or, unless it is a table of counts, a size.
		mayBeKey := keys.Kind == value.String && (name == "length" || name == "values" || name == "size" && (!element.Known() || element.Kind == value.String))
		if !mayBeKey && v.methodAsKey(step, base) {
			return
		}
		if keys.Known() && v.neverIs(keys, value.OfString(name), (*value.Env).Equal) {
			s := say("this map never has the key %s", diag.Quote(name)).advise("look it up with a key of the map's type, as in m[1]")
			if keys.IsEnum() {
				s = s.advise(v.nearestName(keys, name, s).hint)
			}
			v.report(step, s)
		}
	}
}

// methodAsKey reports m.size, which is the entry of that name.
func (v *vetter) methodAsKey(x *ast.Property, base operand) bool {
	method := x.Name
	if method == "length" {
		method = "size"
	}
	if v.showsKey(base, x.Name) || method == "clear" || !builtin.Find(value.Map, base.Subject().GoType, method).Accepts(0) {
		return false
	}
	mended := v.tight(base) + "." + method + "()"
	if method == "size" || v.Rules.Version < edition.EL22 {
		mended = v.sizeOf(v.tight(base))
	}
	return v.report(x, say("on a map, .%s is the entry of that name, and null if there is none", x.Name).write(mended))
}

// showsKey reports whether a map that was given as a variable, or that is written out, may have a key.
func (v *vetter) showsKey(m operand, name string) bool {
	if example := value.Of(m.Example); example.Kind() == value.Map {
		_, found, _ := v.env.Lookup(example, value.OfString(name))
		return found
	}
	written, ok := m.Expr.(*ast.Map)
	return ok && slices.ContainsFunc(written.Entries, func(entry ast.Entry) bool {
		key, ok := entry.Key.(*ast.String)
		return !ok || key.Value == name
	})
}

// sizeAsKey finds attributes.size > 0, where the number shows that the size of the map was meant.
func (v *vetter) sizeAsKey(c comparison) bool {
	x, ok := c.a.Expr.(*ast.Property)
	if !ok || x.Name != "size" && x.Name != "length" || !c.b.IsExact || c.b.Kind != value.Long {
		return false
	}
	base := v.operand(x.X)
	// An object from JSON may have a size, such as a file's, and a box has a length.
	isLarge := c.b.Exact.Long() > 1
	isRecord := x.Name == "length" && isLarge || !base.Element().Known() && (isLarge || !base.Declared && len(base.Entries()) == 0)
	return base.Kind == value.Map && v.KnowsMembers(base.Shape) && !isRecord && v.methodAsKey(x, base)
}
