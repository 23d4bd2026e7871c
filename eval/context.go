package eval

import (
	"cmp"
	"context"
	"reflect"

	"golang.org/x/text/language"

	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/settings"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/resolvers"
)

// Context is Java's ELContext: the variables, the resolvers, both mappers, a
// locale, and objects that the host keeps for its resolvers. It remembers the
// names that expressions assign to. One goroutine may use it at a time.
type Context struct {
	handle
}

type handle = native.Handle

// NewContext returns a context over vars: a map with string keys, a struct, a
// pointer to one, or nil. If vars or an option is wrong, each use of the context says so.
func NewContext(vars any, options ...Option) *Context {
	cfg := configure(options)
	s := newState(cfg.Setup(), false)
	s.version, s.functions = cfg.Version, contextFunctions(cfg)
	if cfg.VariableMapper.Made {
		s.variables = cfg.VariableMapper.Value
	}
	s.env.Vars, s.err = value.OfVariables(vars)
	s.err = cmp.Or(cfg.Err, s.err)
	return s.context()
}

// state returns a blank one, which reports the wrong use, for a context that is nil or zero.
func (c *Context) state() *state {
	if c != nil {
		if e := native.EnvOf(c); e != nil {
			return e.Host.(*state)
		}
	}
	s := newState(settings.Default, false)
	s.functions, s.variables, s.err = nil, nil, diag.New(diag.ErrUsage, "a context must come from NewContext")
	return s
}

// changing is state for a caller that may change it, so that no other evaluation may be given it.
func (c *Context) changing() *state {
	s := c.state()
	s.changed = true
	return s
}

// Resolver returns the whole chain of resolvers.
func (c *Context) Resolver() resolvers.Resolver { return c.state().setup.Resolver }

// FunctionMapper returns the functions that a Factory binds. It is nil if the host chose to have none.
func (c *Context) FunctionMapper() FunctionMapper { return c.changing().functions }

// VariableMapper returns the variables that a Factory binds. It is nil if the host chose to have none.
func (c *Context) VariableMapper() VariableMapper { return c.changing().variables }

// Locale returns the locale, which is language.Und if none was set. It is for
// resolvers and bundles: the language itself does not depend on it.
func (c *Context) Locale() language.Tag {
	s := c.state()
	if s.locale == language.Und {
		return s.setup.Locale
	}
	return s.locale
}

// SetLocale sets the locale.
func (c *Context) SetLocale(locale language.Tag) { c.changing().locale = locale }

// GetContext returns the object that PutContext put under a key, or nil.
func (c *Context) GetContext(key reflect.Type) any { return c.state().objects[key] }

// PutContext keeps an object for resolvers to find. By convention the key is its type.
func (c *Context) PutContext(key reflect.Type, object any) {
	s := c.changing()
	if s.objects == nil {
		s.objects = map[reflect.Type]any{}
	}
	s.objects[key] = object
}

// GoContext returns what SetGoContext or EvalContext was given, or else context.Background().
func (c *Context) GoContext() context.Context {
	if c == nil || *native.GoContext(&c.handle) == nil {
		return context.Background()
	}
	return *native.GoContext(&c.handle)
}

// SetGoContext makes evaluations stop once ctx is done. The host's functions
// and methods that take a context.Context are given it.
func (c *Context) SetGoContext(ctx context.Context) {
	if c != nil {
		c.changing().env.Context, *native.GoContext(&c.handle) = ctx, ctx
	}
}

// CoerceToType coerces a value by section 1.17, after asking the resolvers' ConvertToType.
// As in Java, nil may be coerced to a nil type.
func (c *Context) CoerceToType(v any, t reflect.Type) (any, error) {
	s := c.state()
	switch {
	case s.err != nil || t == nil && value.Of(v).IsNull():
		return nil, s.err
	case t == nil:
		return nil, diag.New(diag.ErrUsage, "the type to coerce to is nil")
	}
	r, err := s.begin(s.own, 1)
	if err != nil {
		return nil, err
	}
	defer s.end(r)
	return coerce.ToAny(&s.env, value.Of(v), t)
}
