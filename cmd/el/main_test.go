package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// asCommand makes the test binary behave as the command itself.
const asCommand = "EL_TEST_AS_COMMAND"

func TestMain(m *testing.M) {
	if os.Getenv(asCommand) != "" {
		main()
	}
	os.Exit(m.Run())
}

// commandEnvironment also keeps the race detector from sleeping for a second at each exit.
func commandEnvironment() []string {
	return append(os.Environ(), asCommand+"=1", "GORACE=atexit_sleep_ms=0")
}

// outcome is what a user sees of one run.
type outcome struct {
	code           int
	stdout, stderr string
}

func invoke(args ...string) outcome { return pipe("", args...) }

func pipe(stdin string, args ...string) outcome {
	var stdout, stderr strings.Builder
	code := run(args, strings.NewReader(stdin), &stdout, &stderr)
	return outcome{code, stdout.String(), stderr.String()}
}

// files maps slash-separated paths to content.
type files map[string]string

// enter writes the files to a new folder, and makes that the current one.
func (all files) enter(t testing.TB) {
	t.Chdir(t.TempDir())
	for path, content := range all {
		require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o755))
		require.NoError(t, os.WriteFile(path, []byte(content), 0o644))
	}
}

// assertFails checks for an exit code, a message on stderr, and nothing on stdout.
func assertFails(t *testing.T, got outcome, code int, message string) {
	t.Helper()
	assert.Equal(t, code, got.code)
	assert.Contains(t, got.stderr, message)
	assert.Empty(t, got.stdout)
}

func TestProcessExitCodes(t *testing.T) {
	self, err := os.Executable()
	require.NoError(t, err)
	files{"good.jsp": "${a}", "bad.jsp": "${a +}"}.enter(t)
	for line, code := range map[string]int{
		"eval ${1}": 0, "eval ${a}": 1, "eval": 2, "check good.jsp": 0, "check bad.jsp": 1, "check absent.jsp": 2,
	} {
		cmd := exec.Command(self, strings.Fields(line)...)
		cmd.Env = commandEnvironment()
		output, _ := cmd.CombinedOutput()
		assert.Equal(t, code, cmd.ProcessState.ExitCode(), "el %s: %s", line, output)
	}
}

func TestHelpHasExamples(t *testing.T) {
	for _, line := range []string{"--help", "-h", "help", "help eval", "eval --help", "render -h", "check --help"} {
		got := invoke(strings.Fields(line)...)
		assert.Equal(t, exitOK, got.code, line)
		assert.Contains(t, got.stdout, "Examples:\n  el ", line)
		assert.Empty(t, got.stderr, line)
	}
}

func TestVersion(t *testing.T) {
	got := invoke("--version")
	assert.Equal(t, exitOK, got.code)
	assert.Regexp(t, `^el \S+ go\S+ \w+/\w+\n$`, got.stdout)
}

func TestWrongUsage(t *testing.T) {
	files{"dir/a.jsp": ""}.enter(t)
	for line, message := range map[string]string{
		"":                            "Usage:",
		"evaluate":                    `no command "evaluate"`,
		"eval":                        "give one expression",
		"eval ${1 + 2}":               "single quotes",
		"eval --nope ${1}":            "unknown flag: --nope",
		"eval ${1} --vars":            "needs an argument",
		"eval --edition 4 ${1}":       "choose 2.1, 2.2, 3.0 or 6.1",
		"eval --json=maybe ${1}":      "choose true or false",
		"eval --var a=\xff ${1}":      "not valid UTF-8",
		"eval --encoding x ${1}":      `the encoding "x" is unknown`,
		"eval --var a ${1}":           "name=value",
		"eval --vars dir ${1}":        "dir: this is a folder",
		"eval --vars absent ${1}":     "absent: ",
		"eval --host spring ${1}":     "choose camunda, flowable, oozie or validation",
		"eval --now 2024-05-01 ${1}":  "write a date, a time and a zone",
		"eval --locale 1 ${1}":        "write a language",
		"eval --messages absent ${1}": "absent: ",
		"render":                      "give one template",
		"render dir":                  "dir: this is a folder",
		"render --vars - -":           "standard input can be read only once",
		"render --escape js -":        "choose json, yaml, html, xml, none or auto",
		"repl 1":                      "give only flags",
		"repl --vars -":               "give --vars a file",
		"check":                       "give the files or folders",
		"check dir absent":            "absent: ",
		"check --format jsp dir":      "--format is for files",
		"check --exclude [ dir":       "give a pattern for one name",
		"check --exclude dir/a dir":   "give a pattern for one name",
	} {
		t.Run(line, func(t *testing.T) { assertFails(t, invoke(strings.Fields(line)...), exitUsage, message) })
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("no space left") }

func TestFailedWriteIsAFailure(t *testing.T) {
	var stderr strings.Builder
	assert.Equal(t, exitFailed, run([]string{"eval", "${1}"}, nil, fullDisk{}, &stderr))
	assert.Equal(t, "no space left\n", stderr.String())
}
