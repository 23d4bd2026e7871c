package eval

import (
	"reflect"
	"slices"

	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/internal/wire"
)

// MethodExpression names a method, to be called later. It is immutable, and any number of goroutines may share it.
type MethodExpression struct {
	compiled
	// invocation is nil for literal text and for a lone name.
	invocation *invocation
	returnType reflect.Type
	paramTypes []reflect.Type
}

// Void is Java's void: its type is the return type of a method that returns nothing, or only an error.
type Void = wire.Void

var voidType = reflect.TypeFor[Void]()

// MethodInfo describes a method. Its ParamTypes leave out a leading
// context.Context. A built-in method or a lambda has the types that were expected of it.
type MethodInfo struct {
	Name       string
	ReturnType reflect.Type
	ParamTypes []reflect.Type
}

// MethodReference is a method, the object to call it on, and the values of the arguments that the source has.
type MethodReference struct {
	Base       any
	MethodInfo MethodInfo
	Args       []any
}

func (m *MethodExpression) check() error {
	if m == nil || m.program == nil {
		return errNotCompiled()
	}
	return nil
}

// finish checks a method expression that has been compiled, and prepares its call.
func (m *MethodExpression) finish() error {
	if slices.Contains(m.paramTypes, nil) {
		return diag.New(diag.ErrUsage, "a parameter type of a method expression is nil")
	}
	if m.program.literal && m.returnType == voidType {
		return m.blame(diag.New(diag.ErrCoercion, "literal text cannot stand for a method that returns nothing"))
	}
	switch root := m.program.root.(type) {
	case *invocation:
		m.invocation = root
	case lvalue:
		m.invocation = m.program.lowerAsCall(&m.setup.Rules.Limits)
	default:
		if !m.program.literal {
			return m.blame(diag.New(diag.ErrSyntax, "a method expression is literal text, or one ${...} that names a method"))
		}
	}
	return nil
}

// Invoke calls the method with args, or with those that the source has. Literal
// text gives itself, coerced to the return type.
func (m *MethodExpression) Invoke(c *Context, args ...any) (result any, err error) {
	if err = m.check(); err != nil {
		return nil, err
	}
	err = m.in(c, func(s *scope, _ run) (err error) { result, err = m.invoke(s, args); return err })
	if err != nil {
		return nil, err
	}
	return result, nil
}

func (m *MethodExpression) invoke(s *scope, args []any) (result any, err error) {
	var v val
	if m.program.literal {
		v, err = s.eval(m.program.root)
	} else {
		v, err = m.call(s, args)
	}
	switch want := unlessAny(m.returnType); {
	case err != nil || want == voidType:
		return nil, err
	case want == nil:
		return s.env().Export(v)
	default:
		return coerce.ToAny(s.env(), v, want)
	}
}

func (m *MethodExpression) call(s *scope, args []any) (v val, err error) {
	t, err := m.target(s)
	if err != nil {
		return v, err
	}
	if other := t.delegate(); other != nil {
		var result any
		err = s.env().Guard("the method expression", func() (err error) { result, err = other.Invoke(s.running().context(), args...); return err })
		return value.Of(result), err
	}
	if _, _, err := m.info(s, &t); err != nil {
		return v, err
	}
	if last := len(args) - 1; t.variadic && last >= 0 && len(args) == len(m.paramTypes) && reflect.TypeOf(args[last]) == m.paramTypes[last] {
		// The caller has declared that the slice is the variadic parameter itself.
		rest := reflect.ValueOf(args[last])
		args = slices.Clone(args[:last])
		for _, arg := range rest.Seq2() {
			args = append(args, arg.Interface())
		}
	}
	for i := 0; i < len(args) && !t.hasArgs; i++ {
		t.args = append(t.args, value.Of(args[i]))
	}
	if t.isName {
		v, err = s.callValue(t.base, t.method.Name, t.args)
	} else {
		v, err = t.call(s)
	}
	return v, t.blame(err)
}

// GetMethodInfo finds the method without calling it.
func (m *MethodExpression) GetMethodInfo(c *Context) (MethodInfo, error) {
	reference, err := m.GetMethodReference(c)
	if err != nil {
		return MethodInfo{}, err
	}
	return reference.MethodInfo, nil
}

// GetMethodReference finds the method and its object, and evaluates the arguments that the source has.
func (m *MethodExpression) GetMethodReference(c *Context) (reference *MethodReference, err error) {
	if err = m.check(); err != nil {
		return nil, err
	}
	err = m.in(c, func(s *scope, _ run) (err error) { reference, err = m.reference(s); return err })
	if err != nil {
		return nil, err
	}
	return reference, nil
}

func (m *MethodExpression) reference(s *scope) (reference *MethodReference, err error) {
	if m.program.literal {
		return &MethodReference{MethodInfo: MethodInfo{m.program.source, m.returnType, slices.Clone(m.paramTypes)}}, nil
	}
	t, err := m.target(s)
	if err != nil {
		return nil, err
	}
	if other := t.delegate(); other != nil {
		err = s.env().Guard("the method expression", func() (err error) { reference, err = other.GetMethodReference(s.running().context()); return err })
		return reference, err
	}
	info, known, err := m.info(s, &t)
	if !known {
		err = t.place(native.NoMethod(s.rules(), native.SubjectOf(t.base), t.method.Name))
	}
	reference = &MethodReference{MethodInfo: info, Args: make([]any, len(t.args))}
	if err == nil && t.base.Kind() != value.Class {
		reference.Base, err = s.original(t.base)
	}
	for i := 0; i < len(t.args) && err == nil; i++ {
		reference.Args[i], err = s.env().Export(t.args[i])
	}
	return reference, err
}

// String returns the source.
func (m *MethodExpression) String() string {
	if m.check() != nil {
		return ""
	}
	return m.program.source
}

// IsLiteralText reports whether the source has no eval-expression.
func (m *MethodExpression) IsLiteralText() bool { return m.check() == nil && m.program.literal }

// IsParametersProvided reports whether the source has its own arguments, as ${cart.add(item)} has.
func (m *MethodExpression) IsParametersProvided() bool {
	if m.check() != nil {
		return false
	}
	_, ok := m.program.root.(*invocation)
	return ok
}
