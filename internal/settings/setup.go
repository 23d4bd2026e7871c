package settings

import (
	"cmp"
	"context"
	"slices"
	"unique"

	"golang.org/x/text/language"

	"github.com/unified-el/el/internal/dialect"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/limits"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/resolvers"
)

// Setup is the settings of an evaluation in the form that it uses. It never changes.
type Setup struct {
	Rules     value.Rules
	Given     limits.Limits // with zeros for the defaults
	Resolver  resolvers.Resolver
	Chain     native.Resolver
	Locale    language.Tag
	Listeners []*Listener
	// Custom says that the chain is not the standard one, and Converts that it has a converter of the host's.
	Custom, Converts bool
	// Plain says that nothing but the edition was set.
	Plain bool
	// ReadOnly forbids writes even in a context that allows them.
	ReadOnly bool
}

var plainSetups = func() (all [edition.Default + 1]*Setup) {
	for version := range all {
		if edition.Known(edition.Version(version)) {
			all[version] = (&Setup{Rules: value.Rules{Version: edition.Version(version)}, Plain: true}).finish()
		}
	}
	return all
}()

// Default is the setup of no options.
var Default = plainSetups[edition.Default]

// Setup returns the form in which an evaluation uses the settings.
func (s *Of[F, V]) Setup() *Setup {
	version, run := cmp.Or(s.Version, edition.Default), s.Run
	if run == nil {
		return plainSetups[version]
	}
	return run.setup(version)
}

func (run *Run) setup(version edition.Version) *Setup {
	s := &Setup{Given: run.Limits, Resolver: run.Chain, Locale: run.Locale, Listeners: run.Listeners, Rules: value.Rules{
		Version: version, Dialect: run.Dialect, NoCalls: run.NoCalls, Imports: run.Imports, UnknownIsNull: run.UnknownIsNull, Escape: run.Escape,
	}}
	s.Rules.StaticImports, s.Rules.JSONNumbers = run.StaticImports, run.JSONNumbers
	s.Rules.Adapt(run.Adapters...)
	if run.Allowed != nil {
		s.Rules.AllowLists = []value.AllowList{run.Allowed}
	}
	if len(run.Resolvers) > 0 {
		s.Resolver = resolvers.Composite(append(slices.Clip(run.Resolvers), cmp.Or(run.Chain, resolvers.Standard()))...)
	}
	return s.finish()
}

func (s *Setup) finish() *Setup {
	s.Rules.Limits, s.Rules.Setup = limits.Effective(s.Given), s
	s.Rules.Dialect = cmp.Or(s.Rules.Dialect, dialect.Standard)
	if s.Resolver == nil {
		s.Resolver = resolvers.Standard()
	}
	s.Custom = s.Resolver != resolvers.Standard()
	s.Chain = s.Resolver.(interface{ Native() native.Resolver }).Native()
	native.Adopt(&s.Rules, s.Chain)
	if slices.ContainsFunc(s.Listeners, func(l *Listener) bool { return l.PropertyResolved != nil }) {
		s.Chain, s.Rules.Key = listening{s.Chain}, unique.Make("listening "+s.Rules.Key.Value())
	}
	s.Converts = slices.ContainsFunc(s.Rules.Hosts, value.Resolver.Converts)
	return s
}

// Unheard returns the chain for a resolver that passes a question on.
func (s *Setup) Unheard() native.Resolver {
	if heard, ok := s.Chain.(listening); ok {
		// The listeners are told of the question that was passed on, and not twice.
		return heard.Resolver
	}
	return s.Chain
}

// host is what lies behind the Env of an evaluation that has a setup.
type host interface {
	Install(*Setup)
	Revive(s *Setup, ctx context.Context, vars any) *value.Env
	Public() resolvers.Context
}

// Install lets the evaluation go on as it was, after the host's code has let another goroutine in.
func (s *Setup) Install(e *value.Env) { e.Host.(host).Install(s) }

// Revive serves a resolver that kept its context after Eval had returned.
func (s *Setup) Revive(over *value.Env, ctx context.Context, vars any) *value.Env {
	return over.Host.(host).Revive(s, ctx, vars)
}
