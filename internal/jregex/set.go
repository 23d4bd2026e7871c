package jregex

import (
	"cmp"
	"slices"
	"strconv"
	"unicode"
)

// span is the characters from lo to hi.
type span struct{ lo, hi rune }

func (s span) has(r rune) bool { return r >= s.lo && r <= s.hi }

// set is a class of characters. Classes are worked out here and given to regexp
// as plain ranges, since it has neither nested classes nor intersections.
type set []span

// spans makes a set of each pair of characters in a string.
func spans(pairs string) set {
	var s set
	for bounds := range slices.Chunk([]rune(pairs), 2) {
		s = append(s, span{bounds[0], bounds[1]})
	}
	return s
}

func ofTables(tables ...*unicode.RangeTable) set {
	var s set
	add := func(lo, hi, stride rune) {
		if stride == 1 {
			s = append(s, span{lo, hi})
			return
		}
		for r := lo; r <= hi; r += stride {
			s = append(s, span{r, r})
		}
	}
	for _, table := range tables {
		for _, r := range table.R16 {
			add(rune(r.Lo), rune(r.Hi), rune(r.Stride))
		}
		for _, r := range table.R32 {
			add(rune(r.Lo), rune(r.Hi), rune(r.Stride))
		}
	}
	return s
}

// merged returns the same characters in order, with no spans that touch.
func (s set) merged() set {
	var result set
	for _, next := range slices.SortedFunc(slices.Values(s), func(a, b span) int { return cmp.Compare(a.lo, b.lo) }) {
		if last := len(result) - 1; last >= 0 && next.lo <= result[last].hi+1 {
			result[last].hi = max(result[last].hi, next.hi)
		} else {
			result = append(result, next)
		}
	}
	return result
}

func (s set) negated() set {
	var result set
	from := rune(0)
	for _, next := range append(s.merged(), span{unicode.MaxRune + 1, unicode.MaxRune + 1}) {
		if next.lo > from {
			result = append(result, span{from, next.lo - 1})
		}
		from = next.hi + 1
	}
	return result
}

func (s set) intersect(other set) set { return append(s.negated(), other.negated()...).negated() }

// String returns the set in Go's syntax.
func (s set) String() string {
	if len(s) == 0 {
		return `[^\x00-\x{10FFFF}]`
	}
	escape := func(b []byte, r rune) []byte {
		if r < unicode.MaxASCII && (unicode.IsLetter(r) || unicode.IsDigit(r)) {
			return append(b, byte(r))
		}
		return append(strconv.AppendInt(append(b, `\x{`...), int64(r), 16), '}')
	}
	b := []byte{'['}
	for _, next := range s.merged() {
		if b = escape(b, next.lo); next.hi > next.lo {
			b = escape(append(b, '-'), next.hi)
		}
	}
	return string(append(b, ']'))
}
