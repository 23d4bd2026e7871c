package jregex

import (
	"strings"
	"unicode"

	"github.com/unified-el/el/internal/diag"
)

// lazySet makes a set when a pattern asks for it, since most are large and few are used.
type lazySet func() set

func tables(all ...*unicode.RangeTable) lazySet { return func() set { return ofTables(all...) } }

func pairs(bounds string) lazySet { return func() set { return spans(bounds) } }

func anyOf(all ...lazySet) lazySet {
	return func() (s set) {
		for _, c := range all {
			s = append(s, c()...)
		}
		return s
	}
}

func allBut(all ...lazySet) lazySet { return func() set { return anyOf(all...)().negated() } }

func (c lazySet) without(others ...lazySet) lazySet { return allBut(append(others, allBut(c))...) }

var (
	alphabetic = tables(unicode.L, unicode.Nl, unicode.Other_Alphabetic)
	lowercase  = tables(unicode.Ll, unicode.Other_Lowercase)
	uppercase  = tables(unicode.Lu, unicode.Other_Uppercase)
	digit      = tables(unicode.Nd)
	hexDigit   = tables(unicode.Nd, unicode.Hex_Digit)
	graphic    = allBut(tables(unicode.Z, unicode.Cc, unicode.Cs, unicode.Cn))
	word       = anyOf(alphabetic, tables(unicode.Nd, unicode.M, unicode.Pc, unicode.Join_Control))
	ignorable  = anyOf(pairs("\x00\x08\x0E\x1B\x7F\u009F"), tables(unicode.Cf))
	idStart    = tables(unicode.L, unicode.Nl, unicode.Other_ID_Start)
	javaStart  = tables(unicode.L, unicode.Nl, unicode.Sc, unicode.Pc)
	idRest     = anyOf(tables(unicode.Nd, unicode.Mn, unicode.Mc, unicode.Pc), ignorable)
)

// plainClasses need no prefix, like the general categories. Those of POSIX have only ASCII.
var plainClasses = map[string]lazySet{
	"Lower": pairs("az"), "Upper": pairs("AZ"), "ASCII": pairs("\x00\x7F"), "Alpha": pairs("azAZ"), "Digit": pairs("09"), "Alnum": pairs("azAZ09"),
	"Punct": pairs("!/:@[`{~"), "Graph": pairs("!~"), "Print": pairs(" ~"), "Blank": pairs("  \t\t"), "Cntrl": pairs("\x00\x1F\x7F\x7F"),
	"XDigit": pairs("09afAF"), "Space": pairs("  \t\r"),

	"LD": tables(unicode.L, unicode.Nd), "L1": pairs("\x00\u00FF"), "all": allBut(),

	"javaLowerCase": lowercase, "javaUpperCase": uppercase, "javaTitleCase": tables(unicode.Lt), "javaAlphabetic": alphabetic,
	"javaIdeographic": tables(unicode.Ideographic), "javaDigit": digit, "javaDefined": allBut(tables(unicode.Cn)),
	"javaLetter": tables(unicode.L), "javaLetterOrDigit": tables(unicode.L, unicode.Nd),
	"javaSpaceChar": tables(unicode.Z), "javaISOControl": tables(unicode.Cc), "javaIdentifierIgnorable": ignorable,
	"javaWhitespace":          anyOf(tables(unicode.Z), pairs("\t\r\x1C\x1F")).without(pairs("\u00A0\u00A0\u2007\u2007\u202F\u202F")),
	"javaJavaIdentifierStart": javaStart, "javaJavaIdentifierPart": anyOf(javaStart, idRest),
	"javaUnicodeIdentifierStart": idStart, "javaUnicodeIdentifierPart": anyOf(idStart, idRest, tables(unicode.Other_ID_Continue)),
}

// widePOSIX has, by key, what the classes of POSIX mean after Is, and under (?U).
var widePOSIX = map[string]lazySet{
	"LOWER": lowercase, "UPPER": uppercase, "ALPHA": alphabetic, "DIGIT": digit, "ALNUM": anyOf(alphabetic, digit), "PUNCT": tables(unicode.P),
	"GRAPH": graphic, "PRINT": anyOf(graphic, tables(unicode.Zs)), "BLANK": anyOf(tables(unicode.Zs), pairs("\t\t")), "CNTRL": tables(unicode.Cc),
	"XDIGIT": hexDigit, "SPACE": tables(unicode.White_Space),
}

// binaryProperties has, by key, the others that follow Is.
var binaryProperties = map[string]lazySet{
	"ALPHABETIC": alphabetic, "ASSIGNED": allBut(tables(unicode.Cn)), "CONTROL": tables(unicode.Cc), "HEXDIGIT": hexDigit,
	"IDEOGRAPHIC": tables(unicode.Ideographic), "JOINCONTROL": tables(unicode.Join_Control), "LETTER": tables(unicode.L),
	"LOWERCASE": lowercase, "UPPERCASE": uppercase, "TITLECASE": tables(unicode.Lt), "NONCHARACTERCODEPOINT": tables(unicode.Noncharacter_Code_Point),
	"PUNCTUATION": tables(unicode.P), "WHITESPACE": tables(unicode.White_Space), "WORD": word,
}

// property returns the class \p{name}.
func (t *translator) property(name string) set {
	found := t.lookUp(name)
	if found == nil {
		t.fail("the class %s is unknown or not supported", diag.Quote(name))
		return nil
	}
	return found()
}

func (t *translator) lookUp(name string) lazySet {
	prefix, bare, qualified := strings.Cut(name, "=")
	if prefix = strings.ToLower(prefix); !qualified {
		if prefix, bare = "", name; strings.HasPrefix(name, "Is") || strings.HasPrefix(name, "In") {
			prefix, bare = name[:2], name[2:]
		}
	}
	key := keyOf(bare)
	switch prefix {
	case "In", "blk", "block":
		_, blocks := scriptsAndBlocks()
		return blocks[key]
	case "sc", "script":
		scripts, _ := scriptsAndBlocks()
		return scripts[key]
	case "gc", "general_category":
		return t.plain(bare)
	case "Is":
		return firstOf(t.wide(binaryProperties, key), t.wide(widePOSIX, key), t.plain(bare), t.lookUp("sc="+bare))
	}
	if qualified {
		return nil
	} else if t.flags&unicodeClasses != 0 {
		return firstOf(t.wide(widePOSIX, key), t.plain(bare))
	}
	return t.plain(bare)
}

func firstOf(all ...lazySet) lazySet {
	for _, c := range all {
		if c != nil {
			return c
		}
	}
	return nil
}

// eitherCase is what a class of one case means under (?i).
var eitherCase = anyOf(lowercase, uppercase, tables(unicode.Lt))

func (t *translator) wide(classes map[string]lazySet, key string) lazySet {
	if t.flags&ignoreCase != 0 && classes[key] != nil && (key == "LOWER" || key == "UPPER" || strings.HasSuffix(key, "CASE")) {
		return eitherCase
	}
	return classes[key]
}

func (t *translator) plain(name string) lazySet {
	if t.flags&ignoreCase != 0 {
		switch name {
		case "Lower", "Upper":
			name = "Alpha"
		case "Ll", "Lu", "Lt":
			name = "LC"
		case "javaLowerCase", "javaUpperCase", "javaTitleCase":
			return eitherCase
		}
	}
	if category := unicode.Categories[name]; category != nil {
		return tables(category)
	}
	return plainClasses[name]
}
