package bpm

import (
	"iter"
	"maps"
	"reflect"
	"slices"
	"strings"

	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/resolvers"
)

// Methods maps the name of a Java method to a Go func, or to [Overloads]. A func takes
// the receiver and the arguments, and a [Run] if it needs one. It may return an error.
type Methods map[string]any

// Class is the resolver that gives a Go type the methods of a Java class, and
// the properties that follow from its getters.
type Class struct {
	resolvers.Base
	// name is for messages, such as "a DateTime".
	name    string
	self    reflect.Type
	methods map[string]overloaded
	getters map[string]*routine
	// members are the properties, and then the methods, whose Type is a func's.
	members []resolvers.FeatureDescriptor
}

// NewClass returns the class of T.
func NewClass[T any](name string, methods Methods) *Class {
	c := &Class{name: name, self: reflect.TypeFor[T](), methods: map[string]overloaded{}, getters: map[string]*routine{}}
	for method, fn := range methods {
		c.methods[method] = overloadsOf(method, fn, 1)
		for _, f := range c.methods[method] {
			if property, setter, ok := members.Accessor(method); ok && !setter && len(f.signature.Params) == 0 {
				c.getters[property] = f
			}
		}
	}
	for _, name := range slices.Sorted(maps.Keys(c.getters)) {
		c.members = append(c.members, describe(name, c.getters[name].signature.Result))
	}
	for _, name := range slices.Sorted(maps.Keys(c.methods)) {
		f := c.methods[name][0]
		c.members = append(c.members, describe(name, reflect.FuncOf(f.signature.Params, slices.Collect(f.fn.Type().Outs()), f.signature.Variadic)))
	}
	return c
}

// WithBoxedTests says that the methods such as isNull return a Boolean, and so make no property, as a boolean would.
func (c *Class) WithBoxedTests() *Class {
	maps.DeleteFunc(c.getters, func(_ string, getter *routine) bool { return strings.HasPrefix(getter.name, "is") })
	c.members = slices.DeleteFunc(c.members, func(d resolvers.FeatureDescriptor) bool {
		return c.getters[d.Name] == nil && d.Type.Kind() != reflect.Func
	})
	return c
}

// Handles reports whether base is the class's type.
func (c *Class) Handles(base reflect.Type) bool { return base == c.self }

// GetValue calls a getter.
func (c *Class) GetValue(ctx resolvers.Context, base, property any) (any, bool, error) {
	name, ok := property.(string)
	if !ok || reflect.TypeOf(base) != c.self {
		return nil, false, nil
	}
	return within(ctx, func(r Run) (any, bool, error) {
		if getter := c.getters[name]; getter != nil {
			v, err := getter.invoke(r, base, nil)
			return v, true, err
		}
		err := diag.New(diag.ErrPropertyNotFound, "%s has no property %s", c.name, diag.Quote(name))
		switch {
		case c.methods[name] != nil:
			err = diag.Hint(err, "it is a method: write "+name+"()")
		case c.methods["prop"] != nil:
			err = diag.Hint(err, "to read a field, write prop("+diag.Quote(name)+")")
		}
		return nil, true, diag.Hint(err, diag.Suggest(name, maps.Keys(c.getters)))
	})
}

// Invoke calls a method. It leaves those of Object to the standard resolvers.
func (c *Class) Invoke(ctx resolvers.Context, base any, method string, args []any) (any, bool, error) {
	if reflect.TypeOf(base) != c.self || c.methods[method] == nil && isBuiltIn(base, method) {
		return nil, false, nil
	}
	return within(ctx, func(r Run) (any, bool, error) {
		v, err := c.call(r, base, method, args)
		return v, true, err
	})
}

func isBuiltIn(base any, method string) bool {
	v := value.Of(base)
	return builtin.Find(v.Kind(), v.Type, method) != nil
}

func (c *Class) call(r Run, self any, method string, args []any) (any, error) {
	overloads := c.methods[method]
	if overloads == nil {
		err := diag.New(diag.ErrMethodNotFound, "%s has no method %s", c.name, diag.Quote(method))
		return nil, diag.Hint(err, diag.Suggest(method, maps.Keys(c.methods)))
	}
	values := make([]value.Value, len(args))
	for i, arg := range args {
		values[i] = value.Of(arg)
	}
	return overloads.invoke(r, self, values)
}

// FeatureDescriptors yields the properties and the methods.
func (c *Class) FeatureDescriptors(_ resolvers.Context, base any) iter.Seq[resolvers.FeatureDescriptor] {
	if reflect.TypeOf(base) != c.self {
		return nil
	}
	return slices.Values(c.members)
}

func describe(name string, t reflect.Type) resolvers.FeatureDescriptor {
	return resolvers.FeatureDescriptor{Name: name, DisplayName: name, Type: t, ResolvableAtDesignTime: true, Preferred: true}
}

// Extend returns a resolver that adds methods to one of the language's own types, or replaces them. Its other members stay.
func Extend[T any](methods Methods) resolvers.Resolver { return extension{NewClass[T]("", methods)} }

type extension struct{ *Class }

func (x extension) GetValue(ctx resolvers.Context, base, property any) (any, bool, error) {
	if name, _ := property.(string); x.getters[name] == nil {
		return nil, false, nil
	}
	return x.Class.GetValue(ctx, base, property)
}

func (x extension) Invoke(ctx resolvers.Context, base any, method string, args []any) (any, bool, error) {
	if x.methods[method] == nil {
		return nil, false, nil
	}
	return x.Class.Invoke(ctx, base, method, args)
}

// BuiltIn calls one of the language's own methods, whatever a host has put in its place.
func (r Run) BuiltIn(self any, method string, args ...value.Value) (value.Value, error) {
	v := value.Of(self)
	return builtin.Find(v.Kind(), v.Type, method).Call(r.Env, method, v, args)
}

// Lend returns a resolver that gives the class's methods to values of other types, where they
// have none of that name. Adopt makes an instance from such a value, or returns nil to decline.
func (c *Class) Lend(adopt func(Run, any) (any, error), types ...reflect.Type) resolvers.Resolver {
	return &loan{class: c, adopt: adopt, types: types}
}

type loan struct {
	resolvers.Base
	class *Class
	adopt func(Run, any) (any, error)
	types []reflect.Type
}

func (l *loan) Handles(base reflect.Type) bool { return slices.Contains(l.types, base) }

func (l *loan) Invoke(ctx resolvers.Context, base any, method string, args []any) (any, bool, error) {
	if l.class.methods[method] == nil || !l.Handles(reflect.TypeOf(base)) || isBuiltIn(base, method) {
		return nil, false, nil
	}
	return within(ctx, func(r Run) (any, bool, error) {
		self, err := l.adopt(r, base)
		if self == nil || err != nil {
			return nil, false, err
		}
		v, err := l.class.call(r, self, method, args)
		return v, true, err
	})
}
