// Package jtext treats Go strings and numbers as Java treats its own: text is
// measured and ordered in UTF-16 units, and doubles are written in Java's form.
//
// A byte that is not UTF-8 counts as one unit and is kept. Half of a surrogate
// pair, which a Go string cannot hold, becomes U+FFFD.
package jtext

import (
	"iter"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// Len returns the length of s in UTF-16 units.
func Len(s string) int {
	n := 0
	for _, r := range s {
		n++
		if r > 0xFFFF {
			n++
		}
	}
	return n
}

// Units yields the UTF-16 units of s.
func Units(s string) iter.Seq[uint16] {
	return func(yield func(uint16) bool) {
		for _, r := range s {
			if r > 0xFFFF {
				high, low := utf16.EncodeRune(r)
				if !yield(uint16(high)) {
					return
				}
				r = low
			}
			if !yield(uint16(r)) {
				return
			}
		}
	}
}

// Offset returns the byte offset of the character that holds a unit, or len(s)
// past the end. Inside is true if the unit is the second of a surrogate pair.
func Offset(s string, unit int) (offset int, inside bool) {
	for i, r := range s {
		if unit <= 0 {
			return i, false
		}
		if unit--; r > 0xFFFF {
			if unit == 0 {
				return i, true
			}
			unit--
		}
	}
	return len(s), false
}

// At returns the unit at an index, which must be within s.
func At(s string, index int) uint16 {
	offset, inside := Offset(s, index)
	r, _ := utf8.DecodeRuneInString(s[offset:])
	if _, low := utf16.EncodeRune(r); inside {
		return uint16(low)
	}
	return uint16(firstUnit(r))
}

func firstUnit(r rune) rune {
	if r > 0xFFFF {
		r, _ = utf16.EncodeRune(r)
	}
	return r
}

// Slice returns the units from begin up to end.
func Slice(s string, begin, end int) string {
	const half, pairBytes = string(utf8.RuneError), 4
	if begin >= end {
		return ""
	}
	var before, after string
	to, inside := Offset(s, end)
	if inside {
		after = half
	}
	from, inside := Offset(s, begin)
	if inside {
		before, from = half, from+pairBytes
	}
	return before + s[from:to] + after
}

// Index returns the first unit, at or after from, where part occurs in s, or -1.
func Index(s, part string, from int) int {
	offset, inside := Offset(s, from)
	if inside {
		if part == "" {
			return from
		}
		offset, _ = Offset(s, from+1)
	}
	i := strings.Index(s[offset:], part)
	if i < 0 {
		return -1
	}
	return Len(s[:offset+i])
}

// LastIndex returns the last unit, at or before from, where part occurs in s, or -1.
func LastIndex(s, part string, from int) int {
	if from < 0 || part == "" {
		return max(min(from, Len(s)), -1)
	}
	offset, _ := Offset(s, from)
	i := strings.LastIndex(s[:min(offset+len(part), len(s))], part)
	if i < 0 {
		return -1
	}
	return Len(s[:i])
}

// Compare returns what String.compareTo does: the difference of the first
// units that differ, or else of the lengths.
func Compare(a, b string) int { return compare(a, b, firstUnit) }

// CompareCodePoints is Compare that takes a surrogate pair as one character.
func CompareCodePoints(a, b string) int { return compare(a, b, func(r rune) rune { return r }) }

func compare(a, b string, lead func(rune) rune) int {
	i := 0
	for i < len(a) && i < len(b) && a[i] == b[i] {
		i++
	}
	if i == len(a) || i == len(b) {
		return Len(a[i:]) - Len(b[i:])
	}
	differ := int(a[i]) - int(b[i])
	for back := 0; back < utf8.UTFMax-1 && i > 0 && !utf8.RuneStart(a[i]); back++ {
		i--
	}
	x, _ := utf8.DecodeRuneInString(a[i:])
	y, _ := utf8.DecodeRuneInString(b[i:])
	switch {
	case x == y: // neither is UTF-8 here
		return differ
	case lead(x) != lead(y):
		return int(lead(x) - lead(y))
	}
	return int(x - y)
}

// Order returns a number with the sign of Compare's, without measuring what is left of the longer string.
func Order(a, b string) int {
	if shared := min(len(a), len(b)); a[:shared] == b[:shared] {
		return len(a) - len(b)
	}
	return Compare(a, b)
}

// Hash returns what String.hashCode does.
func Hash(s string) int32 {
	var h int32
	for unit := range Units(s) {
		h = 31*h + int32(unit)
	}
	return h
}
