package main

import (
	"strings"
	"testing"
)

func coordinator(content string) string {
	return `<coordinator-app xmlns="uri:oozie:coordinator:0.5">` + content + `</coordinator-app>`
}

var slipSamples = map[string]string{
	"delimiters.jsp": taglibFn + taglibCore + `${user.name} ⚠$ {order.id} ⚠{$order.id} ⚠$(user.name), ⚠{user.name} ⚠{fn:length(a)}
		<input value="⚠$(token)"/><c:out value="⚠$order.id}"/><c:forEach var="row" items="⚠{rows.all}">⚠{row}</c:forEach>`,
	"no-delimiters.jsp": taglibCore + `${user} $ {price} {$wiki} /users/{id} {0} {{user}} %{user} \${user} \#{user} $(date) {a.b} {user name}
		<a onclick="if (a) x(); {user.go()}" href="javascript:$(user)"/> $(user).hide() function () {user.save()}
		<script>$(user); <c:out value="x"/> f({user})</script><style>a {user}</style><pre>$ {user}</pre><script src="a"/> ⚠{user}`,
	"delimiters.xhtml": `<html` + xmlnsFaces + `>⚠# {cart.total} #{'#'}{cart.total} &#123;cart.total} <!-- # {cart.total} -->
		<h:outputScript>f({cart.total})</h:outputScript><h:form rowTemplate="{row.id}" title="{title}" id="⚠#(id)"/>#{cart}</html>`,
	"delimiters.bpmn": model(xmlnsCamunda, `<userTask x:assignee="⚠{owner}" name="Approve ⚠$ {order.id}" x:formKey="/forms/{id}"/>`+flows("‸{a}", "‸{a} or {b}")),
	"delimiters.xml": `<workflow-app xmlns="uri:oozie:workflow:0.5"><a>⚠#{queue} ${root}/⚠{wf:user()}/⚠{root}/{a,b}/{day}</a><a>⚠$(input)/x</a>
		<a>echo $(date) | awk '{$1}'</a><file>${a}#${b}</file></workflow-app>`,
	"ValidationMessages.properties": "a = ⚠{validatedValue} is not #{value}, $ {max} or {my.key}\nb = ⚠#{max + 1} ⚠$ {formatter.format('%d', max)}",
	"plain.properties":              "a = $ {a.b} {$a.b} $(a.b) #{a matches 'x'} #{a.?[b]} ${a??}",

	"slips.jsp":         taglibFn + `${⚠{a.b}} ${{1}} ${{a, b}} ${⚠fn.length(a)} ${fn.other(a)} ${⚠a = null ? 1 : 2} ${⚠a = true ? 1 : 2} ${a = b ? 1 : 2}`,
	"sketch.bpmn":       `<definitions` + xmlnsCamunda + `><process isExecutable="false">` + flows("⚠${a} and ${b}", "a and b") + `</process></definitions>`,
	"functions.dmn":     `<definitions xmlns="http://flowable.org/dmn"><outputEntry><text>${⚠collection:size(a)} ${acme:size(a)}</text></outputEntry></definitions>`,
	"repeated.jsp":      taglibCore + `${a + 1} <c:if test="${⚠a + 1}"/> ${a} ‸#{a} ${⚠sesionScope} ${⚠sesionScope}`,
	"feel.bpmn":         model(xmlnsCamunda, flows("${a}", "‸= a")),
	"tokens.xhtml":      `<html` + xmlnsFaces + `>#{@bean@.@app.method@} #{‸@bean@ b} #{a‸@b}<h:form rendered="#{@bean@.on}"/></html>`,
	"assignments.xhtml": `<html` + xmlnsFaces + `>#{n = 0}<h:link if="#{⚠a.b = null}" value="#{a = b}" action="#{a.open = true}"/></html>`,
	"listing.xhtml":     `<html><pre>echo ${HOME:-/root}</pre><p><code>${no el}</code> ${a ‸b}</p></html>`,
	"chapter.xhtml":     `<html xmlns:epub="http://www.idpf.org/2007/ops"><p>${no el}</p></html>`,

	"operators.xml": `<workflow-app xmlns="uri:oozie:workflow:0.5"><decision><switch><case>${a ⚠> 1 ⚠&amp;&amp; (b) ⚠&lt;= 2 || c gt 3}</case>
		<case><![CDATA[${a > 1}]]></case></switch></decision><kill><message>${a > 1} ${records} ${⚠RECORD_} ${⚠conf('a')}</message></kill></workflow-app>`,
	"places.xml": coordinator(`<dataset frequency="${‸coord:current(1)}" initial-instance="${coord:dateOffset(a, 1, 'DAY')}">
		<uri-template>${coord:user()}/${‸coord:nominalTime()}</uri-template></dataset>
		<data-in name="orders"><instance>${coord:current(‸coord:days(1))}</instance></data-in><data-out name="report"/><or name="either"/>
		<value>${coord:dataIn('orders')} ${coord:dataIn('either')} ${coord:dataIn(‸'order')} ${coord:dataIn(‸'report')} ${coord:dataIn(a)}
		${coord:dataOut('report')} ${coord:formatTime(‸coord:current(0), 'yyyy')}</value>`),
	"named-later.xml": coordinator(`<data-in name="${input}"/><value>${coord:dataIn('orders')}</value>`),
}

func TestCheckFindsSlipsAndPassesWhatOnlyLooksLikeThem(t *testing.T) {
	for name, sample := range slipSamples {
		t.Run(name, func(t *testing.T) { assertFindings(t, files{name: sample}) })
	}
}

func TestCheckPassesLongRunsOfDelimiters(t *testing.T) {
	const times = 20_000
	assertFindings(t, files{
		"a.jsp": strings.Repeat("{", times) + strings.Repeat("$(", times) + strings.Repeat(" {a} <pre/>", times) + "$" + strings.Repeat(" ", times),
	})
}
