package native

import (
	"math/rand/v2"
	"sync/atomic"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
)

// Step is what a resolver is told of a place in an expression, to make a link for it.
// A link may depend on the tags of Base and Vars, but not on their values.
type Step struct {
	Rules *value.Rules
	// Base is the first base of its type that came by. It is null at the top level.
	Base value.Value
	// Vars is set at the top level, where a link is given the variables in place of a base.
	Vars value.Value
	// Name is that of the property or the method. It is null for a property that is computed.
	Name value.Value
	// Standalone says that nothing follows a top-level name.
	Standalone bool
	// Literals are the arguments of a call, if they are always the same.
	Literals []value.Value
	// Portable says that the link will serve other chains of the same shape, and
	// so must find the host's resolvers in the rules.
	Portable bool
}

// Caller calls a method, and reports whether it resolved it. It may change args if it does, and must not keep them.
type Caller func(e *value.Env, base value.Value, args []value.Value) (v value.Value, resolved bool, err error)

// link is how to do a step for one type, under one policy and one shape of chain. It never changes.
type link[F any] struct {
	tag uint64
	key value.Key
	do  F
}

// site keeps the links of one place in an expression, for any number of
// goroutines. Most places meet one type. One that meets many forgets some.
type site[F any] struct {
	first  atomic.Pointer[link[F]]
	others atomic.Pointer[[mostLinks]atomic.Pointer[link[F]]]
}

const mostLinks, probes = 32, 8

func (s *site[F]) find(e *value.Env, base value.Value, build func() F) F {
	tag, key := base.Tag(), e.Key
	if s.first.Load() == nil {
		made := &link[F]{tag, key, build()}
		s.first.CompareAndSwap(nil, made)
		return made.do
	}
	if l := s.first.Load(); l.tag == tag && l.key == key {
		return l.do
	}
	if s.others.Load() == nil {
		s.others.CompareAndSwap(nil, new([mostLinks]atomic.Pointer[link[F]]))
	}
	others, start := s.others.Load(), tag>>32+tag
	var slot *atomic.Pointer[link[F]]
	for i := range uint64(probes) {
		next := &others[(start+i)%mostLinks]
		if l := next.Load(); l == nil {
			slot = next
			break
		} else if l.tag == tag && l.key == key {
			return l.do
		}
	}
	if slot == nil {
		slot = &others[(start+rand.Uint64N(probes))%mostLinks]
	}
	made := &link[F]{tag, key, build()}
	slot.Store(made)
	return made.do
}

// Property is a place that reads a property, an element or a top-level name.
type Property struct {
	site[value.Reader]
	// Name is null if the property is computed.
	Name value.Value
}

// Known returns the link for a base if it is the one that the place met first, and else nil.
func (p *Property) Known(e *value.Env, base value.Value) value.Reader {
	if l := p.first.Load(); l != nil && l.tag == base.Tag() && l.key == e.Key {
		return l.do
	}
	return nil
}

// Link returns how to read the property of a base that is not null. It always resolves, if only with an error.
func (p *Property) Link(e *value.Env, chain Resolver, base value.Value) value.Reader {
	return p.find(e, base, func() value.Reader {
		read, final := chain.LinkRead(&Step{Rules: e.Rules, Base: base, Name: p.Name, Portable: true})
		if final {
			return read
		}
		return readEither(read, func(e *value.Env, base, property value.Value) (value.Value, bool, error) {
			return value.Value{}, true, Unresolved(e.Rules, base, property)
		})
	})
}

// LinkName returns how to read a top-level name, given the variables.
func (p *Property) LinkName(e *value.Env, chain Resolver, standalone bool) value.Reader {
	return p.find(e, e.Vars, func() value.Reader {
		return orDecline(chain.LinkRead(&Step{Rules: e.Rules, Vars: e.Vars, Name: p.Name, Standalone: standalone, Portable: true}))
	})
}

// Read asks one resolver, which need not be of the evaluation's chain, for any property.
// A null base stands for the top level. The place must serve only that resolver, and have no Name.
func (p *Property) Read(e *value.Env, r Resolver, base, property value.Value) (value.Value, bool, error) {
	if base.IsNull() {
		return ReadName(e, r, property)
	}
	read := p.find(e, base, func() value.Reader { return orDecline(r.LinkRead(&Step{Rules: e.Rules, Base: base})) })
	return read(e, base, property)
}

// ReadName asks one resolver for a top-level name, and keeps no link.
func ReadName(e *value.Env, r Resolver, name value.Value) (value.Value, bool, error) {
	v, resolved, err := orDecline(r.LinkRead(&Step{Rules: e.Rules, Vars: e.Vars}))(e, e.Vars, name)
	return v.Owned(), resolved, err
}

func orDecline(read value.Reader, _ bool) value.Reader {
	if read != nil {
		return read
	}
	return func(*value.Env, value.Value, value.Value) (value.Value, bool, error) {
		return value.Value{}, false, nil
	}
}

// Method is a place that calls a method of one name.
type Method struct {
	site[Caller]
	Name string
	// Literals are the arguments, if they are always the same.
	Literals []value.Value
}

// Call calls the method of a base that is not null.
func (m *Method) Call(e *value.Env, chain Resolver, base value.Value, args []value.Value) (value.Value, error) {
	var call Caller
	if l := m.first.Load(); l != nil && l.tag == base.Tag() && l.key == e.Key {
		call = l.do
	} else {
		call = m.link(e, chain, base)
	}
	v, _, err := call(e, base, args)
	return v, err
}

func (m *Method) link(e *value.Env, chain Resolver, base value.Value) Caller {
	return m.find(e, base, func() Caller {
		name := m.Name
		call, final := chain.LinkCall(&Step{Rules: e.Rules, Base: base, Name: value.OfString(name), Literals: m.Literals, Portable: true})
		if final {
			return call
		}
		return callEither(call, func(_ *value.Env, base value.Value, _ []value.Value) (value.Value, bool, error) {
			return value.Value{}, true, diag.New(diag.ErrMethodNotFound, "no resolver knows a method %s of %s", diag.Quote(name), value.Describe(base))
		})
	})
}
