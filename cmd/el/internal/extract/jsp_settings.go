package extract

import (
	"cmp"
	"strings"
)

// scriptingElements are the elements of the jsp namespace that hold Java.
var scriptingElements = []string{"scriptlet", "expression", "declaration"}

// jspSettings is what the directives say. They hold for the whole file, wherever they stand.
type jspSettings struct {
	elIgnored, deferredIsLiteral bool
	pageEncoding, charset        string
}

func (s *jspSettings) note(directive, attribute, value string) {
	if directive != "page" && directive != "tag" {
		return
	}
	isTrue := strings.EqualFold(value, "true")
	switch attribute {
	case "isELIgnored":
		s.elIgnored = isTrue
	case "deferredSyntaxAllowedAsLiteral":
		s.deferredIsLiteral = isTrue
	case "pageEncoding":
		s.pageEncoding = value
	case "contentType":
		if _, rest, ok := strings.Cut(value, "charset="); ok && !strings.ContainsAny(rest, "<{") {
			charset, _, _ := strings.Cut(rest, ";")
			s.charset = strings.Trim(charset, `"'\ `)
		}
	}
}

func (s *jspSettings) apply(found templates) templates {
	if s.elIgnored {
		return nil
	}
	for i := range found {
		found[i].dollarOnly = found[i].dollarOnly || s.deferredIsLiteral
	}
	return found
}

// jspEncoding returns the encoding that a page declares, or "".
func jspEncoding(head string) string {
	r := jspReader{file: head}
	// The head may end anywhere, and a true fault is reported once the file is decoded.
	_ = r.read()
	return cmp.Or(r.settings.pageEncoding, r.settings.charset)
}
