package eval

import (
	"context"
	"maps"
	"reflect"
	"sync"

	"golang.org/x/text/language"

	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/settings"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/resolvers"
)

// state is what lies behind a Context, and what nodes run in. Eval has one too,
// and makes a Context for it only if the host's code is to be given one.
type state struct {
	env value.Env
	// own is the state's setup, and setup the one in force.
	own, setup *setup
	// merged is the last merge: its outer setup, its inner one and the result.
	merged [3]*setup
	spare  *frame
	// public is the context, if there is one yet, and unused the rest of the last batch of them.
	public *Context
	unused []Context
	batch  int
	// readOnly says that the state is Eval's, and changed that the host may have changed it.
	readOnly, changed bool
	// origin is the state that this one was detached from, or nil.
	origin *state
	// localsLock is for the lambdas of this state that run in another.
	localsLock sync.RWMutex
	oneOff     *oneOff
	convert    func(val, reflect.Type) (val, bool, error)

	version   edition.Version
	functions FunctionMapper
	variables VariableMapper
	objects   map[reflect.Type]any
	locale    language.Tag
	err       error // a wrong use, which every evaluation reports
}

func newState(own *setup, readOnly bool) *state {
	s := &state{own: own, readOnly: readOnly, functions: NewFunctionMapper(), variables: NewVariableMapper()}
	s.env.Host = s
	s.convert = func(v val, t reflect.Type) (val, bool, error) { return s.setup.Chain.Convert(&s.env, v, t) }
	s.Install(own)
	return s
}

// idle holds the states that Eval uses, so that it allocates none.
var idle = sync.Pool{New: func() any { return newState(settings.Default, true) }}

// release ends an Eval, and puts its state back unless the host may still reach it.
func (s *state) release() {
	if s.env.End(); s.env.IsShared() {
		return
	}
	if s.public != nil {
		if s.changed || s.env.Locals != nil {
			return
		}
		native.Release(&s.public.handle)
		s.public = nil
	}
	s.env.Vars, s.env.Locals, s.env.Context = val{}, nil, nil
	idle.Put(s)
}

// Install puts a setup in force.
func (s *state) Install(next *setup) {
	if s.setup != next {
		s.obey(next)
	}
}

func (s *state) obey(next *setup) {
	s.setup, s.env.Rules, s.env.ReadOnly, s.env.Convert = next, &next.Rules, s.readOnly || next.ReadOnly, nil
	if s.env.Obey(&next.Rules.Limits); next.Converts {
		s.env.Convert = s.convert
	}
}

// within returns the setup for running code that has its own inside an outer one.
func (s *state) within(outer, inner *setup) *setup {
	switch {
	case outer.Plain:
		return inner
	case s.merged[0] == outer && s.merged[1] == inner:
	case outer.Covers(inner):
		s.merged = [...]*setup{outer, inner, outer}
	default:
		s.merged = [...]*setup{outer, inner, settings.Merge(outer, inner)}
	}
	return s.merged[2]
}

func (s *state) context() *Context {
	if s.public == nil {
		if len(s.unused) == 0 {
			// The more often a state has been used again, the more it is worth allocating at once.
			const most = 8
			s.batch = min(s.batch+1, most)
			s.unused = make([]Context, s.batch)
		}
		s.public, s.unused = &s.unused[0], s.unused[1:]
		s.public.handle = native.NewHandle(&s.env)
	}
	return s.public
}

// Public returns what the host's resolvers are given.
func (s *state) Public() resolvers.Context { return s.context() }

// Revive returns a state like that of an Eval that is over.
func (*state) Revive(own *setup, ctx context.Context, vars any) *value.Env {
	revived := newState(own, true)
	revived.env.Vars, revived.env.Context = value.Of(vars), ctx
	return &revived.env
}

// Err returns the wrong use that makes the context unusable, or nil.
func (s *state) Err() error { return s.err }

// Detach returns the state for calling a lambda after its evaluation has ended.
func (s *state) Detach() *value.Env {
	next := newState(s.own, s.readOnly)
	next.functions, next.variables, next.locale, next.objects, next.origin = s.functions, s.variables, s.locale, maps.Clone(s.objects), s
	next.env.Vars, next.env.Locals = s.env.Vars, maps.Clone(s.env.Locals)
	return &next.env
}
