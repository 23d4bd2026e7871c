package main

import (
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestHosts(t *testing.T) {
	files{
		"v.json":                 `{"owner": {"name": "Ada", "open": true, "url": "u", "isOld": false, "pet": null}, "n": 1234.5, "min": 2}`,
		"messages.properties":    "short=at least {min}",
		"messages_de.properties": "short=mindestens {min}",
	}.enter(t)
	for _, c := range []struct{ flags, source, want string }{
		{"--host camunda --now 2024-01-31T09:00:00+01:00", "${dateTime().plusMonths(1).toString('yyyy-MM-dd HH:mm')}", "2024-02-29 09:00"},
		{"--host camunda", "${execution.getVariable('owner').getName()}", "Ada"},
		{"--host camunda", "${owner.isOpen()} ${owner.getURL()} ${owner.isOld()} ${empty owner.getPet()} ${owner.isEmpty()}", "true u false true false"},
		{"--host camunda --edition 3.0", "${[1].size()}", "1"},
		{"--host FLOWABLE", "${var:eq(min, 2)} ${owner.getName()}", "true Ada"},
		{"--host oozie --now 2024-03-10T08:00Z", "${timestamp()} ${coord:nominalTime()} ${owner.getName()}", "2024-03-10T08:00Z 2024-03-10T08:00Z Ada"},
		{"--host oozie --var a.b=1.10 --var owner.name=Bo", "${wf:conf('a.b')} ${owner.name}", "1.10 Bo"},
		{"--host validation --locale de_DE.UTF-8", "{min}: ${formatter.format('%,.2f', n)}", "2: 1.234,50"},
		{"--host validation --var validatedValue=abc --level bean-methods", "${validatedValue.length()}", "3"},
		{"--host validation --messages messages.properties --locale de-CH", "{short}", "mindestens 2"},
	} {
		args := append(strings.Fields(c.flags), "--vars", "v.json")
		assert.Equal(t, outcome{stdout: c.want + "\n"}, invoke(append([]string{"eval", c.source}, args...)...), c.source)
		assert.Equal(t, outcome{stdout: c.want}, pipe(c.source, append([]string{"render", "-"}, args...)...), c.source)
	}
	assertFails(t, invoke("eval", "--host", "camunda", "${[1]}"), exitFailed, "syntax error")
	assertFails(t, invoke("eval", "--host", "camunda", "--vars", "v.json", "${owner.getNmae()}"), exitFailed, `did you mean "name"?`)
}

func TestFailedTermOfAMessageStaysAsWritten(t *testing.T) {
	got := invoke("eval", "--host", "validation", "${a} ${1 + 1} ${b}")
	assert.Equal(t, exitFailed, got.code)
	assert.Equal(t, "${a} 2 ${b}\n", got.stdout)
	assert.Equal(t, 2, strings.Count(got.stderr, "there is no variable"), got.stderr)
}

func TestPropertiesAsVariables(t *testing.T) {
	files{
		"job.properties": "# note\r\nv = 1.10\r\ndb.host: h\xe5\r\nlog=a\r\nlog.level=b\r\nurl=//${db.host}/\\\r\n  x \r\n",
		"job.xml":        "<configuration><property><name>a.b</name><value>1</value></property></configuration>",
		"bad.properties": "a=1\nb=\\u12",
	}.enter(t)
	assert.Equal(t, outcome{stdout: `["1.10","hå","a","//${db.host}/x "]` + "\n"}, invoke("eval", "--json", "--vars", "job.properties", "${[v, db.host, log, url]}"))
	assert.Equal(t, outcome{stdout: "//hå/x|b|1\n"},
		invoke("eval", "--host", "oozie", "--vars", "job.properties", "--vars", "job.xml", "${url}|${wf:conf('log.level')}|${wf:conf('a.b')}"))
	assertFails(t, invoke("eval", "--vars", "bad.properties", "${1}"), exitUsage, "bad.properties")
}

func example(t *testing.T, name string) string {
	content, err := os.ReadFile("../../examples/" + name)
	require.NoError(t, err)
	return string(content)
}

func TestRenderMaterializesACoordinator(t *testing.T) {
	whole := example(t, "coordinator.xml")
	datasets := whole[strings.Index(whole, "<datasets>"):strings.Index(whole, "<input-events>")]
	including := strings.Replace(whole, datasets, "<datasets><include>${root}/shared/sets.xml</include></datasets>", 1)
	files{
		"job.properties": example(t, "job.properties"), "coordinator.xml": whole,
		"app/coordinator.xml": including, "app/shared/sets.xml": datasets, "alone/coordinator.xml": including,
	}.enter(t)
	args := []string{"render", "--host", "oozie", "--vars", "job.properties", "--now", "2024-03-01T09:00:00+01:00"}
	for _, name := range []string{"coordinator.xml", "app/coordinator.xml"} {
		got := invoke(append(args, name)...)
		assert.Equal(t, exitOK, got.code, got.stderr)
		assert.Contains(t, got.stdout, "<value>hdfs://cluster:8020/shop/orders/2024-02-29</value>", name)
	}
	assertFails(t, invoke(append(args, "alone/coordinator.xml")...), exitFailed, "put a copy of hdfs://cluster:8020/shop/shared/sets.xml")
}

func TestIncludedDatasetsAreFoundInTheProject(t *testing.T) {
	whole := example(t, "coordinator.xml")
	datasets := whole[strings.Index(whole, "<datasets>"):strings.Index(whole, "<input-events>")]
	including := func(path string) string {
		return strings.Replace(whole, datasets, "<datasets><include>${root}/"+path+"</include></datasets>", 1)
	}
	files{
		"job.properties": example(t, "job.properties"), "repo/.git/HEAD": "", "repo/oozie/orders/sets.xml": datasets, "outside/sets.xml": datasets,
		"repo/oozie/a/b/near.xml": including("current/oozie/orders/sets.xml"),
		"repo/oozie/a/b/out.xml":  including("outside/sets.xml"), "repo/oozie/orders/c/namesake.xml": including("other/sets.xml"),
	}.enter(t)
	args := strings.Fields("render --host oozie --vars job.properties --now 2024-03-01T08:00Z")
	assert.Contains(t, invoke(append(args, "repo/oozie/a/b/near.xml")...).stdout, "shop/orders/2024-02-29")
	for _, name := range []string{"repo/oozie/a/b/out.xml", "repo/oozie/orders/c/namesake.xml"} {
		assertFails(t, invoke(append(args, name)...), exitFailed, "put a copy of")
	}
}

func TestNotes(t *testing.T) {
	const coordinator = "render --host oozie --vars ../../examples/job.properties ../../examples/coordinator.xml"
	for line, note := range map[string]string{
		"eval --now 2024-03-01T08:00Z ${1}":      "--now has no effect without --host",
		"eval --locale de ${1}":                  "only with --host validation",
		coordinator:                              "the nominal time is the present",
		coordinator + " --now 1999-01-01T00:00Z": "Oozie has no action at --now",
	} {
		got := invoke(strings.Fields(line)...)
		assert.Equal(t, exitOK, got.code, line)
		assert.Contains(t, got.stderr, note, line)
	}
}

func TestRenderAWorkflow(t *testing.T) {
	const head = `<workflow-app xmlns="uri:oozie:workflow:0.5" name="w">` + "\n<kill name=\"k\"><message>"
	const tail = "</message></kill></workflow-app>"
	files{
		"workflow.xml":       head + "${queue} ${1 &lt; 2} ${wf:id()}" + tail,
		"config-default.xml": "<configuration><property><name>queue</name><value>R&amp;D</value></property></configuration>",
	}.enter(t)
	got := invoke("render", "--host", "oozie", "workflow.xml")
	assert.Equal(t, exitOK, got.code)
	assert.Equal(t, head+"R&amp;D true ${wf:id()}"+tail, got.stdout)
	assert.Regexp(t, `^workflow.xml:2:\d+: note: left as it is: `, got.stderr)
}
