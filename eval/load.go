package eval

import (
	"slices"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/limits"
	"github.com/unified-el/el/internal/wire"
	"github.com/unified-el/el/visitor"
)

// Load returns the expression that [Expression.MarshalBinary] stored.
func Load(data []byte, options ...Option) (*Expression, error) {
	x := new(Expression)
	if err := load(data, options, x, nil); err != nil {
		return nil, err
	}
	return x, nil
}

// LoadMethod returns the expression that [MethodExpression.MarshalBinary] stored.
func LoadMethod(data []byte, options ...Option) (*MethodExpression, error) {
	m := new(MethodExpression)
	if err := load(data, options, nil, m); err != nil {
		return nil, err
	}
	return m, nil
}

// UnmarshalBinary is Load with no options, into an Expression that is still zero. It is for encoding/gob.
func (x *Expression) UnmarshalBinary(data []byte) error {
	if x == nil || x.program != nil {
		return errNotZero()
	}
	loaded, err := Load(data)
	if err == nil {
		*x = *loaded
	}
	return err
}

// UnmarshalBinary is LoadMethod with no options, into a MethodExpression that is still zero. It is for encoding/gob.
func (m *MethodExpression) UnmarshalBinary(data []byte) error {
	if m == nil || m.program != nil {
		return errNotZero()
	}
	loaded, err := LoadMethod(data)
	if err == nil {
		*m = *loaded
	}
	return err
}

func errNotZero() error {
	return diag.New(diag.ErrUsage, "an expression is immutable: unmarshal into a new one")
}

// load fills in whichever of x and m is not nil.
func load(data []byte, options []Option, x *Expression, m *MethodExpression) error {
	cfg := configure(options)
	if cfg.Err != nil {
		return cfg.Err
	}
	bounds := limits.Effective(cfg.Limits())
	records, err := wire.Decode(data, cfg.Types, &bounds)
	if err != nil {
		return err
	}
	last := &records[len(records)-1]
	if (last.Kind == wire.Method) != (m != nil) {
		return diag.New(diag.ErrSerialization, "Load reads a value expression and LoadMethod a method expression, and this is the other")
	}
	loaded, size := make([]*Expression, len(records)-1), 0
	for i := range loaded {
		loaded[i] = new(Expression)
		if err := loaded[i].restore(&records[i], *cfg, loaded); err != nil {
			return err
		}
		if err := addSize(&size, loaded[i].program, &bounds); err != nil {
			return err
		}
	}
	if m == nil {
		return x.restore(last, *cfg, loaded)
	}
	m.returnType, m.paramTypes = last.Type, last.Params
	if err := m.compiled.restore(last, *cfg, loaded, visitor.ParseMethod); err != nil {
		return err
	}
	return m.finish()
}

func (x *Expression) restore(r *wire.Record, cfg config, earlier []*Expression) error {
	x.expected = unlessAny(r.Type)
	if r.Kind != wire.Object {
		return x.compiled.restore(r, cfg, earlier, visitor.Parse)
	}
	err := cfg.Restore(r)
	x.wrap(r.Object, &cfg)
	return err
}

func (x *compiled) restore(r *wire.Record, cfg config, earlier []*Expression, parse parser) error {
	if err := cfg.Restore(r); err != nil {
		return err
	}
	b := binderOf(&cfg)
	b.variables = NewVariableMapper()
	for _, v := range r.Variables {
		b.variables.SetVariable(v.Name, earlier[v.Record])
	}
	if err := x.compile(r.Source, &cfg, b, parse); err != nil {
		if diag.Is(err, diag.ErrLimit) {
			return err
		}
		return diag.Wrap(diag.ErrSerialization, err, "the stored expression does not compile")
	}
	slices.Sort(r.Functions)
	for i, name := range x.program.functions {
		if _, wasBound := slices.BinarySearch(r.Functions, name.String()); !wasBound && name.prefix == "" {
			// It was a lambda or a class, and a function of the same name must not take its place.
			x.bound.functions[i] = nil
		} else if x.bound.functions[i] == nil {
			return diag.Hint(diag.New(diag.ErrSerialization, "the stored expression needs the function %s", diag.Quote(name.String())), "bind it with el.WithFunction")
		}
	}
	return nil
}
