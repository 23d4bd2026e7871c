package extract

import (
	"strings"
	"unicode"
)

// jspTag is the opening of something that is not template text.
type jspTag struct {
	start, end int
	name       string // a directive has its name in XML syntax; a comment or a scriptlet has none
	attributes []jspAttribute
	closer     string // what ends the content to pass over, if there is any
}

// jspAttribute is an attribute whose value, still quoted, is file[from:to].
type jspAttribute struct {
	name     string
	from, to int
}

// value returns an attribute's value as it is written, or "".
func (t jspTag) value(file, name string) string {
	for _, a := range t.attributes {
		if a.name == name {
			return file[a.from:a.to]
		}
	}
	return ""
}

// tagAt reads the "<" at an offset. Tag libraries are often declared in an
// included file, so every well-formed tag with a prefix counts as an action.
func (r *jspReader) tagAt(at int) (tag jspTag, ok bool) {
	switch rest := r.file[at:]; {
	case strings.HasPrefix(rest, "<%--"):
		return jspTag{start: at, end: at + len("<%--"), closer: "--%>"}, true
	case strings.HasPrefix(rest, "<%@"):
		name, next := r.name(skipAny(r.file, at+len("<%@"), markupSpace))
		tag = jspTag{start: at, name: "jsp:directive." + name, closer: "%>"}
		tag.attributes, tag.end = r.attributes(next)
		return tag, true
	case strings.HasPrefix(rest, "<%"):
		return jspTag{start: at, end: at + len("<%"), closer: "%>"}, true
	}
	name, next := r.name(at + 1)
	if !strings.Contains(name, ":") {
		return jspTag{}, false
	}
	tag = jspTag{start: at, name: name}
	tag.attributes, next = r.attributes(next)
	for _, end := range []string{">", "/>"} {
		if strings.HasPrefix(r.file[next:], end) {
			tag.end = next + len(end)
			return tag, true
		}
	}
	return jspTag{}, false
}

func (r *jspReader) name(at int) (name string, end int) {
	end = len(r.file) - len(strings.TrimLeftFunc(r.file[at:], func(c rune) bool {
		return unicode.IsLetter(c) || unicode.IsDigit(c) || strings.ContainsRune(":._-", c)
	}))
	return r.file[at:end], end
}

// attributes reads as many attributes as there are, and the space after them.
func (r *jspReader) attributes(at int) (all []jspAttribute, end int) {
	for {
		at = skipAny(r.file, at, markupSpace)
		name, next := r.name(at)
		next = skipAny(r.file, next, markupSpace)
		if name == "" || !strings.HasPrefix(r.file[next:], "=") {
			return all, at
		}
		quote := skipAny(r.file, next+1, markupSpace)
		size := quotedSize(r.file[quote:])
		if size < 0 {
			return all, at
		}
		all = append(all, jspAttribute{name, quote + 1, quote + size})
		at = quote + size + 1
	}
}

// quotedSize returns the offset of the quote that closes the one text begins with, or -1.
func quotedSize(text string) int {
	if text == "" || text[0] != '"' && text[0] != '\'' {
		return -1
	}
	if strings.HasPrefix(text[1:], "<%=") {
		// Java between the quotes may hold quotes of its own.
		end := strings.Index(text, "%>")
		if end < 0 {
			return -1
		}
		if end += len("%>"); strings.HasPrefix(text[end:], text[:1]) {
			return end
		}
		return -1
	}
	for i := 1; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case text[0]:
			return i
		}
	}
	return -1
}
