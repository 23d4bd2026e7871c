package eval

import (
	"reflect"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/visitor"
)

// compiled is what value and method expressions have in common.
type compiled struct {
	program *program
	setup   *setup
	// frame is the outermost one, which points at bound.
	frame frame
	bound bindings
}

func (x *compiled) init(p *program, cfg *config, b binder) error {
	x.program, x.setup, x.frame.bound = p, cfg.Setup(), &x.bound
	return b.bind(p, &x.bound)
}

func (x *compiled) compile(source string, cfg *config, b binder, parse parser) error {
	if cfg.Err != nil {
		return cfg.Err
	}
	p, err := newProgram(source, cfg.Syntax(), parse)
	if err != nil {
		return err
	}
	return x.init(p, cfg, b)
}

// Parse returns the syntax tree of a source. It binds nothing.
func Parse(source string, options ...Option) (*ast.Template, error) {
	cfg := configure(options)
	if cfg.Err != nil {
		return nil, cfg.Err
	}
	return visitor.Parse(source, cfg.Syntax())
}

// Compile returns the expression of a source, with its functions and variables bound.
func Compile(source string, options ...Option) (*Expression, error) {
	cfg := configure(options)
	return compile(source, cfg, binderOf(cfg))
}

func compile(source string, cfg *config, b binder) (*Expression, error) {
	x := &Expression{expected: unlessAny(cfg.ExpectedType)}
	if err := x.compile(source, cfg, b, visitor.Parse); err != nil {
		return nil, err
	}
	return x, nil
}

// unlessAny returns nil where nothing needs coercing.
func unlessAny(t reflect.Type) reflect.Type {
	if t == reflect.TypeFor[any]() {
		return nil
	}
	return t
}

// wrap makes an object the value of a new expression.
func (x *Expression) wrap(object any, cfg *config) {
	x.wraps, x.object, x.setup, x.frame.bound = true, object, cfg.Setup(), &x.bound
	x.program = &program{version: x.setup.Rules.Version, root: &constant{value.Of(object)}, steps: 1}
}

func errNotCompiled() error {
	return diag.New(diag.ErrUsage, "an expression must come from Compile, Load or a Factory")
}

// in runs an operation as an evaluation of x in a context.
func (x *compiled) in(c *Context, operation func(*scope, run) error) error {
	s := c.state()
	if s.err != nil {
		return s.err
	}
	r, err := s.begin(x.setup, x.program.height)
	if err != nil {
		return err
	}
	defer s.end(r)
	var root scope
	root.enter(s, &x.frame)
	return x.blame(root.heard(x.program, func() error { return operation(&root, r) }))
}

// blame gives the whole source as the place of an error that has none.
func (x *compiled) blame(err error) error {
	if err == nil {
		return nil
	}
	return diag.At(err, x.program.source, 0, len(x.program.source))
}
