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

// variable is a top-level name, and a path from there.
type variable struct {
	head hop
	path
	name string
	// index is that of the name in the program's bindings.
	index int
	// isBase says that a member or arguments follow, so that the name may be that of a class.
	isBase bool
}

func (n *variable) eval(s scope) (v val, err error) {
	found := false
	// This is find for the usual case, in which only the resolvers have a say.
	if read := n.head.Known(&s.env, s.env.Vars); read == nil || s.frame.home != nil || s.frame.bound.variables != nil {
		v, found, err = n.find(s)
	} else if v, found, err = read(&s.env, s.env.Vars, n.head.Name); !found {
		v, found = s.env.Locals[n.name]
	}
	if !found || err != nil {
		if v, err = n.missing(s, err); err != nil {
			return val{}, err
		}
	}
	if len(n.hops) == 0 && !v.IsBorrowed() {
		return v, nil
	}
	return n.follow(s, v)
}

// root returns the value of the name itself.
func (n *variable) root(s scope) (val, error) {
	v, found, err := n.find(s)
	if found && err == nil {
		return v.Owned(), nil
	}
	return n.missing(s, err)
}

// missing returns what a name stands for if no variable has it, or if looking failed.
func (n *variable) missing(s scope, err error) (val, error) {
	if err != nil {
		return val{}, n.head.place(err)
	}
	if class := native.Class(s.env.Rules, n.name); class != nil && n.isBase {
		return value.Of(class), nil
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
	if s.frame.home != nil {
		if v, found, err = n.atHome(s); found || err != nil {
			return v, true, err
		}
	}
	read := n.head.Known(&s.env, s.env.Vars)
	if read == nil {
		read = n.head.LinkName(&s.env, s.setup.chain, !n.isBase)
	}
	if v, found, err = read(&s.env, s.env.Vars, n.head.Name); found || err != nil {
		return v, true, err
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
		v, found, err = s.env.Lookup(vars, n.head.Name)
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
	return n.head.place(diag.Hint(err, diag.Suggest(n.name, names)))
}

func (n *variable) locate(s scope) (place, error) {
	if len(n.hops) == 0 {
		return place{variable: n, property: n.head.Name, hop: &n.head}, nil
	}
	v, err := n.root(s)
	return n.place(s, v, err)
}
