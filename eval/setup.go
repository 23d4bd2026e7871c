package eval

import (
	"cmp"
	"maps"
	"slices"

	"golang.org/x/text/language"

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
	rules    value.Rules
	given    limits.Limits // with zeros for the defaults
	resolver resolvers.Resolver
	chain    native.Resolver
	locale   language.Tag
	// custom says that the chain is not the standard one, so every step must ask it.
	custom bool
	// direct says that neither the chain nor a policy stands between a node and a member.
	direct bool
	// plain says that nothing but the edition was set.
	plain bool
	// outer and inner are what this one was merged from.
	outer, inner *setup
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
	s := &setup{given: run.Limits, resolver: run.Chain, locale: run.Locale, rules: value.Rules{
		Version: version, NoCalls: run.NoCalls, Imports: run.Imports, UnknownIsNull: run.UnknownIsNull, Escape: run.Escape,
	}}
	if run.Allowed != nil {
		s.rules.AllowLists = []value.AllowList{run.Allowed}
	}
	if len(run.Resolvers) > 0 {
		s.resolver = resolvers.Composite(append(slices.Clip(run.Resolvers), cmp.Or(run.Chain, resolvers.Standard()))...)
	}
	return s.finish()
}

func (s *setup) finish() *setup {
	s.rules.Limits = limits.Effective(s.given)
	if s.resolver == nil {
		s.resolver = resolvers.Standard()
	}
	s.custom = s.resolver != resolvers.Standard()
	s.direct = !s.custom && !s.rules.Restricted()
	s.chain = s.resolver.(interface{ Native() native.Resolver }).Native()
	return s
}

// covers reports whether s already obeys another setup.
func (s *setup) covers(other *setup) bool {
	if other.plain || s == other {
		return true
	}
	return s.outer != nil && (s.outer.covers(other) || s.inner.covers(other))
}

// merge returns the setup for running an expression in a context, or inside
// another expression. The edition is the inner one's, the policies of both
// apply, and otherwise the outer one wins where it has a setting.
func merge(outer, inner *setup) *setup {
	s := &setup{rules: outer.rules, given: outer.given, resolver: outer.resolver, locale: outer.locale, outer: outer, inner: inner}
	s.rules.Version = inner.rules.Version
	if outer.covers(inner) {
		s.inner = plainSetups[inner.rules.Version]
		return s.finish()
	}
	s.given = limits.Over(outer.given, inner.given)
	s.rules.NoCalls = outer.rules.NoCalls || inner.rules.NoCalls
	s.rules.AllowLists = slices.Concat(outer.rules.AllowLists, inner.rules.AllowLists)
	s.rules.UnknownIsNull = outer.rules.UnknownIsNull || inner.rules.UnknownIsNull
	if s.rules.Escape == nil {
		s.rules.Escape = inner.rules.Escape
	}
	if inner.rules.Imports != nil {
		s.rules.Imports = maps.Clone(inner.rules.Imports)
		maps.Copy(s.rules.Imports, outer.rules.Imports)
	}
	if !outer.custom {
		s.resolver = inner.resolver
	}
	if s.locale == language.Und {
		s.locale = inner.locale
	}
	return s.finish()
}
