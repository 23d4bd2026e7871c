package lsp

import (
	"bufio"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const (
	parseError     = -32700
	invalidRequest = -32600
	methodNotFound = -32601
	invalidParams  = -32602
	notInitialized = -32002
)

func TestLifecycle(t *testing.T) {
	c := connect(t)
	assert.Equal(t, notInitialized, c.call("textDocument/hover", object{}).Error.Code)
	c.notify("textDocument/didOpen", object{"textDocument": object{"uri": "file:///early.jsp", "text": "${"}})
	assert.Equal(t, invalidParams, c.call("initialize", "text").Error.Code)
	// Lua cannot tell an empty object from an empty list.
	result := decode[struct{ Capabilities object }](t, c.call("initialize", object{"rootUri": "", "capabilities": []int{}}).Result)
	assert.Equal(t, object{"openClose": true, "change": 2.0, "save": true}, result.Capabilities["textDocumentSync"])
	assert.Equal(t, "utf-16", result.Capabilities["positionEncoding"])
	assert.Equal(t, invalidRequest, c.call("initialize", object{}).Error.Code)
	assert.Equal(t, methodNotFound, c.call("textDocument/rename", object{}).Error.Code)
	c.notify("$/cancelRequest", object{"id": 1})
	assert.Equal(t, "null", string(c.call("shutdown", nil).Result))
	assert.Equal(t, invalidRequest, c.call("textDocument/hover", object{}).Error.Code)
	c.notify("exit", nil)
	assert.NoError(t, <-c.ended)
	assert.Empty(t, c.log.String())
}

func TestEndingWithoutShutdownIsAnError(t *testing.T) {
	for name, end := range map[string]func(*client){
		"exit":          func(c *client) { c.notify("exit", nil) },
		"end of input":  func(c *client) { c.in.Close() },
		"in mid-header": func(c *client) { c.write("Content-Length: 9\r\n"); c.in.Close() },
		"in mid-body":   func(c *client) { c.write("Content-Length: 9\r\n\r\n{"); c.in.Close() },
	} {
		c := start(t)
		end(c)
		assert.ErrorIs(t, <-c.ended, ErrNoShutdown, name)
	}
}

func TestFailedWriteEndsTheSession(t *testing.T) {
	c := start(t)
	c.out.Close()
	c.write(frame(probe))
	assert.ErrorContains(t, <-c.ended, "write")
}

const probe = `{"jsonrpc":"2.0","id":"probe","method":"nothing"}`

var malformed = map[string]struct {
	raw  string
	code int
}{
	"no JSON":           {frame("hello"), parseError},
	"unfinished JSON":   {frame(`{"jsonrpc":"2.0","id":1,"method":"shutdo`), parseError},
	"deep JSON":         {frame(strings.Repeat("[", 20_000)), parseError},
	"empty body":        {frame(""), parseError},
	"no object":         {frame("42"), invalidRequest},
	"batch":             {frame("[" + probe + "]"), invalidRequest},
	"empty object":      {frame("{}"), invalidRequest},
	"wrong method":      {frame(`{"jsonrpc":"2.0","method":5}`), invalidRequest},
	"wrong id":          {frame(`{"jsonrpc":"2.0","id":{},"method":"shutdown"}`), invalidRequest},
	"no header":         {probe, parseError},
	"no length":         {"Content-Type: text/plain\r\n\r\n" + probe, parseError},
	"no empty line":     {"Content-Length: 49\r\n" + probe, parseError},
	"length is a word":  {"Content-Length: many\r\n\r\n" + probe, parseError},
	"negative length":   {"Content-Length: -5\r\n\r\n" + probe, parseError},
	"enormous length":   {"Content-Length: 99999999999999999999\r\n\r\n" + probe, parseError},
	"length too small":  {"Content-Length: 9\r\n\r\n" + probe, parseError},
	"a little too long": {"Content-Length: 53\r\n\r\n" + probe, parseError},
	"far too long":      {"Content-Length: 1000000\r\n\r\n" + probe, parseError},
}

func TestMalformedMessageGetsOneErrorAndTheNextItsAnswer(t *testing.T) {
	c := start(t)
	for name, test := range malformed {
		c.write(test.raw + frame(probe))
		refusal := c.read()
		assert.Equal(t, test.code, refusal.Error.Code, name)
		assert.Equal(t, "null", string(refusal.ID), name)
		require.Equal(t, `"probe"`, string(c.read().ID), name)
	}
}

func TestInvalidRequestIsRefusedUnderItsID(t *testing.T) {
	c := start(t)
	c.write(frame(`{"id":"old","method":"shutdown"}`))
	refusal := c.read()
	assert.Equal(t, `"old"`, string(refusal.ID))
	assert.Equal(t, invalidRequest, refusal.Error.Code)
}

func TestFramingDoesNotDependOnHowTheInputArrives(t *testing.T) {
	for name, test := range malformed {
		var faults []bool
		for next := range receive(iotest.OneByteReader(strings.NewReader(frame(probe) + test.raw + frame(probe)))) {
			faults = append(faults, next.fault != nil)
		}
		assert.Equal(t, []bool{false, true, false}, faults, name)
	}
}

func TestUnusualHeaders(t *testing.T) {
	c := start(t)
	for _, header := range []string{
		"Content-Type: application/vscode-jsonrpc; charset=utf-8\r\nContent-Length: 49\r\n\r\n",
		"Content-Length: 49\r\nContent-Type: application/vscode-jsonrpc; charset=utf8\r\n\r\n",
		"content-length:49\n\n",
		"\r\nno colon\r\nContent-Length: 49 \r\n\r\n",
	} {
		c.write(header + probe)
		assert.Equal(t, `"probe"`, string(c.read().ID), header)
	}
	f := c.open("a.jsp", "Content-Length: 2\r\n\r\n${a b}")
	assert.Equal(t, []string{"b"}, f.underlined())
}

func TestMalformedParameters(t *testing.T) {
	c := start(t)
	f := c.open("a.jsp", "${a b}")
	at := func(position any) object {
		return object{"textDocument": f.id(), "position": position, "range": object{"start": position}}
	}
	wrong := []any{nil, 5, []int{1}, object{}, object{"textDocument": 5}, object{"textDocument": object{"uri": "file:///closed.jsp"}}}
	for _, method := range []string{"textDocument/hover", "textDocument/completion", "textDocument/codeAction"} {
		for _, params := range append(wrong, at("here"), at(position{-1, 0}), at(position{0, 1 << 40})) {
			assert.Equal(t, invalidParams, c.call(method, params).Error.Code, "%s %v", method, params)
		}
		assert.Zero(t, c.call(method, at(position{1<<31 - 1, 1<<31 - 1})).Error, method)
	}
	for _, params := range wrong[:5] {
		c.notify("textDocument/didOpen", params)
		c.notify("textDocument/didChange", params)
		c.notify("textDocument/didClose", params)
	}
	for _, change := range []any{
		nil, 5, object{}, object{"range": span{}}, object{"range": "all", "text": ""}, object{"range": object{}, "text": "x"},
		object{"range": span{position{0, 3}, position{0, 1}}, "text": ""}, object{"range": span{End: position{0, -1}}, "text": ""},
	} {
		f.change(object{"text": "a sound change, which goes with the faulty one"}, change)
	}
	f.apply(edit{NewText: "\n"})
	assert.Equal(t, []string{"b"}, f.underlined())
	c.in.Close()
	<-c.ended
	assert.Equal(t, 3*5+8, strings.Count(c.log.String(), "el lsp: textDocument/"), c.log.String())
}

func TestPanicIsAnErrorAndIsLogged(t *testing.T) {
	var log strings.Builder
	s := server{Config: Config{Log: &log}}
	assert.ErrorContains(t, s.guard(func() error { panic("slip") }), "slip")
	assert.Contains(t, log.String(), "server_test.go")
}

func FuzzServe(f *testing.F) {
	for _, test := range malformed {
		f.Add(test.raw)
	}
	f.Fuzz(func(t *testing.T, raw string) {
		var out, log strings.Builder
		in := io.MultiReader(strings.NewReader(raw), strings.NewReader(frame(probe)))
		require.Error(t, Serve(in, bufio.NewWriter(&out), Config{Log: &log}))
		if !strings.Contains(raw, "exit") {
			assert.Contains(t, out.String(), `"id":"probe"`)
		}
		assert.NotContains(t, log.String(), "panic")
	})
}
