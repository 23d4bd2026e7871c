package check

import (
	"sort"
	"strings"

	"github.com/unified-el/el/cmd/el/internal/extract"
	"github.com/unified-el/el/cmd/el/internal/webapp"
)

// Document is one file in its project. It never changes, and any number of goroutines may use it.
// The offsets that its methods take and give count the bytes of the text that was given to
// [Checker.Open], or after [Checker.Load] those of Text.
type Document struct {
	Path   string
	Format extract.Format
	// Host is empty if the file does not tell.
	Host extract.Host
	// Text is the content, with LF for each line end and without a byte-order mark.
	Text string

	checker   *Checker
	host      *host
	templates []extract.Template
	events    []extract.Event
	// fault says why the rest of the file could not be read.
	fault error
	// dropped has an offset in Text for each byte of the given text that Text lacks.
	dropped []int
	// page and scope are nil unless the file is a JSP page or a Facelet.
	page  *webapp.Page
	scope *webapp.Scope
}

func (d *Document) read() {
	settings := extract.Settings{Engine: d.checker.options.Engine}
	switch {
	case d.Format.IsJSP():
		// The directives, wherever they stand, decide how the rest is read.
		settings.ELIgnored = true
	case d.Format == extract.Facelets:
		settings.SkipComments = d.page.SkipsComments()
	}
	content, err := d.Format.Read(d.Text, settings)
	if content.Host == extract.Pages || content.Host == extract.Faces {
		d.scope = d.page.Scope(d.Format, &content.Directives)
	}
	if d.Format.IsJSP() {
		content, err = d.Format.Read(d.Text, d.scope.Settings())
	}
	d.Host, d.templates, d.events, d.fault = content.Host, content.Templates, content.Events, err
	d.host = d.checker.host(d.Format, content)
}

// normalize returns what Text is for a text, and what dropped is.
func normalize(given string) (text string, dropped []int) {
	text = strings.TrimPrefix(given, "\ufeff")
	dropped = make([]int, len(given)-len(text))
	for i := range dropped {
		dropped[i] = -1
	}
	marks := len(dropped)
	for at := range len(text) {
		if strings.HasPrefix(text[at:], "\r\n") {
			dropped = append(dropped, at-(len(dropped)-marks))
		}
	}
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text), dropped
}

// outer turns an offset in Text into one in the given text.
func (d *Document) outer(offset int) int { return offset + sort.SearchInts(d.dropped, offset) }

// inner turns an offset in the given text into one in Text.
func (d *Document) inner(offset int) int {
	return sort.Search(len(d.Text), func(i int) bool { return d.outer(i) >= offset })
}
