package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestRenderEscapes(t *testing.T) {
	const raw, escaped = "a<b&c", "a&lt;b&amp;c"
	for _, c := range []struct{ name, before, escape, want string }{
		{"page.HTML", "", "auto", escaped},
		{"feed.xml.tmpl", "", "auto", escaped},
		{"page.tmpl", "\ufeff<p class=a>", "auto", escaped},
		{"page", "<!DOCTYPE html>", "auto", escaped},
		{"page.jsp", "<%@ page %>", "auto", escaped},
		{"page", "<%@ page %>", "auto", escaped},
		{"order.json", "", "auto", `"a<b&c"`},
		{"notes.txt", "", "json", `"a<b&c"`},
		{"mail", "<ada@example.com> ", "auto", raw},
		{"notes.md", "<p>", "auto", raw},
		{"page.html", "<p>", "none", raw},
		{"notes.txt", "", "html", escaped},
		{"notes.txt", "", "xml", escaped},
	} {
		t.Run(c.name+" "+c.escape, func(t *testing.T) {
			files{c.name: c.before + "${v}"}.enter(t)
			want := strings.TrimPrefix(c.before, "\ufeff") + c.want
			assert.Equal(t, outcome{stdout: want}, invoke("render", c.name, "--escape", c.escape, "--var", "v="+raw))
		})
	}
}

func TestRenderEscapesOnce(t *testing.T) {
	assert.Equal(t, outcome{stdout: "<p>&lt;"}, pipe("<p>${fn:escapeXml('<')}", "render", "-"))
}

func TestRenderKeepsTheText(t *testing.T) {
	assert.Equal(t, outcome{stdout: "a\r\n${b} C:\\dir 3\r\n"}, pipe("a\r\n\\${b} C:\\dir ${1 + 2}\r\n", "render", "-"))
	assert.Equal(t, outcome{}, pipe("", "render", "-"))
	long := strings.Repeat("text ", 1<<19)
	assert.True(t, outcome{stdout: long + "1"} == pipe(long+"${1}", "render", "-"), "a template of over 1 MiB")
}

func TestRenderFailsWithoutOutput(t *testing.T) {
	files{"letter.txt": "Dear ${name},\r\nå ${absent}"}.enter(t)
	assertFails(t, invoke("render", "--var", "name=Ada", "letter.txt"), exitFailed, "letter.txt:2:5: property not found")
}
