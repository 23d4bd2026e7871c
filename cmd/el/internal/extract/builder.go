package extract

import "strings"

// builder puts a Template together from pieces of a file.
type builder struct {
	file     string
	text     strings.Builder
	marks    []mark
	hasCDATA bool
}

// copy appends file[from:to] as it is.
func (b *builder) copy(from, to int) {
	if from < to {
		b.marks = append(b.marks, mark{text: b.text.Len(), file: from})
		b.text.WriteString(b.file[from:to])
	}
}

// replace appends what the escape at an offset of the file stands for.
func (b *builder) replace(at, size int, text string) {
	b.marks = append(b.marks, mark{text: b.text.Len(), file: at, replaced: true, size: size})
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
			b.replace(at, size, text)
			from = at + size
		}
		at += max(size, 1)
	}
	b.copy(from, to)
}

// take returns what has been built, and starts afresh.
func (b *builder) take() Template {
	t := Template{Text: b.text.String(), file: b.file, marks: b.marks, hasCDATA: b.hasCDATA}
	*b = builder{file: b.file}
	return t
}
