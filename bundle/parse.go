package bundle

import (
	"bytes"
	"errors"
	"fmt"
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
	text, err := decode(data)
	if err != nil {
		return nil, err
	}
	loader := properties.Loader{Encoding: properties.UTF8, DisableExpansion: true}
	parsed, err := loader.LoadBytes([]byte(joinSurrogates(logicalLines(text))))
	if err != nil {
		return nil, err
	}
	byKey := make(map[string]string, parsed.Len())
	for key, message := range parsed.Map() {
		byKey[strings.TrimPrefix(key, keyMark)] = message
	}
	return byKey, nil
}

func decode(data []byte) (string, error) {
	fallback := unicode.UTF8.NewDecoder()
	if !utf8.Valid(data) {
		if line := strayLine(data); line > 0 {
			return "", fmt.Errorf("line %d has a byte that is not UTF-8, in a file that otherwise is; type that character again", line)
		}
		fallback = charmap.ISO8859_1.NewDecoder()
	}
	text, _, err := transform.Bytes(unicode.BOMOverride(fallback), data)
	switch {
	case err != nil:
		return "", err
	case bytes.IndexByte(text, 0) >= 0:
		return "", errors.New("the file has a NUL byte: it is not text, or it is UTF-32, or UTF-16 without a byte-order mark; save it as UTF-8")
	case !utf8.Valid(data) && bytes.ContainsRune(text, utf8.RuneError):
		return "", errors.New("the file is not in the encoding that its byte-order mark names; save it as UTF-8")
	}
	return string(text), nil
}

// strayLine returns the line of the first bad byte in a file that is mostly UTF-8, and else 0.
// Reading such a file as ISO-8859-1 would garble all its other accents. Text that
// is in ISO-8859-1 has a valid UTF-8 sequence only by rare chance.
func strayLine(data []byte) int {
	good, bad, first := 0, 0, 0
	for at := 0; at < len(data); {
		r, size := utf8.DecodeRune(data[at:])
		if size > 1 {
			good++
		} else if r == utf8.RuneError {
			if bad++; bad == 1 {
				first = at
			}
		}
		at += size
	}
	if good <= bad {
		return 0
	}
	return 1 + bytes.Count(data[:first], []byte("\n"))
}

// keyMark begins every key that the parser sees, because it refuses an empty one.
const keyMark = "_"

// logicalLines puts each entry on one line, because the parser continues only
// values, and only after LF. Blank lines keep the line numbers of its errors true.
func logicalLines(text string) string {
	var joined strings.Builder
	open := 0 // the lines of the entry in progress
	for line := range strings.SplitSeq(newlines.Replace(text), "\n") {
		line = strings.TrimLeft(line, " \t\f")
		if open == 0 {
			if line == "" || line == `\` || line[0] == '#' || line[0] == '!' {
				joined.WriteByte('\n')
				continue
			}
			joined.WriteString(keyMark)
		}
		open++
		if backslashes := len(line) - len(strings.TrimRight(line, `\`)); backslashes%2 == 1 {
			joined.WriteString(line[:len(line)-1])
			continue
		}
		joined.WriteString(line + strings.Repeat("\n", open))
		open = 0
	}
	return joined.String()
}

var (
	newlines = strings.NewReplacer("\r\n", "\n", "\r", "\n")
	// The first alternative steps over every other escape, so that \\u is none.
	surrogatePair = regexp.MustCompile(`\\[^u]|\\u[dD][89abAB][[:xdigit:]]{2}\\u[dD][c-fC-F][[:xdigit:]]{2}`)
)

// joinSurrogates decodes the escaped surrogate pairs, of which the parser would lose each half.
func joinSurrogates(text string) string {
	return surrogatePair.ReplaceAllStringFunc(text, func(escape string) string {
		if escape[1] != 'u' {
			return escape
		}
		high, _ := strconv.ParseUint(escape[2:6], 16, 16)
		low, _ := strconv.ParseUint(escape[8:], 16, 16)
		return string(utf16.DecodeRune(rune(high), rune(low)))
	})
}
