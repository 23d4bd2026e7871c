package eval

import (
	"context"
	"reflect"

	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/value"
)

// ValueExpression is what a VariableMapper maps a name to. An [*Expression] is
// one, and the host may write its own.
type ValueExpression interface {
	// GetValue returns the value.
	GetValue(c *Context) (any, error)
	// SetValue writes the value.
	SetValue(c *Context, value any) error
	// GetType returns the most general type that SetValue accepts.
	GetType(c *Context) (reflect.Type, error)
	// IsReadOnly reports whether SetValue would always fail.
	IsReadOnly(c *Context) (bool, error)
}

// Expression is a compiled value expression. It is immutable, and any number of goroutines may share it.
type Expression struct {
	compiled
	expected reflect.Type // nil for any
	wraps    bool
	object   any
	// tryStateless and test are what prepare found.
	tryStateless bool
	test         condition
}

func (x *Expression) check() error {
	if x == nil || x.program == nil {
		return errNotCompiled()
	}
	return nil
}

// Eval returns the value over vars: a map with string keys, a struct, a pointer
// to one, or nil. No assignment and no built-in method writes to the caller's data.
func (x *Expression) Eval(vars any) (any, error) {
	if byName, ok := vars.(map[string]any); ok && x != nil && x.tryStateless {
		if result, ok := x.attempt(byName); ok {
			return result, nil
		}
	}
	return x.evalWith(nil, vars)
}

// EvalContext is Eval that stops once ctx is done. The host's functions and
// methods that take a context.Context are given it.
func (x *Expression) EvalContext(ctx context.Context, vars any) (any, error) {
	if byName, ok := vars.(map[string]any); ok && x != nil && x.tryStateless && ctx != nil && ctx.Err() == nil {
		if result, ok := x.attempt(byName); ok {
			return result, nil
		}
	}
	return x.evalWith(&ctx, vars)
}

func (x *Expression) evalWith(ctx *context.Context, vars any) (any, error) {
	if err := x.check(); err != nil {
		return nil, err
	}
	return x.evalIn(idle.Get().(*Context), ctx, vars)
}

// evalIn takes a context from the idle ones, and releases it.
func (x *Expression) evalIn(c *Context, ctx *context.Context, vars any) (result any, err error) {
	c.install(x.setup)
	if err = c.setVars(vars); err == nil && ctx != nil {
		c.env.Context = *ctx
		err = c.env.Interrupted()
	}
	if err == nil {
		c.env.Begin()
		result, err = x.result(c.scope(&x.frame), x.setup.rules.Escape)
		c.env.End()
	}
	c.release(&x.bound)
	return result, err
}

// GetValue returns the value in a context, coerced to the expected type. Assignments write to the context's variables.
func (x *Expression) GetValue(c *Context) (any, error) {
	if err := x.check(); err != nil {
		return nil, err
	}
	if err := c.check(); err != nil {
		return nil, err
	}
	if x.tryStateless && !c.env.IsShared() && c.setup.plain && c.env.Context == nil {
		if result, ok := x.attempt(c.byName); ok {
			return result, nil
		}
	}
	r, err := c.begin(x.setup, x.program.height)
	if err != nil {
		return nil, err
	}
	result, err := x.result(c.scope(&x.frame), c.escaper(r))
	c.end(r)
	return result, err
}

func (x *Expression) result(s scope, escape func(string) string) (result any, err error) {
	if x.program.test != nil && x.expected == nil {
		b, err := x.program.test.test(s)
		if err != nil {
			return nil, x.blame(err)
		}
		return b, nil
	}
	var v val
	if escape == nil {
		v, err = x.program.root.eval(s)
	} else {
		v, err = x.value(s, escape)
	}
	switch {
	case err != nil:
	case x.expected == nil && v.IsPlain():
		return v.Box(), nil
	case x.expected == nil:
		result, err = s.env.Export(v)
	case !s.setup.custom && v.Kind() <= value.String && v.Type() == x.expected:
		return v.Box(), nil
	default:
		result, err = coerce.ToAny(&s.env, v, x.expected)
	}
	if err != nil {
		return nil, x.blame(err)
	}
	return result, nil
}

// value evaluates the program. A lone eval-expression is escaped if its result is text.
func (x *Expression) value(s scope, escape func(string) string) (val, error) {
	if parts, ok := x.program.root.(template); ok && escape != nil {
		first, err := parts[0].value(s)
		if err != nil {
			return val{}, err
		}
		return parts.render(s, "", first, escape)
	}
	v, err := x.program.root.eval(s)
	isText := v.Kind() == value.String || x.expected != nil && value.KindOf(x.expected) == value.String && !v.IsNull()
	if err != nil || escape == nil || x.program.literal || !isText {
		return v, err
	}
	text, err := appendEscaped(s, nil, v, escape)
	return value.OfString(string(text)), err
}

// ExpectedType returns the type that results are coerced to. It is that of any if none was set.
func (x *Expression) ExpectedType() reflect.Type {
	if x.check() != nil || x.expected == nil {
		return reflect.TypeFor[any]()
	}
	return x.expected
}

// String returns the source. It is empty for an expression that wraps an object.
func (x *Expression) String() string {
	if x.check() != nil {
		return ""
	}
	return x.program.source
}

// IsLiteralText reports whether the source has no eval-expression.
func (x *Expression) IsLiteralText() bool { return x.check() == nil && x.program.literal }
