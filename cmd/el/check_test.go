package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el/cmd/el/internal/check"
	"github.com/unified-el/el/cmd/el/internal/textfile"
)

func TestCheckEdition(t *testing.T) {
	files{"a.jsp": "${items.size()} ${a += b}"}.enter(t)
	assert.Equal(t, outcome{stderr: "2 expressions in 1 file: 0 findings\n"}, invoke("check", "a.jsp"))
	got := invoke("check", "a.jsp", "--edition", "2.2")
	assert.Equal(t, exitFailed, got.code)
	assert.Regexp(t, `^a.jsp:1:\d+: .*3\.0.*, in \$\{a \+= b\}.*\n$`, got.stdout)
}

func TestCheckList(t *testing.T) {
	files{
		"a.jsp": "${order.total > limit} ${fn:trim(order.id)} ${items.stream().map(i -> i.price)}",
		"b.jsp": "${order}",
	}.enter(t)
	assert.Equal(t, `KIND       COUNT   FILES  NAME
variable       3       2  order
variable       1       1  items
variable       1       1  limit
function       1       1  fn:trim
method         1       1  map
method         1       1  stream
`, invoke("check", "--list", ".").stdout)
}

func TestCheckListsFlowableShorthandsAsWritten(t *testing.T) {
	files{"a.cmmn": `<definitions xmlns:flowable="http://flowable.org/cmmn">${var:eq(a, 1)}</definitions>`}.enter(t)
	assert.Contains(t, invoke("check", "--list", ".").stdout, "function       1       1  var:eq\n")
}

func TestCheckCompletesFlowableCellsWithTheirInput(t *testing.T) {
	table := func(first, second string) string {
		return `<decisionTable><inputExpression><text>` + first + `</text></inputExpression><inputExpression><text>` + second + `</text></inputExpression>
			<rule><inputEntry><text>-</text></inputEntry><inputEntry><text>1 +</text></inputEntry></rule>
			<rule><inputEntry><text>!=</text></inputEntry></rule></decisionTable>`
	}
	files{"a.dmn": `<definitions namespace="http://flowable.org/dmn">` + table("a", "b") + table("c", "d") + "</definitions>"}.enter(t)
	var completed []string
	for _, match := range regexp.MustCompile(`, in (\$\{.*?\})`).FindAllStringSubmatch(invoke("check", ".").stdout, -1) {
		completed = append(completed, match[1])
	}
	assert.Equal(t, []string{"${b == 1 +}", "${a !=}", "${d == 1 +}", "${c !=}"}, completed)
}

func TestCheckJSON(t *testing.T) {
	files{"a.jsp": "${a & b} ${c}\n${}", "b.jsp": "\n <% open", "c.jsp": ""}.enter(t)
	got := invoke("check", "--json", "--list", ".")
	assert.Equal(t, exitFailed, got.code)
	assert.JSONEq(t, `{
		"findings": [
			{"file": "a.jsp", "line": 1, "column": 5, "message": "unexpected character \"&\"", "hint": "write && or and", "expression": "${a & b}",
				"severity": "error", "rule": "syntax"},
			{"file": "a.jsp", "line": 2, "column": 3, "message": "the expression is empty", "expression": "${}", "severity": "error", "rule": "syntax"}],
		"errors": [{"file": "b.jsp", "line": 2, "column": 2, "message": "\"<%\" has no matching \"%>\""}],
		"uses": [{"kind": "variable", "name": "c", "count": 1, "files": 1}],
		"files": 3, "expressions": 3}`, got.stdout)
	assert.JSONEq(t, `{"findings": [], "errors": [], "files": 1, "expressions": 0}`, invoke("check", "--json", "c.jsp").stdout)
}

func TestCheckWalk(t *testing.T) {
	const bad = "${a b}"
	files{
		"z.jsp": bad, "sub/A.JSP": bad, ".git/a.jsp": bad, "._z.jsp": "\x00", "node_modules/a.jsp": bad, "target/a.jsp": bad,
		"notes.txt": bad, "pom.xml": "<project>" + bad + "\xff", "layout.xml": "\x03\x00\x08\x00", "empty.xml": "",
	}.enter(t)
	places := func(args ...string) []string {
		got := invoke(append([]string{"check"}, args...)...)
		assert.NotContains(t, got.stderr, "not fully checked")
		return findingStart.FindAllString(filepath.ToSlash(got.stdout), -1)
	}
	assert.Equal(t, []string{"sub/A.JSP:1:5:", "z.jsp:1:5:"}, places("--exclude", "tar*", "."))
	assert.Equal(t, []string{"z.jsp:1:5:", "sub/A.JSP:1:5:", "target/a.jsp:1:5:"}, places("z.jsp", ".", "sub"))
	assert.Equal(t, []string{"notes.txt:1:5:"}, places("--format", "jsp", "notes.txt"))
	assertFails(t, invoke("check", "notes.txt"), exitFailed, "notes.txt: the file is of no known format: name one with --format")
	assert.Equal(t, outcome{stderr: "no files of a known format\n"}, invoke("check", "--exclude", "*", "."))
}

func TestCheckLinks(t *testing.T) {
	files{"dir/a.jsp": "${a}"}.enter(t)
	for link, target := range map[string]string{"dir/loop": "..", "dir/b.jsp": "a.jsp", "dir/self.jsp": "self.jsp", "link": "dir"} {
		if err := os.Symlink(target, link); err != nil {
			t.Skip(err)
		}
	}
	got := invoke("check", "link")
	assertFails(t, got, exitFailed, filepath.Join("link", "self.jsp")+": ")
	assert.Contains(t, got.stderr, "2 expressions in 3 files: 0 findings, and 1 file not fully checked")
}

func TestCheckNamesWhyAFileIsUnreadable(t *testing.T) {
	laughs := `<!DOCTYPE a [<!ENTITY e0 "ha">`
	for i := range 12 {
		laughs += fmt.Sprintf(`<!ENTITY e%d "%s">`, i+1, strings.Repeat(fmt.Sprintf("&e%d;", i), 10))
	}
	for name, c := range map[string]struct{ content, message string }{
		"binary.bpmn":   {"PK\x03\x04\x00\x00", ": the file is binary"},
		"empty.bpmn":    {"", ": the file is not XML"},
		"huge.jsp":      {strings.Repeat(" ", textfile.MaxSize+1), ": the file is larger than the limit of 16 MiB"},
		"latin1.bpmn":   {"<a>\n\xe5</a>", ":2:1: the bytes here are not valid UTF-8: save the file as UTF-8, or name"},
		"lying.jsp":     {"<%@ page pageEncoding='UTF-8' %>\n\xe5", ":2:1: the bytes here are not valid UTF-8: the file declares"},
		"cut.jsp":       {"\xff\xfea\x00b", ":1:2: the bytes here are not valid UTF-16"},
		"unknown.bpmn":  {`<?xml version="1.0" encoding="Klingon"?><a/>`, `: the encoding "Klingon" is unknown`},
		"crossed.bpmn":  {"<a>\n<b></a>", ":2:7: the XML is not well formed: element <b> closed by </a>"},
		"raw.xhtml":     {`<a b="#{a && b}"/>`, ":1:11: the XML is not well formed"},
		"laughs.xhtml":  {laughs + "]>\n<a>&e12;</a>", ":2:4: the entities here refer to themselves, or expand"},
		"circle.xhtml":  {"<!DOCTYPE a [<!ENTITY e '&e;'>]>\n<a>&e;</a>", ":2:4: the entities here refer to themselves"},
		"deep.xhtml":    {strings.Repeat("<a>\n", 20_000), ":10001:1: the elements nest more than 10000 levels deep"},
		"comment.jsp":   {"a <%-- b %>", `:1:3: "<%--" has no matching "--%>"`},
		"a.properties":  {`dir = C:\users`, `:1:9: \u needs four hexadecimal digits`},
		"directive.jsp": {`<%@ page info="a`, `:1:1: "<%@ page " has no matching "%>"`},
	} {
		t.Run(name, func(t *testing.T) {
			files{name: c.content, "z.jsp": "${checked}"}.enter(t)
			got := invoke("check", ".")
			assertFails(t, got, exitFailed, name+c.message)
			assert.Contains(t, got.stderr, "1 expression in 2 files")
		})
	}
}

func TestCheckStopsAtTooManyFindings(t *testing.T) {
	files{"a.jsp": strings.Repeat(`${\'}`, 2*check.MaxFindings)}.enter(t)
	got := invoke("check", ".")
	require.Equal(t, check.MaxFindings, strings.Count(got.stdout, "\n"))
	assert.Contains(t, got.stderr, "a.jsp: stopped after 1000 findings")
}

func TestCheckKeepsAFindingOnOneShortLine(t *testing.T) {
	files{"a.jsp": "${" + strings.Repeat("é +\n", 500) + "'\x1b[2J' x}"}.enter(t)
	got := invoke("check", ".").stdout
	assert.Regexp(t, `^a.jsp:501:8: [^\n\x1b]{50,150}\n$`, got)
}
