package extract

import (
	"regexp"
	"slices"
	"strings"

	"github.com/unified-el/el/cmd/el/internal/textfile"
)

// jspReader reads JSP pages and tag files in the standard syntax. To JSP, HTML
// is mere template text, so its comments and scripts are evaluated too.
type jspReader struct {
	file       string
	settings   Settings
	directives *Directives
	encoding   jspEncoding
	found      templates
}

var htmlStart = regexp.MustCompile(`<(?:html|HTML|Html)[\s>]`)

// maxBorrowed bounds the prefixes that are kept of one page.
const maxBorrowed = 32

func readJSP(file string, d *Document, settings Settings) error {
	r := jspReader{file: file, settings: settings, directives: &d.Directives}
	err := r.read()
	if htmlStart.MatchString(file) {
		d.Borrowed = nil
	} else {
		d.Fragment = !strings.Contains(file, "<%@") && !strings.Contains(file, "<jsp:directive")
	}
	d.Templates = r.found
	return err
}

func (r *jspReader) read() error {
	// Searching no stretch twice for a closing brace keeps the time linear.
	text, searched := 0, 0
	for at := 0; ; {
		skip := strings.IndexAny(r.file[at:], `<$\`)
		if skip < 0 {
			r.text(text, len(r.file))
			return nil
		}
		at += skip
		size := 1
		switch rest := r.file[at:]; {
		case strings.HasPrefix(rest, `\$`):
			size = 2
		case strings.HasPrefix(rest, "${") && at >= searched && !r.settings.ELIgnored:
			// What looks like a tag inside an expression is none.
			if n, how := measure(rest); how == closed {
				size = n
			} else {
				searched = at + n - len("${")
			}
		case rest[0] == '<':
			if tag, ok := r.tagAt(at); ok {
				r.text(text, at)
				end, err := r.element(tag)
				if err != nil {
					return err
				}
				text, size = end, end-at
			}
		}
		at += size
	}
}

// text adds template text.
func (r *jspReader) text(from, to int) {
	if !r.settings.ELIgnored && mayLookAlike(r.file[from:to]) {
		t := Verbatim(r.file, from, to)
		t.Slot = Markup
		r.found.add(t, dialect{dollarOnly: r.settings.DeferredIsLiteral})
	}
}

// element reads what a tag begins, and returns the offset of the template text after it.
func (r *jspReader) element(tag jspTag) (end int, err error) {
	closer := tag.closer
	prefix, local, _ := strings.Cut(tag.name, ":")
	place := Place{URI: r.settings.uri(prefix), Element: local}
	if tag.name != "" && closer == "" && r.file[tag.end-2] != '/' && r.settings.verbatim(place) {
		closer = "</" + tag.name
	}
	if all := &r.directives.Borrowed; prefix != "" && prefix != "jsp" && len(*all) < maxBorrowed && !slices.Contains(*all, prefix) {
		*all = append(*all, strings.Clone(prefix))
	}
	if directive, ok := strings.CutPrefix(tag.name, "jsp:directive."); ok {
		attribute := func(name string) string { return tag.value(r.file, name) }
		r.directives.note(directive, attribute)
		r.encoding.note(directive, attribute)
	} else if !r.settings.ELIgnored {
		for _, a := range tag.attributes {
			if a.from < a.to && !strings.HasPrefix(r.file[a.from:a.to], "<%=") {
				value := builder{file: r.file}
				value.unescape(a.from, a.to, `\&<%`, attributeEscape)
				t := value.take()
				t.Place, t.Attribute = place, a.name
				r.found.addAction(t, r.settings, fileBackslash)
			}
		}
	}
	size := strings.Index(r.file[tag.end:], closer)
	if size < 0 {
		return 0, textfile.ErrorAt(r.file, tag.start, "%q has no matching %q", r.file[tag.start:min(tag.end, tag.start+20)], closer)
	}
	return tag.end + size + len(closer), nil
}

// addAction adds the attribute of a JSP action.
func (all *templates) addAction(t Template, settings Settings, e escaping) {
	t.Whole, t.Slot = true, t.slot()
	all.add(t, dialect{escaping: e, dollarOnly: settings.DeferredIsLiteral, ognl: true})
}

// attributeEscapes is the quoting in an action's attribute. As in Tomcat, it applies inside expressions too.
var attributeEscapes = [][2]string{
	{`\\`, `\`}, {`\"`, `"`}, {`\'`, `'`}, {`\$`, `$`}, {`\#`, `#`},
	{"&quot;", `"`}, {"&apos;", `'`}, {`<\%`, "<%"}, {`%\>`, "%>"},
}

func attributeEscape(rest string) (text string, size int) {
	for _, escape := range attributeEscapes {
		if strings.HasPrefix(rest, escape[0]) {
			return escape[1], len(escape[0])
		}
	}
	return "", 0
}
