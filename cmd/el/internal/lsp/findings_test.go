package lsp

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.lsp.dev/uri"
)

func TestFindingsOfEveryFormat(t *testing.T) {
	const slip = "${'😀é' &amp;&amp; a &#98;c}"
	for _, test := range []struct{ name, text, underlined string }{
		{"a.bpmn", flow("\r\n" + slip), "&#98;c"},
		{"a.cmmn", `<definitions xmlns="http://www.omg.org/spec/CMMN/20151109/MODEL"><ifPart><condition>` + slip + "</condition></ifPart></definitions>", "&#98;c"},
		{"a.dmn", `<definitions xmlns="http://www.omg.org/spec/DMN/20151101/dmn.xsd"><inputEntry expressionLanguage="juel"><text>` + slip + "</text></inputEntry></definitions>", "&#98;c"},
		{"workflow.xml", workflow("&#x1F600;😀${wf:idd()}"), "wf:idd"},
		{"a.xhtml", "\ufeff" + facelet(`<h:outputText value="😀&lt;`+slip+`"/>`), "&#98;c"},
		{"a.jspx", `<jsp:root xmlns:jsp="http://java.sun.com/JSP/Page">` + "\r\n\r" + slip + "</jsp:root>", "&#98;c"},
		{"a.jsp", jstl + "\r\n\r\n😀 ${fn:lenght('😀')}", "fn:lenght"},
		{"a.properties", "a=\\u00e9😀 \\\r\n  ${a == b c}", "c"},
		{"ValidationMessages.properties", "a=1\r\nb=😀 ${validatedValue b}", "b"},
		{"unknown.xml", "<a>${a b}</a>", ""},
	} {
		f := start(t).open(test.name, test.text)
		assert.Equal(t, test.underlined, strings.Join(f.underlined(), "|"), "%s %v", test.name, f.found)
	}
}

func TestFindingHasSeverityRuleAndHint(t *testing.T) {
	f := start(t).open("a.jsp", jstl+"😀${fn:lenght(a)}\r\n"+`<c:if test="${a} "/>`)
	require.Len(t, f.found, 2)
	assert.Equal(t, diagnostic{span{position{1, 4}, position{1, 13}}, 1, "function", `the library has no function "fn:lenght"` + "\n" + `hint: did you mean "fn:length"?`}, f.found[0])
	assert.Equal(t, 2, f.found[1].Severity)
}

func TestMalformedFileIsAFinding(t *testing.T) {
	f := start(t).open("a.xhtml", "\ufeff<a>😀${a b}\r\n😀<b></c></a>")
	require.Len(t, f.found, 2)
	assert.Equal(t, "file", f.found[1].Code)
	assert.Equal(t, 1, f.found[1].Range.Start.Line)
}

func TestURIs(t *testing.T) {
	c := start(t)
	folder := string(uri.File(c.dir))
	for id, language := range map[string]string{"untitled:Untitled-1": "jsp", folder + "/my%20%c3%a9@(1).jsp": "html", "remote://host/a.jsp": "html"} {
		assert.Equal(t, []string{"b"}, c.openURI(id, language, "${a b}").underlined(), id)
	}
}

func TestClosingClearsTheFindings(t *testing.T) {
	f := start(t).open("a.jsp", "${a b}")
	f.notify("textDocument/didClose", object{"textDocument": f.id()})
	assert.JSONEq(t, `{"uri":"`+f.uri+`","diagnostics":[]}`, string(f.read().Params))
}

// After any edits, the findings must be those of the same text when it is sent whole.
func TestIncrementalChanges(t *testing.T) {
	pieces := []string{"😀", "é", "\r\n", "\n", "\r", "${a b}", "${'😀' c}", "${ok}", "&amp;", " ", ""}
	random := rand.New(rand.NewPCG(1, 2))
	c := start(t)
	f := c.open("edited.jsp", "")
	boundary := func(from int) int {
		for {
			at := from + random.IntN(min(len(f.text)-from, 6+len(f.text)*min(1, max(0, 1-from)))+1)
			if strings.ToValidUTF8(f.text[:at], "") == f.text[:at] && !(strings.HasSuffix(f.text[:at], "\r") && strings.HasPrefix(f.text[at:], "\n")) {
				return at
			}
		}
	}
	findings := 0
	for range 150 {
		for range 1 + random.IntN(2) {
			var changes []any
			for range 1 + random.IntN(3) {
				from := boundary(0)
				to, piece := from, pieces[random.IntN(len(pieces))]
				if from > 0 {
					to = boundary(from)
				}
				changes = append(changes, object{"range": span{positionIn(f.text, from), positionIn(f.text, to)}, "text": piece})
				f.text = f.text[:from] + piece + f.text[to:]
			}
			f.change(changes...)
		}
		f.await()
		require.Equal(t, c.open("whole.jsp", f.text).found, f.found, "%q", f.text)
		findings += len(f.found)
	}
	assert.Greater(t, findings, 100)
}

func TestPositionsBeyondALineOrTheText(t *testing.T) {
	f := start(t).open("a.jsp", "${a\r\n")
	f.change(
		object{"range": span{position{0, 99}, position{0, 99}}, "text": " b"},
		object{"range": span{position{9, 0}, position{9, 9}}, "text": "}"},
	)
	f.await()
	require.Len(t, f.found, 1)
	assert.Equal(t, span{position{0, 4}, position{0, 5}}, f.found[0].Range)
}

type action struct {
	Title, Kind string
	Edit        struct{ Changes map[string][]edit }
}

func (f *file) actions(at span, only ...string) []action {
	answer := f.call("textDocument/codeAction", object{"textDocument": f.id(), "range": at, "context": object{"diagnostics": []int{}, "only": only}})
	require.Zero(f, answer.Error)
	return decode[[]action](f, answer.Result)
}

func TestQuickFixes(t *testing.T) {
	for _, test := range []struct{ name, before, after string }{
		{"a.jsp", jstl + "😀\r\n😀${fn:lenght(a)}", jstl + "😀\r\n😀${fn:length(a)}"},
		{"workflow.xml", workflow("&#233;${wf:nam&#101;e()}"), workflow("&#233;${wf:name()}")},
		{"a.jsp", "${a & b}", "${a && b}"},
		{"a.bpmn", flow("${a &amp; b}"), flow("${a &amp;&amp; b}")},
		{"a.bpmn", flow("<![CDATA[${a & b}]]>"), flow("<![CDATA[${a && b}]]>")},
		{"a.bpmn", flow("a &gt; 1 &amp;&amp; b &lt; 2"), flow("${a &gt; 1 &amp;&amp; b &lt; 2}")},
		{"a.jsp", jstl + `<c:if test="a == \"b\""/>`, jstl + `<c:if test="${a == \"b\"}"/>`},
		{"a.jsp", jstl + `<c:if test="${a == \"b\"} "/>`, jstl + `<c:if test="${a == \"b\"}"/>`},
		{"a.xhtml", facelet(`<h:form rendered=" #{a &lt; &quot;b&quot;}"/>`), facelet(`<h:form rendered="#{a &lt; &quot;b&quot;}"/>`)},
	} {
		f := start(t).open(test.name, test.before)
		require.Len(t, f.found, 1, test.before)
		cursor := span{f.found[0].Range.Start, f.found[0].Range.Start}
		assert.Empty(t, f.actions(span{}), test.before)
		assert.Empty(t, f.actions(cursor, "refactor"), test.before)
		if actions := f.actions(cursor); assert.Len(t, actions, 1, "%s %v", test.before, f.found) {
			assert.Equal(t, "quickfix", actions[0].Kind)
			f.apply(actions[0].Edit.Changes[f.uri][0])
			assert.Equal(t, test.after, f.text)
			assert.Empty(t, f.found, test.after)
		}
	}
}

func TestAdviceIsNoFix(t *testing.T) {
	f := start(t).open("a.bpmn", flow("${a} and ${b}"))
	require.Len(t, f.found, 1)
	assert.Empty(t, f.actions(f.found[0].Range))
}
