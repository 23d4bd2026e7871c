package main

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestCheckSARIF(t *testing.T) {
	files{"a b/é.jsp": taglibCore + "\n😀<c:if test='a'/> #{a}", "b.bpmn": "", "c.jsp": "${a}"}.enter(t)
	read := func(path string, code int) string {
		got := invoke("check", "--sarif", path)
		assert.Equal(t, code, got.code)
		var log struct {
			Version string
			Runs    [1]struct {
				Tool struct {
					Driver struct{ Rules []struct{ ID string } }
				}
				Results json.RawMessage
			}
		}
		require.NoError(t, json.Unmarshal([]byte(got.stdout), &log))
		assert.Equal(t, "2.1.0", log.Version)
		assert.Contains(t, log.Runs[0].Tool.Driver.Rules, struct{ ID string }{"delimiter"})
		return string(log.Runs[0].Results)
	}
	assert.JSONEq(t, `[]`, read("c.jsp", exitOK))
	assert.JSONEq(t, `[
		{"ruleId": "condition", "level": "warning",
			"message": {"text": "the test is plain text, so it is always false (hint: put it in ${{...}})"},
			"locations": [{"physicalLocation": {"artifactLocation": {"uri": "a%20b/%C3%A9.jsp"},
				"region": {"startLine": 2, "startColumn": 14, "endLine": 2, "endColumn": 15}}}]},
		{"ruleId": "delimiter", "level": "error",
			"message": {"text": "JSP takes no #{{...}} in template text (hint: write ${{...}}, or \\#{{ for the characters themselves)"},
			"locations": [{"physicalLocation": {"artifactLocation": {"uri": "a%20b/%C3%A9.jsp"},
				"region": {"startLine": 2, "startColumn": 19, "endLine": 2, "endColumn": 20}}}]},
		{"ruleId": "file", "level": "error", "message": {"text": "the file is not XML: it has no root element"},
			"locations": [{"physicalLocation": {"artifactLocation": {"uri": "b.bpmn"}, "region": {"startLine": 1}}}]}]`, read(".", exitFailed))
	assertFails(t, invoke("check", "--sarif", "--json", "."), exitUsage, "--sarif goes with neither")
}
