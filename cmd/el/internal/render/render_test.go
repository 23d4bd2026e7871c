package render

import (
	"encoding/json"
	"encoding/xml"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.yaml.in/yaml/v4"

	"github.com/unified-el/el"
)

func TestValuesAreWrittenForTheirPlace(t *testing.T) {
	for _, c := range []struct {
		format Format
		source string
		v      any
		want   string
	}{
		{JSON, `{"a": "x ${v}", "b\"": ${v}}`, `", "c": "`, `{"a": "x \", \"c\": \"", "b\"": "\", \"c\": \""}`},
		{JSON, `[${v}, "${v}", ${null}, "${null}", ${[v, 'a']}]`, 7, `[7, "7", null, "", [7,"a"]]`},
		{YAML, "a: ${v} # ${v}\nb: '${v}'\nc: \"${v}\"\nd: [${v}]", "Ada L", "a: Ada L # Ada L\nb: 'Ada L'\nc: \"Ada L\"\nd: [Ada L]"},
		{YAML, "a: ${v}\nb: v${v}\nc: &x !!str ${v}", "1.10", "a: \"1.10\"\nb: v1.10\nc: &x !!str \"1.10\""},
		{YAML, "a: ${v}", "no", `a: "no"`},
		{YAML, "a: ${v}\nb: ${v}000\nc: ${v}s\nd: ${[v]}\ne: ${v / 0}\nf: ${v > 1}", 5, "a: 5\nb: 5000\nc: 5s\nd: [5]\ne: .inf\nf: true"},
		{YAML, "a: 1.${v}\nb: 0${v}\nc: -${v}.5", 10, "a: \"1.10\"\nb: \"010\"\nc: -10.5"},
		{YAML, "a: | # c\r\n  x ${v}\r\nb: 1\r\n", "1\nc: 2", "a: | # c\r\n  x 1\r\n  c: 2\r\nb: 1\r\n"},
		{YAML, "# ${v}\nhole0_: 1\n---\né: ${v}", "a\nb: 1", "# a\\u000ab: 1\nhole0_: 1\n---\né: \"a\\nb: 1\""},
		{YAML, "a: 1\n${v}\n", "", "a: 1\n\n"},
		{XML, `<a b="${v}">${v}<![CDATA[${v}]]></a>`, "R&D\n", "<a b=\"R&amp;D&#10;\">R&amp;D\n<![CDATA[R&D\n]]></a>"},
		{XML, `<!DOCTYPE a [<!-- it's -->]><${v} b='>'><!-- ${v} --></${v}>`, "a-b", `<!DOCTYPE a [<!-- it's -->]><a-b b='>'><!-- a-b --></a-b>`},
		{XML, `<a b="${fn:escapeXml(v)}">${[v]}</a>`, "<\t", "<a b=\"&lt;&#9;\">[&lt;\t]</a>"},
		{HTML, `<a href=${v} id=${''} ${v}>`, "x y=z", `<a href=x&#32;y=z id="" x y&#61;z>`},
		{HTML, `<script>f("${v}")</SCRIPT>${v}<style>a{content:"${v}"}</style>`, `<"`, `<script>f("\u003c\u0022")</SCRIPT>&lt;&#034;<style>a{content:"\3c \22 "}</style>`},
		{HTML, `<%@ page x="<script>" %><% if (a<b) %><![CDATA[${v}]]>`, "<=", `<%@ page x="<script>" %><% if (a<b) %><![CDATA[&lt;&#61;]]>`},
		{XML, `${twice = x -> x * 2; ''}<a>${twice(v)}</a>`, 4, "<a>8</a>"},
	} {
		got, err := Fill(c.source, c.format, map[string]any{"v": c.v})
		assert.NoError(t, err, c.source)
		assert.Equal(t, c.want, got, c.source)
	}
}

func TestWhatCannotBeWrittenIsAnError(t *testing.T) {
	for _, c := range []struct {
		format             Format
		source, v, message string
	}{
		{XML, "<a>\n${v}</a>", "\x01", "2:1: evaluation failed: the value holds the character U+0001"},
		{XML, "<a><![CDATA[${fn:escapeXml(v)}]]></a>", "\uffff", "U+FFFF"},
		{XML, "<a ${v}/>", "b=1", "can only be a name"},
		{XML, `<a ${v}="1"/>`, "b c", "can only be a name"},
		{XML, "<!--${v}-->", "a-", "would put -- in a comment"},
		{JSON, "[1,\n ${x -> x}]", "", "2:2: evaluation failed: a lambda has no form in JSON"},
		{YAML, "a: 1\n${v}\n", "b: 2", "on line 2 of the template itself the YAML is not valid"},
		{YAML, "a: ${\r\nv\r\n}\r\nb:\r\n\tc: 1", "b: 2", "on line 5 of the template itself the YAML is not valid: found character that cannot start any token (indent with spaces"},
		{YAML, "a: &${v} 1", "x y", "can only be a name"},
		{YAML, "a: ${f = x -> x.y; 1}\nb: ${f(1)}", "", "1:17: property not found"},
		{JSON, `["${v}",` + "\n${1 +}]", "", "2:6: syntax error"},
		{JSON, `[${v = 1}]`, "", "property not writable"},
		{JSON, strings.Repeat("${v}", 100), strings.Repeat("x", 1<<20), "limit exceeded"},
	} {
		_, err := Fill(c.source, c.format, map[string]any{"v": c.v})
		assert.ErrorContains(t, err, c.message, c.source)
	}
}

func TestHolesShareTheLimits(t *testing.T) {
	const hole = "${[1, 2, 3].stream().map(x -> x + 1).sum()}"
	limits := el.WithLimits(el.Limits{Steps: 2000})
	_, err := Fill(hole, XML, nil, limits)
	require.NoError(t, err)
	_, err = Fill(strings.Repeat(hole, 2000), XML, nil, limits)
	assert.ErrorIs(t, err, el.ErrLimit)
}

// awkward returns a text made of the pieces that mean something in some format.
func awkward(random *rand.Rand) string {
	pieces := strings.Split("a|é|😀|1|0x1|.5|no|null|~| |  |\t|\n|\n|\r|\u0085|\u2028|\ufeff|\x7f|\"|'|\\|: |:| #|-|- |---|...|?|,|[|]|]]|>|<|<<|&|&lt;|*|!|%|@|`|{|}|=", "|")
	var text strings.Builder
	for range random.IntN(4) {
		text.WriteString(pieces[random.IntN(len(pieces))])
	}
	return text.String()
}

func TestValuesReadBackAsTheyWere(t *testing.T) {
	type document struct {
		A string `xml:"a,attr"`
		B string `xml:"b"`
		Z string `xml:"z"`
	}
	readers := map[Format]func([]byte, any) error{JSON: json.Unmarshal, XML: xml.Unmarshal, YAML: yaml.Unmarshal}
	random := rand.New(rand.NewPCG(1, 2))
	for _, c := range []struct {
		format       Format
		source, a, b string
	}{
		{JSON, `{"a": ${v}, "b": "\\ ${v}${w}", "z": "end"}`, "V", `\ VW`},
		{XML, `<r a='${v}'><b>${v}${w}></b><z>end</z></r>`, "V", "VW>"},
		{XML, `<r a="${v}${w}"><b><![CDATA[]${v}${w}-${v}>${w}]]></b><z>end</z></r>`, "VW", "]VW-V>W"},
		{YAML, "a: ${v}\nb: x ${v}${w} # ${w}\nz: end", "V", "x VW"},
		{YAML, "{a: '${v}''', b: ${v}${w}, z: end}", "V'", "VW"},
		{YAML, "a: \"${v}\\t\n  ${w}\"\nb: ${v}\n  ${w}\nz: end", "V\t W", "V W"},
		{YAML, "a: |\n  ${v}\n  x ${w}\nb: >-\n    ${v}\n    ${w}\n\nz: end", "V\nx W\n", "V W"},
		{YAML, "a: |+\r\n  x${v} \r\n\r\nb: |2\r\n   ${w}.\r\nz: end", "xV \n\n", " W.\n"},
	} {
		for range 400 {
			v, w := awkward(random), awkward(random)
			text, err := Fill(c.source, c.format, map[string]any{"v": v, "w": w})
			require.NoError(t, err, "%q with %q and %q", c.source, v, w)
			var got document
			require.NoError(t, readers[c.format]([]byte(text), &got), "%q", text)
			fill := strings.NewReplacer("V", v, "W", w).Replace
			require.Equal(t, document{fill(c.a), fill(c.b), "end"}, got, "%q", text)
		}
	}
}

func TestDetect(t *testing.T) {
	for _, c := range []struct {
		name, head string
		want       Format
	}{
		{"a.JSON.tmpl", "", JSON}, {"a.yml", "", YAML}, {"a.jsp", "", HTML}, {"a.xhtml", "", XML}, {"a.md", "<p>", None}, {"a.", "", None},
		{"stdin", "<%@ page %>", HTML}, {"stdin", "\ufeff<!doctype html>", HTML}, {"stdin", "<?xml", XML},
		{"stdin", ` [{ "a"`, JSON}, {"stdin", "{name} is", None}, {"stdin", "[INFO] ${a}", None}, {"stdin", "---\n", None},
	} {
		assert.Equal(t, c.want, Detect(c.name, c.head), "%s %q", c.name, c.head)
	}
}
