//go:build linux || darwin

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/creack/pty"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// terminal is el repl on a pseudo-terminal.
type terminal struct {
	*testing.T
	process *exec.Cmd
	keys    *os.File
	output  chan string
	unread  string
}

const (
	ctrlA, ctrlC, ctrlD = "\x01", "\x03", "\x04"
	arrowUp             = "\x1b[A"
)

func startTerminal(t *testing.T, history string, flags ...string) *terminal {
	return startTerminalOf(t, "xterm", history, flags...)
}

func startTerminalOf(t *testing.T, kind, history string, flags ...string) *terminal {
	self, err := os.Executable()
	require.NoError(t, err)
	process := exec.Command(self, append([]string{"repl"}, flags...)...)
	process.Env = append(commandEnvironment(), "TERM="+kind, "EL_HISTORY="+history)
	keys, err := pty.StartWithSize(process, &pty.Winsize{Rows: 24, Cols: 200})
	if err != nil {
		t.Skip("no pseudo-terminal:", err)
	}
	s := &terminal{T: t, process: process, keys: keys, output: make(chan string, 1<<16)}
	t.Cleanup(func() { process.Process.Kill(); keys.Close() })
	go func() {
		defer close(s.output)
		for buffer := make([]byte, 4096); ; {
			n, err := keys.Read(buffer)
			if s.output <- string(buffer[:n]); err != nil {
				return
			}
		}
	}()
	s.await("el> ")
	return s
}

// await reads up to the end of a text, and returns what came before it.
func (s *terminal) await(text string) (before string) {
	s.Helper()
	for giveUp := time.After(time.Minute); !strings.Contains(s.unread, text); {
		select {
		case more, open := <-s.output:
			require.True(s, open, "ended before %q, after %q", text, s.unread)
			s.unread += more
		case <-giveUp:
			s.Fatalf("no %q in %q", text, s.unread)
		}
	}
	before, s.unread, _ = strings.Cut(s.unread, text)
	return before
}

func (s *terminal) press(keys string) {
	_, err := s.keys.WriteString(keys)
	require.NoError(s, err)
}

// ask types a line, and waits for the answer and then the prompt.
func (s *terminal) ask(keys, answer string) {
	s.Helper()
	s.press(keys + "\r")
	s.await(strings.ReplaceAll(answer+"\n", "\n", "\r\n"))
	s.await("el> ")
}

func (s *terminal) leave() {
	s.press(ctrlD)
	assert.NoError(s, s.process.Wait())
}

func TestReplEditsAndCompletes(t *testing.T) {
	s := startTerminal(t, "", "--var", "order.quantity=3")
	s.ask("amount = 20", "\n20")
	s.ask("'é' += amo\t * ord\t.qua\t", "\n\"é60\"")
	s.ask("2"+ctrlA+"4", "\n42")
	s.ask("null", "\nnull")
	s.ask("1 + * 2", "  1 + * 2\n      ^")
	s.ask("amount > 1", "\ntrue")
	s.ask(":e\t", "amount > 1 → true\n└─ amount → 20")
	s.ask(":explain -amo\t", "-amount → -20\n└─ amount → 20")
	s.ask(":h\t", "Ctrl-C stops an evaluation.")
	// The editor prints its prompt just before it takes over Ctrl-C, and its echo shows that it has.
	s.press("abandoned")
	s.await("abandoned")
	s.press(ctrlC)
	s.await("^C")
	s.await("el> ")
	s.ask("amount", "\n20")
	s.leave()
}

func TestReplKeepsItsHistory(t *testing.T) {
	history := filepath.Join(t.TempDir(), "new", "history")
	first := startTerminal(t, history)
	first.ask("6 * 7", "\n42")
	first.ask(arrowUp+" + 1", "\n43")
	first.leave()
	second := startTerminal(t, history)
	second.ask(arrowUp+arrowUp, "\n42")
	second.leave()
}

func TestReplStopsAnEvaluation(t *testing.T) {
	s := startTerminal(t, "")
	s.ask("f = n -> n == 0 ? 0 : f(n - 1) + f(n - 1); 1", "\n1")
	// The limit on steps ends the evaluation too, so Ctrl-C may come late, and is then tried again.
	for range 20 {
		s.press("f(60)\r")
		s.await("\r\n")
		time.Sleep(10 * time.Millisecond)
		s.press(ctrlC + "f(1) + 77\r")
		before := s.await("\n77\r\n")
		if s.await("el> "); strings.Contains(before, "interrupted") {
			s.leave()
			return
		}
	}
	t.Fatal("no evaluation was interrupted")
}

func TestCtrlCAtAPlainPromptSparesTheNextLine(t *testing.T) {
	s := startTerminalOf(t, "dumb", "")
	// The signal and the line take different ways to the process, so the line may overtake it, and is then tried again.
	for range 20 {
		s.press(ctrlC)
		s.await("^C")
		time.Sleep(50 * time.Millisecond)
		s.press("f = n -> n == 0 ? 1 : f(n - 1) + f(n - 1); f(14)\r")
		if strings.Contains(s.await("el> "), "16384") {
			s.leave()
			return
		}
	}
	t.Fatal("each line was interrupted")
}
