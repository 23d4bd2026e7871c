package builtin

import (
	"errors"
	"slices"
	"strings"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
)

// Call chooses the overload that fits best, coerces args in place, and runs it.
func (o Overloads) Call(e *env, name string, self val, args []val) (val, error) {
	plain, err := plainly(e, args)
	if err != nil {
		return val{}, err
	}
	best, err := o.choose(name, plain)
	if err != nil {
		return val{}, err
	}
	if err := e.Step(callSteps(args)); err != nil {
		return val{}, err
	}
	for i := range args {
		if p := best.param(i); p != anItem {
			if args[i], err = p.coerce(e, self, plain[i]); err != nil {
				return val{}, misfit(name, err)
			}
		}
	}
	return best.run(e, self, args)
}

// plainly returns the values that the arguments stand for, and leaves args as it is.
func plainly(e *env, args []val) (plain []val, err error) {
	if !slices.ContainsFunc(args, func(arg val) bool { return e.Rules.StandInOf(arg) != nil }) {
		return args, nil
	}
	plain = make([]val, len(args))
	for i := 0; i < len(args) && err == nil; i++ {
		plain[i], err = e.Plain(args[i])
		plain[i] = plain[i].Owned()
	}
	return plain, err
}

// misfit is for an argument that cannot be coerced. Java then finds no method, but a function is found by its name.
func misfit(name string, err error) error {
	failure, ok := errors.AsType[*diag.Error](err)
	if !ok || failure.Kind != diag.ErrCoercion || strings.HasPrefix(name, "fn:") {
		return err
	}
	return &diag.Error{Kind: diag.ErrMethodNotFound, Message: name + " does not take that argument: " + failure.Message, Hint: failure.Hint, Cause: err}
}

func (o Overloads) choose(name string, args []val) (*overload, error) {
	var best, rival *overload
	var refused *val
	lowest := 0
candidates:
	for i := range o {
		if !o[i].accepts(len(args)) {
			continue
		}
		cost := 0
		for j := range args {
			if o[i].param(j).refuses(args[j]) {
				refused = &args[j]
				continue candidates
			} else if len(o) > 1 {
				cost += o[i].param(j).cost(args[j])
			}
		}
		if best == nil || cost < lowest {
			best, rival, lowest = &o[i], nil, cost
		} else if cost == lowest {
			rival = &o[i]
		}
	}
	switch {
	case best == nil && refused != nil:
		return nil, diag.New(diag.ErrMethodNotFound, "%s does not take %s there", name, value.Describe(*refused))
	case best == nil:
		return nil, diag.New(diag.ErrMethodNotFound, "%s does not take %s", name, diag.Count(len(args), "argument"))
	}
	for j := 0; j < len(args) && rival != nil; j++ {
		if args[j].IsNull() && best.param(j) != rival.param(j) {
			return nil, diag.New(diag.ErrMethodNotFound, "%s has several forms, and a null argument does not say which is meant", name)
		}
	}
	return best, nil
}

// Link returns how to call a method with so many arguments, or with any number for -1. If they
// are always the same they are given as literals, and are then matched and coerced beforehand.
func (o Overloads) Link(name string, count int, literals []val) value.CallLink {
	link := value.CallLink{Final: true}
	for i := range o {
		if len(o[i].params) == count && o[i].quick != nil {
			link.Quick = o[i].quick
		}
	}
	run, prepared := o.prepared(name, literals)
	if run == nil {
		link.Call = func(e *env, self val, args []val) (val, bool, error) {
			v, err := o.Call(e, name, self, args)
			return v, true, err
		}
		return link
	}
	link.Prepared = true
	link.Call = func(e *env, self val, _ []val) (v val, _ bool, err error) {
		if err = e.Step(callSteps(prepared)); err == nil {
			v, err = run(e, self, prepared)
		}
		return v, true, err
	}
	return link
}

func callSteps(args []val) int { return 1 + len(args)/4 }

// prepared returns nil unless each literal has the type of its parameter, so that no converter has a say.
func (o Overloads) prepared(name string, literals []val) (run body, args []val) {
	if literals == nil {
		return nil, nil
	}
	best, err := o.choose(name, literals)
	args = slices.Clone(literals)
	for i := 0; i < len(args) && err == nil; i++ {
		p := best.param(i)
		if p > anItem && p.cost(args[i]) > 0 {
			return nil, nil
		}
		args[i], err = p.coerce(value.NewEnv(), val{}, args[i])
	}
	switch {
	case err != nil:
		return nil, nil
	case best.prepare != nil:
		return best.prepare(args), args
	}
	return best.run, args
}
