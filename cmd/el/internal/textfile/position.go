package textfile

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"
)

// Position is a place in a text. Both numbers count from 1, and the column
// counts characters. The zero Position stands for the file as a whole.
type Position struct {
	Line, Column int
}

// In returns "name:line:column", without the numbers that are not known.
func (p Position) In(name string) string {
	switch {
	case p.Line == 0:
		return name
	case p.Column == 0:
		return fmt.Sprintf("%s:%d", name, p.Line)
	}
	return fmt.Sprintf("%s:%d:%d", name, p.Line, p.Column)
}

// Locator finds positions in one text. Offsets in rising order cost one pass in all.
type Locator struct {
	text   string
	offset int
	at     Position
}

// NewLocator returns a Locator for a text whose lines end in LF, CRLF or CR.
func NewLocator(text string) *Locator { return &Locator{text: text, at: Position{1, 1}} }

// Locate returns the position of a byte offset.
func (l *Locator) Locate(offset int) Position {
	if offset < l.offset {
		*l = *NewLocator(l.text)
	}
	for end := min(offset, len(l.text)); l.offset < end; l.offset++ {
		switch c := l.text[l.offset]; {
		case c == '\n', c == '\r' && !strings.HasPrefix(l.text[l.offset:], "\r\n"):
			l.at = Position{l.at.Line + 1, 1}
		case utf8.RuneStart(c):
			l.at.Column++
		}
	}
	return l.at
}

// Error is a fault at a place in a file.
type Error struct {
	Position
	Message string
}

// Error returns the message alone, because only the caller knows the file's name.
func (e *Error) Error() string { return e.Message }

// ErrorAt returns an [*Error] at a byte offset in text.
func ErrorAt(text string, offset int, format string, args ...any) error {
	return &Error{NewLocator(text).Locate(offset), fmt.Sprintf(format, args...)}
}

// PositionOf returns the position that err carries, if any.
func PositionOf(err error) Position {
	if e, ok := errors.AsType[*Error](err); ok {
		return e.Position
	}
	return Position{}
}

// Named puts a file's name, and the position that err carries, before its message.
func Named(name string, err error) error {
	return fmt.Errorf("%s: %w", PositionOf(err).In(name), err)
}

// UnifyLineEnds turns CRLF and CR into LF, which moves no [Position].
func UnifyLineEnds(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
}
