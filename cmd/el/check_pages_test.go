package main

import (
	"fmt"
	"os"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const (
	page        = `<%@ page contentType="text/html" %>`
	taglibFn    = `<%@ taglib prefix="fn" uri="http://java.sun.com/jsp/jstl/functions" %>`
	taglibCore  = `<%@ taglib prefix="c" uri="jakarta.tags.core" %>`
	xmlnsJSP    = ` xmlns:jsp="http://java.sun.com/JSP/Page"`
	xmlnsFaces  = ` xmlns="http://www.w3.org/1999/xhtml" xmlns:h="jakarta.faces.html" xmlns:ui="jakarta.faces.facelets"`
	xmlnsFn     = ` xmlns:fn="http://xmlns.jcp.org/jsp/jstl/functions"`
	shopLibrary = `<taglib xmlns="https://jakarta.ee/xml/ns/jakartaee" version="3.0"><uri> urn:shop </uri>
		<function><name>price</name><function-signature>java.lang.String format(java.util.Map&lt;String, Long>,
			int)</function-signature></function>
		<function><name>all</name><function-signature>boolean all(boolean[])</function-signature></function>
		<tag><name>raw</name><body-content>tagdependent</body-content></tag>
		<tag><name>box</name><attribute><name>id</name></attribute><attribute><name>title</name><rtexprvalue>true</rtexprvalue></attribute>
			<attribute><name>value</name><deferred-value/></attribute></tag>
	</taglib>`
)

func webXML(content string) string { return `<web-app version="6.0">` + content + `</web-app>` }

func group(pattern, settings string) string {
	return `<jsp-config><jsp-property-group><url-pattern>` + pattern + `</url-pattern>` + settings + `</jsp-property-group></jsp-config>`
}

func parameter(name, value string) string {
	return `<context-param><param-name>` + name + `</param-name><param-value>` + value + `</param-value></context-param>`
}

var applications = map[string]files{
	"only the composition that ends first is kept": {
		"siblings.xhtml": `<html` + xmlnsFaces + `><ui:composition>#{a ‸b}</ui:composition><ui:component id="#{no el}">#{no el}</ui:component></html>`,
		"nested.xhtml": `<ui:composition` + xmlnsFaces + `>#{no el}<p title="#{no el}"><ui:composition><b>#{a ‸b}</b></ui:composition>#{no el}</p>
			<ui:composition>#{no el}</ui:composition>#{no el}</ui:composition>`,
		"composite.xhtml": `<ui:component` + xmlnsFaces + ` xmlns:cc="jakarta.faces.composite"><cc:interface><cc:attribute default="#{a ‸b}"/></cc:interface>
			<cc:implementation>#{a ‸b}</cc:implementation></ui:component>`,
	},
	"JSTL's functions": {
		"a.jsp": taglibFn + taglibCore + `${fn:length(a)} ${‸fn:size(a)} ${‸fn:trim()} ${‸c:length(a)} ${‸fm:length(a)} ${⚠length(a)} ${twice(a)}
			${a ? b : fn:length(c)} ${(trim -> trim(a))(f)}`,
	},
	"a library by its URI, its path and web.xml": {
		"lib/META-INF/shop.tld": shopLibrary,
		"app/WEB-INF/other.tld": shopLibrary,
		"app/WEB-INF/web.xml":   webXML(`<jsp-config><taglib><taglib-uri>named</taglib-uri><taglib-location>other.tld</taglib-location></taglib></jsp-config>`),
		"app/a.jsp": `<%@ taglib prefix="a" uri="urn:shop" %><%@ taglib prefix="b" uri="/WEB-INF/other.tld" %><%@ taglib prefix="c" uri="named" %>
			<%@ taglib prefix="d" uri="urn:elsewhere" %><%@ taglib prefix="t" tagdir="/WEB-INF/tags" %>
			${a:price(m, 1)} ${‸a:format(m, 1)} ${‸b:price(m)} ${‸c:prise(m, 1)} ${a:all(x, y, z)} ${d:anything()} ${‸t:f()}`,
	},
	"what a tag takes": {
		"WEB-INF/shop.tld":      shopLibrary,
		"WEB-INF/tags/code.tag": `<%@ tag body-content="tagdependent" %>`,
		"a.jsp": taglibCore + `<%@ taglib prefix="s" uri="urn:shop" %><%@ taglib prefix="t" tagdir="/WEB-INF/tags" %><%@ taglib prefix="x" uri="/struts-tags" %>
			<s:raw>${no el}</s:raw><t:code>${no el}</t:code><s:raw/>${a ‸b}<s:box id="‸${a}" title="‸#{a}" value="‸${a}" other="${a}"/><s:box value="#{a}"/>
			<c:out value="‸#{a}"/><c:forEach items="#{a}" var="‸${b}"/><jsp:include page="‸#{a}"/>
			<x:select list="#{'a':'b'}" value="%{#{no el}}"/><x:if test="plain"/>`,
	},
	"tests": {
		"a.jsp": taglibCore + `<c:if test="true"/><c:if test="<%= a %>"/><c:if test="${a}${b}"/><c:if test="${a ? 'true' : 'false'}"/>
			<c:when test="⚠${a} && ${b}"/><c:if test="⚠${a} "/><c:if test="${⚠a = 1}"/><c:if test="${⚠a + 1}"/><c:if test="⚠a > 1"/>
			<c:out value="⚠$(a.b)"/><c:out value="${a}⚠}"/> ${⚠sesionScope.a} ${pageContext.request.⚠contextpath} ${params} ${pageContext.request.other}`,
		"a.xhtml": `<html` + xmlnsFaces + ` xmlns:jsf="jakarta.faces"><input disabled="disabled" jsf:rendered="⚠a.b"/>
			<h:inputText rendered="⚠#{a} and #{b}" required="TRUE" disabled="⚠disabled" value="⚠{a.b}" title="#{a} ‸${b}" readonly="#{⚠a = b}"/></html>`,
	},
	"includes": {
		"WEB-INF/web.xml":    webXML(""),
		"WEB-INF/libs.inc":   `<%@ include file="more.jspf" %>`,
		"WEB-INF/more.jspf":  taglibFn + `<%@ include file="libs.inc" %>`,
		"shop/a.jsp":         `<%@ include file="/WEB-INF/libs.inc" %><jsp:directive.include file="part.jsp"/>${‸fn:size(a)}`,
		"shop/part.jsp":      page + `${fn:length(a)} ${‸fn:size(a)} ${‸my:f()}`,
		"part.jsp":           page + `${‸fn:length(a)}`,
		"missing.jsp":        `<%@ include file="generated.jspf" %>${my2:f()}`,
		"WEB-INF/alone.jspf": `${fn:length(a)} ${⚠fn:lenght(a)} ${fn:other(a)} ${⚠my:f()}`,
		"off.jsp":            `<%@ page isELIgnored="true" %><%@ include file="script.jspf" %>`,
		"script.jspf":        `${no el}`,
	},
	"fragments by themselves": {
		"a.jspf":  `${fn:length(a)} ${my:f()} <c:if test="⚠a"/>`,
		"b.jsp":   `<p>${fn:length(a)}</p>`,
		"c.jsp":   `<%@ include file="/elsewhere.jsp" %>${fn:length(a)} ${⚠fn:substring(a, 1)}`,
		"d.xhtml": `<ui:composition` + xmlnsFaces + `>#{fn:length(a)} #{my:f()}</ui:composition>`,
	},
	"preludes": {
		"WEB-INF/web.xml":     webXML(group("/shop/*", `<include-prelude>/WEB-INF/prelude.jsp</include-prelude>`)),
		"WEB-INF/prelude.jsp": taglibFn,
		"shop/a.jsp":          page + `${fn:length(a)} ${‸fn:size(a)}`,
		"a.jsp":               page + `${‸fn:length(a)}`,
	},
	"a page whose tags show that it is a fragment": {
		"libs.jspf": taglibFn + `<%@ taglib prefix="s" uri="urn:shop" %>`,
		"part.jsp":  taglibCore + `<s:box/>${fn:length(a)}`,
		"page.jsp":  taglibCore + `<html><s:box/>${‸fn:length(a)}`,
		"feed.jsp":  taglibCore + `<atom:link/>${‸fn:length(a)}`,
	},
	"a module that is laid over another": {
		"base/WEB-INF/web.xml":        `<web-app version="2.4">` + group("*.jsp", `<include-prelude>/p.jspf</include-prelude>`) + `</web-app>`,
		"theme/src/main/webapp/a.jsp": page + `${fn:length(a)} ⚠#{a} #{no el}`,
		"own/WEB-INF/web.xml":         webXML(""),
		"own/a.jsp":                   page + `${‸fn:length(a)} ‸#{a}`,
	},
	"a project's own copy of JSTL's functions": {
		"WEB-INF/fn.tld": `<taglib><uri>http://java.sun.com/jsp/jstl/functions</uri>
			<function><name>pad</name><function-signature>String pad(String,, int)</function-signature></function></taglib>`,
		"a.jsp": taglibFn + `${fn:pad(a, 1)} ${fn:trim(a)} ${‸fn:pat(a, 1)}`,
	},
	"functions that OmniFaces imports": {
		"a.xhtml": `<html` + xmlnsFaces + ` xmlns:o="omnifaces"><o:importFunctions type="java.lang.Math"/><o:importFunctions type="shop.Texts" var="t"/>
			#{Math:max(a, b)} #{t:cut(a)} #{‸Texts:cut(a)}</html>`,
		"b.xhtml": `<html` + xmlnsFaces + `>#{Math:max(a, b)}</html>`,
	},
	"files that only look like pages": {
		"a.xhtml":                     `<html xmlns:th="http://www.thymeleaf.org" th:text="${#lists.size(a)}"/>`,
		"b.jspx":                      `<html xmlns:h="http://java.sun.com/jsf/html">#{a} #{a ‸b}</html>`,
		"archetype-resources/c.xhtml": `#set($dollar = '$')<html/>`,
	},
	"quoting that a server may leave alone": {
		"a.jsp": taglibCore + `<c:out value="${'it\'⚠s'}"/><c:out value="${'it'‸s'}"/>`,
	},
	"a prelude from a jar": {
		"lib/META-INF/web-fragment.xml": `<web-fragment>` + group("*.jsp", `<include-prelude>/p.jspf</include-prelude>`) + `</web-fragment>`,
		"app/a.jsp":                     page + `${fn:length(a)}`,
	},
	"the closest pattern wins": {
		"WEB-INF/web.xml": webXML(group("*.jsp", `<el-ignored>true</el-ignored>`) + group("/on/*", `<el-ignored>false</el-ignored>`) +
			group("/on/off.jsp", `<el-ignored>true</el-ignored>`) + group("/on/xml.jsp", `<is-xml>true</is-xml>`) +
			group("/on/*", `<deferred-syntax-allowed-as-literal>true</deferred-syntax-allowed-as-literal>`)),
		"a.jsp":              `${no el}`,
		"b.jsp":              `<%@ page isELIgnored="false" %>${a ‸b}`,
		"on/a.jsp":           `${a ‸b} #{no el}`,
		"on/off.jsp":         `${no el}`,
		"on/xml.jsp":         `<p>${a &lt; b}</p>`,
		"WEB-INF/tags/a.tag": `${a ‸b} ⚠#{a} #{no el}`,
	},
	"old versions of Servlet": {
		"2.3/WEB-INF/web.xml": `<!DOCTYPE web-app PUBLIC "-//Sun Microsystems, Inc.//DTD Web Application 2.3//EN" "web-app_2_3.dtd"><web-app/>`,
		"2.3/a.jsp":           `${no el}`,
		"2.4/WEB-INF/web.xml": `<web-app version="2.4"/>`,
		"2.4/a.jsp":           `#{no el} ${a ‸b}`,
	},
	"JSP documents": {
		"a.jspx": `<html` + xmlnsJSP + xmlnsFn + ` xmlns:h="http://java.sun.com/jsf/html" title="‸#{a}">‸#{a} ${‸fn:size(a)} ${‸my:f()}<h:form id="#{a}"/></html>`,
		"b.jspx": `<jsp:root` + xmlnsJSP + xmlnsFaces + `>#{a}</jsp:root>`,
	},
	"comments in Facelets": {
		"kept/WEB-INF/web.xml":    webXML(""),
		"kept/a.xhtml":            `<html` + xmlnsFaces + `><!-- #{a ‸b} --></html>`,
		"skipped/WEB-INF/web.xml": webXML(parameter("javax.faces.FACELETS_SKIP_COMMENTS", " true ")),
		"skipped/a.xhtml":         `<html` + xmlnsFaces + `><!-- #{no el} --></html>`,
		"built/WEB-INF/web.xml":   webXML(parameter("jakarta.faces.FACELETS_SKIP_COMMENTS", "${skip}")),
		"built/a.xhtml":           `<html` + xmlnsFaces + `><!-- #{a ⚠b} --></html>`,
	},
	"the prefixes of Facelets": {
		"WEB-INF/shop.taglib.xml": `<facelet-taglib><namespace>urn:shop</namespace>
			<function><function-name>price</function-name><function-signature>String f(int)</function-signature></function></facelet-taglib>`,
		"WEB-INF/layout.xhtml": `<html` + xmlnsFaces + xmlnsFn + `><ui:insert/><ui:include src="menu.xhtml"/></html>`,
		"WEB-INF/menu.xhtml":   `<ui:composition` + xmlnsFaces + `>#{fn:length(a)} #{‸fn:size(a)}</ui:composition>`,
		"a.xhtml": `<html` + xmlnsFaces + ` xmlns:s="urn:shop" xmlns:o="urn:elsewhere">#{no el}
			<ui:composition template="/WEB-INF/layout.xhtml">#{fn:length(a)} #{s:price(1)} #{‸s:price()} #{o:any()} #{‸x:any()}</ui:composition>#{no el}</html>`,
		"b.xhtml": `<html` + xmlnsFaces + `>#{‸fn:length(a)}</html>`,
	},
}

func TestCheckReadsTheApplication(t *testing.T) {
	for name, application := range applications {
		t.Run(name, func(t *testing.T) { assertFindings(t, application) })
	}
}

func TestCheckFindsTheApplicationAboveAFile(t *testing.T) {
	files{
		"pom.xml": "", "lib/shop.tld": shopLibrary, "web/WEB-INF/libs.jspf": `<%@ taglib prefix="s" uri="urn:shop" %>`,
		"web/shop/a.jsp": `<%@ include file="/WEB-INF/libs.jspf" %>${s:prise(a, 1)}`,
	}.enter(t)
	t.Chdir("web/shop")
	assert.Contains(t, invoke("check", "a.jsp").stdout, `did you mean "s:price"?`)
}

func TestCheckFollowsNoIncludeOutOfTheTree(t *testing.T) {
	const call = "${fn:size(a)}"
	files{
		"outside.jspf": taglibFn, "app/WEB-INF/web.xml": webXML(""),
		"app/up.jsp": `<%@ include file="../outside.jspf" %>` + call, "app/linked.jsp": `<%@ include file="link.inc" %>` + call,
	}.enter(t)
	if err := os.Symlink("../outside.jspf", "app/link.inc"); err != nil {
		t.Skip(err)
	}
	require.Equal(t, outcome{stderr: "2 expressions in 2 files: 0 findings\n"}, invoke("check", "app"))
}

func TestCheckSaysNothingOfWhatLiesBeyondALongChainOfIncludes(t *testing.T) {
	const length = 100
	chain := files{"loop.jsp": `<%@ include file="loop.jsp" %>${‸fn:length(a)}`}
	for i := range length {
		chain[fmt.Sprint(i, ".jsp")] = fmt.Sprintf(`<%%@ include file="%d.jsp" %%>${my:f()}`, (i+1)%length)
	}
	assertFindings(t, chain)
}

func TestCheckTakesTheFunctionsOfALibraryFromAFlag(t *testing.T) {
	assertFindings(t, files{
		"a.jsp": `<%@ taglib prefix="a" uri="urn:a" %>${a:rate(1)} ${‸a:rates(1)} ${b:any()} ${‸c:any()}`,
	}, "--function", "a:rate, b:*")
}
