package settings

import (
	"maps"
	"reflect"
	"slices"

	"golang.org/x/text/language"

	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/limits"
	"github.com/unified-el/el/internal/value"
)

// Covers reports whether merging another setup into s would change nothing.
func (s *Setup) Covers(other *Setup) bool {
	a, b := &s.Rules, &other.Rules
	switch {
	case s == other:
		return true
	case a.Version != b.Version, a.Dialect != b.Dialect, b.NoCalls && !a.NoCalls, b.UnknownIsNull && !a.UnknownIsNull, b.Escape != nil && a.Escape == nil,
		b.JSONNumbers && !a.JSONNumbers, len(missing(b.Adapters, a.Adapters)) > 0, len(missing(other.Listeners, s.Listeners)) > 0,
		other.Custom && !s.Custom, other.ReadOnly && !s.ReadOnly, other.Locale != language.Und && s.Locale == language.Und,
		limits.Over(s.Given, other.Given) != s.Given, slices.ContainsFunc(b.AllowLists, s.lacks):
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

func (s *Setup) lacks(list value.AllowList) bool {
	same := func(own value.AllowList) bool {
		return reflect.ValueOf(own).Pointer() == reflect.ValueOf(list).Pointer()
	}
	return !slices.ContainsFunc(s.Rules.AllowLists, same)
}

// Merge returns the setup for running an expression in a context, or inside
// another expression. The edition and the dialect are the inner one's, the policies of both
// apply, and otherwise the outer one wins where it has a setting.
func Merge(outer, inner *Setup) *Setup {
	s := &Setup{Rules: outer.Rules, Resolver: outer.Resolver, Locale: outer.Locale, ReadOnly: outer.ReadOnly || inner.ReadOnly}
	s.Given, s.Listeners = limits.Over(outer.Given, inner.Given), slices.Concat(outer.Listeners, missing(inner.Listeners, outer.Listeners))
	s.Rules.Version, s.Rules.Dialect = inner.Rules.Version, inner.Rules.Dialect
	s.Rules.NoCalls = outer.Rules.NoCalls || inner.Rules.NoCalls
	s.Rules.UnknownIsNull = outer.Rules.UnknownIsNull || inner.Rules.UnknownIsNull
	s.Rules.JSONNumbers, s.Rules.Adapters = outer.Rules.JSONNumbers || inner.Rules.JSONNumbers, nil
	s.Rules.Adapt(append(missing(inner.Rules.Adapters, outer.Rules.Adapters), outer.Rules.Adapters...)...)
	for _, list := range inner.Rules.AllowLists {
		if outer.lacks(list) {
			s.Rules.AllowLists = append(slices.Clip(s.Rules.AllowLists), list)
		}
	}
	if s.Rules.Escape == nil {
		s.Rules.Escape = inner.Rules.Escape
	}
	s.Rules.Imports = united(outer.Rules.Imports, inner.Rules.Imports)
	s.Rules.StaticImports = united(outer.Rules.StaticImports, inner.Rules.StaticImports)
	if !outer.Custom {
		s.Resolver = inner.Resolver
	}
	if s.Locale == language.Und {
		s.Locale = inner.Locale
	}
	return s.finish()
}

// NoWrites is merged in for a lambda that Eval made, wherever it runs.
var NoWrites = (&Setup{Rules: value.Rules{Version: edition.Default}, ReadOnly: true}).finish()
