package jregex

import (
	"strings"
	"unicode"

	"github.com/unified-el/el/internal/diag"
)

// posixClasses are given as pairs of bounds.
var posixClasses = map[string]string{
	"Lower": "az", "Upper": "AZ", "ASCII": "\x00\x7F", "Alpha": "azAZ", "Digit": "09", "Alnum": "azAZ09",
	"Punct": "!/:@[`{~", "Graph": "!~", "Print": " ~", "Blank": "  \t\t", "Cntrl": "\x00\x1F\x7F\x7F",
	"XDigit": "09afAF", "Space": "  \t\r",
}

// binaryProperties are what follows Is, in capitals and without underscores.
var binaryProperties = map[string][]*unicode.RangeTable{
	"ALPHABETIC": {unicode.L, unicode.Nl, unicode.Other_Alphabetic}, "ALPHA": {unicode.L, unicode.Nl, unicode.Other_Alphabetic},
	"ALNUM":     {unicode.L, unicode.Nl, unicode.Other_Alphabetic, unicode.Nd},
	"LOWERCASE": {unicode.Ll, unicode.Other_Lowercase}, "LOWER": {unicode.Ll, unicode.Other_Lowercase},
	"UPPERCASE": {unicode.Lu, unicode.Other_Uppercase}, "UPPER": {unicode.Lu, unicode.Other_Uppercase},
	"PUNCTUATION": {unicode.P}, "PUNCT": {unicode.P}, "CONTROL": {unicode.Cc}, "CNTRL": {unicode.Cc},
	"WHITESPACE": {unicode.White_Space}, "SPACE": {unicode.White_Space}, "IDEOGRAPHIC": {unicode.Ideographic},
	"LETTER": {unicode.L}, "TITLECASE": {unicode.Lt}, "DIGIT": {unicode.Nd}, "LETTERORDIGIT": {unicode.L, unicode.Nd},
}

var scripts = func() map[string]*unicode.RangeTable {
	byKey := make(map[string]*unicode.RangeTable, len(unicode.Scripts))
	for name, table := range unicode.Scripts {
		byKey[propertyKey(name)] = table
	}
	return byKey
}()

func propertyKey(name string) string { return strings.ToUpper(strings.ReplaceAll(name, "_", "")) }

// property returns the class \p{name}.
func (t *translator) property(name string) set {
	prefix, bare := "", name
	for _, known := range []string{"Is", "java", "gc=", "general_category=", "sc=", "script="} {
		if rest, ok := strings.CutPrefix(name, known); ok {
			prefix, bare = known, rest
		}
	}
	key := propertyKey(bare)
	pairs, posix := posixClasses[name]
	eitherCase := t.flags&ignoreCase != 0 &&
		(bare == "Lu" || bare == "Ll" || bare == "Lt" || strings.HasPrefix(key, "LOWER") || strings.HasPrefix(key, "UPPER"))
	switch {
	case posix && (t.flags&unicodeClasses == 0 || name == "ASCII"):
		if eitherCase {
			pairs = posixClasses["Alpha"]
		}
		return spans(pairs)
	case unicode.Categories[bare] != nil:
		if eitherCase {
			return ofTables(unicode.Lu, unicode.Ll, unicode.Lt)
		}
		return ofTables(unicode.Categories[bare])
	case name == "javaWhitespace":
		return append(ofTables(unicode.White_Space), span{0x1C, 0x1F}).intersect(spans("\u0085\u0085\u00A0\u00A0\u2007\u2007\u202F\u202F").negated())
	case (posix || prefix == "Is" || prefix == "java") && binaryProperties[key] != nil:
		if eitherCase {
			return ofTables(unicode.Lu, unicode.Ll, unicode.Lt, unicode.Other_Lowercase, unicode.Other_Uppercase)
		}
		return ofTables(binaryProperties[key]...)
	case (prefix == "Is" || prefix == "sc=" || prefix == "script=") && scripts[key] != nil:
		return ofTables(scripts[key])
	}
	t.fail("the class %s is unknown or not supported", diag.Quote(name))
	return nil
}
