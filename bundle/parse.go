package bundle

import (
	"bytes"
	"errors"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/magiconair/properties"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

func parse(data []byte) (map[string]string, error) {
	fallback := unicode.UTF8.NewDecoder()
	if !utf8.Valid(data) {
		fallback = charmap.ISO8859_1.NewDecoder()
	}
	data, _, err := transform.Bytes(unicode.BOMOverride(fallback), data)
	if err != nil {
		return nil, err
	}
	if bytes.IndexByte(data, 0) >= 0 {
		return nil, errors.New("the file has a NUL byte: it is not text, or it is UTF-16 without a byte-order mark")
	}
	loader := properties.Loader{Encoding: properties.UTF8, DisableExpansion: true}
	parsed, err := loader.LoadBytes([]byte(normalize(string(data))))
	if err != nil {
		return nil, err
	}
	return parsed.Map(), nil
}

var (
	newlines = strings.NewReplacer("\r\n", "\n", "\r", "\n")
	// The first alternative steps over every other escape, so that \\u is none.
	surrogatePair = regexp.MustCompile(`\\[^u]|\\u[dD][89abAB][[:xdigit:]]{2}\\u[dD][c-fC-F][[:xdigit:]]{2}`)
)

// normalize rewrites what the parser reads otherwise than Java: a line that is
// continued after CRLF or at the end of the file, and an escaped surrogate pair.
func normalize(text string) string {
	return surrogatePair.ReplaceAllStringFunc(newlines.Replace(text)+"\n", func(escape string) string {
		if escape[1] != 'u' {
			return escape
		}
		high, _ := strconv.ParseUint(escape[2:6], 16, 16)
		low, _ := strconv.ParseUint(escape[8:], 16, 16)
		return string(utf16.DecodeRune(rune(high), rune(low)))
	})
}
