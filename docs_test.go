package el_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"
	_ "time/tzdata"

	"github.com/ericlagergren/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
)

func readFiles(t *testing.T, patterns ...string) map[string]string {
	texts := map[string]string{}
	for _, pattern := range patterns {
		paths, err := filepath.Glob(pattern)
		require.NoError(t, err)
		for _, path := range paths {
			data, err := os.ReadFile(path)
			require.NoError(t, err)
			texts[path] = strings.ReplaceAll(string(data), "\r\n", "\n")
		}
	}
	return texts
}

func manual(t *testing.T) map[string]string {
	return readFiles(t, "README.md", "docs/*.md", "docs/guides/*.md")
}

// blocks returns the manual's code blocks in a language.
func blocks(t *testing.T, language string) (found []string) {
	for _, page := range manual(t) {
		for _, match := range regexp.MustCompile("(?s)```"+language+"\n(.*?)```").FindAllStringSubmatch(page, -1) {
			found = append(found, match[1])
		}
	}
	require.NotEmpty(t, found)
	return found
}

func TestManualExpressions(t *testing.T) {
	oslo, err := time.LoadLocation("Europe/Oslo")
	require.NoError(t, err)
	vars := map[string]any{
		"name": "Ada", "nothing": nil, "list": []int{3, 1, 2}, "user": map[string]any{"city": "Oslo"},
		"seven": decimal.New(700, 2), "ten": decimal.New(10, 0), "price": decimal.New(1990, 2),
		"placed": time.Date(2024, 3, 30, 12, 0, 0, 0, oslo), "timeout": 90 * time.Minute,
	}
	for line := range strings.Lines(strings.Join(blocks(t, "el"), "")) {
		source, want, ok := strings.Cut(strings.TrimSpace(line), " → ")
		require.True(t, ok, line)
		got, err := el.EvalAs[string](strings.TrimSpace(source), vars)
		if kind, fails := strings.CutPrefix(want, "error: "); fails {
			assert.ErrorContains(t, err, kind, source)
		} else if assert.NoError(t, err) {
			assert.Equal(t, want, got, source)
		}
	}
}

// A whole program is run. Any other Go must be a part of an Example, which is run too.
func TestManualGo(t *testing.T) {
	squeeze := func(code string) string { return strings.Join(strings.Fields(code), " ") }
	var examples string
	for _, text := range readFiles(t, "example*_test.go", "hosts/*/example_test.go") {
		examples += squeeze(text)
	}
	for _, code := range blocks(t, "go") {
		if !strings.HasPrefix(code, "package main") {
			assert.True(t, strings.Contains(examples, squeeze(code)), "no Example has:\n%s", code)
			continue
		}
		_, comment, _ := strings.Cut(strings.TrimSuffix(code, "}\n"), "// Output:")
		want := strings.TrimSpace(strings.ReplaceAll(comment, "\n\t// ", "\n"))
		require.NotEmpty(t, want, code)
		path := filepath.Join(t.TempDir(), "main.go")
		require.NoError(t, os.WriteFile(path, []byte(code), 0o600))
		t.Run("program", func(t *testing.T) {
			t.Parallel()
			output, err := exec.Command("go", "run", path).CombinedOutput()
			require.NoError(t, err, "%s", output)
			assert.Equal(t, want+"\n", string(output))
		})
	}
}

func TestReadmeError(t *testing.T) {
	_, err := el.Eval("${order.totl > 100}", map[string]any{"order": newOrder()})
	assert.Contains(t, blocks(t, "text"), err.Error()+"\n")
}

func TestReadmeCommand(t *testing.T) {
	args := []string{"run", "./cmd/el", "eval", "--vars", "examples/order.json"}
	const source = "Total: ${order.price * order.quantity}"
	require.Contains(t, readFiles(t, "README.md")["README.md"], "go "+strings.Join(args, " ")+" '"+source+"'\n")
	output, err := exec.Command("go", append(args, source)...).Output()
	require.NoError(t, err)
	assert.Equal(t, "Total: 58.5\n", string(output))
}

var (
	codeSpan    = regexp.MustCompile("(?s)```.*?```|`[^`]*`")
	localLink   = regexp.MustCompile(`\]\(([^)#:]*)(?:#([^)]+))?\)`)
	heading     = regexp.MustCompile(`(?m)^#+ (.+)$`)
	notInAnchor = regexp.MustCompile(`[^\w -]`)
)

func anchors(page string) (all []string) {
	for _, match := range heading.FindAllStringSubmatch(page, -1) {
		all = append(all, strings.ReplaceAll(notInAnchor.ReplaceAllString(strings.ToLower(match[1]), ""), " ", "-"))
	}
	return all
}

func TestManualLinks(t *testing.T) {
	pages := manual(t)
	for path, page := range pages {
		if path != "README.md" {
			assert.Contains(t, pages["README.md"], "]("+filepath.ToSlash(path), "the README does not lead to this page")
		}
		for _, link := range localLink.FindAllStringSubmatch(codeSpan.ReplaceAllString(page, "code"), -1) {
			target := path
			if link[1] != "" {
				target = filepath.Join(filepath.Dir(path), link[1])
			}
			if assert.FileExists(t, target, "in %s", path) && link[2] != "" {
				assert.Contains(t, anchors(readFiles(t, target)[target]), link[2], "in %s", path)
			}
		}
	}
}

func TestLibraryLeavesOutTheCommandsDependencies(t *testing.T) {
	output, err := exec.Command("go", "list", "-deps", ".").Output()
	require.NoError(t, err)
	require.Contains(t, string(output), "antlr")
	for _, name := range []string{"yaml", "pflag", "properties", "x/net", "net/http", "testify", "os/exec"} {
		assert.NotContains(t, string(output), name)
	}
}
