package native

import (
	"reflect"
	"sync"

	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/value"
)

// Step is what a resolver is told of a place in an expression, to make a link for it.
// A link may depend on the tags of Base and Vars, but not on their values, and must not keep the Step.
type Step struct {
	Rules *value.Rules
	// Base is the first base of its type that came by. It is null at the top level.
	Base value.Value
	// Vars is set at the top level, where a link is given the variables in place of a base.
	Vars value.Value
	// Name is that of the property or the method, or an index. It is null for a property that is computed.
	Name value.Value
	// Standalone says that nothing follows a top-level name.
	Standalone bool
	// Count is the number of the arguments of a call, or -1 if that varies.
	Count int
	// Literals are the arguments of a call, if they are always the same.
	Literals []value.Value
	// Portable says that the link will serve other chains of the same shape, and
	// so must find the host's resolvers in the rules.
	Portable bool
}

// Link returns how a hop reads a base that is not null. The link always resolves, if only with an error.
func Link(h *value.Hop, rules *value.Rules, chain Resolver, base value.Value) *value.Link {
	return h.Find(rules.Key, base, func() value.Link {
		return linkRead(chain, Step{Rules: rules, Base: base, Name: h.Name, Portable: true}).Or(value.Link{Read: unresolved, Final: true})
	})
}

// idleSteps saves an allocation for each place in a fresh expression.
var idleSteps = sync.Pool{New: func() any { return new(Step) }}

func linkRead(chain Resolver, step Step) value.Link {
	s := idleSteps.Get().(*Step)
	*s = step
	link := chain.LinkRead(s)
	*s = Step{}
	idleSteps.Put(s)
	return link
}

func unresolved(e *value.Env, base, property value.Value) (value.Value, bool, error) {
	return value.Value{}, true, Unresolved(e.Rules, base, property)
}

// LinkName returns how a hop reads a top-level name, given the variables.
func LinkName(h *value.Hop, rules *value.Rules, chain Resolver, vars value.Value, standalone bool) *value.Link {
	return h.Find(rules.Key, vars, func() value.Link {
		return linkRead(chain, Step{Rules: rules, Vars: vars, Name: h.Name, Standalone: standalone, Portable: true})
	})
}

// Read asks one resolver, which need not be of the evaluation's chain, for any
// property. A null base stands for the top level. The site must serve only that resolver.
func Read(site *value.Site[value.Link], e *value.Env, r Resolver, base, property value.Value) (value.Value, bool, error) {
	if base.IsNull() {
		return ReadName(e, r, property)
	}
	link := site.Find(e.Rules.Key, base, func() value.Link { return r.LinkRead(&Step{Rules: e.Rules, Base: base}) })
	return readBy(link.Read, e, base, property)
}

// ReadName asks one resolver for a top-level name, and keeps no link.
func ReadName(e *value.Env, r Resolver, name value.Value) (value.Value, bool, error) {
	return readBy(r.LinkRead(&Step{Rules: e.Rules, Vars: e.Vars}).Read, e, e.Vars, name)
}

func readBy(read value.Reader, e *value.Env, base, property value.Value) (value.Value, bool, error) {
	if read == nil {
		return value.Value{}, false, nil
	}
	v, resolved, err := read(e, base, property)
	return v.Owned(), resolved, err
}

// Method is a place that calls a method of one name.
type Method struct {
	value.Site[value.CallLink]
	Name string
	// Count is the number of the arguments, or -1 if that varies.
	Count int
	// Literals are the arguments, if they are always the same.
	Literals []value.Value
}

// Call calls the method of a base that is not null.
func (m *Method) Call(e *value.Env, chain Resolver, base value.Value, args []value.Value) (value.Value, error) {
	link := m.Known(e.Rules.Key, base)
	if link == nil {
		link = m.Link(e.Rules, chain, base)
	}
	v, _, err := link.Call(e, base, args)
	return v, err
}

// Link returns how to call the method of a base that is not null. The link always resolves, if only with an error.
func (m *Method) Link(rules *value.Rules, chain Resolver, base value.Value) *value.CallLink {
	return m.Find(rules.Key, base, func() value.CallLink {
		name := m.Name
		link := chain.LinkCall(&Step{Rules: rules, Base: base, Name: value.OfString(name), Count: m.Count, Literals: m.Literals, Portable: true})
		return link.Or(value.CallLink{Final: true, Call: func(_ *value.Env, base value.Value, _ []value.Value) (value.Value, bool, error) {
			return value.Value{}, true, diag.New(diag.ErrMethodNotFound, "no resolver knows a method %s of %s", diag.Quote(name), value.Describe(base))
		}})
	})
}

// SignatureOf finds a method of the host's, or the accessor that a property stands in for.
func SignatureOf(rules *value.Rules, base value.Value, name string) *members.Signature {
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
