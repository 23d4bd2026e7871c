// Package hosttest runs tables of expressions for the tests of the hosts.
package hosttest

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
)

// Variables decodes a JSON object, with exact numbers.
func Variables(t testing.TB, text string) (vars map[string]any) {
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	require.NoError(t, decoder.Decode(&vars))
	return vars
}

// Run evaluates each line of the form "source → text", or "source → error: a part of the message".
func Run(t *testing.T, lines string, vars any, options ...el.Option) {
	t.Helper()
	for line := range strings.Lines(strings.TrimSpace(lines)) {
		source, want, ok := strings.Cut(line, "→")
		require.True(t, ok, line)
		source, want = strings.TrimSpace(source), strings.TrimSpace(want)
		got, err := el.EvalAs[string](source, vars, options...)
		if part, fails := strings.CutPrefix(want, "error: "); fails {
			assert.ErrorContains(t, err, part, "%s gave %s", source, got)
		} else if assert.NoError(t, err) {
			assert.Equal(t, want, got, source)
		}
	}
}
