package check

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
)

const expressionsPerFile = 20

// writeTree writes files in four formats, with some sentences beside each expression.
// One expression of each file has a fault, and one a variable that no other file has.
func writeTree(t testing.TB, root string, files, sentences int) (bytes int) {
	padding := strings.Repeat("Some words. ", sentences)
	formats := []struct{ extension, open, item, close string }{
		{".bpmn", "<definitions>\n", `<conditionExpression id="` + padding + `">%s</conditionExpression>`, "</definitions>"},
		{".xhtml", "<html>\n", `<h:outputText value="%s"/><p>` + padding + "</p>", "</html>"},
		{".jsp", "<%@ page pageEncoding='UTF-8' %>\n", `<c:out value="%s"/><p>` + padding + "</p>", ""},
		{".properties", "# Messages\n", "message = " + padding + "%s", ""},
	}
	for i := range files {
		format := formats[i%len(formats)]
		sources := []string{fmt.Sprintf("${only%d}", i), "${order.total >}"}
		for n := len(sources); n < expressionsPerFile; n++ {
			sources = append(sources, fmt.Sprintf("${order.items[%d].price * 2 > %d and not empty customer.name}", n, i))
		}
		content := format.open
		for _, source := range sources {
			content += fmt.Sprintf(format.item, source) + "\n"
		}
		content += format.close
		path := filepath.Join(root, fmt.Sprintf("%02d", i/100), fmt.Sprintf("%04d%s", i, format.extension))
		require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o755))
		require.NoError(t, os.WriteFile(path, []byte(content), 0o644))
		bytes += len(content)
	}
	return bytes
}

// liveHeap collects twice, because a sync.Pool keeps its content through one collection.
func liveHeap() int {
	runtime.GC()
	runtime.GC()
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return int(stats.HeapAlloc)
}

func TestTreeIsCheckedInOrderAndNotHeld(t *testing.T) {
	const treeFiles = 200
	root := t.TempDir()
	bytes := writeTree(t, root, treeFiles, 100)
	// Keeping what a report keeps shows that none of it pins a file's text.
	findings, names := make([]Finding, 0, treeFiles), map[Name]bool{}
	before, held, previous := liveHeap(), 0, ""
	for result := range Paths([]string{root}, Options{Edition: el.EL61, CountUses: true, Workers: 4}) {
		require.NoError(t, result.Err)
		require.Equal(t, expressionsPerFile, result.Expressions)
		require.Greater(t, result.Path, previous)
		previous, findings = result.Path, append(findings, result.Findings...)
		for name := range result.Uses {
			names[name] = true
		}
		// At the last result the workers are idle, so their garbage does not blur the reading.
		if len(findings) == treeFiles {
			held = liveHeap() - before
		}
	}
	assert.Len(t, findings, treeFiles)
	assert.Len(t, names, treeFiles+2)
	assert.Less(t, held, bytes/5, "live heap, against %d bytes of files", bytes)
}

func TestWorkersBoundTheFilesHeld(t *testing.T) {
	const workers = 3
	var offered, held atomic.Int64
	endless := func(yield func(input) bool) {
		for yield(input{path: fmt.Sprint(offered.Add(1))}) {
		}
	}
	work := func(in input) (Result, bool) {
		assert.LessOrEqual(t, held.Add(1), int64(workers))
		defer held.Add(-1)
		runtime.Gosched()
		return Result{Path: in.path}, true
	}
	var taken int64
	for result := range inOrder(endless, workers, work) {
		taken++
		require.Equal(t, fmt.Sprint(taken), result.Path)
		require.LessOrEqual(t, offered.Load(), taken+workers*lead+1)
		if taken == 1000 {
			break
		}
	}
	assert.Zero(t, held.Load(), "workers still running after the loop")
}

// BenchmarkTree keeps its files in the folder that EL_TREE names, if it is set, for timing the command itself.
func BenchmarkTree(b *testing.B) {
	root := os.Getenv("EL_TREE")
	if root == "" {
		root = b.TempDir()
	}
	const treeFiles = 10_000
	b.SetBytes(int64(writeTree(b, root, treeFiles, 12)))
	for b.Loop() {
		findings := 0
		for result := range Paths([]string{root}, Options{Edition: el.EL61, Workers: runtime.GOMAXPROCS(0)}) {
			findings += len(result.Findings)
		}
		require.Equal(b, treeFiles, findings)
	}
}
