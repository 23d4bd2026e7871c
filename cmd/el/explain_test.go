package main

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
)

func TestExplainShowsWhatWasReached(t *testing.T) {
	got := invoke("eval", "--explain", "--var", "n=2", "${n > 1 && m}")
	assert.Equal(t, exitFailed, got.code)
	assert.Equal(t, "n > 1 && m failed\n├─ n > 1 → true\n│  └─ n → 2\n└─ m failed: there is no variable \"m\"\n", got.stdout)
	assert.Contains(t, got.stderr, "expression:1:12: property not found")
	assertFails(t, invoke("eval", "--explain", "${1 +}"), exitFailed, "syntax error")
}

func TestExplainAsJSON(t *testing.T) {
	var why el.Explanation
	require.NoError(t, json.Unmarshal([]byte(invoke("eval", "--explain", "--json", "--var", "a=true", "${a || b}").stdout), &why))
	assert.Equal(t, "true", why.Value)
	require.Len(t, why.Parts, 2)
	assert.Equal(t, &el.Explanation{Text: "b", Start: 7, End: 8, Skipped: true}, why.Parts[1])
}

func TestExplainAFile(t *testing.T) {
	files{"a.jsp": "${n > 1}"}.enter(t)
	assert.Equal(t, outcome{stdout: "a.jsp:1: true  <- ${n > 1}\n  n > 1 → true\n  └─ n → 2\n"}, invoke("eval", "--explain", "--var", "n=2", "--in", "a.jsp"))
	assert.Contains(t, invoke("eval", "--explain", "--json", "--var", "n=2", "--in", "a.jsp").stdout, `"value":true,"explanation":{"text":"n > 1"`)
}

func TestExplainAMessage(t *testing.T) {
	got := invoke("eval", "--explain", "--host", "validation", "--var", "max=2", "${max}, not ${max + 1}")
	assert.Equal(t, outcome{stdout: "'${max}, not ${max + 1}' → '$2, not 3'\n└─ max + 1 → 3\n   └─ max → 2\n"}, got)
}
