package eval

import (
	"cmp"
	"context"
	"maps"
	"reflect"
	"slices"
	"unique"

	"golang.org/x/text/language"

	"github.com/unified-el/el/internal/dialect"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/limits"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/settings"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/resolvers"
)

// Option is a setting for compiling or evaluating. Package el makes them.
type Option func(*config)

type config = settings.Of[FunctionMapper, VariableMapper]

func configure(options []Option) *config {
	c := new(config)
	apply(c, options)
	return c
}

func apply(c *config, options []Option) {
	for _, option := range options {
		if option != nil {
			option(c)
		}
	}
}

// setup is the settings of an evaluation in the form that it uses. It never changes.
type setup struct {
	rules     value.Rules
	given     limits.Limits // with zeros for the defaults
	resolver  resolvers.Resolver
	chain     native.Resolver
	locale    language.Tag
	listeners []*settings.Listener
	// custom says that the chain is not the standard one, and converts that it has a converter of the host's.
	custom, converts bool
	// plain says that nothing but the edition was set.
	plain bool
	// readOnly forbids writes even in a context that allows them.
	readOnly bool
}

var plainSetups = func() (all [edition.Default + 1]*setup) {
	for version := range all {
		if edition.Known(edition.Version(version)) {
			all[version] = (&setup{rules: value.Rules{Version: edition.Version(version)}, plain: true}).finish()
		}
	}
	return all
}()

func setupOf(c *config) *setup {
	version, run := cmp.Or(c.Version, edition.Default), c.Run
	if run == nil {
		return plainSetups[version]
	}
	s := &setup{given: run.Limits, resolver: run.Chain, locale: run.Locale, listeners: run.Listeners, rules: value.Rules{
		Version: version, Dialect: run.Dialect, NoCalls: run.NoCalls, Imports: run.Imports, UnknownIsNull: run.UnknownIsNull, Escape: run.Escape,
	}}
	s.rules.StaticImports, s.rules.JSONNumbers = run.StaticImports, run.JSONNumbers
	s.rules.Adapt(run.Adapters...)
	if run.Allowed != nil {
		s.rules.AllowLists = []value.AllowList{run.Allowed}
	}
	if len(run.Resolvers) > 0 {
		s.resolver = resolvers.Composite(append(slices.Clip(run.Resolvers), cmp.Or(run.Chain, resolvers.Standard()))...)
	}
	return s.finish()
}

func (s *setup) finish() *setup {
	s.rules.Limits, s.rules.Setup = limits.Effective(s.given), s
	s.rules.Dialect = cmp.Or(s.rules.Dialect, dialect.Standard)
	if s.resolver == nil {
		s.resolver = resolvers.Standard()
	}
	s.custom = s.resolver != resolvers.Standard()
	s.chain = s.resolver.(interface{ Native() native.Resolver }).Native()
	native.Adopt(&s.rules, s.chain)
	if slices.ContainsFunc(s.listeners, func(l *settings.Listener) bool { return l.PropertyResolved != nil }) {
		s.chain, s.rules.Key = listening{s.chain}, unique.Make("listening "+s.rules.Key.Value())
	}
	s.converts = slices.ContainsFunc(s.rules.Hosts, value.Resolver.Converts)
	return s
}

// Chain is for a resolver that passes a question on.
func (s *setup) Chain() native.Resolver {
	if heard, ok := s.chain.(listening); ok {
		// The listeners are told of the question that was passed on, and not twice.
		return heard.Resolver
	}
	return s.chain
}

// Install lets the evaluation go on as it was, after the host's code has let another goroutine in.
func (s *setup) Install(e *value.Env) { e.Host.(*state).install(s) }

// Revive serves a resolver that kept its context after Eval had returned.
func (s *setup) Revive(ctx context.Context, vars any) *value.Env {
	revived := newState(s, true)
	revived.env.Vars, revived.env.Context = value.Of(vars), ctx
	return &revived.env
}

// covers reports whether merging another setup into s would change nothing.
func (s *setup) covers(other *setup) bool {
	a, b := &s.rules, &other.rules
	switch {
	case s == other:
		return true
	case a.Version != b.Version, a.Dialect != b.Dialect, b.NoCalls && !a.NoCalls, b.UnknownIsNull && !a.UnknownIsNull, b.Escape != nil && a.Escape == nil,
		b.JSONNumbers && !a.JSONNumbers, len(missing(b.Adapters, a.Adapters)) > 0, len(missing(other.listeners, s.listeners)) > 0,
		other.custom && !s.custom, other.readOnly && !s.readOnly, other.locale != language.Und && s.locale == language.Und,
		limits.Over(s.given, other.given) != s.given, slices.ContainsFunc(b.AllowLists, s.lacks):
		return false
	}
	return hasKeys(a.Imports, b.Imports) && hasKeys(a.StaticImports, b.StaticImports)
}

// missing returns the items that are not among others.
func missing[T comparable](items, among []T) []T {
	return slices.DeleteFunc(slices.Clone(items), func(item T) bool { return slices.Contains(among, item) })
}

func hasKeys[T any](m, of map[string]T) bool {
	for name := range of {
		if _, ok := m[name]; !ok {
			return false
		}
	}
	return true
}

// united returns the entries of both maps, and changes neither. The first wins.
func united[T any](over, under map[string]T) map[string]T {
	if under == nil {
		return over
	}
	both := maps.Clone(under)
	maps.Copy(both, over)
	return both
}

func (s *setup) lacks(list value.AllowList) bool {
	same := func(own value.AllowList) bool {
		return reflect.ValueOf(own).Pointer() == reflect.ValueOf(list).Pointer()
	}
	return !slices.ContainsFunc(s.rules.AllowLists, same)
}

// merge returns the setup for running an expression in a context, or inside
// another expression. The edition and the dialect are the inner one's, the policies of both
// apply, and otherwise the outer one wins where it has a setting.
func merge(outer, inner *setup) *setup {
	s := &setup{rules: outer.rules, resolver: outer.resolver, locale: outer.locale, readOnly: outer.readOnly || inner.readOnly}
	s.given, s.listeners = limits.Over(outer.given, inner.given), slices.Concat(outer.listeners, missing(inner.listeners, outer.listeners))
	s.rules.Version, s.rules.Dialect = inner.rules.Version, inner.rules.Dialect
	s.rules.NoCalls = outer.rules.NoCalls || inner.rules.NoCalls
	s.rules.UnknownIsNull = outer.rules.UnknownIsNull || inner.rules.UnknownIsNull
	s.rules.JSONNumbers, s.rules.Adapters = outer.rules.JSONNumbers || inner.rules.JSONNumbers, nil
	s.rules.Adapt(append(missing(inner.rules.Adapters, outer.rules.Adapters), outer.rules.Adapters...)...)
	for _, list := range inner.rules.AllowLists {
		if outer.lacks(list) {
			s.rules.AllowLists = append(slices.Clip(s.rules.AllowLists), list)
		}
	}
	if s.rules.Escape == nil {
		s.rules.Escape = inner.rules.Escape
	}
	s.rules.Imports = united(outer.rules.Imports, inner.rules.Imports)
	s.rules.StaticImports = united(outer.rules.StaticImports, inner.rules.StaticImports)
	if !outer.custom {
		s.resolver = inner.resolver
	}
	if s.locale == language.Und {
		s.locale = inner.locale
	}
	return s.finish()
}

// noWrites is merged in for a lambda that Eval made, wherever it runs.
var noWrites = (&setup{rules: value.Rules{Version: edition.Default}, readOnly: true}).finish()
