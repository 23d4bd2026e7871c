package textfile

import (
	"bytes"
	"fmt"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Charset is a character encoding. The zero Charset is none.
type Charset struct {
	name  string
	codec encoding.Encoding
}

var (
	utf8Charset = Charset{"UTF-8", unicode.UTF8}
	utf16LE     = Charset{"UTF-16", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)}
	utf16BE     = Charset{"UTF-16", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)}
	latin1      = Charset{"ISO-8859-1", charmap.ISO8859_1}
)

// javaNames turns the names that only Java uses, such as ISO8859_1 and MS932, into registered ones.
var javaNames = strings.NewReplacer(
	"iso8859_", "iso-8859-", "euc_", "euc-", "ms932", "shift_jis", "cp932", "shift_jis",
	"ms936", "gbk", "ms949", "euc-kr", "cp949", "euc-kr", "ms950", "big5", "cp950", "big5", "macroman", "macintosh",
)

// LookupCharset returns the encoding that has an IANA, HTML or Java name.
func LookupCharset(name string) (Charset, error) {
	label := javaNames.Replace(strings.ToLower(strings.TrimSpace(name)))
	codec, _ := ianaindex.IANA.Encoding(label)
	if codec == nil {
		codec, _ = htmlindex.Get(label)
	}
	if codec == nil || codec == encoding.Replacement {
		return Charset{}, fmt.Errorf("the encoding %.40q is unknown", name)
	}
	return Charset{name, codec}, nil
}

// wide reports whether the charset spends more than a byte on an ASCII character.
func (c Charset) wide() bool {
	encoded, _ := c.codec.NewEncoder().String("<")
	return len(encoded) > 1
}

// The mark of UTF-32LE begins with that of UTF-16LE, so it comes first.
var byteOrderMarks = []struct {
	mark    string
	charset Charset
}{
	{"\xef\xbb\xbf", utf8Charset},
	{"\xff\xfe\x00\x00", Charset{"UTF-32", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)}},
	{"\x00\x00\xfe\xff", Charset{"UTF-32", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)}},
	{"\xff\xfe", utf16LE},
	{"\xfe\xff", utf16BE},
}

// evident returns the charset that the bytes themselves show, if they show one.
func evident(data []byte) Charset {
	for _, bom := range byteOrderMarks {
		if bytes.HasPrefix(data, []byte(bom.mark)) {
			return bom.charset
		}
	}
	// Without a mark, UTF-16 shows in the zero half of each ASCII character.
	sample := data[:min(len(data), 512)]
	var zeros [2]int
	for i, b := range sample {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch often := len(sample) / 8; {
	case zeros[1] > often && zeros[1] > 8*zeros[0]:
		return utf16LE
	case zeros[0] > often && zeros[0] > 8*zeros[1]:
		return utf16BE
	}
	return Charset{}
}
