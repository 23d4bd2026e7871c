package engine

import (
	"encoding/json"
	"os"
	"strconv"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.yaml.in/yaml/v4"

	"github.com/unified-el/el"
	"github.com/unified-el/el/internal/hostset"
)

// ask puts a question as the page does, through JSON.
func ask[T any](t *testing.T, kind string, q question) T {
	t.Helper()
	q.Ask = kind
	text, err := json.Marshal(q)
	require.NoError(t, err)
	var reply struct {
		Answer  T
		Refusal string
	}
	require.NoError(t, json.Unmarshal(Answer(text), &reply))
	require.Empty(t, reply.Refusal)
	return reply.Answer
}

// of cuts a span out of a text as JavaScript would.
func (s span) of(text string) string {
	return string(utf16.Decode(utf16.Encode([]rune(text))[s.From:s.To]))
}

func kindsOf(findings []finding) (kinds []string) {
	for _, f := range findings {
		kinds = append(kinds, f.Kind)
	}
	return kinds
}

func TestExamples(t *testing.T) {
	text, err := os.ReadFile("../web/src/examples.yaml")
	require.NoError(t, err)
	var groups []struct {
		Examples []struct {
			Title, Source, Variables, Edition, Result string
			Host                                      hostset.Name
			Decimal                                   bool
			Findings                                  []string
		}
	}
	require.NoError(t, yaml.Unmarshal(text, &groups))
	var hosts []hostset.Name
	for _, group := range groups {
		for _, x := range group.Examples {
			hosts = append(hosts, x.Host)
			t.Run(x.Title, func(t *testing.T) {
				version, _ := strconv.Atoi(strings.Replace(x.Edition, ".", "", 1))
				r := ask[report](t, "run", question{Source: x.Source, Variables: x.Variables, Host: x.Host, Edition: el.Version(version), Decimal: x.Decimal})
				assert.Equal(t, x.Findings, kindsOf(r.Findings), "%+v", r.Findings)
				if x.Result == "" {
					assert.Nil(t, r.Result)
				} else if assert.NotNil(t, r.Result) {
					assert.Equal(t, x.Result, r.Result.Text)
				}
			})
		}
	}
	assert.Subset(t, hosts, hostset.Names(), "each host has an example")
}

func TestResultsHaveTheirTypes(t *testing.T) {
	for source, want := range map[string]result{
		"6 * 7":            {"42", "Long"},
		" ${n / 2} ":       {" 1.5 ", "String"},
		"${n / 2}":         {"1.5", "Double"},
		"n > 1":            {"true", "Boolean"},
		"nothing":          {"null", "null"},
		"''":               {"", "String"},
		"[n, 'a']":         {"[3, a]", "List"},
		"'${n}'.length()":  {"4", "Long"},
		"'a'.repeat(30e3)": {strings.Repeat("a", 20_000) + "…", "String"},
	} {
		r := ask[report](t, "run", question{Source: source, Variables: `{"n": 3, "nothing": null}`})
		assert.Equal(t, &want, r.Result, source)
	}
}

func TestPositionsCountUTF16(t *testing.T) {
	q := question{Source: "😀é ${'😀' += nme}", Variables: "name: Ada"}
	r := ask[report](t, "run", q)
	require.Len(t, r.Findings, 1, "the evaluation's error is not told a second time")
	assert.Equal(t, "nme", r.Findings[0].At.of(q.Source))
	assert.Equal(t, new("name"), r.Findings[0].Mended)
	assert.Equal(t, "'😀' += nme", r.Parts[0].Parts[0].of(q.Source))

	q.Source, q.Cursor = "😀 ${nam}", 8
	offered := ask[[]completion](t, "complete", q)
	require.NotEmpty(t, offered)
	assert.Equal(t, "name", offered[0].Text)
	assert.Equal(t, "nam", offered[0].of(q.Source))
}

func TestTokens(t *testing.T) {
	for source, want := range map[string]string{
		"😀 ${a.b(1) ge {'x'}}": "text:😀 |fence:${|name:a|mark:.|call:b|mark:(|constant:1|mark:)|operator:ge|mark:{|string:'x'|mark:}|fence:}",
		"a.b } + 'open":        "name:a|mark:.|property:b|mark:}|operator:+|string:'open",
		"'${' += a":            "string:'${'|operator:+=|name:a",
	} {
		var got []string
		for _, token := range ask[[]token](t, "tokens", question{Source: source}) {
			got = append(got, token.Class+":"+token.of(source))
		}
		assert.Equal(t, want, strings.Join(got, "|"))
	}
}

func TestTheEditionDecides(t *testing.T) {
	assert.Empty(t, ask[report](t, "run", question{Source: "'a' += 'b'", Edition: el.EL30}).Findings)
	r := ask[report](t, "run", question{Source: "'a' += 'b'", Edition: el.EL22})
	assert.Nil(t, r.Result)
	assert.Equal(t, []string{el.ErrSyntax.Error()}, kindsOf(r.Findings))
}

func TestAMistakeInTheVariablesHasItsLine(t *testing.T) {
	q := question{Source: "Math.ab", Variables: "{\n\"a\": 1,\n\"b\": [}", Cursor: 7}
	r := ask[report](t, "run", q)
	assert.Nil(t, r.Result)
	require.NotNil(t, r.VariablesFault)
	assert.Equal(t, 3, r.VariablesFault.Line)
	assert.Equal(t, "abs", ask[[]completion](t, "complete", q)[0].Text)
}

func TestAFailedTermOfAMessageStaysAsItIs(t *testing.T) {
	q := question{Host: hostset.Validation, Source: "${max} and ${max + 1} and ${mx + 1}", Variables: "max: 5"}
	r := ask[report](t, "run", q)
	assert.Equal(t, &result{"$5 and 6 and ${mx + 1}", "String"}, r.Result)
	require.Len(t, r.Findings, 1)
	assert.Equal(t, "mx", r.Findings[0].At.of(q.Source))
}

func TestRunawaysMeetALimit(t *testing.T) {
	for _, source := range []string{
		"f = n -> f(n + 1); f(0)",
		"f = n -> n < 2 ? n : (f(n - 1) + f(n - 2)); f(60)",
		"f = s -> f(s += s); f('a')",
		strings.Repeat("(", 1000) + "1" + strings.Repeat(")", 1000),
		strings.Repeat("1 + ", 10_000) + "1",
	} {
		r := ask[report](t, "run", question{Source: source})
		assert.Nil(t, r.Result)
		assert.Equal(t, []string{el.ErrLimit.Error()}, kindsOf(r.Findings), "%.60s", source)
	}
}

func TestMalformedQuestionsAreRefused(t *testing.T) {
	for text, want := range map[string]string{
		`{`:                              "unexpected end",
		`{"ask": "sing"}`:                "no question",
		`{"ask": "run", "host": "moon"}`: "no host",
		`{"ask": "run", "edition": 99}`:  "no edition",
	} {
		assert.Contains(t, string(Answer([]byte(text))), want)
	}
}

// The page uses every position without a check.
func FuzzPositionsStayInTheSource(f *testing.F) {
	for i, source := range []string{"a.b[0] > 1", "😀 ${a.b} #{", "${S(a).", "${coord:", "{a} \\${a} ${'\\}' += c}", "x -> 'é", "}{"} {
		f.Add(source, "a: {b: [1]}", uint8(i), i*2)
	}
	hosts := append(hostset.Names(), "")
	f.Fuzz(func(t *testing.T, source, variables string, host uint8, cursor int) {
		source = strings.ToValidUTF8(source, "?")
		q := question{Source: source, Variables: variables, Host: hosts[int(host)%len(hosts)], Cursor: cursor}
		length := len(utf16.Encode([]rune(source)))
		check := func(s span) { assert.True(t, 0 <= s.From && s.From <= s.To && s.To <= length, "%v", s) }
		r := ask[report](t, "run", q)
		for _, token := range r.Tokens {
			check(token.span)
		}
		for _, finding := range r.Findings {
			if finding.At != nil {
				check(*finding.At)
			}
		}
		for _, c := range ask[[]completion](t, "complete", q) {
			check(c.span)
		}
	})
}
