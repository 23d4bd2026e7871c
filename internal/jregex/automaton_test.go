package jregex

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/unified-el/el/internal/limits"
)

func TestTheTableAgreesWithRegexp(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	join := func(most int, parts ...string) string {
		var b strings.Builder
		for range random.IntN(most + 1) {
			b.WriteString(parts[random.IntN(len(parts))])
		}
		return b.String()
	}
	bounds, judged, matched := limits.Effective(limits.Limits{}), 0, 0
	for range 3000 {
		source := join(6, "a", "b", "B", ".", "[ab]", "[^a]", `\d`, `\s`, `\w`, "(a|bb)", "(?:b|)", "*", "+", "?", "*?", "{2}", "{1,3}", "|", "^", "$", `\b`, `\z`, `\Z`, `\A`, "(?i)", "(?m)", "(?s)", "é", `\R`)
		budget := &limits.Budget{Limits: &bounds}
		p, err := compile(budget, source, true)
		if err != nil || p.table == nil {
			continue
		}
		for range 30 {
			s := join(4, "a", "a", "b", "b", "A", "1", " ", "\n", "\r", "é")
			found, err := p.find(budget, s, 0)
			require.NoError(t, err)
			if matches, sure := p.table.run(s); sure {
				require.Equal(t, found != nil, matches, "%q on %q", source, s)
				judged, matched = judged+1, matched+min(len(found), 1)
			}
		}
	}
	require.Greater(t, judged, 10_000)
	require.Greater(t, matched, 500)
}
