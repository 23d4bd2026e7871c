package eval

import (
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/limits"
	"github.com/unified-el/el/internal/wire"
)

// MarshalBinary stores the source, the edition, the expected type and the bound
// variables. Functions and the host's types are stored by name, for Load to bind again.
func (x *Expression) MarshalBinary() ([]byte, error) {
	if err := x.check(); err != nil {
		return nil, err
	}
	return store(&x.compiled, x.record())
}

// MarshalBinary is as for an [Expression], and stores the expected signature too.
func (m *MethodExpression) MarshalBinary() ([]byte, error) {
	if err := m.check(); err != nil {
		return nil, err
	}
	return store(&m.compiled, wire.Record{Kind: wire.Method, Type: m.returnType, Params: m.paramTypes})
}

func (x *Expression) record() wire.Record {
	if x.wraps {
		return wire.Record{Kind: wire.Object, Type: x.expected, Object: x.object}
	}
	return wire.Record{Kind: wire.Value, Type: x.expected}
}

// storer lists each expression once, after its variables.
type storer struct {
	records []wire.Record
	indexes map[*Expression]int
	budget  limits.Budget
	size    int
}

func store(x *compiled, r wire.Record) ([]byte, error) {
	s := storer{indexes: map[*Expression]int{}, budget: limits.Budget{Limits: &x.setup.Rules.Limits}}
	if err := s.add(x, r); err != nil {
		return nil, err
	}
	return wire.Encode(s.records, s.budget.Limits)
}

// addSize holds the programs of a stored expression together to the limit of one.
func addSize(total *int, p *program, bounds *limits.Limits) error {
	if *total += p.size; *total > bounds.Tokens {
		return limits.Exceeded("Tokens", "the sources of the stored expression have more than %d tokens", bounds.Tokens)
	}
	return nil
}

func (s *storer) add(x *compiled, r wire.Record) error {
	if err := s.budget.Enter(1); err != nil {
		return err
	}
	defer s.budget.Leave(1)
	if err := addSize(&s.size, x.program, s.budget.Limits); err != nil {
		return err
	}
	r.Source = x.program.source
	x.setup.Record(&r, x.program.bare)
	for i, fn := range x.bound.functions {
		if fn != nil {
			r.Functions = append(r.Functions, x.program.functions[i].String())
		}
	}
	for i, variable := range x.bound.variables {
		if variable == nil {
			continue
		}
		own, ok := variable.(*Expression)
		if !ok || own.check() != nil {
			return diag.New(diag.ErrSerialization, "the variable %s is a %T, which cannot be stored", diag.Quote(x.program.names[i]), variable)
		}
		if _, done := s.indexes[own]; !done {
			if err := s.add(&own.compiled, own.record()); err != nil {
				return diag.Hint(err, "it is in the variable "+diag.Quote(x.program.names[i]))
			}
			s.indexes[own] = len(s.records) - 1
		}
		r.Variables = append(r.Variables, wire.Variable{Name: x.program.names[i], Record: s.indexes[own]})
	}
	s.records = append(s.records, r)
	return nil
}
