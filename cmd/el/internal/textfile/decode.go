package textfile

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"
)

// Hints says how to decode a file whose bytes do not show their encoding.
type Hints struct {
	// Declared is the name of the encoding that the file declares, if any.
	Declared string
	// Fallback is the encoding of a file that declares none and is not valid UTF-8.
	Fallback Charset
	// Latin1 makes ISO-8859-1 the last resort, as it is for JSP and .properties.
	Latin1 bool
}

const byteOrderMark = "\ufeff"

// Decode returns the text of a file in UTF-8, without its byte-order mark.
// It refuses binary data, and bytes that the encoding does not allow.
func Decode(data []byte, hints Hints) (string, error) {
	charset, advice := evident(data), "the file is damaged"
	if charset.codec == nil {
		if bytes.IndexByte(data, 0) >= 0 {
			return "", errBinary
		}
		var err error
		if charset, advice, err = hints.choose(data); err != nil {
			return "", err
		}
	}
	text, fault := charset.decode(data)
	switch {
	case strings.Contains(text, "\x00"):
		return "", errBinary
	case fault >= 0:
		return "", ErrorAt(text, fault, "the bytes here are not valid %s: %s", charset.name, advice)
	}
	return text, nil
}

var errBinary = errors.New("the file is binary, not text: it holds a zero byte")

// choose also returns what to advise should the bytes not fit the charset.
func (h Hints) choose(data []byte) (charset Charset, advice string, err error) {
	if h.Declared != "" {
		declared, err := LookupCharset(h.Declared)
		if err != nil {
			return Charset{}, "", fmt.Errorf("%w, and the file declares it", err)
		}
		// A declaration of UTF-16 that could be read byte by byte is left over from a conversion.
		if !declared.wide() {
			return declared, "the file declares that encoding, so correct the declaration or save the file in it", nil
		}
	}
	switch {
	case utf8.Valid(data):
		return utf8Charset, "", nil
	case h.Fallback.codec != nil:
		return h.Fallback, "name another encoding with --encoding", nil
	case h.Latin1:
		return latin1, "", nil
	}
	return utf8Charset, "save the file as UTF-8, or name its encoding, as in --encoding windows-1252", nil
}

// decode returns the text, and the offset in it of the first bytes that are not valid, or -1.
func (c Charset) decode(data []byte) (text string, fault int) {
	if c.codec == utf8Charset.codec {
		text = strings.TrimLeft(string(data), byteOrderMark)
		if !utf8.ValidString(text) {
			for i, r := range text {
				if r == utf8.RuneError && !strings.HasPrefix(text[i:], "\ufffd") {
					return text, i
				}
			}
		}
		return text, -1
	}
	// The decoders never fail: they put U+FFFD for what they cannot read.
	decoded, _ := c.codec.NewDecoder().Bytes(data)
	text = strings.TrimLeft(string(decoded), byteOrderMark)
	if fault = strings.Index(text, "\ufffd"); fault >= 0 {
		if again, err := c.codec.NewEncoder().Bytes(decoded); err == nil && bytes.Equal(again, data) {
			return text, -1
		}
	}
	return text, fault
}

// Head returns the beginning of a file, decoded just well enough to read its
// ASCII: what declares its encoding, and what tells its kind.
func Head(data []byte) string {
	data = data[:min(len(data), headSize)]
	charset := evident(data)
	if charset.codec == nil {
		return string(data)
	}
	text, _ := charset.decode(data)
	return text
}

const headSize = 64 << 10
