package check

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/unified-el/el/cmd/el/internal/extract"
)

// quotings are the ways in which the formats keep a character from ending its place, the lightest first,
// as pairs for a [strings.Replacer].
var quotings = [][]string{
	{},
	{`&`, "&amp;", `<`, "&lt;"},
	{`\`, `\\`},
	{`\`, `\\`, `"`, `\"`},
	{`\`, `\\`, `'`, `\'`},
	{`&`, "&amp;", `<`, "&lt;", `"`, "&quot;"},
	{`&`, "&amp;", `<`, "&lt;", `'`, "&apos;"},
}

// Replacement returns a finding's Mended as it must be written in the file, or false if there is no way.
// The right quoting is the first that the file's own reader undoes, so what is written is what the host reads.
func (d *Document) Replacement(f Finding) (written string, ok bool) {
	start, end := d.inner(f.Start), d.inner(f.End)
	t := d.templateOver(start, end)
	if f.Mended == "" || t == nil {
		return "", false
	}
	habits := d.habits(t, t.TextOffset(start), t.TextOffset(end))
	var spellings []string
	for _, quoting := range quotings {
		// Of two pairs for one character, the first counts.
		if spelling := strings.NewReplacer(slices.Concat(habits, quoting)...).Replace(f.Mended); !slices.Contains(spellings, spelling) {
			spellings = append(spellings, spelling)
		}
	}
	// Markup in the range, such as the end of a CDATA section, may be needed by what is around it.
	if len(spellings) == 1 && !strings.ContainsAny(d.Text[start:end], "<>") {
		return spellings[0], true
	}
	for _, spelling := range spellings {
		mended := Document{Format: d.Format, Text: d.Text[:start] + spelling + d.Text[end:], checker: d.checker, page: d.page}
		mended.read()
		end := start + len(spelling)
		t := mended.templateOver(start, end)
		if t != nil && t.Text[t.TextOffset(start):t.TextOffset(end)] == f.Mended && (mended.fault == nil || d.fault != nil) {
			return spelling, true
		}
	}
	return "", false
}

// habits pairs each sign or foreign letter of t.Text[start:end] with the way in which the file writes it there.
func (d *Document) habits(t *extract.Template, start, end int) (pairs []string) {
	seen := map[rune]bool{}
	for i, r := range t.Text[start:end] {
		if !seen[r] && (r > unicode.MaxASCII || unicode.IsPunct(r) || unicode.IsSymbol(r)) {
			from, to := t.FileRange(start+i, start+i+utf8.RuneLen(r))
			seen[r], pairs = true, append(pairs, string(r), d.Text[from:to])
		}
	}
	return pairs
}

// templateOver returns the template that holds all of Text[start:end], or nil.
func (d *Document) templateOver(start, end int) *extract.Template {
	for i := range d.templates {
		t := &d.templates[i]
		if from, to := t.FileRange(0, len(t.Text)); from <= start && end <= to {
			return t
		}
	}
	return nil
}
