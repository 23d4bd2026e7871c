package complete

import (
	"cmp"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/call"
	"github.com/unified-el/el/internal/check"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

func (c *completer) matches(name string) bool {
	return strings.HasPrefix(strings.ToLower(name), c.typed)
}

// offer adds a name if it goes on from what was typed, and can be written here.
func (c *completer) offer(kind Kind, name, detail string) {
	switch {
	case !c.matches(name):
	case c.inString:
		// Either quote may be escaped in either kind of string.
		c.items = append(c.items, Item{escaper.Replace(name), detail, kind})
	case kind == Function || kind == Keyword || check.IsPlainName(name) && !isReserved(name):
		c.items = append(c.items, Item{name, detail, kind})
	}
}

var escaper = strings.NewReplacer(`\`, `\\`, `'`, `\'`, `"`, `\"`)

func typeName(t reflect.Type) string {
	if t == nil {
		return ""
	}
	return value.TypeName(t)
}

func detailOf(s check.Shape) string {
	t := cmp.Or(s.Host, s.Type)
	if t == nil && s.Known() && !s.Vague {
		return s.Kind.String()
	}
	return typeName(t)
}

// signatureOf describes a function or a method of the host's, as in "hasTag(string) bool".
func signatureOf(name string, s *members.Signature) string {
	params := make([]string, len(s.Params))
	for i := range params {
		if params[i] = typeName(s.Param(i)); s.Variadic && i == len(params)-1 {
			params[i] = "..." + params[i]
		}
	}
	return strings.TrimSpace(name + "(" + strings.Join(params, ", ") + ") " + typeName(s.Result))
}

func describe(name string, fn value.Callable) string {
	if s := call.SignatureOf(fn); s != nil {
		return signatureOf(name, s)
	}
	if overloads := builtin.OverloadsOf(fn); overloads != nil {
		return overloads.Signature(name)
	}
	return name + "(...)"
}

func (c *completer) offerFunctions() {
	for name, fn := range c.functions {
		c.offer(Function, name, describe(name, fn))
	}
}

func (c *completer) offerConstants(enum check.Shape) {
	for _, name := range check.Constants(c.Rules, enum.Type, check.Far) {
		if c.inString {
			c.offer(Constant, name, detailOf(enum))
		} else if c.matches(name) {
			c.items = append(c.items, Item{diag.Literal(name), detailOf(enum), Constant})
		}
	}
}

// offerNames offers what may begin an operand, the innermost scope first.
func (c *completer) offerNames(path []ast.Node) {
	scope := func(shapes map[string]check.Shape) {
		for name, s := range shapes {
			c.offer(Variable, name, detailOf(s))
		}
	}
	for _, n := range slices.Backward(path) {
		if lambda, ok := n.(*ast.Lambda); ok {
			scope(c.Scopes[lambda])
		}
	}
	for _, name := range c.Mapped {
		c.offer(Variable, name, "")
	}
	for name := range c.Variables.Names(c.Rules) {
		s, _ := c.Variable(name)
		c.offer(Variable, name, detailOf(s))
	}
	scope(c.Locals)
	c.offerFunctions()
	for name := range native.Concat(maps.Keys(c.Rules.Imports), maps.Keys(builtin.Classes)) {
		if native.Class(c.Rules, name) != nil {
			c.offer(Class, name, "")
		}
	}
	for name := range c.Rules.StaticImports {
		if v, imported, err := native.ImportedConstant(c.Rules, name); imported && err == nil {
			c.offer(Constant, name, detailOf(c.ShapeOf(v.Type())))
		} else if fn, _ := native.StaticFunction(c.Rules, name); fn != nil {
			c.offer(Function, name, describe(name, fn))
		}
	}
	for _, word := range []string{"empty", "false", "not", "null", "true"} {
		c.offer(Keyword, word, "")
	}
}

func (c *completer) offerMembers(x ast.Expr) {
	base, mayCall := c.Shapes[x], !c.Rules.NoCalls && c.Rules.Version >= edition.EL22
	if id, ok := x.(*ast.Identifier); ok && c.offerDeclared(id.Name, mayCall) {
		c.offerKeys(base)
		return
	}
	for _, extension := range c.ExtensionsOf(base) {
		if c.offerListed(extension.Members, mayCall); extension.Whole {
			return
		}
	}
	c.offerProperties(base)
	switch {
	case !mayCall:
	case base.Kind == value.Class:
		for name, fn := range base.Exact.Ref().(*value.Statics).Methods {
			c.offer(Method, name, describe(name, fn))
		}
	default:
		c.offerMethods(base)
	}
}

// offerDeclared offers the members that a resolver gives an object of a host, and reports whether it has any.
func (c *completer) offerDeclared(name string, mayCall bool) bool {
	i := slices.IndexFunc(c.Declared, func(d check.Declaration) bool { return d.Name == name && d.Members != nil })
	if i >= 0 {
		c.offerListed(c.Declared[i].Members, mayCall)
	}
	return i >= 0
}

func (c *completer) offerListed(listed []native.Descriptor, mayCall bool) {
	for _, member := range listed {
		switch {
		case member.Hidden:
		case member.Type == nil || member.Type.Kind() != reflect.Func:
			c.offer(Property, member.Name, typeName(member.Type))
		case mayCall:
			if s, err := members.SignatureOf(member.Type); err == nil {
				c.offer(Method, member.Name, signatureOf(member.Name, s))
			}
		}
	}
}

func (c *completer) offerKeys(base check.Shape) {
	for key, item := range base.Entries() {
		c.offer(Property, key, typeName(reflect.TypeOf(item)))
	}
}

func (c *completer) offerProperties(base check.Shape) {
	switch {
	case base.Kind == value.Class:
		fields := base.Exact.Ref().(*value.Statics).Fields
		for _, name := range slices.Sorted(maps.Keys(fields)) {
			c.offer(Constant, name, fields[name].Kind().String())
		}
		return
	case base.Kind == value.Map:
		c.offerOwnProperties(base.Host)
		c.offerKeys(base)
		return
	}
	for _, t := range base.Owners() {
		c.offerOwnProperties(t)
	}
	switch {
	case base.Kind.IsIndexed() && c.Rules.Version >= edition.EL61:
		c.offer(Property, "length", value.Long.String())
	case !base.Kind.IsIndexed() && !c.Rules.NoCalls:
		for name := range builtin.Getters(base.Kind) {
			c.offer(Property, name, detailOf(check.BuiltinProperty(base, name)))
		}
	}
}

// offerOwnProperties offers those of a Go type, which may be nil.
func (c *completer) offerOwnProperties(t reflect.Type) {
	if t == nil {
		return
	}
	for name := range members.PropertyNames(c.Rules, t) {
		if p := members.Visible(c.Rules, t, name); p.Readable() {
			c.offer(Property, name, typeName(p.ReadType()))
		}
	}
}

func (c *completer) offerMethods(base check.Shape) {
	subject := base.Subject()
	for _, t := range base.Owners() {
		for name := range members.MethodNames(c.Rules, t) {
			// A getter of the same name has been offered as its property.
			m := members.Callable(c.Rules, t, name)
			if p := members.Visible(c.Rules, t, name); m != nil && (p == nil || p.Getter != m || base.Kind == value.Map && t != base.Host) {
				c.offer(Method, name, signatureOf(name, m.Signature))
			}
		}
	}
	if !base.Known() {
		return
	}
	mayIterate := base.Kind != value.Bean || members.Callable(c.Rules, base.Type, "All") != nil
	for name := range builtin.Names(base.Kind, subject.GoType) {
		switch isOwn := subject.Type != nil && members.Callable(c.Rules, subject.Type, name) != nil; {
		case isOwn, name == "stream" && !c.HasStreams():
		case !mayIterate && builtin.Find(value.Bool, subject.GoType, name) == nil:
			// The policy hides the sequence, which leaves the methods that every value has.
		default:
			c.offer(Method, name, builtin.Find(base.Kind, subject.GoType, name).Signature(name))
		}
	}
}
