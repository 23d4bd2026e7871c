package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestReplPiped(t *testing.T) {
	for _, c := range []struct{ flags, input, want string }{
		{"", "1 + 2\n\n  ${'a'}  \nnull\nSum: ${1 + 1}\n'${'", "3\na\n\nSum: 2\n${\n"},
		{"", "\ufeffn = 1\r\nn = n + 1\r\nn * 10\r\n", "1\n2\n20\n"},
		{"", "1\r2\r\r\n\n3\r\n4", "1\n2\n3\n4\n"},
		{"", "f = n -> n < 2 ? 1 : n * f(n - 1); 0\nf(5)", "0\n120\n"},
		{"", "add = x -> x + n; n = 1\nn = 5\nadd(1)", "1\n5\n6\n"},
		{"", "l = [1]\nl.add(2)\nl", "[1]\ntrue\n[1, 2]\n"},
		{"--var o.a=1", "o.a = 2\no = o.a\n:vars", "2\n2\no = 2\n"},
		{"", "n = 1\n:var n=a b\nn\n:quit\nn", "1\na b\n"},
		{"--json --decimal --var p=0.10", "[p, 'a']", "[0.10,\"a\"]\n"},
		{"--host camunda", ":var o={\"open\": true}\no.isOpen()", "true\n"},
		{"--host camunda", "execution.setVariable('a', 1)\n:vars", "\na = 1\n"},
		{"--host validation --var max=2", "{max} ${max + 1}\nmax * 2", "2 3\n4\n"},
		{"--host oozie", ":var a.b=1\nwf:conf('a.b')", "1\n"},
	} {
		assert.Equal(t, outcome{stdout: c.want}, pipe(c.input, append([]string{"repl"}, strings.Fields(c.flags)...)...), c.input)
	}
}

func TestReplExplains(t *testing.T) {
	const tree = "n > 1 || m → true\n├─ n > 1 → true\n│  └─ n → 2\n└─ m (skipped)\n"
	assert.Equal(t, outcome{stdout: "true\n" + tree}, pipe("n > 1 || m\n:explain", "repl", "--var", "n=2"))
	assert.Equal(t, outcome{stdout: tree + tree}, pipe(":e n > 1 || m\n:explain", "repl", "--var", "n=2"))
	assert.Equal(t, outcome{stdout: tree}, pipe("n > 1 || m", "repl", "--var", "n=2", "--explain"))

	again := pipe("n = n + 1\n:explain\nn", "repl", "--var", "n=2")
	assert.Equal(t, "3\nn = n + 1 → 3\n└─ n + 1 → 3\n   └─ n → 2\n3\n", again.stdout, "the line is not evaluated again")
	assert.Contains(t, pipe("1 + m\n:explain", "repl").stdout, `m failed: there is no variable "m"`)
	assert.Contains(t, pipe(":explain 1 + m", "repl").stderr, "stdin:1:14: ")
	assertFails(t, pipe(":explain", "repl"), exitFailed, "nothing to explain")
	assert.Contains(t, pipe("1\n1 +\n:explain", "repl").stderr, "stdin:3: there is nothing to explain")
}

func TestReplGoesOnAfterAnError(t *testing.T) {
	got := pipe("a = 1; nope\r\n1 + * 2\r:what\n\xff\na", "repl")
	assert.Equal(t, exitFailed, got.code)
	assert.Equal(t, "1\n", got.stdout)
	for _, message := range []string{
		"stdin:1:8: property not found", "stdin:2:5: syntax error", "\n  1 + * 2\n      ^\n", `stdin:3: there is no command ":what"`, "stdin:4: the bytes here",
	} {
		assert.Contains(t, got.stderr, message)
	}
}
