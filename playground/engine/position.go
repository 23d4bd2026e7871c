package engine

import (
	"slices"
	"unicode/utf16"
)

// span is a range of the source in UTF-16 code units.
type span struct {
	From int `json:"from"`
	To   int `json:"to"`
}

// positions holds the byte offset of each UTF-16 code unit of a text, and then the text's length.
type positions []int

func positionsOf(text string) positions {
	var p positions
	for offset, r := range text {
		for range utf16.RuneLen(r) {
			p = append(p, offset)
		}
	}
	return append(p, len(text))
}

func (p positions) offset(unit int) int { return p[min(max(unit, 0), len(p)-1)] }

func (p positions) unit(offset int) int {
	unit, _ := slices.BinarySearch(p, offset)
	return min(unit, len(p)-1)
}

func (p positions) span(start, end int) span { return span{p.unit(start), p.unit(end)} }
