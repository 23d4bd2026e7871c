package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// shell returns a function that runs a line in sh, in a new folder that holds
// the example files and the files given. It returns both streams as one.
func shell(t *testing.T, present files) func(line string) (output string, err error) {
	sh, err := exec.LookPath("sh")
	if err != nil {
		t.Skip(err)
	}
	self, err := os.Executable()
	require.NoError(t, err)
	examples, err := os.ReadDir("../../examples")
	require.NoError(t, err)
	for _, entry := range examples {
		if !entry.IsDir() {
			present["examples/"+entry.Name()] = example(t, entry.Name())
		}
	}
	present.enter(t)
	return func(line string) (string, error) {
		cmd := exec.Command(sh, "-c", `el() { "$EL" "$@"; }; `+line)
		cmd.Env = append(commandEnvironment(), "EL="+self)
		output, err := cmd.CombinedOutput()
		return string(output), err
	}
}

var (
	transcript  = regexp.MustCompile("(?s)```console(\n.*?\n)```")
	prompt      = regexp.MustCompile(`(?m)^\$ `)
	helpExample = regexp.MustCompile(`(?m)^  (\S.*)$`)
)

func TestManualShowsTrueOutput(t *testing.T) {
	reference, err := filepath.Glob("../../docs/*.md")
	require.NoError(t, err)
	guides, err := filepath.Glob("../../docs/guides/*.md")
	require.NoError(t, err)
	pages := 0
	for _, path := range append(reference, guides...) {
		page, err := os.ReadFile(path)
		require.NoError(t, err)
		transcripts := transcript.FindAllStringSubmatch(strings.ReplaceAll(string(page), "\r\n", "\n"), -1)
		if transcripts == nil {
			continue
		}
		pages++
		t.Run(filepath.Base(path), func(t *testing.T) {
			execute := shell(t, files{})
			for _, match := range transcripts {
				for _, step := range prompt.Split(match[1], -1)[1:] {
					line, want, _ := strings.Cut(step, "\n")
					// A transcript does not show the exit code.
					got, _ := execute(line)
					assert.Equal(t, want, got, line)
				}
			}
		})
	}
	require.NotZero(t, pages)
}

func TestHelpExamplesSucceed(t *testing.T) {
	const model = "<definitions>${order.total > 100}</definitions>"
	execute := shell(t, files{"invoice.html": "<p>${order.id}</p>", "order.bpmn": model, "src/main/resources/order.bpmn": model})
	for _, line := range []string{"--help", "eval --help", "render --help", "repl --help", "check --help"} {
		_, examples, _ := strings.Cut(invoke(strings.Fields(line)...).stdout, "Examples:\n")
		matches := helpExample.FindAllStringSubmatch(examples, -1)
		require.NotEmpty(t, matches, line)
		for _, match := range matches {
			output, err := execute(match[1])
			assert.NoError(t, err, "%s: %s", match[1], output)
		}
	}
}
