package eval

import (
	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/call"
	"github.com/unified-el/el/internal/value"
)

// FunctionMapper names functions. It is asked when an expression is created,
// and a later change to it does not reach that expression.
type FunctionMapper interface {
	// ResolveFunction returns the Go func of a name, or nil. The prefix may be empty.
	ResolveFunction(prefix, localName string) any
	// MapFunction names a Go func, or with nil takes the name away.
	MapFunction(prefix, localName string, fn any)
}

// VariableMapper gives names to expressions. It is asked when an expression is
// created, and a name that it knows then hides the one that a resolver has.
type VariableMapper interface {
	// ResolveVariable returns the expression of a name, or nil.
	ResolveVariable(name string) ValueExpression
	// SetVariable names an expression, or with nil takes the name away. It returns the previous one.
	SetVariable(name string, x ValueExpression) (previous ValueExpression)
}

// NewFunctionMapper returns a mapper that knows the JSTL functions under the
// prefix fn. What it gives for those is no Go func, but can be mapped to another name.
func NewFunctionMapper() FunctionMapper { return new(functionMap) }

const jstlPrefix = "fn"

type functionMap struct{ byName map[functionName]any }

// standardFunctions is never changed.
var standardFunctions = NewFunctionMapper()

func (m *functionMap) ResolveFunction(prefix, localName string) any {
	if fn, ok := m.byName[functionName{prefix, localName}]; ok {
		return fn
	}
	if fn, ok := builtin.JSTL[localName]; ok && prefix == jstlPrefix {
		return fn
	}
	return nil
}

func (m *functionMap) MapFunction(prefix, localName string, fn any) {
	if m.byName == nil {
		m.byName = map[functionName]any{}
	}
	m.byName[functionName{prefix, localName}] = fn
}

// overlay puts the functions of options before a mapper of the host's, which it leaves as it is.
type overlay struct {
	functionMap
	under FunctionMapper
}

func (m *overlay) ResolveFunction(prefix, localName string) any {
	if fn, ok := m.byName[functionName{prefix, localName}]; ok || m.under == nil {
		return fn
	}
	return m.under.ResolveFunction(prefix, localName)
}

func contextFunctions(cfg *config) FunctionMapper {
	mapper := NewFunctionMapper()
	if cfg.FunctionMapper.Made {
		if mapper = cfg.FunctionMapper.Value; len(cfg.Functions) > 0 {
			mapper = &overlay{under: mapper}
		}
	}
	for _, f := range cfg.Functions {
		mapper.MapFunction(f.Prefix, f.Name, call.Unwrap(f.Callable))
	}
	return mapper
}

// NewVariableMapper returns an empty mapper.
func NewVariableMapper() VariableMapper { return new(variableMap) }

type variableMap struct{ byName map[string]ValueExpression }

func (m *variableMap) ResolveVariable(name string) ValueExpression { return m.byName[name] }

func (m *variableMap) SetVariable(name string, x ValueExpression) ValueExpression {
	previous := m.byName[name]
	if isNil(x) {
		delete(m.byName, name)
		return previous
	}
	if m.byName == nil {
		m.byName = map[string]ValueExpression{}
	}
	m.byName[name] = x
	return previous
}

func isNil(x ValueExpression) bool {
	own, ok := x.(*Expression)
	return x == nil || ok && own == nil
}

// mapping asks a mapper, and turns the panic of one of the host's into an error.
func mapping[M any](what string, mapper M, ask func()) error {
	switch any(mapper).(type) {
	case *functionMap, *variableMap:
		ask()
		return nil
	}
	return guarded(what, ask)
}

// guarded runs the host's code outside an evaluation.
func guarded(what string, code func()) error {
	return value.NewEnv().Guard(what, func() error { code(); return nil })
}
