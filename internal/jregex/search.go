package jregex

import (
	"io"
	"strings"
	"unicode/utf8"

	"github.com/unified-el/el/internal/limits"
)

// searchSteps is the price of starting the matcher.
const searchSteps = 4

// meter feeds text to the matcher and charges for each character. One search is
// linear, but a series of them can read the same text again and again.
type meter struct {
	budget *limits.Budget
	price  int
	rest   string
	err    error

	pairsReturns bool
}

func (m *meter) ReadRune() (r rune, size int, err error) {
	if m.err = m.budget.Step(m.price); m.err != nil || m.rest == "" {
		return 0, 0, io.EOF
	}
	r, size = utf8.DecodeRuneInString(m.rest)
	if m.rest = m.rest[size:]; r == '\r' && m.pairsReturns && strings.HasPrefix(m.rest, "\n") {
		r = pairedReturn
	}
	return r, size, nil
}

// match holds the offsets at which each of Go's groups starts and ends, or -1.
type match []int

func (m match) group(s string, group int) string {
	if m[2*group] < 0 {
		return ""
	}
	return s[m[2*group]:m[2*group+1]]
}

// each visits the matches in s until visit returns false. Unlike regexp, Java
// finds an empty match right after another match.
func (p *pattern) each(b *limits.Budget, s string, visit func(match) (bool, error)) error {
	for from := 0; from <= len(s); {
		found, err := p.find(b, s, from)
		if found == nil {
			return err
		}
		if more, err := visit(found); !more || err != nil {
			return err
		}
		if from = found[1]; found[0] == from {
			from = after(s, from)
		}
	}
	return nil
}

func after(s string, offset int) int {
	_, size := utf8.DecodeRuneInString(s[offset:])
	return offset + max(size, 1)
}

// find returns the first match at or after an offset, or nil.
func (p *pattern) find(b *limits.Budget, s string, from int) (match, error) {
	if p.literal != "" {
		return p.findLiteral(b, s, from)
	}
	for from <= len(s) {
		found, err := p.run(b, s, from)
		if found == nil || p.settleLines(s, found) {
			return found, err
		}
		from = after(s, found[0])
		// A pattern for a whole text would take the new start for the text's.
		if p.whole {
			break
		}
	}
	return nil, nil
}

func (p *pattern) findLiteral(b *limits.Budget, s string, from int) (match, error) {
	i := strings.Index(s[from:], p.literal)
	if i < 0 {
		return nil, b.Scan(len(s) - from)
	}
	if err := b.Scan(i + limits.BytesPerStep); err != nil {
		return nil, err
	}
	return match{from + i, from + i + len(p.literal)}, nil
}

func (p *pattern) run(b *limits.Budget, s string, from int) (match, error) {
	program := p.first
	if from > 0 && p.later != p.first {
		_, size := utf8.DecodeLastRuneInString(s[:from])
		program, from = p.later, from-size
	}
	if err := b.Step(searchSteps); err != nil {
		return nil, err
	}
	reader := meter{budget: b, price: p.stepsPerRune, rest: s[from:], pairsReturns: p.pairsReturns}
	found := program.FindReaderSubmatchIndex(&reader)
	if found == nil || reader.err != nil {
		return nil, reader.err
	}
	for i, offset := range found {
		if offset >= 0 {
			found[i] += from
		}
	}
	copy(found, found[2:4])
	return found, nil
}

// settleLines gives back the line break that a $ took, and reports whether Java
// would match here: no line starts at the end of a text, or ends inside \r\n.
func (p *pattern) settleLines(s string, found match) bool {
	for _, group := range p.lineStarts {
		if found[2*group] == len(s) {
			return false
		}
	}
	for _, group := range p.lineEnds {
		mark := found[2*group]
		if mark < 0 {
			continue
		}
		for i := range found {
			found[i] = min(found[i], mark)
		}
		return mark != found[0] || !strings.HasSuffix(s[:mark], "\r") || s[mark] != '\n' || p.first.SubexpNames()[group] == unixEndName
	}
	return true
}

// Split hands the pieces of s between matches to add, as String.split makes
// them. A positive limit bounds their number, and 0 drops the empty ones at the end.
func Split(b *limits.Budget, source, s string, limit int, add func(string) error) error {
	p, err := compile(b, source, false)
	if err != nil {
		return err
	}
	start, count, held := 0, 0, 0
	// Empty pieces are held back until it is known that they are not the last.
	emit := func(piece string) error {
		if count++; piece == "" && limit == 0 {
			held++
			return nil
		}
		for ; held > 0; held-- {
			if err := add(""); err != nil {
				return err
			}
		}
		return add(piece)
	}
	err = p.each(b, s, func(found match) (bool, error) {
		if count == limit-1 || found[1] == 0 {
			return count != limit-1, nil
		}
		piece := s[start:found[0]]
		start = found[1]
		return true, emit(piece)
	})
	switch {
	case err != nil:
		return err
	case count == 0:
		return add(s)
	}
	return emit(s[start:])
}
