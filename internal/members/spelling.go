package members

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// spells reports whether name is goName with some capitals lowered: the first,
// or those that continue an initialism. So userId and userID both spell UserID.
func spells(name, goName string) bool {
	mayLower := true
	for _, want := range goName {
		got, size := utf8.DecodeRuneInString(name)
		if size == 0 || got != want && !(mayLower && got == unicode.ToLower(want)) {
			return false
		}
		name, mayLower = name[size:], unicode.IsUpper(want)
	}
	return name == ""
}

// lowerCamel returns the usual spelling of a Go name: total, id, ids, urlPath.
func lowerCamel(goName string) string {
	runes, capitals := []rune(goName), 0
	for capitals < len(runes) && unicode.IsUpper(runes[capitals]) {
		capitals++
	}
	if rest := string(runes[capitals:]); capitals > 1 && rest != "" && rest != "s" && unicode.IsLower(runes[capitals]) {
		capitals--
	}
	return strings.ToLower(string(runes[:capitals])) + string(runes[capitals:])
}

func upperFirst(name string) string {
	r, size := utf8.DecodeRuneInString(name)
	return string(unicode.ToUpper(r)) + name[size:]
}

// cutWord removes a first word from a name in camel case.
func cutWord(name, word string) (string, bool) {
	rest, ok := strings.CutPrefix(name, word)
	if r, _ := utf8.DecodeRuneInString(rest); !ok || !unicode.IsUpper(r) {
		return "", false
	}
	return rest, true
}

// Accessor returns the property that a Java accessor's name stands for, and
// whether it is a setter: total for getTotal, isTotal and setTotal.
func Accessor(method string) (property string, setter, ok bool) {
	for _, word := range [...]string{"get", "is", "set"} {
		if stem, ok := cutWord(method, word); ok && len(method) <= longestName {
			return lowerCamel(stem), word == "set", true
		}
	}
	return "", false, false
}
