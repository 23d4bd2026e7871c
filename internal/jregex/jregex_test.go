package jregex_test

import (
	"errors"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/jregex"
	"github.com/unified-el/el/internal/limits"
)

// TestAnyPatternIsRunOrExplained throws pieces of syntax together. A limit
// error on so short a pattern would mean that regexp refused its translation.
func TestAnyPatternIsRunOrExplained(t *testing.T) {
	const text = "ab\r\n😀 \xFF-]a\n"
	pieces := strings.Fields(`a b é ( ( ) ) (?: (?i) (?m) (?x) (?<n> [ [ ] ] ^ $ - && | * + ? {2} {0} {1,} { . # \ \Q \E \b \Z \R \d \W \x \u \0 \c \p \p{L}`)
	r, settings, ran := rand.New(rand.NewPCG(5, 6)), limits.Effective(limits.Limits{}), 0
	for range 20000 {
		pattern := ""
		for range r.IntN(8) {
			pattern += pieces[r.IntN(len(pieces))]
		}
		budget := &limits.Budget{Limits: &settings}
		replaced, err := jregex.Replace(budget, pattern, text, "$0", true)
		_, wholeErr := jregex.Matches(budget, pattern, text)
		switch {
		case err != nil && !errors.Is(err, diag.ErrEvaluation), (err == nil) != (wholeErr == nil):
			t.Fatalf("%q: searching gives %v, and matching %v", pattern, err, wholeErr)
		case err == nil && replaced != text:
			t.Fatalf("%q: replacing each match with itself gives %q", pattern, replaced)
		case err == nil:
			ran++
		}
	}
	if ran < 5000 {
		t.Errorf("only %d patterns were valid", ran)
	}
}
