package lsp

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.lsp.dev/uri"

	"github.com/unified-el/el/cmd/el/internal/check"
)

func TestChangesOnDiskAreSeenWhenReported(t *testing.T) {
	c := connect(t)
	c.call("initialize", object{"capabilities": object{"workspace": object{"didChangeWatchedFiles": object{"dynamicRegistration": true}}}})
	c.notify("initialized", object{})
	asked := c.read()
	assert.Equal(t, "client/registerCapability", asked.Method)
	assert.Contains(t, string(asked.Params), "tld")
	c.write(c.encode(object{"id": asked.ID, "result": nil}))

	c.store("WEB-INF/my.tld", library("pad"))
	f := c.open("a.jsp", mine+"${my:pad(1)} ${my:cut(1)}")
	assert.Equal(t, []string{"my:cut"}, f.underlined())

	path := c.store("WEB-INF/my.tld", library("cut"))
	c.notify("workspace/didChangeWatchedFiles", object{"changes": []object{{"uri": uri.File(path), "type": 2}}})
	f.await()
	assert.Equal(t, []string{"my:pad"}, f.underlined())

	path = c.store("WEB-INF/web.xml", `<web-app version="4.0"><jsp-config><jsp-property-group><url-pattern>*.jsp</url-pattern>`+
		`<el-ignored>true</el-ignored></jsp-property-group></jsp-config></web-app>`)
	c.notify("textDocument/didSave", object{"textDocument": object{"uri": uri.File(path)}})
	f.await()
	assert.Empty(t, f.found)
}

func TestChangesOnDiskAreSeenUnreported(t *testing.T) {
	c := start(t)
	c.store("WEB-INF/my.tld", library("pad"))
	f := c.open("a.jsp", mine+"${my:cut(1)}")
	require.Len(t, f.found, 1)
	c.store("WEB-INF/my.tld", library("cut"))
	// Only on a slow machine does it take more than one edit.
	for deadline := time.Now().Add(time.Minute); len(f.found) > 0 && time.Now().Before(deadline); {
		f.apply(edit{})
	}
	assert.Empty(t, f.found)
}

func TestWhatIsSlowToReadIsKept(t *testing.T) {
	var p project
	var first *check.Checker
	p.use(func(c *check.Checker) { first = c; time.Sleep(2 * noticeable) })
	assert.NotZero(t, p.expires)
	p.expires = p.expires.Add(time.Hour)
	p.use(func(c *check.Checker) { assert.Same(t, first, c) })
	p.forget()
	p.use(func(c *check.Checker) { assert.NotSame(t, first, c) })
}

func TestWorkspaceFoldersBoundTheSearchForLibraries(t *testing.T) {
	c := connect(t)
	c.dir = t.TempDir()
	c.store("tags/my.tld", library("pad"))
	c.call("initialize", object{"rootUri": uri.File(c.dir)})
	f := c.open("pages/a.jsp", mine+"${my:pad(1, 2)}")
	assert.Len(t, f.found, 1)
	folders := []object{{"uri": uri.File(c.dir), "name": "app"}}
	for i, event := range []object{{"removed": folders}, {"added": folders}} {
		c.notify("workspace/didChangeWorkspaceFolders", object{"event": event})
		f.await()
		assert.Len(t, f.found, i)
	}
}

// BenchmarkPage sets a keystroke in a page of 2,000 lines, from the message to its answer, beside what el check does for that file.
func BenchmarkPage(b *testing.B) {
	var page strings.Builder
	page.WriteString(jstl + mine)
	for i := range 1997 {
		fmt.Fprintf(&page, `<c:if test="${order%d.total > %d}"><td>é ${fn:length(order%[1]d.items)} ${my:pad(%[2]d)}</td></c:if>`+"\r\n", i%50, i)
	}
	page.WriteString("${a b} ${order1.}")
	c := start(b)
	c.store("WEB-INF/my.tld", library("pad"))
	path := c.store("a.jsp", page.String())
	f := c.open(filepath.Base(path), page.String())
	keystroke := func() {
		f.change(object{"range": span{position{1000, 0}, position{1000, 1}}, "text": "<"})
		f.await()
		require.Len(b, f.found, 2)
	}
	b.Run("check", func(b *testing.B) {
		for b.Loop() {
			for result := range check.Paths([]string{path}, check.Options{}) {
				require.Len(b, result.Findings, 2)
			}
		}
	})
	b.Run("change", func(b *testing.B) {
		for b.Loop() {
			keystroke()
		}
	})
	b.Run("change and completion", func(b *testing.B) {
		for b.Loop() {
			keystroke()
			answer := c.call("textDocument/completion", object{"textDocument": f.id(), "position": position{1999, 16}})
			require.Contains(b, string(answer.Result), `"total"`)
		}
	})
}
