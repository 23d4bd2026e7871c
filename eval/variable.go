package eval

import (
	"maps"

	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/call"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// variable is a top-level name, which is the first of its hops, and a path from there.
type variable struct {
	name string
	hops hops
	// index is that of the name in the program's bindings.
	index int
	// isBase says that a member follows, so that the name may be that of a class.
	isBase bool
	borrow bool
}

func (n *variable) eval(s scope) (val, error) {
	x, ok := s.vars[n.name]
	if !ok {
		return n.general(s)
	}
	for hs := n.hops[1:]; len(hs) > 0; hs = hs[1:] {
		if m, ok := x.(map[string]any); ok {
			x = m[hs[0].name]
			continue
		}
		if s.direct() {
			if r := hs.route(x); r.hops == len(hs) {
				return r.follow(x, n.borrow), nil
			}
		}
		return hs.read(s, value.Of(x), n.borrow)
	}
	return value.Of(x), nil
}

func (n *variable) general(s scope) (val, error) {
	if s.stateless() {
		return val{}, errNeedsContext
	}
	if vars := s.env.Vars; vars.Kind() == value.Bean && s.setup.direct && s.frame.bound.variables == nil && s.frame.home == nil {
		if r := n.hops.route(vars.Ref()); r.hops > 0 {
			return n.hops[r.hops:].read(s, r.follow(vars.Ref(), n.borrow && r.hops == len(n.hops)), n.borrow)
		}
	}
	v, err := n.root(s)
	if err != nil {
		return val{}, err
	}
	return n.hops[1:].read(s, v, n.borrow)
}

// root returns the value of the name itself.
func (n *variable) root(s scope) (val, error) {
	v, found, err := n.find(s)
	if found || err != nil {
		return v, n.hops[0].blame(err)
	}
	if n.isBase {
		if class := native.Class(s.env.Rules, n.name); class != nil {
			return value.Of(class), nil
		}
	}
	if s.env.Rules.UnknownIsNull {
		return val{}, nil
	}
	return val{}, n.unknown(s)
}

// mapped returns the expression that the VariableMapper had for the name, or nil.
func (n *variable) mapped(s scope) ValueExpression {
	if variables := s.frame.bound.variables; variables != nil {
		return variables[n.index]
	}
	return nil
}

// find asks the mapper, the resolvers and the names that were assigned to. In a
// lambda from another context, what the name meant there comes before the last two.
func (n *variable) find(s scope) (v val, found bool, err error) {
	if x := n.mapped(s); x != nil {
		v, err = s.mappedValue(x)
		return v, true, err
	}
	if v, found, err = n.atHome(s); found || err != nil {
		return v, true, err
	}
	if s.vars == nil {
		if v, found, err = s.setup.chain.Read(&s.env, val{}, n.hops[0].key); found || err != nil {
			return v, true, err
		}
	} else if x, ok := s.vars[n.name]; ok {
		return value.Of(x), true, nil
	}
	v, found = s.env.Locals[n.name]
	return v, found, nil
}

func (n *variable) atHome(s scope) (v val, found bool, err error) {
	home := s.frame.home
	if home == nil {
		return v, false, nil
	}
	switch vars := home.env.Vars; vars.Kind() {
	case value.Map:
		v, found, err = s.env.Lookup(vars, n.hops[0].key)
	case value.Bean:
		if p := members.Visible(s.env.Rules, vars.Type(), n.name); p != nil && p.Readable() {
			v, err = call.Get(&s.env, p, vars)
			found = true
		}
	}
	if !found && err == nil {
		home.localsLock.RLock()
		v, found = home.env.Locals[n.name]
		home.localsLock.RUnlock()
	}
	return v, found, err
}

func (n *variable) unknown(s scope) error {
	err := native.NoVariable(n.name)
	names := maps.Keys(s.env.Locals)
	switch vars := s.env.Vars; vars.Kind() {
	case value.Map:
		names = native.Concat(names, vars.Keys)
	case value.Bean:
		names = native.Concat(names, members.PropertyNames(s.env.Rules, vars.Type()))
	}
	if n.isBase && (builtin.Classes[n.name] != nil || s.env.Rules.Imports[n.name] != nil) {
		err = diag.Hint(err, "static members need EL 3.0")
	}
	return n.hops[0].place(diag.Hint(err, diag.Suggest(n.name, names)))
}

func (n *variable) locate(s scope) (place, error) {
	if len(n.hops) == 1 {
		return place{variable: n, property: n.hops[0].key, span: &n.hops[0].span}, nil
	}
	v, err := n.root(s)
	if err != nil {
		return place{}, err
	}
	return n.hops[1:].locate(s, v)
}

// parameter is an argument of a lambda, so many lambdas out, and a path from there.
type parameter struct {
	depth, index int
	hops         hops
	borrow       bool
}

func (n *parameter) argument(s scope) val {
	f := s.frame
	for range n.depth {
		f = f.parent
	}
	return f.args[n.index]
}

func (n *parameter) eval(s scope) (val, error) {
	v := n.argument(s)
	if len(n.hops) == 0 {
		return v, nil
	}
	if v.Kind() == value.Bean && s.setup.direct {
		if r := n.hops.route(v.Ref()); r.hops == len(n.hops) {
			return r.follow(v.Ref(), n.borrow), nil
		}
	}
	return n.hops.read(s, v, n.borrow)
}

func (n *parameter) locate(s scope) (place, error) { return n.hops.locate(s, n.argument(s)) }
