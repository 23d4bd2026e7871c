// Package playground_test builds and serves the site as the manual says, and runs the tests of web/test on it in Chromium.
package playground_test

import (
	"archive/zip"
	"bufio"
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/stretchr/testify/require"

	// With this import, a change to the engine or the library ends a cached pass.
	_ "github.com/unified-el/el/playground/engine"
)

// This much is tested also where there is only Go.
func TestTheEngineBuildsForABrowser(t *testing.T) {
	vet := exec.Command("go", "vet", "./wasm")
	vet.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	run(t, vet)
}

func TestTheLockFileNamesNoRegistry(t *testing.T) {
	lock, err := os.ReadFile("web/package-lock.json")
	require.NoError(t, err)
	require.NotContains(t, string(lock), `"resolved"`)
}

func TestSite(t *testing.T) {
	if testing.Short() {
		t.Skip("skipped by -short, since building the site takes a minute")
	}
	need(t, "Node.js", "node")
	need(t, "npm", "npm")
	need(t, "make", "make")
	if exec.Command("node", "--eval", "process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)").Run() != nil {
		t.Skip("this test needs Node.js 20 or later")
	}
	dependOn(t, "web/*.js*", "web/src/*", "web/test/*", "serve/*", "wasm/*")
	run(t, exec.Command("make", "-C", "..", "playground"))

	t.Run("is under 4 MB compressed", func(t *testing.T) {
		var packed bytes.Buffer
		archive := zip.NewWriter(&packed)
		require.NoError(t, archive.AddFS(os.DirFS("dist")))
		require.NoError(t, archive.Close())
		require.Less(t, packed.Len(), 4_000_000)
	})

	t.Run("in Chromium", func(t *testing.T) {
		chromium := need(t, "Chromium (set CHROMIUM if it is not on the PATH)", os.Getenv("CHROMIUM"), "chromium", "chromium-browser", "google-chrome")
		files, err := filepath.Glob("web/test/*.test.js")
		require.NoError(t, err)
		tests := exec.Command("node", append([]string{"--test", "--test-concurrency=1", "--test-reporter=spec"}, files...)...)
		tests.Env = append(os.Environ(), "CHROMIUM="+chromium, "SITE="+serve(t)+"/")
		run(t, tests)
	})
}

// need returns the first of some programs that is installed, or skips the test.
func need(t *testing.T, what string, programs ...string) string {
	for _, program := range programs {
		if path, err := exec.LookPath(program); err == nil {
			return path
		}
	}
	t.Skipf("this test needs %s, which is not installed", what)
	return ""
}

// dependOn reads files that only other programs use, so that Go's test cache watches them.
func dependOn(t *testing.T, patterns ...string) {
	for _, pattern := range patterns {
		paths, err := filepath.Glob(pattern)
		require.NoError(t, err)
		for _, path := range paths {
			_, err := os.ReadFile(path)
			require.NoError(t, err)
		}
	}
}

func run(t *testing.T, command *exec.Cmd) {
	command.Stdout, command.Stderr = t.Output(), t.Output()
	require.NoError(t, command.Run())
}

// serve starts the server for the length of the test, and returns its address.
func serve(t *testing.T) string {
	program := filepath.Join(t.TempDir(), "serve")
	run(t, exec.Command("go", "build", "-o", program, "./serve"))
	server := exec.CommandContext(t.Context(), program, "-port", "0")
	output, err := server.StdoutPipe()
	require.NoError(t, err)
	require.NoError(t, server.Start())
	t.Cleanup(func() { _ = server.Wait() })
	greeting, err := bufio.NewReader(output).ReadString('\n')
	require.NoError(t, err)
	return regexp.MustCompile(`http://localhost:\d+`).FindString(greeting)
}
