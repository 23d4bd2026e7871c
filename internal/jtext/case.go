package jtext

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/language"
)

// IsASCII reports whether s has no byte above 127.
func IsASCII(s string) bool {
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

// Upper returns s in upper case by Unicode's full rules, under which ß becomes SS.
func Upper(s string) string {
	if IsASCII(s) {
		return strings.ToUpper(s)
	}
	return cases.Upper(language.Und).String(s)
}

// Lower returns s in lower case by Unicode's full rules.
func Lower(s string) string {
	if IsASCII(s) {
		return strings.ToLower(s)
	}
	return cases.Lower(language.Und).String(s)
}

// Fold maps each character as equalsIgnoreCase and compareToIgnoreCase do.
func Fold(s string) string {
	return strings.Map(func(r rune) rune { return unicode.ToLower(unicode.ToUpper(r)) }, s)
}

// Trim removes what String.trim does: spaces and ASCII control characters.
func Trim(s string) string { return strings.TrimFunc(s, func(r rune) bool { return r <= ' ' }) }

// IsSpace is Character.isWhitespace, which leaves out the no-break spaces.
func IsSpace(r rune) bool {
	switch r {
	case '\u0085', '\u00A0', '\u2007', '\u202F':
		return false
	}
	return unicode.IsSpace(r) || r >= '\x1C' && r <= '\x1F'
}
