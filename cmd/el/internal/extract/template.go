// Package extract finds the text that a Java engine would hand to its
// expression parser, in each format that holds expressions. It undoes the
// format's own quoting, and remembers where in the file each character stood.
package extract

import (
	"sort"
	"strings"
)

// Template is a stretch of text, such as an attribute's value, that may hold expressions.
type Template struct {
	// Text is the text without the quoting of its file.
	Text string
	// Whole says that the engine compiles Text in one piece, so that it cannot mix ${ with #{.
	Whole bool
	// Flowable says that the text is from a model for that engine, which has a little syntax of its own.
	Flowable bool

	dialect
	file  string
	marks []mark
}

// dialect says which "${" and "#{" open an expression.
type dialect struct {
	dollarOnly   bool // "#{" is plain text
	javaScript   bool // "${" between backticks belongs to the script
	placeholders bool // "${key:default}" and "${0}" belong to other libraries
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
}

// FileOffset returns the offset in the file of an offset in Text.
func (t *Template) FileOffset(offset int) int {
	m := t.marks[sort.Search(len(t.marks), func(i int) bool { return t.marks[i].text > offset })-1]
	if m.replaced {
		return m.file
	}
	return m.file + offset - m.text
}

// builder puts a Template together from pieces of a file.
type builder struct {
	file  string
	text  strings.Builder
	marks []mark
}

// copy appends file[from:to] as it is.
func (b *builder) copy(from, to int) {
	if from < to {
		b.marks = append(b.marks, mark{text: b.text.Len(), file: from})
		b.text.WriteString(b.file[from:to])
	}
}

// replace appends what the escape at an offset of the file stands for.
func (b *builder) replace(at int, text string) {
	b.marks = append(b.marks, mark{text: b.text.Len(), file: at, replaced: true})
	b.text.WriteString(text)
}

// unescape appends file[from:to]. At each of the special bytes, read returns
// what the escape there stands for and its length, which is 0 if it is no escape.
func (b *builder) unescape(from, to int, special string, read func(rest string) (text string, size int)) {
	for at := from; ; {
		skip := strings.IndexAny(b.file[at:to], special)
		if skip < 0 {
			break
		}
		at += skip
		text, size := read(b.file[at:to])
		if size > 0 {
			b.copy(from, at)
			b.replace(at, text)
			from = at + size
		}
		at += max(size, 1)
	}
	b.copy(from, to)
}

// take returns what has been built, and starts afresh.
func (b *builder) take() Template {
	t := Template{Text: b.text.String(), file: b.file, marks: b.marks}
	*b = builder{file: b.file}
	return t
}

// delimited returns start and t between "${" and "}", for formats that leave those out.
func (t Template) delimited(start string) Template {
	start = "${" + start
	marks := []mark{{file: t.FileOffset(0), replaced: true}}
	for _, m := range t.marks {
		m.text += len(start)
		marks = append(marks, m)
	}
	t.Text, t.marks = start+t.Text+"}", marks
	return t
}

// templates collects the templates of a file.
type templates []Template

// add keeps t if it may hold an expression.
func (all *templates) add(t Template, d dialect) {
	if hasOpener(t.Text) {
		t.dialect = d
		*all = append(*all, t)
	}
}

// addWhole is add for a template that is compiled in one piece.
func (all *templates) addWhole(t Template, d dialect) {
	t.Whole = true
	all.add(t, d)
}
