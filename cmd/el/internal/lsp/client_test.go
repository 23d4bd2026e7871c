package lsp

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net/textproto"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"
	"unicode/utf16"

	"github.com/stretchr/testify/require"
	"go.lsp.dev/uri"
)

// The client shares no code with the server: it has its own framing, types and count of positions.

type object = map[string]any

type position struct {
	Line      int `json:"line"`
	Character int `json:"character"`
}

type span struct {
	Start position `json:"start"`
	End   position `json:"end"`
}

type diagnostic struct {
	Range         span
	Severity      int
	Code, Message string
}

type edit struct {
	Range   span
	NewText string
}

type reply struct {
	ID, Params, Result json.RawMessage
	Method             string
	Error              struct {
		Code    int
		Message string
	}
}

type client struct {
	testing.TB
	in, out *os.File
	reader  *textproto.Reader
	// log may be read once the server has ended.
	log   strings.Builder
	ended chan error
	// dir is a repository, which keeps the server from looking at what lies around it.
	dir string
}

func connect(t testing.TB) *client {
	serverIn, in, err := os.Pipe()
	require.NoError(t, err)
	out, serverOut, err := os.Pipe()
	require.NoError(t, err)
	c := &client{TB: t, in: in, out: out, reader: textproto.NewReader(bufio.NewReader(out)), ended: make(chan error, 1), dir: t.TempDir()}
	c.store(".git/HEAD", "")
	go func() {
		c.ended <- Serve(serverIn, bufio.NewWriter(serverOut), Config{Log: &c.log})
		serverIn.Close()
		serverOut.Close()
	}()
	t.Cleanup(func() { in.Close(); out.Close() })
	return c
}

// start returns a client that has initialized its server, with no workspace.
func start(t testing.TB) *client {
	c := connect(t)
	require.Zero(t, c.call("initialize", object{"processId": nil, "rootUri": nil, "capabilities": object{}}).Error)
	c.notify("initialized", object{})
	return c
}

func (c *client) store(name, content string) string {
	path := filepath.Join(c.dir, name)
	require.NoError(c, os.MkdirAll(filepath.Dir(path), 0o755))
	require.NoError(c, os.WriteFile(path, []byte(content), 0o644))
	return path
}

func frame(body string) string { return fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body) }

func (c *client) write(raw string) {
	_, err := io.WriteString(c.in, raw)
	require.NoError(c, err)
}

func (c *client) encode(message object) string {
	message["jsonrpc"] = "2.0"
	body, err := json.Marshal(message)
	require.NoError(c, err)
	return frame(string(body))
}

func (c *client) notify(method string, params any) {
	c.write(c.encode(object{"method": method, "params": params}))
}

func (c *client) read() reply {
	_ = c.out.SetReadDeadline(time.Now().Add(time.Minute)) // not every system has one for a pipe
	header, err := c.reader.ReadMIMEHeader()
	require.NoError(c, err)
	size, err := strconv.Atoi(header.Get("Content-Length"))
	require.NoError(c, err)
	body := make([]byte, size)
	_, err = io.ReadFull(c.reader.R, body)
	require.NoError(c, err)
	return decode[reply](c, body)
}

func decode[T any](t testing.TB, raw []byte) (value T) {
	require.NoError(t, json.Unmarshal(raw, &value), "%s", raw)
	return value
}

func (c *client) call(method string, params any) reply {
	c.write(c.encode(object{"id": 7, "method": method, "params": params}))
	answer := c.read()
	require.Equal(c, "7", string(answer.ID), "%s %s", answer.Method, answer.Params)
	return answer
}

// file is an open document, with the findings that were last published for it.
type file struct {
	*client
	uri, text string
	version   int
	found     []diagnostic
}

func (c *client) open(name, text string) *file {
	return c.openURI(string(uri.File(filepath.Join(c.dir, name))), "", text)
}

func (c *client) openURI(id, language, text string) *file {
	f := &file{client: c, uri: id, text: text, version: 1}
	c.notify("textDocument/didOpen", object{"textDocument": object{"uri": id, "languageId": language, "version": 1, "text": text}})
	f.await()
	return f
}

// await reads on to the findings of the current version.
func (f *file) await() {
	for version := 0; version != f.version; {
		message := f.read()
		require.Equal(f, "textDocument/publishDiagnostics", message.Method)
		published := decode[struct {
			URI         string
			Version     int
			Diagnostics []diagnostic
		}](f, message.Params)
		require.Equal(f, f.uri, published.URI)
		require.NotNil(f, published.Diagnostics)
		version, f.found = published.Version, published.Diagnostics
	}
}

func (f *file) id() object { return object{"uri": f.uri} }

func (f *file) change(changes ...any) {
	f.version++
	f.notify("textDocument/didChange", object{"textDocument": object{"uri": f.uri, "version": f.version}, "contentChanges": changes})
}

func (f *file) apply(e edit) {
	f.text = f.text[:f.offset(e.Range.Start)] + e.NewText + f.text[f.offset(e.Range.End):]
	f.change(object{"range": e.Range, "text": e.NewText})
	f.await()
}

var lineEnd = regexp.MustCompile(`\r\n|\r|\n`)

func positionIn(text string, offset int) position {
	lines := lineEnd.Split(text[:offset], -1)
	return position{len(lines) - 1, len(utf16.Encode([]rune(lines[len(lines)-1])))}
}

func (f *file) offset(p position) (start int) {
	if p.Line > 0 {
		start = lineEnd.FindAllStringIndex(f.text, p.Line)[p.Line-1][1]
	}
	return start + len(string(utf16.Decode(utf16.Encode([]rune(f.text[start:]))[:p.Character])))
}

func (f *file) cut(r span) string { return f.text[f.offset(r.Start):f.offset(r.End)] }

// underlined returns the text under each finding.
func (f *file) underlined() (all []string) {
	for _, d := range f.found {
		all = append(all, f.cut(d.Range))
	}
	return all
}

// ask opens a text in which "‸" marks the cursor, and makes a request there.
func (c *client) ask(method, name, marked string) (*file, json.RawMessage) {
	f := c.open(name, strings.Replace(marked, "‸", "", 1))
	answer := c.call(method, object{"textDocument": f.id(), "position": positionIn(marked, strings.Index(marked, "‸"))})
	require.Zero(c, answer.Error)
	return f, answer.Result
}

func model(engine, content string) string {
	space := map[string]string{"camunda": "http://camunda.org/schema/1.0/bpmn", "flowable": "http://flowable.org/bpmn"}[engine]
	return `<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL" xmlns:x="` + space + "\">\r\n<process>" + content + "</process></definitions>"
}

func flow(condition string) string {
	return model("camunda", "<sequenceFlow><conditionExpression>"+condition+"</conditionExpression></sequenceFlow>")
}

func workflow(value string) string {
	return `<workflow-app xmlns="uri:oozie:workflow:0.5"><kill name="k"><message>` + value + "</message></kill></workflow-app>"
}

func facelet(content string) string {
	return `<html xmlns="http://www.w3.org/1999/xhtml" xmlns:h="jakarta.faces.html" xmlns:fn="jakarta.tags.functions">` + content + "</html>"
}

const (
	jstl = `<%@ taglib prefix="fn" uri="jakarta.tags.functions" %><%@ taglib prefix="c" uri="jakarta.tags.core" %>` + "\n"
	mine = `<%@ taglib prefix="my" uri="urn:mine" %>` + "\n"
)

func library(function string) string {
	return "<taglib><uri>urn:mine</uri><function><name>" + function + "</name><function-class>acme.Text</function-class>" +
		"<function-signature>java.lang.String " + function + "(int)</function-signature></function></taglib>"
}
