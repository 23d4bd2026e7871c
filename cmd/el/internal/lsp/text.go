package lsp

import (
	"sort"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"go.lsp.dev/protocol"

	"github.com/unified-el/el/cmd/el/internal/textfile"
)

// text is the content of a document as the editor has it. It converts between
// byte offsets and the protocol's positions, which count UTF-16 code units.
type text struct {
	content string
	// starts has the offset of each line. A line ends in LF, CRLF or CR.
	starts []int
	// last is the latest answer of position, so that many findings on one long line cost one pass.
	last struct{ line, offset, units int }
}

func newText(content string) *text {
	t := &text{content: content, starts: []int{0}}
	for i := range len(content) {
		if c := content[i]; c == '\n' || c == '\r' && !strings.HasPrefix(content[i:], "\r\n") {
			t.starts = append(t.starts, i+1)
		}
	}
	return t
}

// line returns a line without its end, and its offset. After the last line comes the end of the text.
func (t *text) line(n uint32) (line string, start int) {
	if uint64(n) >= uint64(len(t.starts)) {
		return "", len(t.content)
	}
	start, end := t.starts[n], len(t.content)
	if int(n)+1 < len(t.starts) {
		end = t.starts[n+1]
	}
	return strings.TrimRight(t.content[start:end], "\r\n"), start
}

// offset takes a position past the end of its line for that end, and one inside a character for the character's start.
func (t *text) offset(p protocol.Position) int {
	line, start := t.line(p.Line)
	left := int64(p.Character)
	for i, r := range line {
		if left -= int64(utf16.RuneLen(r)); left < 0 {
			return start + i
		}
	}
	return start + len(line)
}

func (t *text) position(offset int) protocol.Position {
	n := sort.SearchInts(t.starts, offset+1) - 1
	line, start := t.line(uint32(n))
	offset = min(offset, start+len(line))
	for offset > start && offset < len(t.content) && !utf8.RuneStart(t.content[offset]) {
		offset--
	}
	last := &t.last
	if last.line != n {
		last.line, last.offset, last.units = n, start, 0
	}
	if offset < last.offset {
		last.units -= units(t.content[offset:last.offset])
	} else {
		last.units += units(t.content[last.offset:offset])
	}
	last.offset = offset
	return protocol.Position{Line: uint32(n), Character: uint32(last.units)}
}

func units(s string) (count int) {
	for _, r := range s {
		count += utf16.RuneLen(r)
	}
	return count
}

func (t *text) span(start, end int) protocol.Range {
	return protocol.Range{Start: t.position(start), End: t.position(end)}
}

// character returns the offsets of the character at one of the checker's positions, which leave out a byte-order mark.
func (t *text) character(p textfile.Position) (start, end int) {
	line, start := t.line(uint32(max(p.Line-1, 0)))
	end = start + len(line)
	if start == 0 {
		line = strings.TrimPrefix(line, "\ufeff")
	}
	for range p.Column - 1 {
		_, size := utf8.DecodeRuneInString(line)
		line = line[size:]
	}
	_, size := utf8.DecodeRuneInString(line)
	return end - len(line), end - len(line) + size
}

// replaced returns the text with a range replaced, or false if the range ends before it starts.
func (t *text) replaced(r protocol.Range, with string) (*text, bool) {
	start, end := t.offset(r.Start), t.offset(r.End)
	if end < start {
		return nil, false
	}
	return newText(t.content[:start] + with + t.content[end:]), true
}
