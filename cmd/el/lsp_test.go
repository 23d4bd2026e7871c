package main

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// converse runs the server as a process of its own, on messages that are given without their "jsonrpc" member.
func converse(t *testing.T, flags []string, messages ...string) (stdout string, code int) {
	var input strings.Builder
	for _, message := range messages {
		body := `{"jsonrpc":"2.0",` + message + "}"
		fmt.Fprintf(&input, "Content-Length: %d\r\n\r\n%s", len(body), body)
	}
	self, err := os.Executable()
	require.NoError(t, err)
	cmd := exec.Command(self, append([]string{"lsp"}, flags...)...)
	cmd.Env, cmd.Dir, cmd.Stdin = commandEnvironment(), t.TempDir(), strings.NewReader(input.String())
	output, _ := cmd.Output()
	return string(output), cmd.ProcessState.ExitCode()
}

const (
	lspInitialize = `"id":1,"method":"initialize","params":{"capabilities":{}}`
	lspShutdown   = `"id":2,"method":"shutdown"`
	lspExit       = `"method":"exit"`
)

func TestLSPExitCodes(t *testing.T) {
	for _, test := range []struct {
		flags, messages []string
		code            int
	}{
		{[]string{"--stdio"}, []string{lspInitialize, lspShutdown, lspExit}, exitOK},
		{nil, []string{lspInitialize, lspShutdown}, exitOK},
		{nil, []string{lspInitialize, lspExit}, exitFailed},
		{nil, []string{lspExit}, exitFailed},
		{nil, nil, exitFailed},
		{[]string{"a.jsp"}, nil, exitUsage},
		{[]string{"--function", "a b"}, nil, exitUsage},
	} {
		_, code := converse(t, test.flags, test.messages...)
		assert.Equal(t, test.code, code, "%v %v", test.flags, test.messages)
	}
}

func TestLSPTakesTheFlagsOfCheck(t *testing.T) {
	const open = `"method":"textDocument/didOpen","params":{"textDocument":{"uri":"untitled:a.jsp","text":"${a += b}"}}`
	output, _ := converse(t, nil, lspInitialize, open, lspShutdown, lspExit)
	assert.Contains(t, output, `"diagnostics":[]`)
	output, _ = converse(t, []string{"--edition", "2.2"}, lspInitialize, open, lspShutdown, lspExit)
	assert.Contains(t, output, `"code":"syntax"`)
}

// An editor opens this page, fixes its slip, completes and describes a name, and saves.
const (
	pageHead   = `<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>` + "\r\n"
	pageBefore = pageHead + "😀 é ${fn:lenght(order.items)}\r\n"
	pageAfter  = pageHead + "😀 é ${fn:length(order.items)}\r\n"
)

const modelBefore = `<definitions xmlns:c="http://camunda.org/schema/1.0/bpmn">` + "\r\n" +
	"<conditionExpression>${'😀&#x1F600;' &lt; a &amp;&amp; b &gt; 2 &amp; c}</conditionExpression>\r\n</definitions>\r\n"

// runEditor runs an editor with the manual's set-up in the file "init", and returns what it prints.
func runEditor(t *testing.T, language, script, editor string, args ...string) string {
	for _, program := range []string{editor, "sh"} {
		if _, err := exec.LookPath(program); err != nil {
			t.Skip(err)
		}
	}
	manual, err := os.ReadFile("../../docs/editors.md")
	require.NoError(t, err)
	setUp := regexp.MustCompile("(?s)```" + language + "(.*?)```").FindSubmatch(manual)
	require.NotNil(t, setUp)
	steps, err := os.ReadFile(filepath.Join("testdata", script))
	require.NoError(t, err)
	self, err := os.Executable()
	require.NoError(t, err)
	files{
		"init": string(setUp[1]), "steps": string(steps), "page.jsp": pageBefore, "model.bpmn": modelBefore,
		"bin/el": "#!/bin/sh\nexec \"$EL\" \"$@\"\n",
	}.enter(t)
	require.NoError(t, os.Chmod("bin/el", 0o755))
	home, err := os.Getwd()
	require.NoError(t, err)

	ctx, cancel := context.WithTimeout(t.Context(), 3*time.Minute)
	defer cancel()
	cmd := exec.CommandContext(ctx, editor, args...)
	cmd.Env = append(commandEnvironment(), "EL="+self, "HOME="+home, "PATH="+filepath.Join(home, "bin")+string(filepath.ListSeparator)+os.Getenv("PATH"))
	var stderr strings.Builder
	cmd.Stderr = &stderr
	output, err := cmd.Output()
	require.NoError(t, err, "%s\n%s", output, &stderr)
	saved, err := os.ReadFile("page.jsp")
	require.NoError(t, err)
	assert.Equal(t, pageAfter, string(saved))
	return string(output)
}

func TestLSPInNeovim(t *testing.T) {
	output := runEditor(t, "lua", "editor.lua", "nvim", "--headless", "-n", "-u", "NONE", "-i", "NONE", "--cmd", "luafile init", "-c", "luafile steps", "page.jsp")
	assert.Equal(t, "finding fn:lenght\ncompletion items\nhover fn:length\nfinding b\nrefusal -32602\n"+
		"finding &amp;\nmended ${'😀&#x1F600;' &lt; a &amp;&amp; b &gt; 2 &amp;&amp; c}\n", output)
}

func TestLSPInEmacs(t *testing.T) {
	if err := exec.Command("emacs", "--batch", "--eval", "(progn (package-initialize) (require 'eglot))").Run(); err != nil {
		t.Skip("no Emacs with Eglot: ", err)
	}
	output := runEditor(t, "elisp", "editor.el", "emacs", "--batch", "--eval", "(package-initialize)", "-l", "./init", "-l", "./steps")
	assert.Equal(t, "finding fn:lenght\n", output)
}
