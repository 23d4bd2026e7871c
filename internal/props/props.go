// Package props reads the text of a .properties file as Java does.
package props

import (
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/magiconair/properties"
)

// Parse returns the values by key. Of a repeated key the last holds, and ${...} is left as it is.
func Parse(text string) (map[string]string, error) {
	loader := properties.Loader{Encoding: properties.UTF8, DisableExpansion: true}
	parsed, err := loader.LoadBytes([]byte(joinSurrogates(logicalLines(text))))
	if err != nil {
		return nil, err
	}
	byKey := make(map[string]string, parsed.Len())
	for key, value := range parsed.Map() {
		byKey[strings.TrimPrefix(key, keyMark)] = value
	}
	return byKey, nil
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
