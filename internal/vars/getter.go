package vars

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// GetterKeys returns the keys under which a Java bean's getter may have been written
// to JSON, the likeliest first. It returns nil for a method that is not named as a getter is.
func GetterKeys(method string) []string {
	name, ok := strings.CutPrefix(method, "get")
	if !ok {
		name, ok = strings.CutPrefix(method, "is")
	}
	first, size := utf8.DecodeRuneInString(name)
	if !ok || !unicode.IsUpper(first) {
		return nil
	}
	rest := strings.TrimLeftFunc(name, unicode.IsUpper)
	// For getURL, Jackson writes url, JavaBeans has URL, and the field of getXAxis is xAxis.
	// A field that is named isOpen keeps that name in Gson and in Kotlin.
	return []string{
		strings.ToLower(strings.TrimSuffix(name, rest)) + rest, name, string(unicode.ToLower(first)) + name[size:], method,
	}
}
