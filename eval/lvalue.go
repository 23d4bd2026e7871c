package eval

import (
	"reflect"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// ValueReference is the place that an expression names. Base is nil for a top-level name.
type ValueReference struct {
	Base, Property any
}

// SetValue coerces a value to the type of the place that the expression names, and writes it there.
func (x *Expression) SetValue(c *Context, v any) error {
	if err := x.check(); err != nil {
		return err
	}
	return x.in(c, func(s *scope, _ run) error {
		if name, ok := x.program.root.(*variable); ok && len(name.hops) == 1 && s.env().Vars.Kind() == value.Bean && !s.setup.Custom {
			// A struct has all of its names, so a new one is a slip and the value would be lost.
			if _, err := x.inspect(s, native.AskReadOnly); err != nil {
				return err
			}
		}
		return x.set(s, value.Of(v))
	})
}

func (x *Expression) set(s *scope, v val) error {
	target := asLvalue(x.program.root)
	if target == nil {
		return diag.New(diag.ErrPropertyNotWritable, "only an expression that names a variable, a property or an element can be written")
	}
	p, err := s.locate(target)
	if err != nil {
		return err
	}
	return p.set(s, v)
}

// GetType returns the most general type that SetValue accepts. For an
// expression that names no place it is the type of the value, or nil for null.
func (x *Expression) GetType(c *Context) (reflect.Type, error) {
	a, err := x.ask(c, native.AskType)
	return a.Type, err
}

// IsReadOnly reports whether SetValue would always fail.
func (x *Expression) IsReadOnly(c *Context) (bool, error) {
	a, err := x.ask(c, native.AskReadOnly)
	return a.ReadOnly, err
}

func (x *Expression) ask(c *Context, q native.Question) (a native.Answer, err error) {
	if err = x.check(); err == nil {
		err = x.in(c, func(s *scope, _ run) (err error) { a, err = x.inspect(s, q); return err })
	}
	if err != nil {
		return native.Answer{}, err
	}
	return a, nil
}

func (x *Expression) inspect(s *scope, q native.Question) (native.Answer, error) {
	if target := asLvalue(x.program.root); target != nil {
		p, err := s.locate(target)
		if err != nil {
			return native.Answer{}, err
		}
		return p.inspect(s, q)
	}
	if q == native.AskReadOnly {
		return native.Answer{ReadOnly: true}, nil
	}
	v, err := s.eval(x.program.root)
	if err != nil {
		return native.Answer{}, err
	}
	plain, err := s.env().Export(v)
	return native.Answer{Type: reflect.TypeOf(plain)}, err
}

// GetValueReference returns the place that the expression names, or nil if it
// names none. A base that is a struct is given by its address, if it has one.
func (x *Expression) GetValueReference(c *Context) (reference *ValueReference, err error) {
	if err = x.check(); err == nil {
		err = x.in(c, func(s *scope, _ run) (err error) { reference, err = x.reference(s); return err })
	}
	return reference, err
}

func (x *Expression) reference(s *scope) (reference *ValueReference, err error) {
	target := asLvalue(x.program.root)
	if target == nil {
		return nil, nil
	}
	p, err := s.locate(target)
	if err == nil {
		err = p.reachable()
	}
	if err != nil {
		return nil, err
	}
	if own, ok := p.mapped(s).(*Expression); ok {
		err = s.inside(own, func(s *scope, _ run) (err error) { reference, err = own.reference(s); return err })
		return reference, err
	}
	base, err := s.original(p.base)
	if err != nil {
		return nil, err
	}
	property, err := s.env().Export(p.property)
	if err != nil {
		return nil, err
	}
	return &ValueReference{base, property}, nil
}

// original is Export, but gives a struct or an array in the host's data by its address.
func (s *scope) original(v val) (any, error) {
	if v.Kind() == value.Bean || v.Kind() == value.Array {
		return v.Ref(), nil
	}
	return s.env().Export(v)
}
