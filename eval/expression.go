package eval

import (
	"cmp"
	"context"
	"reflect"

	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/limits"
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
}

func (x *Expression) check() error {
	if x == nil || x.program == nil {
		return errNotCompiled()
	}
	return nil
}

// Eval returns the value over vars: a map with string keys, a struct, a pointer
// to one, or nil. No assignment and no built-in method writes to the caller's data.
func (x *Expression) Eval(vars any) (any, error) { return x.evalIn(nil, nil, vars) }

// EvalContext is Eval that stops once ctx is done. The host's functions and
// methods that take a context.Context are given it.
func (x *Expression) EvalContext(ctx context.Context, vars any) (any, error) {
	if err := cmp.Or(x.check(), (&limits.Budget{Context: ctx}).Interrupted()); err != nil {
		return nil, err
	}
	return x.evalIn(nil, ctx, vars)
}

// evalIn may be given one of the idle states. If the evaluation takes one, it releases it.
func (x *Expression) evalIn(idler *state, ctx context.Context, vars any) (result any, err error) {
	if x == nil || x.program == nil {
		return nil, errNotCompiled()
	}
	var s scope
	var isObject bool
	s.setup, s.key, s.frame, s.ctx = x.setup, x.setup.Rules.Key, &x.frame, ctx
	if s.starts[fromVariables], isObject = value.OfObject(vars); !isObject {
		if s.starts[fromVariables], err = value.OfVariables(vars); err != nil {
			return nil, err
		}
	}
	if idler != nil || x.bound.variables != nil {
		s.start(idler)
		s.enter(s.state, &x.frame)
	}
	switch test := x.program.test; {
	case x.setup.Listeners != nil:
		result, err = x.heard(&s, x.setup.Rules.Escape)
	case test != nil && x.expected == nil:
		// This saves a condition the call of result.
		result, err = boxed(test.test(&s))
	default:
		result, err = x.result(&s, x.setup.Rules.Escape)
	}
	if s.state != nil {
		s.state.release()
	}
	return result, err
}

// GetValue returns the value in a context, coerced to the expected type. Assignments write to the context's variables.
func (x *Expression) GetValue(c *Context) (result any, err error) {
	s := c.state()
	if x == nil || x.program == nil || s.err != nil {
		return nil, cmp.Or(x.check(), s.err)
	}
	r, err := s.begin(x.setup, x.program.height)
	if err != nil {
		return nil, err
	}
	var root scope
	switch root.enter(s, &x.frame); {
	case s.setup.Listeners != nil:
		result, err = x.heard(&root, s.escaper(r))
	case x.program.test != nil && x.expected == nil:
		result, err = boxed(x.program.test.test(&root))
	default:
		result, err = x.result(&root, s.escaper(r))
	}
	s.end(r)
	return result, err
}

func boxed(holds bool, err error) (any, error) {
	if err != nil {
		return nil, err
	}
	return holds, nil
}

// heard is result between the calls of the listeners.
func (x *Expression) heard(s *scope, escape func(string) string) (result any, err error) {
	if err = s.heard(x.program, func() error { result, err = x.result(s, escape); return err }); err != nil {
		return nil, x.blame(err)
	}
	return result, nil
}

func (x *Expression) result(s *scope, escape func(string) string) (result any, err error) {
	var v val
	if escape == nil {
		v, err = s.eval(x.program.root)
	} else {
		v, err = x.value(s, escape)
	}
	if x.program.bare && !s.rules().AreSimple(v, v) && err == nil {
		// A condition is decided by what its result stands for.
		v, err = s.plain(v)
	}
	switch {
	case err != nil:
	case x.expected == nil && v.Tag() == uint64(value.Bool):
		return v.Bool(), nil
	case x.expected == nil && v.IsPlain():
		return v.Box(), nil
	case x.expected == nil:
		result, err = s.env().Export(v)
	case s.rules().IsPrimitive(v) && v.Type() == x.expected:
		return v.Box(), nil
	default:
		result, err = coerce.ToAny(s.env(), v, x.expected)
	}
	if err != nil {
		return nil, x.blame(err)
	}
	return result, nil
}

// value evaluates the program. A lone eval-expression is escaped if its result is text.
func (x *Expression) value(s *scope, escape func(string) string) (val, error) {
	if parts, ok := x.program.root.(template); ok && escape != nil {
		first, err := parts[0].value(s)
		if err != nil {
			return val{}, err
		}
		return parts.render(s, "", first, escape)
	}
	v, err := s.eval(x.program.root)
	if err != nil || escape == nil || x.program.literal {
		return v, err
	}
	plain, err := s.plain(v)
	if isText := plain.Kind() == value.String || x.expected != nil && value.KindOf(x.expected) == value.String && !plain.IsNull(); !isText || err != nil {
		return v, err
	}
	text, err := coerce.AppendEscaped(s.env(), nil, v, escape)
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
