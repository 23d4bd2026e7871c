package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// saving is one way in which an editor saves a text.
type saving struct {
	codec   encoding.Encoding
	lineEnd string
}

func (s saving) save(t *testing.T, text string) string {
	saved, err := s.codec.NewEncoder().String(strings.ReplaceAll(text, "\n", s.lineEnd))
	require.NoError(t, err)
	return saved
}

var savings = map[string]saving{
	"UTF-8 with a mark":       {unicode.UTF8BOM, "\n"},
	"UTF-16LE with a mark":    {unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "\r\n"},
	"UTF-16BE with a mark":    {unicode.UTF16(unicode.BigEndian, unicode.UseBOM), "\n"},
	"UTF-16LE without a mark": {unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), "\n"},
	"UTF-16BE without a mark": {unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), "\n"},
	"UTF-32LE with a mark":    {utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), "\n"},
	"CRLF":                    {unicode.UTF8, "\r\n"},
	"CR":                      {unicode.UTF8, "\r"},
}

func TestSavedFilesGiveTheSameResult(t *testing.T) {
	clean := files{"vars.json": "{\n\"name\": \"Åse\"\n}", "vars.yaml": "lines: |\n  一\n  二\n", "letter.txt": "Kjære ${name}: ${lines}"}
	for name, sample := range samples {
		clean[name], _ = unmark(name, sample)
	}
	results := func() []outcome {
		return []outcome{invoke("check", "--list", "."), invoke("render", "--vars", "vars.json", "--vars", "vars.yaml", "letter.txt")}
	}
	clean.enter(t)
	want := results()
	require.Equal(t, outcome{stdout: "Kjære Åse: 一\n二\n"}, want[1])
	for name, way := range savings {
		t.Run(name, func(t *testing.T) {
			saved := files{}
			for path, content := range clean {
				saved[path] = way.save(t, content)
			}
			saved.enter(t)
			assert.Equal(t, want, results())
		})
	}
}

func TestCheckUsesTheDeclaredOrDefaultEncoding(t *testing.T) {
	for _, c := range []struct {
		name, head, word string
		codec            encoding.Encoding
		flags            []string
	}{
		{"latin1.xhtml", `<?xml version="1.0" encoding="ISO-8859-1"?>`, "größe", charmap.ISO8859_1, nil},
		{"java-name.xhtml", `<?xml version='1.1' encoding='Cp1252'?>`, "œuvre", charmap.Windows1252, nil},
		{"converted.xhtml", `<?xml version="1.0" encoding="utf-16"?>`, "größe", unicode.UTF8, nil},
		{"flag.xhtml", "", "цена", charmap.Windows1251, []string{"--encoding", "windows-1251"}},
		{"page.jsp", `<%@ page contentType="text/html; charset=UTF-8" pageEncoding="MS932" %>`, "表示", japanese.ShiftJIS, nil},
		{"type.jsp", `<%-- <%@ page pageEncoding="UTF-8" %> --%><%@page contentType="text/html;charset=GB2312"%>`, "价格", simplifiedchinese.GBK, nil},
		{"default.jsp", "", "größe", charmap.ISO8859_1, nil},
		{"default.properties", "", "größe", charmap.ISO8859_1, nil},
	} {
		t.Run(c.name, func(t *testing.T) {
			content, places := unmark(c.name, c.head+"\n<p> ${"+c.word+" ‸x}</p>")
			files{c.name: saving{c.codec, "\n"}.save(t, content)}.enter(t)
			got := invoke(append([]string{"check", c.name}, c.flags...)...)
			assert.Equal(t, places[0]+` expected an operator or "}", found "x", in ${`+c.word+" x}\n", got.stdout)
		})
	}
}

func TestRenderDeclaresTheEncodingThatItWrites(t *testing.T) {
	files{
		"a.xml":  "<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?><a>\xe5${'\xf8'}</a>",
		"a.html": "<meta charset=windows-1252>\x80${1}",
	}.enter(t)
	assert.Equal(t, outcome{stdout: `<?xml version="1.0" encoding="UTF-8"?><a>åø</a>`}, invoke("render", "a.xml"))
	assert.Equal(t, outcome{stdout: "<meta charset=UTF-8>€1"}, invoke("render", "a.html"))
}

func TestVariablesInACodePageNeedItsName(t *testing.T) {
	const saved = "id: 1\nname: \xc5se"
	assertFails(t, pipe(saved, "eval", "--vars", "-", "${name}"), exitUsage, "stdin:2:7: the bytes here are not valid UTF-8")
	assert.Equal(t, outcome{stdout: "Åse\n"}, pipe(saved, "eval", "--vars", "-", "--encoding", "latin1", "${name}"))
}
