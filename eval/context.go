package eval

import (
	"context"
	"maps"
	"reflect"
	"sync"

	"golang.org/x/text/language"

	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/resolvers"
)

// Context is Java's ELContext: the variables, the resolvers, both mappers, a
// locale, and objects that the host keeps for its resolvers. It remembers the
// names that expressions assign to. One goroutine may use it at a time.
type Context struct {
	handle
	env value.Env
	// own is the context's setup, and setup the one in force.
	own, setup *setup
	// merged is the last merge: its outer setup, its inner one and the result.
	merged [3]*setup
	// readOnly says that the context is Eval's.
	readOnly bool
	// origin is the context that this one was detached from, or nil.
	origin *Context
	// localsLock is for the lambdas of this context that run in another.
	localsLock sync.RWMutex
	version    edition.Version
	// byName is the variables, if they are the usual map.
	byName  map[string]any
	spare   *frame
	oneOff  *oneOff
	convert func(val, reflect.Type) (val, bool, error)

	functions FunctionMapper
	variables VariableMapper
	objects   map[reflect.Type]any
	locale    language.Tag
	err       error // a wrong use, which every evaluation reports
}

type handle = native.Handle

// NewContext returns a context over vars: a map with string keys, a struct, a
// pointer to one, or nil. If vars or an option is wrong, each use of the context says so.
func NewContext(vars any, options ...Option) *Context {
	cfg := configure(options)
	c := blankContext()
	c.own, c.version = setupOf(cfg), cfg.Version
	c.install(c.own)
	c.functions, c.variables = contextFunctions(cfg), NewVariableMapper()
	if cfg.VariableMapper.Made {
		c.variables = cfg.VariableMapper.Value
	}
	cfg.Fail(c.setVars(vars))
	c.err = cfg.Err
	return c
}

func blankContext() *Context {
	c := &Context{own: plainSetups[edition.Default]}
	c.handle = native.NewHandle(&c.env)
	c.env.Host = (*host)(c)
	c.convert = func(v val, t reflect.Type) (val, bool, error) { return c.setup.chain.Convert(&c.env, v, t) }
	return c
}

func (c *Context) setVars(vars any) error {
	c.env.Vars = value.Of(vars)
	var ok bool
	if c.byName, ok = vars.(map[string]any); ok {
		return nil
	}
	switch v := c.env.Vars; v.Kind() {
	case value.Null:
		return nil
	case value.Map:
		if key := v.Reflect().Type().Key().Kind(); key == reflect.String || key == reflect.Interface {
			return nil
		}
	case value.Bean:
		if v.Reflect().Kind() == reflect.Struct {
			return nil
		}
	}
	return diag.New(diag.ErrUsage, "the variables are a %s, and not a map with string keys, a struct or a pointer to one", value.TypeName(c.env.Vars.Type()))
}

func (c *Context) install(s *setup) {
	if c.setup == s {
		return
	}
	c.setup, c.env.Rules, c.env.ReadOnly, c.env.Convert = s, &s.rules, c.readOnly || s.readOnly, nil
	c.env.Obey(&s.rules.Limits)
	if s.custom {
		c.env.Convert = c.convert
	}
}

// within returns the setup for running code that has its own inside an outer one.
func (c *Context) within(outer, inner *setup) *setup {
	switch {
	case outer.plain:
		return inner
	case c.merged[0] == outer && c.merged[1] == inner:
	case outer.covers(inner):
		c.merged = [...]*setup{outer, inner, outer}
	default:
		c.merged = [...]*setup{outer, inner, merge(outer, inner)}
	}
	return c.merged[2]
}

func (c *Context) check() error {
	if c == nil || c.own == nil {
		return diag.New(diag.ErrUsage, "a context must come from NewContext")
	}
	return c.err
}

// orZero lets the methods that have no error to return put up with nil. Evaluating reports it.
func (c *Context) orZero() *Context {
	if c == nil {
		return new(Context)
	}
	return c
}

// host keeps what only the engine may call out of Context's methods.
type host Context

// Detach returns the state for calling a lambda after its evaluation has ended.
func (h *host) Detach() *value.Env {
	c := blankContext()
	c.own, c.byName, c.locale, c.objects = h.own, h.byName, h.locale, maps.Clone(h.objects)
	c.functions, c.variables, c.readOnly, c.origin = h.functions, h.variables, h.readOnly, (*Context)(h)
	c.install(h.own)
	c.env.Vars, c.env.Locals = h.env.Vars, maps.Clone(h.env.Locals)
	return &c.env
}

// Err returns the wrong use that makes the context unusable, or nil.
func (h *host) Err() error { return h.err }

// Public returns what the host's resolvers are given.
func (h *host) Public() resolvers.Context { return (*Context)(h) }

// Resolver returns the whole chain of resolvers.
func (c *Context) Resolver() resolvers.Resolver {
	if c == nil || c.setup == nil {
		return resolvers.Standard()
	}
	return c.setup.resolver
}

// FunctionMapper returns the functions that a Factory binds. It is nil if the host chose to have none.
func (c *Context) FunctionMapper() FunctionMapper { return c.orZero().functions }

// VariableMapper returns the variables that a Factory binds. It is nil if the host chose to have none.
func (c *Context) VariableMapper() VariableMapper { return c.orZero().variables }

// Locale returns the locale, which is language.Und if none was set. It is for
// resolvers and bundles: the language itself does not depend on it.
func (c *Context) Locale() language.Tag {
	if c = c.orZero(); c.locale == language.Und && c.setup != nil {
		return c.setup.locale
	}
	return c.locale
}

// SetLocale sets the locale.
func (c *Context) SetLocale(locale language.Tag) { c.orZero().locale = locale }

// GetContext returns the object that PutContext put under a key, or nil.
func (c *Context) GetContext(key reflect.Type) any { return c.orZero().objects[key] }

// PutContext keeps an object for resolvers to find. By convention the key is its type.
func (c *Context) PutContext(key reflect.Type, object any) {
	if c = c.orZero(); c.objects == nil {
		c.objects = map[reflect.Type]any{}
	}
	c.objects[key] = object
}

// GoContext returns what SetGoContext or EvalContext was given, or else context.Background().
func (c *Context) GoContext() context.Context {
	if c == nil || c.env.Context == nil {
		return context.Background()
	}
	return c.env.Context
}

// SetGoContext makes evaluations stop once ctx is done. The host's functions
// and methods that take a context.Context are given it.
func (c *Context) SetGoContext(ctx context.Context) { c.orZero().env.Context = ctx }

// CoerceToType coerces a value by section 1.17, after asking the resolvers' ConvertToType.
func (c *Context) CoerceToType(v any, t reflect.Type) (any, error) {
	if err := c.check(); err != nil {
		return nil, err
	}
	if t == nil {
		return nil, diag.New(diag.ErrUsage, "the type to coerce to is nil")
	}
	r, err := c.begin(c.own, 1)
	if err != nil {
		return nil, err
	}
	defer c.end(r)
	return coerce.ToAny(&c.env, value.Of(v), t)
}
