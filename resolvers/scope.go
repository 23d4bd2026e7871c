package resolvers

import (
	"reflect"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// This file decides which steps a resolver of the host's takes part in.

var scopes atomic.Uint64

// remembered asks the host once for each type. If that panics, the resolver handles the type.
func remembered(handles func(reflect.Type) bool) func(reflect.Type) bool {
	var known sync.Map
	return func(t reflect.Type) bool {
		answer, ok := known.Load(t)
		if !ok {
			answer = true
			_ = value.NewEnv().Guard("Handles", func() error { answer = handles(t); return nil })
			known.Store(t, answer)
		}
		return answer.(bool)
	}
}

func (r *custom) Mark() string { return r.mark }

// Handles reports whether the resolver may answer for a base of a type.
func (r *custom) Handles(t reflect.Type) bool { return r.handles == nil || r.handles(t) }

// Converts reports whether the resolver does more than read.
func (r *custom) Converts() bool {
	_, onlyReads := r.host.(Base)
	return !onlyReads
}

// mayHandle is Handles for every base that has the tag of the given one. A map literal has either of two types.
func (r *custom) mayHandle(base value.Value) bool {
	if base.IsOwn() && base.Kind() == value.Map {
		return r.Handles(reflect.TypeFor[map[string]any]()) || r.Handles(reflect.TypeFor[map[any]any]())
	}
	return r.Handles(base.Type())
}

// finder returns how a link gets to this resolver, or to the one in its place in another chain.
func (r *custom) finder(s *native.Step) finder {
	if s.Portable {
		return finder{index: slices.Index(s.Rules.Hosts, value.Resolver(r))}
	}
	return finder{fixed: r}
}

type finder struct {
	fixed *custom
	index int
}

func (f finder) in(e *value.Env) *custom {
	if f.fixed != nil {
		return f.fixed
	}
	return e.Rules.Hosts[f.index].(*custom)
}
