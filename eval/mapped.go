package eval

import (
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

const mappedVariable = "the expression of a variable"

// inside runs an operation on the expression of a variable, as a part of the evaluation in progress.
func (s *scope) inside(x *Expression, operation func(*scope, run) error) error {
	if err := x.check(); err != nil {
		return err
	}
	if err := s.env().Step(x.program.steps); err != nil {
		return err
	}
	r, err := s.state.enter(x.setup, x.program.height)
	if err != nil {
		return err
	}
	var inner scope
	inner.enter(s.state, &x.frame)
	err = inner.heard(x.program, func() error { return operation(&inner, r) })
	s.state.leave(r)
	return err
}

func (s *scope) mappedValue(x ValueExpression) (v val, err error) {
	own, ok := x.(*Expression)
	if !ok {
		var result any
		err = s.env().Guard(mappedVariable, func() (err error) { result, err = x.GetValue(s.running().context()); return err })
		return value.Of(result), err
	}
	err = s.inside(own, func(s *scope, r run) (err error) {
		if v, err = own.value(s, s.state.escaper(r)); err != nil || own.expected == nil {
			return err
		}
		result, err := coerce.ToAny(s.env(), v, own.expected)
		v = value.Of(result)
		return err
	})
	return v, err
}

func (s *scope) setMapped(x ValueExpression, v val) error {
	if own, ok := x.(*Expression); ok {
		return s.inside(own, func(s *scope, _ run) error { return own.set(s, v) })
	}
	err := s.env().MayWrite(val{})
	var plain any
	if err == nil {
		plain, err = s.env().Export(v)
	}
	if err != nil {
		return err
	}
	return s.env().Guard(mappedVariable, func() error { return x.SetValue(s.running().context(), plain) })
}

func (s *scope) inspectMapped(x ValueExpression, q native.Question) (a native.Answer, err error) {
	if own, ok := x.(*Expression); ok {
		err = s.inside(own, func(s *scope, _ run) (err error) { a, err = own.inspect(s, q); return err })
		return a, err
	}
	err = s.env().Guard(mappedVariable, func() (err error) {
		if q == native.AskType {
			a.Type, err = x.GetType(s.running().context())
		} else {
			a.ReadOnly, err = x.IsReadOnly(s.running().context())
		}
		return err
	})
	return a, err
}
