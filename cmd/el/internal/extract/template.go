// Package extract finds the text that a Java engine would hand to its
// expression parser, in each format that holds expressions. It undoes the
// format's own quoting, and remembers where in the file each character stood.
package extract

import (
	"slices"
	"sort"
	"strings"
)

// Template is a stretch of text, such as an attribute's value, that may hold expressions.
type Template struct {
	// Text is the text without the quoting of its file.
	Text string
	// Whole says that the engine compiles Text in one piece, so that it cannot mix ${ with #{.
	Whole bool
	// Unless, if it is not empty, says in which case the host does not evaluate the text after all.
	Unless string
	// Encoded says that the host evaluates the text with XML's entities in it.
	Encoded bool
	Slot    Slot
	Place

	dialect
	file     string
	marks    []mark
	hasCDATA bool
}

// dialect says which "${" and "#{" open an expression.
type dialect struct {
	dollarOnly   bool // "#{" is plain text
	message      bool // "$${" is plain text, and a brace in an expression may be escaped
	oozie        bool // "#{" is plain text, and no setting makes it so
	ognl         bool // "#{key: value}" is a map of Struts
	javaScript   bool // "${" between backticks belongs to the script
	placeholders bool // "${key:default}" and "${0}" belong to other libraries, and "${...}" to prose
	escaping     escaping
}

// escaping is the way in which a backslash keeps a delimiter from opening an expression.
type escaping int

const (
	anyBackslash  escaping = iota // the language's own rule
	oddBackslash                  // a backslash can itself be escaped
	fileBackslash                 // unquoting has removed it, so it shows only in the file
)

// A mark says that the text from an offset on came from an offset in the file.
type mark struct {
	text, file int
	replaced   bool // it stands for an escape, so all of it maps to the one place
	size       int  // that of the escape
}

// markAt returns the mark that covers an offset in Text.
func (t *Template) markAt(offset int) mark {
	return t.marks[sort.Search(len(t.marks), func(i int) bool { return t.marks[i].text > offset })-1]
}

// FileOffset returns the offset in the file of an offset in Text.
func (t *Template) FileOffset(offset int) int {
	m := t.markAt(offset)
	if m.replaced {
		return m.file
	}
	return m.file + offset - m.text
}

// FileRange returns the part of the file that Text[start:end] came from.
func (t *Template) FileRange(start, end int) (from, to int) {
	if end <= start && start < len(t.Text) {
		return t.FileOffset(start), t.FileOffset(start)
	}
	last := max(min(end, len(t.Text))-1, 0)
	to = t.FileOffset(last) + 1
	if m := t.markAt(last); m.replaced {
		to = m.file + m.size
	}
	if start >= len(t.Text) {
		return to, to
	}
	return t.FileOffset(start), to
}

// TextOffset returns the offset in Text of an offset in the file. Inside an escape it gives the escape's start.
func (t *Template) TextOffset(offset int) int {
	i := max(sort.Search(len(t.marks), func(i int) bool { return t.marks[i].file > offset })-1, 0)
	m, limit := t.marks[i], len(t.Text)
	if i+1 < len(t.marks) {
		limit = min(t.marks[i+1].text, limit)
	}
	switch {
	case !m.replaced:
		return max(min(m.text+offset-m.file, limit), 0)
	case m.size > 0 && offset >= m.file+m.size:
		return max(limit, 0)
	}
	return max(min(m.text, limit), 0)
}

// Verbatim returns a template for file[from:to] as it stands.
func Verbatim(file string, from, to int) Template {
	return Template{Text: file[from:to], file: file, marks: []mark{{file: from}}}
}

// trimmed returns t without the space around it.
func (t Template) trimmed() Template {
	lead := skipAny(t.Text, 0, markupSpace)
	if lead > 0 {
		t.marks = slices.Clone(t.marks)
		for i := range t.marks {
			t.marks[i].text -= lead
		}
	}
	t.Text = strings.TrimRight(t.Text[lead:], markupSpace)
	return t
}

// between returns t, which has not been trimmed, with text that the host puts before and after it.
func (t Template) between(before, after string) Template {
	from, to := t.FileRange(0, len(t.Text))
	marks := []mark{{file: from, replaced: true}}
	for _, m := range t.marks {
		m.text += len(before)
		marks = append(marks, m)
	}
	t.marks = append(marks, mark{text: len(before) + len(t.Text), file: to, replaced: true})
	t.Text = before + t.Text + after
	return t
}

// templates collects the templates of a file.
type templates []Template

// add keeps t if it may hold an expression, or if it should.
func (all *templates) add(t Template, d dialect) {
	t.dialect = d
	if hasOpener(t.Text) || t.Slot >= Code && t.Text != "" || d.message && strings.ContainsAny(t.Text, "{}") || !d.placeholders && t.hasLookalike() {
		*all = append(*all, t)
	}
}
