package eval

import (
	"cmp"
	"reflect"
	"slices"
	"strings"

	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/call"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/value"
)

// target is what a method expression stands for in one context.
type target struct {
	// base is what has the method, or for a lone name what it holds: a lambda, a func or a method expression.
	base   val
	name   string
	isName bool
	// args are those of the source, if it has any.
	args    []val
	hasArgs bool
	held    place
	*span
}

func (m *MethodExpression) target(s scope) (t target, err error) {
	if n, ok := m.program.root.(*invocation); ok {
		return n.target(s)
	}
	p, err := asLvalue(m.program.root).locate(s)
	if err == nil {
		err = p.reachable()
	}
	if err != nil {
		return t, err
	}
	t = target{base: p.base, isName: p.variable != nil, span: p.span}
	if t.name, err = coerce.String(&s.env, p.property); err == nil && t.isName {
		t.base, err = p.get(s)
	}
	if _, ok := t.base.Ref().(*MethodExpression); err == nil && t.isName && !ok && !isCallable(t.base) {
		err = diag.New(diag.ErrMethodNotFound, "%s is %s, and not a method expression or a lambda", t.name, value.Describe(t.base))
	}
	return t, p.blame(err)
}

func (n *invocation) target(s scope) (t target, err error) {
	t = target{hasArgs: true, span: &n.span}
	if t.base, err = n.receiver(s, &t.held); err != nil {
		return t, err
	}
	named := false
	if !t.base.IsNull() {
		if t.name, named, err = n.methodName(s); err != nil {
			return t, err
		}
	}
	if !named {
		return t, n.place(diag.New(diag.ErrPropertyNotFound, "the method cannot be reached: its base or its name is null"))
	}
	f, err := s.arguments(n.args)
	if err != nil {
		return t, err
	}
	t.args = f.args
	return t, nil
}

// delegate returns the method expression that a lone name holds, or nil.
func (t *target) delegate() *MethodExpression {
	other, _ := t.base.Ref().(*MethodExpression)
	if !t.isName {
		return nil
	}
	return other
}

// info describes the target, and checks its signature. It returns false if only a resolver could know the method.
func (m *MethodExpression) info(s scope, t *target) (info MethodInfo, known bool, err error) {
	info = MethodInfo{t.name, m.returnType, slices.Clone(m.paramTypes)}
	var signature *members.Signature
	switch {
	case s.env.Rules.NoCalls && !t.isName:
		return info, true, t.place(members.CallsAreOff(t.name))
	case t.isName && t.base.Kind() == value.Func:
		signature, err = members.SignatureOf(t.base.Type())
	case t.isName:
	case t.base.Kind() == value.Class:
		method := t.base.Ref().(*value.Statics).Methods[t.name]
		if method == nil || t.name == "" {
			return info, false, nil
		}
		if signature = call.SignatureOf(method); signature == nil {
			err = t.fits(method.Accepts, nil)
		}
	default:
		if signature = signatureOf(s.env.Rules, t.base, t.name); signature == nil {
			// A custom resolver may have a method of the same name that takes other arguments.
			overloads := builtin.Find(t.base.Kind(), t.base.Type, t.name)
			if overloads == nil || s.setup.custom {
				return info, overloads != nil, nil
			}
			err = t.fits(overloads.Accepts, nil)
		}
	}
	if signature == nil {
		return info, true, t.blame(err)
	}
	info.ReturnType, info.ParamTypes = cmp.Or(signature.Result, voidType), slices.Clone(signature.Params)
	switch want := unlessAny(m.returnType); {
	case m.paramTypes != nil && !t.hasArgs && !slices.Equal(m.paramTypes, info.ParamTypes):
		err = diag.New(diag.ErrMethodNotFound, "%s takes (%s), and not (%s)", t.name, typeNames(info.ParamTypes...), typeNames(m.paramTypes...))
	case want != nil && !info.ReturnType.AssignableTo(want):
		err = diag.New(diag.ErrMethodNotFound, "%s returns %s, and not %s", t.name, typeNames(info.ReturnType), typeNames(want))
	default:
		err = t.fits(signature.Accepts, signature)
	}
	return info, true, t.blame(err)
}

// fits checks the number of the arguments that the source has. The signature, if there is one, words the error.
func (t *target) fits(accepts func(count int) bool, signature *members.Signature) error {
	if !t.hasArgs || accepts(len(t.args)) {
		return nil
	}
	return call.WrongCount(diag.ErrMethodNotFound, t.name, signature, len(t.args))
}

// signatureOf finds a method of the host's, or the accessor that a property stands in for.
func signatureOf(rules *value.Rules, base val, name string) *members.Signature {
	if !base.IsHosts() {
		return nil
	}
	if method := members.Callable(rules, base.Type(), name); method != nil {
		return method.Signature
	}
	property, setter, ok := members.Accessor(name)
	if !ok || builtin.Find(base.Kind(), base.Type, name) != nil {
		return nil
	}
	switch p := members.Visible(rules, base.Type(), property); {
	case p == nil, setter && p.Setter == nil && p.Field == nil, !setter && !p.Readable():
		return nil
	case setter:
		return &members.Signature{Params: []reflect.Type{p.WriteType()}}
	default:
		return &members.Signature{Result: p.ReadType()}
	}
}

func typeNames(types ...reflect.Type) string {
	names := make([]string, len(types))
	for i, t := range types {
		if names[i] = value.TypeName(t); t == voidType {
			names[i] = "void"
		}
	}
	return strings.Join(names, ", ")
}
