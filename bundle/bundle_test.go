package bundle_test

import (
	"io/fs"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/language"

	"github.com/unified-el/el"
	"github.com/unified-el/el/bundle"
)

type texts = map[string]string

func filesOf(contents texts) fs.FS {
	files := fstest.MapFS{}
	for name, text := range contents {
		files[name+".properties"] = &fstest.MapFile{Data: []byte(text)}
	}
	return files
}

func load(contents texts, locale language.Tag) (texts, error) {
	b, err := bundle.Load(filesOf(contents), "m", locale)
	if err != nil {
		return nil, err
	}
	all := texts{}
	for key := range b.MessageKeys() {
		all[key], _ = b.Message(key)
	}
	return all, nil
}

func TestFallback(t *testing.T) {
	files := texts{"m": "a=base\nb=base\nc=base", "m_de": "b=de\nc=de", "m_de_CH": "c=CH\nd=CH", "m_fr": ""}
	base, german := texts{"a": "base", "b": "base", "c": "base"}, texts{"a": "base", "b": "de", "c": "de"}
	for locale, want := range map[string]texts{
		"de-CH": {"a": "base", "b": "de", "c": "CH", "d": "CH"}, "de-AT": german, "de": german,
		"de-u-co-phonebk": german, "fr": base, "ja": base, "und": base,
	} {
		got, err := load(files, language.MustParse(locale))
		require.NoError(t, err)
		assert.Equal(t, want, got, locale)
	}
}

func TestOrderOfFiles(t *testing.T) {
	for locale, names := range map[string][]string{
		"sr-Latn-RS": {"m_sr_Latn_RS", "m_sr_Latn", "m_sr_RS", "m_sr", "m"},
		"de-CH-1901": {"m_de_CH_1901", "m_de_CH", "m_de", "m"},
		"de-1901":    {"m_de__1901", "m_de", "m"},
		"es-419":     {"m_es_419", "m_es", "m"},
		"zh-TW":      {"m_zh_Hant_TW", "m_zh_Hant", "m_zh_TW", "m_zh", "m"},
		"zh-Hant":    {"m_zh_Hant_TW", "m_zh_Hant", "m_zh_TW", "m_zh", "m"},
		"zh-Hans":    {"m_zh_Hans_CN", "m_zh_Hans", "m_zh_CN", "m_zh", "m"},
	} {
		files := texts{}
		for _, name := range slices.Backward(names) {
			files[name] = "from=" + name
			got, err := load(files, language.MustParse(locale))
			require.NoError(t, err)
			assert.Equal(t, name, got["from"], locale)
		}
	}
}

func TestMissingFiles(t *testing.T) {
	got, err := load(texts{"m_de": "a=1"}, language.German)
	require.NoError(t, err)
	assert.Equal(t, texts{"a": "1"}, got)

	_, err = load(texts{"m_de": "a=1"}, language.French)
	assert.ErrorIs(t, err, fs.ErrNotExist)
	_, err = bundle.Load(nil, "m", language.Und)
	assert.ErrorIs(t, err, fs.ErrInvalid)
	_, err = load(texts{"m.properties/inner": ""}, language.Und)
	assert.ErrorContains(t, err, "m.properties")
}

func utf16Of(order unicode.Endianness, mark unicode.BOMPolicy, text string) string {
	encoded, _ := unicode.UTF16(order, mark).NewEncoder().String(text)
	return encoded
}

func TestEncodings(t *testing.T) {
	const text = "größe=Zürich\r\nb=2\r\n"
	for name, data := range (texts{
		"UTF-8":          text,
		"UTF-8 with BOM": "\ufeff" + text,
		"ISO-8859-1":     "gr\xf6\xdfe=Z\xfcrich\nb=2",
		"UTF-16LE":       utf16Of(unicode.LittleEndian, unicode.UseBOM, text),
		"UTF-16BE":       utf16Of(unicode.BigEndian, unicode.UseBOM, text),
		"escapes":        `gr\u00f6\u00DFe=Z\u00fcrich` + "\rb=2\r",
	}) {
		got, err := load(texts{"m": data}, language.Und)
		require.NoError(t, err, name)
		assert.Equal(t, texts{"größe": "Zürich", "b": "2"}, got, name)
	}
}

func TestSyntax(t *testing.T) {
	for source, want := range map[string]texts{
		"":                             {},
		"a=1\nb:2\nc 3\n\td\f = : 4 ":  {"a": "1", "b": "2", "c": "3", "d": ": 4 "},
		"a\nb=\nc":                     {"a": "", "b": "", "c": ""},
		"=nameless\n_a=1":              {"": "nameless", "_a": "1"},
		"a=1\na=2":                     {"a": "2"},
		"# a=1\n  ! b=2\nc=3 # kept":   {"c": "3 # kept"},
		"# not continued\\\na=1":       {"a": "1"},
		"a=one \\\n   two":             {"a": "one two"},
		"a=one \\\r\n\ttwo\\\rthree":   {"a": "one twothree"},
		"a=one\\\n  #two":              {"a": "one#two"},
		"a=one\\\n\nb=2":               {"a": "one", "b": "2"},
		"a=one\\":                      {"a": "one"},
		"a=\\\n\\\n  \\ one":           {"a": " one"},
		"lo\\\n  ng=1":                 {"long": "1"},
		"a\\\r\n  = 1\nb \\\n : 2":     {"a": "1", "b": "2"},
		"\\\n  a=1":                    {"a": "1"},
		"a=C:\\\\\nb=2":                {"a": `C:\`, "b": "2"},
		"a=\\u00\\\n  e9":              {"a": "é"},
		`a\ b\=c\:d=\t\n\r\f\q\\`:      {"a b=c:d": "\t\n\r\fq\\"},
		`\#a=1`:                        {"#a": "1"},
		`\uD83D\uDE00=\ud83d\ude00`:    {"😀": "😀"},
		"a=\\ud83d\\\n \\ude00":        {"a": "😀"},
		`a=\\ud83d\\ude00`:             {"a": `\ud83d\ude00`},
		`a=\ud83d!`:                    {"a": "\ufffd!"},
		"a=${b} ${a} ${HOME} ${\nb=#{": {"a": "${b} ${a} ${HOME} ${", "b": "#{"},
	} {
		got, err := load(texts{"m": source}, language.Und)
		if assert.NoError(t, err, "%q", source) {
			assert.Equal(t, want, got, "%q", source)
		}
	}
}

func TestBadFiles(t *testing.T) {
	for _, c := range []struct{ data, want string }{
		{"a=one\\\n two\r\n# note\nb=C:\\users", "Line 4"},
		{`a=\u12`, "Line 1"},
		{"\n" + `\uXYZW=1`, "Line 2"},
		{utf16Of(unicode.LittleEndian, unicode.IgnoreBOM, "a=1"), "UTF-16 without a byte-order mark"},
		{utf16Of(unicode.LittleEndian, unicode.UseBOM, "a=1") + "x", "byte-order mark"},
		{"a=größer\nb=Z\xfcrich", "line 2"},
		{"\ufeffa=Z\xfcrich", "byte-order mark"},
		{strings.Repeat("\n", 16<<20+1), "16 MiB"},
	} {
		_, err := load(texts{"m": "a=1", "m_de": c.data}, language.German)
		assert.ErrorContains(t, err, "m_de.properties")
		assert.ErrorContains(t, err, c.want)
	}
}

func TestInExpressions(t *testing.T) {
	b, err := bundle.Load(filesOf(texts{"i18n/m": "hello=Hi ${name}\ncart.title=Cart"}), "i18n/m", language.English)
	require.NoError(t, err)
	got, err := el.Eval("${m.hello}|${m['cart.title']}|${m.messageKeys}", map[string]any{"m": b, "name": "Ada"})
	require.NoError(t, err)
	assert.Equal(t, "Hi ${name}|Cart|???messageKeys???", got)
	assert.Equal(t, []string{"cart.title", "hello"}, slices.Collect(b.MessageKeys()))
}
