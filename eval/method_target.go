package eval

import (
	"cmp"
	"slices"

	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/call"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/internal/wire"
)

// target is what a method expression stands for in one context.
type target struct {
	// base is what has the method, or for a lone name what it holds: a lambda, a func or a method expression.
	base   val
	method *native.Method
	isName bool
	// args are those of the source, if it has any, and lie in frame.
	args    []val
	frame   *frame
	hasArgs bool
	// variadic says that info has found the method to be so.
	variadic bool
	// held is where base came from, if the method may have to put another there.
	held place
	*span
}

func (m *MethodExpression) target(s *scope) (t target, err error) {
	if n := m.invocation; n != nil {
		if t, err = n.target(s); t.method == nil && err == nil {
			err = n.place(diag.New(diag.ErrPropertyNotFound, "the method cannot be reached: its base or its name is null"))
		}
		t.hasArgs = m.IsParametersProvided()
		return t, err
	}
	name := m.program.root.(*variable)
	t = target{method: &native.Method{Name: name.name, Count: -1}, isName: true, span: name.at(&name.hops[0])}
	t.base, err = name.root(s)
	if _, ok := t.base.Ref().(*MethodExpression); err == nil && !ok && !isCallable(t.base) {
		err = diag.New(diag.ErrMethodNotFound, "%s is %s, and not a method expression or a lambda", name.name, value.Describe(t.base))
	}
	return t, t.blame(err)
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
func (m *MethodExpression) info(s *scope, t *target) (info MethodInfo, known bool, err error) {
	info = MethodInfo{t.method.Name, m.returnType, slices.Clone(m.paramTypes)}
	var signature *members.Signature
	switch {
	case s.rules().NoCalls && !t.isName:
		return info, true, t.place(members.CallsAreOff(t.method.Name))
	case t.isName && t.base.Kind() == value.Func:
		signature, err = members.SignatureOf(t.base.Type())
	case t.isName:
	case t.base.Kind() == value.Class:
		method := t.base.Ref().(*value.Statics).Methods[t.method.Name]
		if method == nil || t.method.Name == "" {
			return info, false, nil
		}
		if signature = call.SignatureOf(method); signature == nil {
			err = t.fits(method.Accepts, nil)
		}
	default:
		base := t.base
		if signature = native.SignatureOf(s.rules(), base, t.method.Name); signature != nil {
			break
		}
		if base, err = s.plain(base); base.IsNull() || err != nil {
			return info, true, t.blame(err)
		}
		if signature = native.SignatureOf(s.rules(), base, t.method.Name); signature == nil {
			// A custom resolver may have a method of the same name that takes other arguments.
			overloads := builtin.Find(base.Kind(), base.Type, t.method.Name)
			if overloads == nil || s.setup.Custom {
				return info, overloads != nil, nil
			}
			err = t.fits(overloads.Accepts, nil)
		}
	}
	if signature == nil {
		return info, true, t.blame(err)
	}
	t.variadic = signature.Variadic
	info.ReturnType, info.ParamTypes = cmp.Or(signature.Result, voidType), slices.Clone(signature.Params)
	switch want := unlessAny(m.returnType); {
	case m.paramTypes != nil && !t.hasArgs && !slices.Equal(m.paramTypes, info.ParamTypes):
		err = diag.New(diag.ErrMethodNotFound, "%s takes (%s), and not (%s)", t.method.Name, wire.TypeNames(info.ParamTypes...), wire.TypeNames(m.paramTypes...))
	case want != nil && !info.ReturnType.AssignableTo(want):
		err = diag.New(diag.ErrMethodNotFound, "%s returns %s, and not %s", t.method.Name, wire.TypeNames(info.ReturnType), wire.TypeNames(want))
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
	return call.WrongCount(diag.ErrMethodNotFound, t.method.Name, signature, len(t.args))
}
