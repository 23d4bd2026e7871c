package extract

import (
	"strings"
	"testing"

	"github.com/magiconair/properties"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el/cmd/el/internal/textfile"
)

func TestPropertiesAgreeWithAnotherReader(t *testing.T) {
	for _, file := range []string{
		"key=${a}", "key : ${a\\tb\\n}", "  key ${a \\\n     b}\n", `k\=e\ y=${\u00e4\q\\}`, "# a\\\nkey=${a}\\\\\n! ${b}",
	} {
		loader := properties.Loader{Encoding: properties.UTF8, DisableExpansion: true}
		other, err := loader.LoadBytes([]byte(file))
		require.NoError(t, err)
		document, err := Properties.Read(file, Settings{})
		require.NoError(t, err)
		found := document.Templates
		require.Len(t, found, 1, file)
		want, _ := other.Get(other.Keys()[0])
		assert.Equal(t, want, found[0].Text, file)
	}
}

// FuzzTemplates checks that any file can be read, and that every offset maps into it.
func FuzzTemplates(f *testing.F) {
	for _, seed := range []string{
		`<?xml version="1.0"?><!DOCTYPE a [<!ENTITY e "${">]><a b='&e;x&#125;'>${a<![CDATA[<]]>b}<script>` + "`${a}`</script></a>",
		`<inputEntry expressionLanguage="juel"><text>a &lt; b</text></inputEntry>`,
		`<a b="flowable.org"><inputExpression><text>a</text></inputExpression><inputEntry><text>1</text></inputEntry></a>`,
		`<%@ page pageEncoding="UTF-8" %><%-- --%><c:a b="\${a}${\"b\"}" c="<%= d %>"/>${'}'}<jsp:scriptlet></jsp:scriptlet>`,
		"a\\ b = ${a:b} \\\n  \\u0024{'c} ${d}\\",
		"\xff\xfe$\x00{\x00",
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		Detect("a.xml", data)
		for _, format := range Formats() {
			file, err := format.Decode(data, textfile.Charset{})
			if err != nil {
				continue
			}
			document, _ := format.Read(file, Settings{})
			for _, template := range document.Templates {
				from, to := template.FileRange(0, len(template.Text))
				require.True(t, 0 <= from && from <= to && to <= len(file))
				require.LessOrEqual(t, template.TextOffset(to), len(template.Text))
				for e := range template.Expressions(func(string) bool { return false }) {
					require.True(t, isOpener(e.Source))
					require.True(t, strings.HasPrefix(template.Text[e.Offset:], e.Source))
					require.Less(t, template.FileOffset(e.Offset), len(file))
				}
			}
		}
	})
}
