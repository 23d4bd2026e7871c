package jregex

import (
	_ "embed"
	"maps"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"
)

// unicodeNames has what package unicode lacks: the blocks, and the four-letter codes of the scripts.
//
//go:embed names.txt
var unicodeNames string

var separators = strings.NewReplacer("_", "", " ", "", "-", "")

// keyOf is the same for every spelling of a name.
func keyOf(name string) string { return strings.ToUpper(separators.Replace(name)) }

// scriptsAndBlocks returns each by the keys of its names.
var scriptsAndBlocks = sync.OnceValues(func() (scripts, blocks map[string]lazySet) {
	scripts, blocks = map[string]lazySet{}, map[string]lazySet{}
	for name, table := range unicode.Scripts {
		scripts[keyOf(name)] = tables(table)
	}
	scripts["UNKNOWN"] = allBut(tables(slices.Collect(maps.Values(unicode.Scripts))...))
	for line := range strings.Lines(unicodeNames) {
		switch fields := strings.Split(strings.TrimSpace(line), ";"); len(fields) {
		case 2:
			scripts[keyOf(fields[0])] = scripts[keyOf(fields[1])]
		case 3:
			lo, _ := strconv.ParseInt(fields[1], 16, 32)
			hi, _ := strconv.ParseInt(fields[2], 16, 32)
			blocks[keyOf(fields[0])] = func() set { return set{{rune(lo), rune(hi)}} }
		}
	}
	for former, name := range map[string]string{
		"Greek": "Greek and Coptic", "Cyrillic Supplementary": "Cyrillic Supplement", "Combining Marks for Symbols": "Combining Diacritical Marks for Symbols",
	} {
		blocks[keyOf(former)] = blocks[keyOf(name)]
	}
	return scripts, blocks
})
