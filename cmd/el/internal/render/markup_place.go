package render

import (
	"regexp"
	"strings"
)

// place is a kind of place in HTML or XML. Each has its own way of escaping.
type place int

const (
	inText      place = iota
	inTag             // among the names of a tag
	beforeValue       // just after an attribute's =
	inUnquoted
	inQuotes
	inCDATA
	inComment
	inInstruction
	inScript
	inStyle
)

// markupReader follows the literal text of a template, to know the place of each hole.
type markupReader struct {
	html  bool
	place place
	// closer ends a place that has no structure of its own.
	closer string
	// content is the place that follows the tag being read.
	content place
}

var (
	// Java and JSP's comments are gone before a browser sees the page, so they do not change the place.
	jspCode  = regexp.MustCompile(`(?s)<%--.*?(?:--%>|$)|<%.*?(?:%>|$)`)
	rawStart = regexp.MustCompile(`(?i)^<(script|style)(?:[\s/>]|$)`)
	// A "<" at the end of a text begins a tag whose name is a value.
	tagStart = regexp.MustCompile(`^<(?:[\pL_:/!]|$)`)
)

func (m *markupReader) read(text string) {
	if m.html {
		text = jspCode.ReplaceAllString(text, "_")
	}
	for text != "" {
		text = text[m.step(text):]
	}
}

// step reads the beginning of text, and returns how many bytes that was.
func (m *markupReader) step(text string) int {
	switch m.place {
	case inText:
		if text[0] == '<' {
			return m.open(text)
		}
	case inTag, beforeValue, inUnquoted:
		m.inTag(text[0])
	default:
		if size := len(m.closer); len(text) >= size && strings.EqualFold(text[:size], m.closer) {
			if m.place == inQuotes {
				m.place = inTag
			} else {
				m.place = inText
			}
			return size
		}
	}
	return 1
}

func (m *markupReader) open(text string) int {
	switch {
	case strings.HasPrefix(text, "<!--"):
		m.place, m.closer = inComment, "-->"
	case !m.html && strings.HasPrefix(text, "<![CDATA["):
		m.place, m.closer = inCDATA, "]]>"
	case !m.html && strings.HasPrefix(text, "<?"):
		m.place, m.closer = inInstruction, "?>"
	case tagStart.MatchString(text):
		m.place, m.content = inTag, inText
		if match := rawStart.FindStringSubmatch(text); m.html && match != nil {
			m.content = inScript
			if strings.EqualFold(match[1], "style") {
				m.content = inStyle
			}
		}
	}
	return 1
}

var rawClosers = map[place]string{inScript: "</script", inStyle: "</style"}

func (m *markupReader) inTag(c byte) {
	switch space := strings.IndexByte(markupSpace, c) >= 0; {
	case c == '>':
		m.place, m.closer = m.content, rawClosers[m.content]
	case m.place == inUnquoted:
		if space {
			m.place = inTag
		}
	case space:
	case (c == '"' || c == '\'') && (m.place == beforeValue || !m.html):
		m.place, m.closer = inQuotes, string(c)
	case m.place == beforeValue:
		m.place = inUnquoted
	case c == '=':
		m.place = beforeValue
	case c == '[' && !m.html:
		// The declarations inside a DOCTYPE are tags of their own.
		m.place = inText
	}
}

const markupSpace = " \t\n\f\r"
