// Package locales has what Java's formats take from each locale. The library does not import it.
package locales

import (
	_ "embed"
	"strings"
	"sync"

	"golang.org/x/text/cases"
	"golang.org/x/text/language"

	"github.com/unified-el/el/internal/jformat"
)

// testdata/Symbols.java writes the file, whose first lines say how to read it.
//
//go:embed symbols.tsv
var symbols string

var rows = sync.OnceValue(func() map[string]string {
	byTag := map[string]string{}
	for line := range strings.Lines(symbols) {
		if tag, fields, ok := strings.Cut(strings.TrimRight(line, "\r\n"), "\t"); ok {
			byTag[tag] = fields
		}
	}
	return byTag
})

// For returns a locale. One that is not known, or not given, is the root locale.
func For(tag language.Tag) *jformat.Locale {
	base, script, region := tag.Raw()
	name := base.String()
	if tag.IsRoot() || rows()[name] == "" {
		return jformat.Root
	}
	l := &jformat.Locale{
		// A Caser has state, so goroutines cannot share one.
		Upper: func(s string) string { return cases.Upper(casing(name)).String(s) },
		Lower: func(s string) string { return cases.Lower(casing(name)).String(s) },
	}
	path := name
	apply(l, rows()[path])
	if script != (language.Script{}) {
		path += "-" + script.String()
		apply(l, rows()[path])
	}
	apply(l, rows()[path+"-"+region.String()])
	return l
}

// casing returns the rules of case for a language. Java has special ones for only three.
func casing(name string) language.Tag {
	if name == "tr" || name == "az" || name == "lt" {
		return language.Make(name)
	}
	return language.Und
}

func apply(l *jformat.Locale, row string) {
	names := [][]string{1: l.Months[:], l.ShortMonths[:], l.Days[:], l.ShortDays[:], l.Halves[:]}
	for i, field := range strings.Split(row, "\t") {
		switch {
		case field == "":
		case i == 0:
			marks := []rune(field)
			l.Zero, l.Point, l.Separator, l.GroupSize = marks[0], marks[1], marks[2], int(marks[3]-'0')
		default:
			copy(names[i], strings.Split(field, "|"))
		}
	}
}
