package eval

import (
	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/call"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// function is name(args) or prefix:name(args).
type function struct {
	name string
	// index is that of the function in the program's bindings.
	index int
	args  []node
	// first and second are those of args, or null if there are none.
	first, second operand
	// From EL 3.0 a name without a prefix may hold a lambda. One of these is then set.
	parameter *parameter
	variable  *variable
	span
}

func (n *function) eval(s *scope) (val, error) {
	var v val
	var found bool
	switch {
	case n.parameter != nil:
		v, found = n.parameter.argument(s), true
	case n.variable != nil:
		var err error
		if v, found, err = n.variable.find(s); err != nil {
			return val{}, n.place(err)
		}
	}
	fn := s.frame.bound.functions[n.index]
	if isCallable(v) || fn == nil && found {
		return s.apply(v, n.name, n.args, &n.span)
	}
	if fn == nil {
		var err error
		if fn, err = n.static(s); err != nil {
			return val{}, n.place(err)
		}
	}
	first, done := n.first.follow(s)
	var err error
	if done != n.first.length {
		if first, err = n.first.resume(s, first, done); err != nil {
			return val{}, err
		}
	}
	if quick := builtin.QuickOf(fn); quick != nil && n.second.node == nil && s.rules().AreSimple(first, first) {
		if v, ok := quick(first, n.second.constant); ok {
			return v, nil
		}
	}
	f := s.running().take()
	if len(n.args) > 0 {
		if first.IsBorrowed() {
			first = f.hold(first)
		}
		f.args = append(f.args, first)
	}
	if len(n.args) == 2 && n.second.node == nil {
		f.args = append(f.args, n.second.constant)
	} else if len(n.args) > 1 {
		if err := s.arguments(f, n.args[1:]); err != nil {
			return val{}, err
		}
	}
	v, err = fn.Call(s.env(), f.args)
	s.state.give(f)
	return v.Owned(), n.blame(err)
}

// static returns the constructor or the imported method of the name.
func (n *function) static(s *scope) (value.Callable, error) {
	switch fn, err := native.StaticFunction(s.rules(), n.name); {
	case fn == nil && err == nil:
		return nil, native.NoFunction(n.name, names(s.frame.bound.others))
	case s.rules().NoCalls:
		return nil, members.CallsAreOff(n.name)
	default:
		return fn, err
	}
}

func isCallable(v val) bool { return v.Kind() == value.Lambda || v.Kind() == value.Func }

// apply calls a lambda, or a Go func that was found in the data.
func (s *scope) apply(callee val, name string, args []node, at *span) (v val, err error) {
	if !isCallable(callee) {
		return val{}, at.place(diag.New(diag.ErrMethodNotFound, "%s is %s, which cannot be called", name, value.Describe(callee)))
	}
	f := s.running().take()
	if err := s.arguments(f, args); err != nil {
		return val{}, err
	}
	v, err = s.callValue(callee, name, f.args)
	s.state.give(f)
	return v, at.blame(err)
}

func (s *scope) callValue(callee val, name string, args []val) (val, error) {
	if callee.Kind() == value.Lambda {
		return callee.Code().Call(s.env(), args)
	}
	fn, err := call.Value(s.env(), name, callee)
	if err != nil {
		return val{}, err
	}
	return fn.Call(s.env(), args)
}

// application is callee(args), where callee is a lambda or another call.
type application struct {
	callee node
	args   []node
	span
}

func (n *application) eval(s *scope) (val, error) {
	callee, err := s.eval(n.callee)
	if err != nil {
		return val{}, err
	}
	return s.apply(callee, "the result", n.args, &n.span)
}
