package check

import (
	"iter"
	"strings"

	"github.com/unified-el/el/cmd/el/internal/extract"
	"github.com/unified-el/el/cmd/el/internal/textfile"
)

// Site is a source in a document.
type Site struct {
	// Source is free of the file's own quoting, and a cell of a decision table has what the engine puts around it.
	Source string
	// Slot says what the host does with the value.
	Slot extract.Slot
	extract.Place

	document *Document
	template *extract.Template
	offset   int // that of Source in the template's text
}

// Range returns the part of the file that Source[start:end] came from.
func (s Site) Range(start, end int) (from, to int) {
	from, to = s.template.FileRange(s.offset+start, s.offset+end)
	return s.document.outer(from), s.document.outer(to)
}

func (d *Document) site(t *extract.Template, source string, offset int) Site {
	site := Site{Source: source, Place: t.Place, document: d, template: t, offset: offset}
	if len(source) == len(t.Text) {
		site.Slot = t.Slot
	}
	return site
}

// Sites returns what the host evaluates, in order, each with its position. A value that the
// host takes in one piece is one site, and so is a condition that is plain text. In other
// text, such as a page's, each expression is one.
func (d *Document) Sites() iter.Seq2[textfile.Position, Site] {
	return func(yield func(textfile.Position, Site) bool) {
		locator := textfile.NewLocator(d.Text)
		for i := range d.templates {
			t := &d.templates[i]
			var sites []Site
			for e := range t.Expressions(parses) {
				if !t.Doubts(e) || parses(e.Source) {
					sites = append(sites, d.site(t, e.Source, e.Offset))
				}
			}
			isOne := t.Whole || d.Host == extract.Validation || d.Host == extract.OozieHost && !strings.Contains(t.Text, "#{")
			if isOne && sites != nil || t.Slot.Decides() {
				sites = []Site{d.site(t, t.Text, 0)}
			}
			for _, site := range sites {
				if !yield(locator.Locate(t.FileOffset(site.offset)), site) {
					return
				}
			}
		}
	}
}

// Err says why the rest of the file could not be read, or is nil.
func (d *Document) Err() error { return d.fault }

// At returns the one ${...} or #{...} in which an offset of the file lies, and that offset
// in its Source. An expression that lacks its closing brace may run on past the offset.
func (d *Document) At(offset int) (site Site, cursor int, ok bool) {
	offset = d.inner(offset)
	for i := range d.templates {
		t := &d.templates[i]
		if from, to := t.FileRange(0, len(t.Text)); from <= offset && offset <= to {
			if site, cursor, ok = d.within(t, t.TextOffset(offset)); ok {
				return site, cursor, true
			}
		}
	}
	// What is being typed, such as a "<" or a quote, may have broken the file's own syntax. Then the line has to do.
	if start := strings.LastIndexByte(d.Text[:offset], '\n') + 1; d.fault != nil && start < offset {
		line := extract.Verbatim(d.Text, start, offset)
		return d.within(&line, offset-start)
	}
	return Site{}, 0, false
}

func (d *Document) within(t *extract.Template, offset int) (site Site, cursor int, ok bool) {
	for e := range t.Expressions(parses) {
		if cursor := offset - e.Offset; cursor < len("${") {
			break
		} else if cursor < len(e.Source) || cursor == len(e.Source) && !strings.HasSuffix(e.Source, "}") {
			// One that ends where the next begins gives way to it.
			site, ok = d.site(t, e.Source, e.Offset), true
		}
	}
	if !ok {
		return Site{}, 0, false
	}
	return site, offset - site.offset, true
}
