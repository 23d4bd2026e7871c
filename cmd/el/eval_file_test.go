package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

// answers returns what --in prints, without the file's name and the sources.
func answers(got outcome, name string) (lines []string) {
	for line := range strings.Lines(got.stdout) {
		answer, _, _ := strings.Cut(strings.TrimPrefix(line, name+":"), "  <- ")
		lines = append(lines, answer)
	}
	return lines
}

func TestEvalInAFile(t *testing.T) {
	const camunda, flowable = `<definitions xmlns:x="http://camunda.org/schema/1.0/bpmn">`, `<definitions xmlns:x="http://flowable.org/bpmn">`
	flow := func(condition string) string {
		return "\r\n<sequenceFlow><conditionExpression>" + condition + "</conditionExpression></sequenceFlow>"
	}
	for _, c := range []struct {
		name, content, flags string
		want                 []string
	}{
		{"camunda.bpmn", camunda + flow("\n ${n &gt;\n 1}\n") + flow("${o.isOpen()}") + flow("${dateTime().getYear() == 2024}") + "</definitions>",
			"--now 2024-05-01T00:00:00Z", []string{"3: true", "6: false", "7: true"}},
		{"values.bpmn", camunda + `<userTask name="${''}" x:assignee="a${n}" x:candidateUsers="${o}" x:formKey="${null}"/></definitions>`, "",
			[]string{`1: ""`, "1: a2", `1: {"open":false}`, "1: null"}},
		{"apart.bpmn", camunda + `<serviceTask x:expression="${execution.setVariable('n', 0)}"/>` + flow("${n == 2}") + "</definitions>", "",
			[]string{"1: null", "2: true"}},
		{"event.bpmn", camunda + "<conditionalEventDefinition><condition>${absent}</condition></conditionalEventDefinition></definitions>", "",
			[]string{"1: false"}},
		{"flowable.bpmn", flowable + flow("${var:eq(n, 2)}") + "</definitions>", "", []string{"2: true"}},
		{"chosen.bpmn", camunda + flow("${var:eq(n, 2)}") + "</definitions>", "--host flowable", []string{"2: true"}},
		{"table.dmn", `<definitions namespace="http://flowable.org/dmn"><inputExpression><text>n</text></inputExpression>` +
			"\n<inputEntry><text>&gt; 5</text></inputEntry></definitions>", "", []string{"2: false"}},
		{"page.jsp", "<p>${n + 1}\n${empty absent}", "", []string{"1: 3", "2: true"}},
		{"text.jsp", "${'1'}\n${'null'}\n${'error: x'}\n<c:if test=\"${'TRUE'}\">", "", []string{`1: "1"`, `2: "null"`, `3: "error: x"`, "4: true"}},
		{"lists.bpmn", camunda + flow("${l.add(1) &amp;&amp; l.size() == 1}") + flow("${empty l}") + "</definitions>", "--var l=[]", []string{"2: true", "3: true"}},
		{"ValidationMessages.properties", "# note\na = {n} or ${n + 1}", "", []string{"2: 2 or 3"}},
		{"workflow.xml", `<workflow-app name="w"><decision><switch>` + "\n<case>${size lt 1 * KB}</case></switch></decision></workflow-app>",
			"--var size=1000", []string{"2: true"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			files{c.name: c.content}.enter(t)
			got := invoke(strings.Fields("eval --var n=2 --var o.open=false --in " + c.name + " " + c.flags)...)
			assert.Equal(t, outcome{stdout: got.stdout}, got)
			assert.Equal(t, c.want, answers(got, c.name))
		})
	}
}

func TestEvalInStandardInput(t *testing.T) {
	got := pipe(example(t, "order.bpmn"), "eval", "--vars", "../../examples/order.json", "--in", "-")
	assert.Equal(t, []string{"8: false", "11: true", "13: Approve 1042"}, answers(got, "stdin"))
	assertFails(t, invoke("eval", "--in", "a.bpmn", "--in", "b.bpmn"), exitUsage, "name one file")
}

func TestEvalInACoordinator(t *testing.T) {
	const name = "../../examples/coordinator.xml"
	got := invoke("eval", "--in", name, "--vars", "../../examples/job.properties", "--now", "2024-03-01T08:00Z")
	assert.Equal(t, exitOK, got.code, got.stdout)
	assert.Subset(t, answers(got, name), []string{"10: 2024-02-29T08:00Z", "17: hdfs://cluster:8020/shop/orders/2024-02-29", "18: ada"})
}

func TestEvalInAFileGoesOnAfterAnError(t *testing.T) {
	const start = `<definitions xmlns:x="http://camunda.org/schema/1.0/bpmn">` + "\n"
	files{
		"a.bpmn":     start + "<conditionExpression>true</conditionExpression>\n<timeDate>${ordr}</timeDate>\n<timeDate>${1 &lt; 2}</timeDate></definitions>",
		"cut.bpmn":   start + "<timeDate>${1}</timeDate><time",
		"zeebe.bpmn": `<definitions xmlns:zeebe="http://camunda.org/schema/zeebe/1.0"/>`,
		"empty.bpmn": "<definitions/>",
		"notes.txt":  "${1}",
	}.enter(t)
	got := invoke("eval", "--var", "order=1", "--in", "a.bpmn")
	assert.Equal(t, exitFailed, got.code)
	assert.Regexp(t, `^a.bpmn:2: error: .*Boolean.*  <- true\na.bpmn:3: error: property not found: .*"order"\?\)  <- \$\{ordr\}\na.bpmn:4: true  <- `, got.stdout)
	assert.Regexp(t, `^\[\{"file":"a.bpmn","line":2,"column":22,"expression":"true","error":".*"expression":"\$\{1 < 2\}","value":true\}\]\n$`,
		invoke("eval", "--json", "--in", "a.bpmn").stdout)

	got = invoke("eval", "--in", "cut.bpmn")
	assert.Equal(t, exitFailed, got.code)
	assert.Equal(t, []string{"2: 1"}, answers(got, "cut.bpmn"))
	assert.Contains(t, got.stderr, "cut.bpmn:2:")

	assertFails(t, invoke("eval", "--in", "empty.bpmn"), exitOK, "the file has no expressions")
	for line, message := range map[string]string{
		"zeebe.bpmn": "another language", "notes.txt": "use el render", "absent.bpmn": "absent.bpmn: ",
		"a.bpmn --host oozie": "no file for the host oozie", "a.bpmn ${1}": "either an expression or --in",
	} {
		assertFails(t, invoke(strings.Fields("eval --in "+line)...), exitUsage, message)
	}
}
