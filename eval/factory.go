package eval

import (
	"cmp"
	"reflect"
	"slices"
	"sync"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/dialect"
	"github.com/unified-el/el/internal/limits"
	"github.com/unified-el/el/internal/settings"
	"github.com/unified-el/el/visitor"
)

// Factory is Java's ExpressionFactory. It creates expressions and contexts
// with its options. Any number of goroutines may use it.
type Factory struct {
	options []Option

	mu        sync.Mutex
	listeners []func(*Context)
}

// NewFactory returns a factory. A wrong option is reported by each use.
func NewFactory(options ...Option) *Factory { return &Factory{options: slices.Clone(options)} }

// given returns the options. Those of a nil factory make each use fail.
func (f *Factory) given() []Option {
	if f == nil {
		return []Option{func(c *config) { c.Fail(diag.New(diag.ErrUsage, "the factory is nil")) }}
	}
	return f.options
}

// AddListener has a func called with each context that NewContext creates from now on: Java's ELContextListener.
func (f *Factory) AddListener(contextCreated func(*Context)) {
	if f == nil || contextCreated == nil {
		return
	}
	f.mu.Lock()
	defer f.mu.Unlock()
	f.listeners = append(f.listeners, contextCreated)
}

// NewContext returns a context with the factory's options and then the given
// ones, having told the listeners of it in the order in which they were added.
func (f *Factory) NewContext(vars any, options ...Option) *Context {
	c := NewContext(vars, slices.Concat(f.given(), options)...)
	if f == nil {
		return c
	}
	f.mu.Lock()
	listeners := f.listeners
	f.mu.Unlock()
	for _, listener := range listeners {
		if err := guarded("a listener", func() { listener(c) }); c.state().err == nil {
			c.state().err = err
		}
	}
	return c
}

// CreateValueExpression compiles a source, and binds the functions and the
// variables that the context's mappers have now. The factory's own functions
// come after those. With a nil context it binds only the factory's.
// With a nil type, the factory's expected type holds, if any.
func (f *Factory) CreateValueExpression(c *Context, source string, expectedType reflect.Type) (*Expression, error) {
	cfg := f.expecting(expectedType)
	b, err := binderIn(c, cfg)
	if err != nil {
		return nil, err
	}
	return compile(source, cfg, b)
}

// binderIn returns the binder that has a context's mappers. It gives cfg the
// context's edition, dialect and limits, and takes from it the functions that the context maps itself.
func binderIn(c *Context, cfg *config) (binder, error) {
	if c == nil {
		return binderOf(cfg), nil
	}
	s := c.state()
	if s.err != nil {
		return binder{}, s.err
	}
	cfg.Version = cmp.Or(cfg.Version, s.version)
	if host := s.own.Rules.Dialect; host != dialect.Standard {
		cfg.Running().Dialect = cmp.Or(cfg.Running().Dialect, host)
	}
	if s.own.Given != (limits.Limits{}) {
		cfg.Running().Limits = limits.Over(s.own.Given, cfg.Limits())
	}
	b := binder{cfg, s.functions, s.variables}
	if b.functions == nil {
		return b, nil
	}
	return b, mapping("the FunctionMapper", b.functions, func() {
		cfg.Functions = slices.DeleteFunc(cfg.Functions, func(f settings.Function) bool {
			fn := b.functions.ResolveFunction(f.Prefix, f.Name)
			// Every context has the JSTL functions, so one of those under its own name is no choice of the host's.
			return fn != nil && fn != standardFunctions.ResolveFunction(f.Prefix, f.Name)
		})
	})
}

// CreateValueExpressionOf returns a read-only expression whose value is an
// object, coerced to a type unless that is nil. A string is data, and is not parsed.
func (f *Factory) CreateValueExpressionOf(object any, expectedType reflect.Type) (*Expression, error) {
	cfg := configure(f.given())
	if cfg.Err != nil {
		return nil, cfg.Err
	}
	x := &Expression{expected: unlessAny(expectedType)}
	x.wrap(object, cfg)
	return x, nil
}

func (f *Factory) expecting(t reflect.Type) *config {
	cfg := configure(f.given())
	if t != nil {
		cfg.ExpectedType = t
	}
	return cfg
}

// CreateMethodExpression compiles a source that names a method, or literal
// text. The method must return returnType, which is that of [Void] for nothing,
// and take exactly paramTypes. Either may be nil for any. A source that has its
// own arguments, such as ${cart.add(item)}, ignores paramTypes.
func (f *Factory) CreateMethodExpression(c *Context, source string, returnType reflect.Type, paramTypes []reflect.Type) (*MethodExpression, error) {
	cfg := configure(f.given())
	b, err := binderIn(c, cfg)
	if err != nil {
		return nil, err
	}
	m := &MethodExpression{returnType: returnType, paramTypes: slices.Clone(paramTypes)}
	if err := m.compile(source, cfg, b, visitor.ParseMethod); err != nil {
		return nil, err
	}
	if err := m.finish(); err != nil {
		return nil, err
	}
	return m, nil
}

// CoerceToType coerces a value by section 1.17, under the factory's edition, limits and resolvers.
func (f *Factory) CoerceToType(v any, t reflect.Type) (any, error) {
	return NewContext(nil, f.given()...).CoerceToType(v, t)
}
