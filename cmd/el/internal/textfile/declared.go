package textfile

import (
	"regexp"
	"strings"
)

var (
	xmlEncoding = regexp.MustCompile(`^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)["']`)
	metaCharset = regexp.MustCompile(`(?i)<meta\s(?:[^>]*?[\s;"'])?charset\s*=\s*["']?([\w.:-]+)`)
)

// metaReach is how far into a page a browser looks for its charset.
const metaReach = 1024

// XMLEncoding returns the encoding that an XML declaration names, or "".
func XMLEncoding(text string) string { return captured(xmlEncoding, text) }

// MarkupEncoding is [XMLEncoding], and else the charset of an HTML meta element.
func MarkupEncoding(text string) string {
	if name := XMLEncoding(text); name != "" {
		return name
	}
	return captured(metaCharset, text[:min(len(text), metaReach)])
}

func captured(pattern *regexp.Regexp, text string) string {
	if match := pattern.FindStringSubmatch(text); match != nil {
		return match[1]
	}
	return ""
}

// DeclareUTF8 makes the XML declaration and the meta element of a decoded text name UTF-8.
func DeclareUTF8(text string) string {
	for _, pattern := range []*regexp.Regexp{xmlEncoding, metaCharset} {
		match := pattern.FindStringSubmatchIndex(text[:min(len(text), headSize)])
		if match != nil && !strings.EqualFold(text[match[2]:match[3]], utf8Charset.name) {
			text = text[:match[2]] + utf8Charset.name + text[match[3]:]
		}
	}
	return text
}
