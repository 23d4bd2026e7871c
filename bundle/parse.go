package bundle

import (
	"bytes"
	"errors"
	"fmt"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/unified-el/el/internal/props"
)

func parse(data []byte) (map[string]string, error) {
	text, err := decode(data)
	if err != nil {
		return nil, err
	}
	return props.Parse(text)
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
