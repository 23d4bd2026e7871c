package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestCheckKnowsTheHostOfEachInput(t *testing.T) {
	t.Chdir("testdata/check")
	for name, want := range map[string]string{
		"shelf.jsp":            `2:6: the library has no function "fn:lenght".*did you mean "fn:length"`,
		"nightly-workflow.xml": `4:26: Oozie has no function "wf:lastErorNode".*did you mean "wf:lastErrorNode"`,
		"badge.jsp":            `2:6: fn:substring takes 3 arguments, not 2`,
		"roster.jsp":           `2:6: nothing declares the prefix "fn"`,
		"refund.bpmn":          `5:38: .*3\.0.*Camunda has the syntax of EL 2\.2`,
		"greet.bpmn":           `4:53: .*3\.0.*Camunda has the syntax of EL 2\.2`,
		"permit.bpmn":          `5:28: the condition is plain text, so it is a String and never a Boolean`,
		"grant.bpmn":           `5:28: the condition is text with expressions in it, so it is a String and never a Boolean`,
		"hello.jsp":            `1:10: JSP takes no #\{...\} in template text`,
		"dispatch.bpmn20.xml":  `4:50: expected`,
		"tariff.bpmn":          `5:40: expected`,
		"tabs.jsp":             `2:15: warning: the test assigns`,
		"stock.jsp":            `2:13: warning: the test is plain text`,
		"notice.xhtml":         `4:32: warning: .*FACELETS_SKIP_COMMENTS`,
		"timer.xhtml":          `4:35: .*before JavaScript`,
		"menu.jsp":             `3:18: expected`,
		"help.properties":      "",
		"kiosk":                "",
		"kiosk/clock.jsp":      "",
		"entity.bpmn":          "",
		"instruction.bpmn":     "",
	} {
		t.Run(name, func(t *testing.T) {
			got, strict := invoke("check", name), invoke("check", "--strict", name)
			if want == "" {
				assert.Empty(t, got.stdout)
			} else {
				assert.Regexp(t, "^"+name+":"+want+".*\n$", got.stdout)
			}
			assert.Equal(t, want != "" && !strings.Contains(want, "warning"), got.code == exitFailed, got.stderr)
			assert.Equal(t, want != "", strict.code == exitFailed)
		})
	}
}
