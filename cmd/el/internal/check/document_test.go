package check

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/cmd/el/internal/extract"
)

func open(t *testing.T, name, text string) *Document {
	d, err := New(Options{}).Open(filepath.Join(t.TempDir(), name), text)
	require.NoError(t, err)
	return d
}

const taglib = `<%@ taglib prefix="f" uri="jakarta.tags.functions" %>`

func TestFindingsCoverTheBytesOfTheGivenText(t *testing.T) {
	text := "\ufeff<p xmlns:h='jakarta.faces.html' xmlns:f='jakarta.tags.functions'>\r\né\r\n#{a &lt; f:len&#103;ht(b)}\r#{f:trim(a &gt;\r\n b, c)}\r\n</p>"
	var covered []string
	for _, f := range open(t, "a.xhtml", text).Check().Findings {
		covered = append(covered, text[f.Start:f.End]+" → "+f.Mended)
	}
	assert.Equal(t, []string{"f:len&#103;ht → f:length", "f:trim(a &gt;\r\n b, c) → "}, covered)
}

func TestOpenRefusesOtherFiles(t *testing.T) {
	_, err := New(Options{}).Open("pom.xml", "<project/>")
	assert.Equal(t, ErrFormat, err)
}

func TestAt(t *testing.T) {
	const flowable = `<definitions namespace="http://flowable.org/dmn"><inputExpression><text>n</text></inputExpression>`
	for _, c := range []struct{ name, text, want string }{
		{"a.jsp", "${a}\r\n${b.|c} ${d}", "${b.|c}"},
		{"a.jsp", "${|}", "${|}"},
		{"a.jsp", "${a.|", "${a.|"},
		{"a.jsp", "${a.|${b}", "${a.|${"},
		{"a.jsp", "${a ${|b}", "${|b}"},
		{"a.jsp", `<c:if test="${a == \"b\" || c.|"/>`, `${a == "b" || c.|`},
		{"a.jsp", "$|{a}", ""},
		{"a.jsp", "${a}|", ""},
		{"a.jsp", "<%-- ${a|} --%>", ""},
		{"a.xhtml", "<p title='#{a &amp;&amp;|'/>", "#{a &&|"},
		{"a.xhtml", "<p>\n#{a < b.|\n</p>", "#{a < b.|"},
		{"a.dmn", flowable + "<inputEntry><text> &gt; li|m </text></inputEntry></definitions>", "${n  > li|m }"},
		{"a.dmn", flowable + "<inputEntry><text>a.|</text></inputEntry></definitions>", "${n == a.|}"},
		{"ValidationMessages.properties", "a = ${b \\\n  + c|}", "${b + c|}"},
	} {
		at := strings.LastIndexByte(c.text, '|')
		site, cursor, ok := open(t, c.name, c.text[:at]+c.text[at+1:]).At(at)
		if assert.Equal(t, c.want != "", ok, c.text) && ok {
			assert.Equal(t, c.want, site.Source[:cursor]+"|"+site.Source[cursor:])
			from, to := site.Range(cursor, cursor)
			assert.Equal(t, [2]int{at, at}, [2]int{from, to}, c.text)
		}
	}
}

func TestSites(t *testing.T) {
	d := open(t, "a.bpmn", `<definitions xmlns:camunda="http://camunda.org/schema/1.0/bpmn">
<userTask id="a" camunda:assignee="${a}-${b}"/>
<conditionExpression>
  ${a &lt; 1}
</conditionExpression>
<conditionExpression>plain</conditionExpression></definitions>`)
	assert.Equal(t, extract.Camunda, d.Host)
	type row struct {
		line   int
		source string
		slot   extract.Slot
	}
	var got []row
	for position, site := range d.Sites() {
		got = append(got, row{position.Line, site.Source, site.Slot})
	}
	assert.Equal(t, []row{{2, "${a}-${b}", extract.Value}, {4, "${a < 1}", extract.Condition}, {6, "plain", extract.Condition}}, got)
}

func TestOptionsBindThePagesFunctions(t *testing.T) {
	options := open(t, "a.jsp", taglib).Options()
	got, err := el.Eval("${f:length('abc')} ${unknown}", nil, options...)
	require.NoError(t, err)
	assert.Equal(t, "3 ", got)
	_, err = el.Compile("${fn:length('abc')}", options...)
	assert.ErrorIs(t, err, el.ErrSyntax)
}
