package extract

import (
	"cmp"
	"slices"
	"strings"
)

// note takes in a directive. Each holds for the whole file, wherever it stands.
func (d *Directives) note(directive string, attribute func(name string) string) {
	// What is kept must not hold on to the file's text.
	value := func(name string) string { return strings.Clone(strings.TrimSpace(attribute(name))) }
	switch directive {
	case "page", "tag":
		d.ELIgnored = cmp.Or(SwitchOf(attribute("isELIgnored")), d.ELIgnored)
		d.DeferredIsLiteral = cmp.Or(SwitchOf(attribute("deferredSyntaxAllowedAsLiteral")), d.DeferredIsLiteral)
		d.Verbatim = d.Verbatim || strings.EqualFold(attribute("body-content"), "tagdependent")
	case "include":
		d.Includes = append(d.Includes, value("file"))
	case "taglib":
		d.Bindings = append(d.Bindings, Binding{value("prefix"), cmp.Or(value("uri"), TagDir+value("tagdir"))})
	}
}

// SwitchOf reads "true" or "false", in any case. Any other text leaves the switch unset.
func SwitchOf(text string) Switch {
	switch strings.ToLower(strings.TrimSpace(text)) {
	case "true":
		return On
	case "false":
		return Off
	}
	return Unset
}

// uri returns the library of a tag's prefix, or "".
func (s Settings) uri(prefix string) string {
	switch {
	case prefix == "jsp":
		return JSPSpace
	case s.Libraries == nil || prefix == "":
		return ""
	}
	return s.Libraries.URI(prefix)
}

// scriptingElements are the elements of the jsp namespace that hold Java.
var scriptingElements = []string{"scriptlet", "expression", "declaration"}

// verbatim reports whether JSP looks for no expression in the body of a tag.
func (s Settings) verbatim(tag Place) bool {
	if tag.URI == JSPSpace {
		return slices.Contains(scriptingElements, tag.Element)
	}
	return tag.URI != "" && s.Libraries != nil && s.Libraries.Verbatim(tag.URI, tag.Element)
}

// jspEncoding is what the directives say of a page's encoding.
type jspEncoding struct {
	page, content string
}

func (e *jspEncoding) note(directive string, attribute func(name string) string) {
	if directive != "page" && directive != "tag" {
		return
	}
	e.page = cmp.Or(attribute("pageEncoding"), e.page)
	if _, rest, ok := strings.Cut(attribute("contentType"), "charset="); ok && !strings.ContainsAny(rest, "<{") {
		charset, _, _ := strings.Cut(rest, ";")
		e.content = strings.Trim(charset, `"'\ `)
	}
}

// declaredEncoding returns the encoding that a page declares, or "".
func declaredEncoding(head string) string {
	r := jspReader{file: head, settings: Settings{ELIgnored: true}, directives: new(Directives)}
	// The head may end anywhere, and a true fault is reported once the file is decoded.
	_ = r.read()
	return cmp.Or(r.encoding.page, r.encoding.content)
}
