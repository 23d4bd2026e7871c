package extract

import (
	"slices"
	"strings"

	"github.com/unified-el/el/cmd/el/internal/textfile"
)

// jspReader reads JSP pages and tag files in the standard syntax. To JSP, HTML
// is mere template text, so its comments and scripts are evaluated too.
type jspReader struct {
	file     string
	settings jspSettings
	found    templates
}

func readJSP(file string) (templates, error) {
	r := jspReader{file: file}
	err := r.read()
	return r.settings.apply(r.found), err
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
		case strings.HasPrefix(rest, "${") && at >= searched:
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

// text adds template text, where "#{" opens no expression.
func (r *jspReader) text(from, to int) {
	if text := r.file[from:to]; hasOpener(text) {
		r.found.add(Template{Text: text, file: r.file, marks: []mark{{file: from}}}, dialect{dollarOnly: true})
	}
}

// element reads what a tag begins, and returns the offset of the template text after it.
func (r *jspReader) element(tag jspTag) (end int, err error) {
	closer := tag.closer
	standard, isStandard := strings.CutPrefix(tag.name, "jsp:")
	directive, isDirective := strings.CutPrefix(standard, "directive.")
	if isStandard && slices.Contains(scriptingElements, standard) && r.file[tag.end-2] != '/' {
		closer = "</" + tag.name
	}
	for _, a := range tag.attributes {
		if isDirective {
			r.settings.note(directive, a.name, r.file[a.from:a.to])
		} else if raw := r.file[a.from:a.to]; hasOpener(raw) && !strings.HasPrefix(raw, "<%=") {
			value := builder{file: r.file}
			value.unescape(a.from, a.to, `\&<%`, attributeEscape)
			r.found.addWhole(value.take(), dialect{escaping: fileBackslash})
		}
	}
	size := strings.Index(r.file[tag.end:], closer)
	if size < 0 {
		return 0, textfile.ErrorAt(r.file, tag.start, "%q has no matching %q", r.file[tag.start:min(tag.end, tag.start+20)], closer)
	}
	return tag.end + size + len(closer), nil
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
