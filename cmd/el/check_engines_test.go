package main

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

const (
	xmlnsCamunda  = ` xmlns:x="http://camunda.org/schema/1.0/bpmn"`
	xmlnsFlowable = ` xmlns:x="http://flowable.org/bpmn"`
	xmlnsActiviti = ` xmlns:x="http://activiti.org/bpmn"`
)

func model(namespace, steps string) string {
	return `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL"` + namespace + `><process>` + steps + `</process></definitions>`
}

func flows(conditions ...string) (all string) {
	for _, condition := range conditions {
		all += "<sequenceFlow><conditionExpression>" + condition + "</conditionExpression></sequenceFlow>\n"
	}
	return all
}

var engineSamples = map[string]string{
	"camunda-conditions.bpmn": model(xmlnsCamunda, flows("\n  ${a}\n", "", "‸true", "‸${a} ${b}", "‸${a}}", "${‸a + 1}", "${‸'true'}", "${‸a ? 1 : 2}",
		"${a ? ⚠'yes' : b}", "‸$ {a}", "${a.stream().anyMatch(x ‸-> x)}")+
		`<exclusiveGateway default="rest"/><sequenceFlow id="rest"><conditionExpression>otherwise</conditionExpression></sequenceFlow>
		<sequenceFlow sourceRef="fork"><conditionExpression>always</conditionExpression></sequenceFlow><parallelGateway id="fork"/>
		<multiInstanceLoopCharacteristics><completionCondition>‸done</completionCondition></multiInstanceLoopCharacteristics>
		<conditionalEventDefinition><condition>‸a == 1</condition></conditionalEventDefinition>`),
	"camunda-calls.bpmn": model(xmlnsCamunda, flows("${now() > a}", "${‸now(1) > a}", "${‸datetime() > a}", "${rate(a)}", "${t(a)}", "${acme:rate(a)}",
		"${⚠currentUserId() == a}", "${⚠var:exists(a)}", "${⚠exection.getVariable('a')}", "${execution.⚠getVariabel('a')}", "${execution.getVariables().a}")+
		`<serviceTask x:delegateExpression="⚠mailer"/><serviceTask x:expression="⚠mailer.send()"/><serviceTask x:expression="sent" x:resultVariable="state"/>
		<scriptTask scriptFormat="groovy"><script>${a ‸b}</script></scriptTask><serviceTask name="${no el}"/>`),
	"flowable.bpmn": model(xmlnsFlowable, flows("${var:eq(a, 1)}", "${‸var:equal(a, 1)}", "${‸var:isBlank(a)}", "${‸var:eq(a)}", "${‸vra:eq(a, 1)}",
		"${a.stream().anyMatch(x -> x)}", "${acme:rate(a)}", "${a ‸= 1}")+
		`<serviceTask name="${a ‸b}"/><scriptTask scriptFormat="groovy"><script>${no el}</script></scriptTask><laneSet><lane name="${no el}"/></laneSet>`),
	"flowable-collections.bpmn": model(xmlnsFlowable, `<x:collection x:class="Parser"><x:string>["${no el}"]</x:string></x:collection>
		<x:collection x:class="Parser"><x:expression>${a ‸b}</x:expression></x:collection>`),
	"activiti.bpmn": model(xmlnsActiviti, flows("${var:eq(a, 1)}", "${now() > dateTime()}", "${a ? b : not c}", "${a ‸= 1}", "‸a")),
	"unknown.bpmn":  model("", flows("${a ⚠= 1}", "${a ‸b}", "⚠a > 1")),
	"xpath.bpmn":    model("", flows("a > 1")),
	"standard.bpmn": model(xmlnsActiviti, flows("not(bpmn:getDataObject('approved'))", "⚠= a > 1")),
	"zeebe.bpmn":    model(` xmlns:zeebe="http://camunda.org/schema/zeebe/1.0"`, flows("= a > 1", "a > 1", "${no el}")),
	"sketch.bpmn":   `<definitions` + xmlnsCamunda + `><process isExecutable="false">` + flows("yes", "${a ⚠b}") + `</process></definitions>`,
	"flowable.cmmn": `<definitions xmlns:x="http://flowable.org/cmmn"><ifPart><condition>‸true</condition></ifPart>
		<requiredRule><condition>true</condition></requiredRule><repetitionRule><condition>⚠again</condition></repetitionRule></definitions>`,
	"camunda.cmmn": `<definitions xmlns:x="http://camunda.org/schema/1.0/cmmn"><requiredRule><condition><body>‸true</body></condition></requiredRule></definitions>`,

	"workflow.xml": `<workflow-app xmlns="uri:oozie:workflow:0.5"><parameters><property><value>${a.b.1}</value></property></parameters>
		<a>${concat(a, b)} ${‸concat(a, b, c)} ${‸conact(a, b)} ${‸wf:nothing()} ${‸fw:id()} ${⚠id()} ${acme:rate(1)} ${‸coord:nominalTime()}</a>
		<b>${⚠oozie.libpath} ${⚠name-node} ${a - b} ${n-1} ${wf:actionData('a').key} ${‸a.length()}</b>
		<switch><case> ${a} </case><case>⚠${a} == 1</case><case>⚠a gt 1</case></switch></workflow-app>`,
	"datasets.xml": `<datasets><dataset frequency="${‸coord:day(1)}" initial-instance="${start}"/></datasets>`,
	"coordinator.xml": `<coordinator-app xmlns="uri:oozie:coordinator:0.4" frequency="${coord:days(1)}">
		<a>${‸wf:id()} ${⚠concat(a, b)} ${‸coord:dateOffset(a, 1)}</a></coordinator-app>`,

	"ValidationMessages.properties": `a = ${formatter.format('%1$.2f', validatedValue)} $${no el} ${a ? '\\{' : '\\}'}
b = ${‸fn:length(validatedValue)} ${⚠validatedvalue}
c = at least ⚠{min
d = ${value} of max‸}`,
}

func TestCheckKnowsEachEngine(t *testing.T) {
	for name, sample := range engineSamples {
		t.Run(name, func(t *testing.T) { assertFindings(t, files{name: sample}) })
	}
}

func TestCheckTakesTheEngineAndItsFunctionsFromFlags(t *testing.T) {
	assertFindings(t, files{"a.bpmn": model("", flows("${a ‸= 1}", "‸a"))}, "--engine", "camunda")
	assertFindings(t, files{"a.bpmn": model(xmlnsFlowable, flows("${var:isBlank(a)}", "${acme:rate(a)}", "${‸acme:other(a)}"))},
		"--function", "var:isBlank", "--function", "acme:rate")
	assertFails(t, invoke("check", "--function", "a b", "."), exitUsage, "give a name such as")
}

func TestCheckCountsWarningsApart(t *testing.T) {
	files{"a.bpmn": model(xmlnsCamunda, flows("${a b}", "${exection.id}"))}.enter(t)
	assert.Equal(t, "2 expressions in 1 file: 2 findings (1 error, 1 warning)\n", invoke("check", ".").stderr)
}
