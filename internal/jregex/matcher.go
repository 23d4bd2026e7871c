package jregex

import (
	"sync/atomic"
	"weak"

	"github.com/unified-el/el/internal/limits"
)

// Matcher returns Matches for one pattern, which it compiles when it is first used.
func Matcher(source string) func(b *limits.Budget, s string) (bool, error) {
	// The cache owns the pattern, so that its bound holds however many expressions are kept.
	var kept atomic.Pointer[weak.Pointer[pattern]]
	return func(b *limits.Budget, s string) (bool, error) {
		if known := kept.Load(); known != nil {
			if p := known.Value(); p != nil && b.Afford(p.bytes) == nil {
				return p.matches(b, s)
			}
		}
		p, err := compile(b, source, true)
		if err != nil {
			return false, err
		}
		known := weak.Make(p)
		kept.Store(&known)
		return p.matches(b, s)
	}
}

// Matches reports whether a pattern matches the whole of s.
func Matches(b *limits.Budget, source, s string) (bool, error) {
	p, err := compile(b, source, true)
	if err != nil {
		return false, err
	}
	return p.matches(b, s)
}

func (p *pattern) matches(b *limits.Budget, s string) (bool, error) {
	if p.table != nil {
		if err := b.Scan(2 * len(s)); err != nil {
			return false, err
		}
		if matches, sure := p.table.run(s); sure {
			return matches, nil
		}
	}
	found, err := p.find(b, s, 0)
	return found != nil, err
}
