package main

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/unified-el/el/cmd/el/internal/textfile"
)

func TestEvalTheExample(t *testing.T) {
	const vars, source = "../../examples/order.json", "Total: ${order.price * order.quantity}"
	want := outcome{stdout: "Total: 58.5\n"}
	assert.Equal(t, want, invoke("eval", "--vars", vars, source))
	assert.Equal(t, want, invoke("eval", source, "--vars="+vars))
	assert.Equal(t, outcome{stdout: "Total: 78.0\n"}, invoke("eval", "--var", "order.quantity=4", source, "--vars", vars))
}

func TestEvalOutput(t *testing.T) {
	for _, c := range []struct{ source, text, json string }{
		{"${null}", "", "null"},
		{"${1 < 2}", "true", "true"},
		{"${1e7}", "1.0E7", "1.0E7"},
		{"${1 / 0}", "Infinity", `"Infinity"`},
		{"${99999999999999999999 + 1}", "100000000000000000000", "100000000000000000000"},
		{`${'<é">'}`, `<é">`, `"<é\">"`},
		{"${'ab'.charAt(0)}", "a", `"a"`},
		{"${[1, [], {2}]}", "[1, [], [2]]", "[1,[],[2]]"},
		{"${{'b': 1, 'a': {2: null}}}", "{a={2=null}, b=1}", `{"a":{"2":null},"b":1}`},
		{"${{'a': 1}.entrySet()}", "[a=1]", `[{"key":"a","value":1}]`},
		{"${[1].stream().max()}", "Optional[1]", "1"},
		{"${[[].stream().max()]}", "[Optional.empty]", "[null]"},
	} {
		assert.Equal(t, outcome{stdout: c.text + "\n"}, invoke("eval", c.source), c.source)
		assert.Equal(t, outcome{stdout: c.json + "\n"}, invoke("eval", "--json", c.source), c.source)
	}
}

func TestEvalFailure(t *testing.T) {
	assertFails(t, invoke("eval", "${1 +}"), exitFailed, "expression:1:6: syntax error")
	assertFails(t, invoke("eval", "${absent}"), exitFailed, "expression:1:3: property not found")
	assertFails(t, invoke("eval", "--edition", "2.2", "${[1]}"), exitFailed, "3.0")
	assertFails(t, invoke("eval", "--json", "${x -> x}"), exitFailed, "a lambda has no form in JSON")
	assertFails(t, invoke("eval", "--json", "${{1: 1, '1': 2}}"), exitFailed, `two keys of one map are both "1"`)
	doubling := "${a = [1]; " + strings.Repeat("a = [a, a]; ", 60) + "a}"
	assertFails(t, invoke("eval", "--json", doubling), exitFailed, "limit exceeded")
	shared := "${s = 'x'.repeat(1000000); [s" + strings.Repeat(", s", 300) + "]}"
	assertFails(t, invoke("eval", "--json", shared), exitFailed, "too large")
	assert.Equal(t, outcome{stdout: "true\n"}, invoke("eval", "--unknown-as-null", "${empty absent}"))
}

func TestHintsLeaveOutTheGoAPI(t *testing.T) {
	assert.Regexp(t, `hint: to compare, write ==\n$`, invoke("eval", "--var", "a=1", "${a = 2}").stderr)
	assert.Regexp(t, `hint: did you mean "order"\?\n$`, invoke("eval", "--var", "order=1", "${ordr}").stderr)
	for _, source := range []string{"${my:own(1)}", "${(f -> f(f))(f -> f(f))}"} {
		got := invoke("eval", source)
		assertFails(t, got, exitFailed, "expression:1:")
		assert.NotContains(t, got.stderr, "hint", source)
	}
}

func TestGetterOnAnObjectIsHinted(t *testing.T) {
	for source, property := range map[string]string{"${owner.getName()}": "owner.name", "${1 + owner.pets[0].isOld()}": "owner.pets[0].old"} {
		got := invoke("eval", "--var", `owner={"name": "Ada", "pets": [{"old": true}]}`, source)
		assertFails(t, got, exitFailed, "no getters: write "+property+"\n")
	}
}

func TestEvalNotesTextWithoutAnExpression(t *testing.T) {
	got := invoke("eval", "--", "-1 + 2")
	assert.Equal(t, "-1 + 2\n", got.stdout)
	assert.Contains(t, got.stderr, "is literal")
}

func TestVarFlag(t *testing.T) {
	for text, json := range map[string]string{
		"42": "42", "-9.5": "-9.5", "true": "true", "null": "null", `"42"`: `"42"`, `[1,{"a":2}]`: `[1,{"a":2}]`,
		"12345678901234567890": "12345678901234567890",
		"Ada":                  `"Ada"`, "007": `"007"`, "+47": `"+47"`, "2024-05-01": `"2024-05-01"`, "a=b,c": `"a=b,c"`, "": `""`,
		" 1": `" 1"`, "[draft] x": `"[draft] x"`, "${1}": `"${1}"`,
	} {
		assert.Equal(t, outcome{stdout: json + "\n"}, invoke("eval", "--json", "--var", "v="+text, "${v}"), text)
	}
	assertFails(t, invoke("eval", "--var", "a=1", "--var", "a.b=2", "${a}"), exitUsage, "a is not an object")
}

func TestNumbersStayExact(t *testing.T) {
	files{
		"v.json": `{"id": 9007199254740993, "big": 18446744073709551617, "a": 0.10, "b": 0.2}`,
		"v.yml":  "id: 9007199254740993\nbig: 18446744073709551617\na: 0.10\nb: .2",
	}.enter(t)
	for _, name := range []string{"v.json", "v.yml"} {
		args := []string{"eval", "--json", "--vars", name, "${[id, big, a + b]}"}
		assert.Equal(t, outcome{stdout: "[9007199254740993,18446744073709551617,0.30000000000000004]\n"}, invoke(args...))
		assert.Equal(t, outcome{stdout: "[9007199254740993,18446744073709551617,0.30]\n"}, invoke(append(args, "--decimal")...))
	}
}

func TestYAMLValues(t *testing.T) {
	for text, json := range map[string]string{
		"v: [NO, yes, 0123, 1_000, 12:30, 2024-05-01]":              `["NO","yes","0123","1_000","12:30","2024-05-01"]`,
		"v: [0x1F, 0o17, +5, 1e3, True, ~, -.inf]":                  `[31,15,5,1000.0,true,null,"-Infinity"]`,
		`v: ['1', !!str 2, !!float 3, !!int "4"]`:                   `["1","2",3.0,4]`,
		"a: &a {x: 1, y: 1}\nb: &b {x: 2}\nv: {y: 3, <<: [*a, *b]}": `{"x":1,"y":3}`,
		"---\nv: 1\n---\n":     "1",
		"%YAML 1.2\n---\nv: 1": "1",
		"v: Prix:\u00a010":     "\"Prix:\u00a010\"",
		`v: ["x\/y", "\ud83d\ude00", http://x/y?z=1, '\ud83d\ude00', "\\ud83d", ! 1]`: `["x/y","😀","http://x/y?z=1","\\ud83d\\ude00","\\ud83d","1"]`,
		"v: a\u2028b": `"a\u2028b"`,
		"{v: 1}":      "1",
	} {
		assert.Equal(t, outcome{stdout: json + "\n"}, pipe(text, "eval", "--vars", "-", "--json", "${v}"), text)
	}
	assert.Equal(t, outcome{stdout: "gone\n"}, pipe("1: a\ncodes: {404: gone}", "eval", "--vars", "-", "${codes[404]}"))
}

func TestFaultyVariables(t *testing.T) {
	bomb := "a0: &a0 [x]\n"
	for i := range 30 {
		bomb += fmt.Sprintf("a%d: &a%[1]d [*a%d, *a%[2]d, *a%[2]d]\n", i+1, i)
	}
	deep := strings.Repeat("[", 2000) + strings.Repeat("]", 2000)
	for name, c := range map[string]struct{ content, message string }{
		"twice.json":     {"{\"a\": {\"b\": 1,\n \"b\": 2}}", `:2:2: the key "b" appears twice`},
		"twice.yaml":     {"a: 1\n'a': 2", `:2:1: the key "a" appears twice`},
		"list.json":      {"[1]", ": the top level must be an object"},
		"text.yaml":      {"a=1", ": the top level must be an object"},
		"empty.json":     {" \n", ": the file is empty"},
		"comma.json":     {"{\"a\": 1,\n}", ":2:1: the JSON is not valid"},
		"two.json":       {"{}\n{}", ":2:1: the JSON is not valid"},
		"typo":           {`{"a": tru}`, ":1:10: the JSON is not valid"},
		"two.yaml":       {"a: 1\n---\na: 2", ":2:1: a second document begins here"},
		"tab.yaml":       {"a:\n  b: 1\n\tc: 2", ":3: the YAML is not valid: found a tab character that violates indentation (indent with spaces"},
		"item.yaml":      {"a:\r  b: 1\r  c: 2\r  - d\re: 3", ":4: the YAML is not valid"},
		"quote.yaml":     {"a: 1\nb: 'x' y\nc: 2", ":2: the YAML is not valid"},
		"anchor.yaml":    {"a: 1\nb: *x\nc: 2", ":2: the YAML is not valid: unknown anchor"},
		"large.yaml":     {"a: " + strings.Repeat("x", 1<<20) + "\nb: @", ":2: the YAML is not valid"},
		"fence.yaml":     {"```yaml\na: 1\n```", ":1: the YAML is not valid: found character that cannot start any token (remove the Markdown fence)"},
		"glued.yaml":     {"a:\n  b:\u00a01\n  c: 2", ":3: the YAML is not valid: mapping values are not allowed in this context (replace the no-break space"},
		"text-key.yaml":  {"a:\n  b:\u00a01", ":2:3: this key is read as text: replace the no-break space"},
		"indent.yaml":    {"a:\n\u00a0\u00a0b: 1", ":2:1: this key is indented with a no-break space"},
		"curly.json":     {"{“a”: 1}", ":1:2: the JSON is not valid: invalid character '“' looking for beginning of object key string (put text in plain"},
		"space.json":     {"{\"a\":\u00a01}", `:1:6: the JSON is not valid: invalid character '\u00a0' looking for beginning of value (replace the no-break`},
		"nan.json":       {`{"a": NaN}`, ":1:7: the JSON is not valid: invalid character 'N' looking for beginning of value (JSON has no NaN"},
		"tag.yaml":       {"a: !Ref b", ":1:4: the tag !Ref is not supported"},
		"int.yaml":       {"a: !!int 1.5", `:1:4: "1.5" is not a !!int`},
		"bool.yaml":      {"a: !!bool 1", `:1:4: "1" is not a !!bool`},
		"null.yaml":      {"a: !!null true", `:1:4: "true" is not a !!null`},
		"half.yaml":      {`a: "\ud83d"`, ":1: the YAML is not valid"},
		"open.yaml":      {"a: 'x\nb: 1\nc: 2", ":1: the YAML is not valid"},
		"colon.yaml":     {"a: 1\nb\n\nc: 2", ":2: the YAML is not valid"},
		"merge.yaml":     {"a: &a {x: 1}\nb:\n  <<: *a\n  <<: *a", ":4:3: the key << appears twice"},
		"key.yaml":       {"a: {{b}}", ":1:5: a key cannot be a list or a mapping"},
		"circle.yaml":    {"a: &a [*a]", ":1:8: the aliases refer to themselves"},
		"bomb.yaml":      {bomb, ":12:24: the aliases refer to themselves, or expand to more than 16 MiB"},
		"deep.json":      {`{"a":` + deep + "}", ":1:1005: the values nest more than 1000 levels"},
		"deep.yaml":      {"a: " + deep, ":1:1004: the values nest more than 1000 levels"},
		"overflow.json":  {`{"a": 1e400}`, ":1:7: the number 1e400 does not fit a double"},
		"underflow.yaml": {"a: 1e-400", ":1:4: the number 1e-400 does not fit a double"},
		"long.yaml":      {"a: " + strings.Repeat("9", 10_001), ":1:4: the number 999"},
		"binary.json":    {"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", ": the file is binary"},
		"huge.json":      {strings.Repeat(" ", textfile.MaxSize+1), ": the file is larger than the limit of 16 MiB"},
	} {
		t.Run(name, func(t *testing.T) {
			files{name: c.content}.enter(t)
			assertFails(t, invoke("eval", "--vars", name, "${1}"), exitUsage, name+c.message)
		})
	}
	assertFails(t, invoke("eval", "--decimal", "--var", "a=1e999999999", "${1}"), exitUsage, "more than 10000 digits")
}

func TestVariablesAreReadOnlyWithoutAHost(t *testing.T) {
	assertFails(t, invoke("eval", "--var", "l=[]", "${l.add(1)}"), exitFailed, "the lists and objects in the variables are read-only")
	assert.Equal(t, outcome{stdout: "true 1\n"}, invoke("eval", "--host", "camunda", "--var", "l=[]", "${l.add(1)} ${l.size()}"))
}
