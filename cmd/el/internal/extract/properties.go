package extract

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/unified-el/el/cmd/el/internal/textfile"
)

const propertiesSpace = " \t\f"

// readProperties reads the values of a .properties file. The libraries for
// that format keep no positions, which is why this reader exists.
func readProperties(file string, d dialect) (templates, error) {
	var found templates
	var fault error
	value := builder{file: file}
	for at := 0; at < len(file); {
		start := skipAny(file, at, propertiesSpace)
		end := lineEnd(file, start)
		if start < end && file[start] != '#' && file[start] != '!' {
			for end < len(file) && (end-len(strings.TrimRight(file[:end], `\`)))%2 == 1 {
				end = lineEnd(file, end+1)
			}
			value.unescape(valueStart(file[:end], keyEnd(file, start, end)), end, `\`, func(rest string) (string, int) {
				text, size := propertiesEscape(rest)
				if size == 0 && fault == nil {
					fault = textfile.ErrorAt(file, end-len(rest), `\u needs four hexadecimal digits: write \\ for a backslash`)
				}
				return text, size
			})
			found.add(value.take(), d)
		}
		at = end + 1
	}
	return found, fault
}

// keyEnd returns the offset of the separator that ends the key of the entry file[start:end].
func keyEnd(file string, start, end int) int {
	for at := start; at < end; at++ {
		if file[at] == '\\' {
			_, size := propertiesEscape(file[at:end])
			at += max(size-1, 0)
		} else if strings.IndexByte("=:"+propertiesSpace, file[at]) >= 0 {
			return at
		}
	}
	return end
}

// valueStart returns the offset after the separator at an offset.
func valueStart(text string, at int) int {
	if at = skipAny(text, at, propertiesSpace); at < len(text) && (text[at] == '=' || text[at] == ':') {
		at++
	}
	return skipAny(text, at, propertiesSpace)
}

// propertiesEscape reads the escape that rest begins with. Its size is 0 if it is malformed.
func propertiesEscape(rest string) (text string, size int) {
	if len(rest) == 1 {
		return "", 1
	}
	switch rest[1] {
	case '\n':
		return "", skipAny(rest, 2, propertiesSpace)
	case 'u':
		first, ok := codeUnit(rest)
		if !ok {
			return "", 0
		}
		second, _ := codeUnit(rest[codeUnitSize:])
		if pair := utf16.DecodeRune(first, second); pair != unicode.ReplacementChar {
			return string(pair), 2 * codeUnitSize
		}
		return string(first), codeUnitSize
	}
	if i := strings.IndexByte("tnrf", rest[1]); i >= 0 {
		return "\t\n\r\f"[i : i+1], 2
	}
	return rest[1:2], 2
}

const codeUnitSize = len(`\u0000`)

func codeUnit(text string) (unit rune, ok bool) {
	if len(text) < codeUnitSize || !strings.HasPrefix(text, `\u`) {
		return 0, false
	}
	n, err := strconv.ParseUint(text[2:codeUnitSize], 16, 16)
	return rune(n), err == nil
}

func lineEnd(text string, at int) int {
	if i := strings.IndexByte(text[at:], '\n'); i >= 0 {
		return at + i
	}
	return len(text)
}

// skipAny returns the first offset from at on whose character is not in set.
func skipAny(text string, at int, set string) int {
	return len(text) - len(strings.TrimLeft(text[at:], set))
}
