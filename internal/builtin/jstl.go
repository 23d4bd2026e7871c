package builtin

import (
	"strings"

	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/jtext"
	"github.com/unified-el/el/internal/value"
)

// JSTL holds the functions of the prefix fn, by name. They take null as the empty string.
var JSTL = functions("fn:", table{
	"contains":   ofTwoStrings(value.Bool, textContains).quickly(quickHasPart),
	"startsWith": ofTwoStrings(value.Bool, textStartsWith).quickly(quickStartsWith),
	"endsWith":   ofTwoStrings(value.Bool, textEndsWith).quickly(quickEndsWith),
	"containsIgnoreCase": ofTwoStrings(value.Bool, func(e *env, s, part string) (val, error) {
		s, part, err := changeCases(e, s, part, jtext.Upper)
		if err != nil {
			return val{}, err
		}
		return textContains(e, s, part)
	}),
	"indexOf":   ofTwoStrings(value.Long, func(e *env, s, part string) (val, error) { return textIndex(e, s, part, 0) }),
	"escapeXml": method(value.String, escapeXML, anObject),
	"join":      method(value.String, jstlJoin, anObject, aString),
	"length":    method(value.Long, jstlLength, anObject).quickly(quickLengthOfAny),
	"replace": method(value.String, func(e *env, _ val, args []val) (val, error) {
		if args[1].Str() == "" {
			return value.OfString(args[0].Str()), nil
		}
		return textReplace(e, args[0].Str(), args[1].Str(), args[2].Str())
	}, aString, aString, aString),
	"split":     ofTwoStrings(value.List, tokens),
	"substring": method(value.String, jstlSubstring, aString, anInt, anInt),
	"substringAfter": ofTwoStrings(value.String, func(e *env, s, part string) (val, error) {
		_, after, err := around(e, s, part)
		return text(after, err)
	}),
	"substringBefore": ofTwoStrings(value.String, func(e *env, s, part string) (val, error) {
		before, _, err := around(e, s, part)
		return text(before, err)
	}),
	"toLowerCase": ofOneString(lowerCase),
	"toUpperCase": ofOneString(upperCase),
	"trim":        ofOneString(func(e *env, s string) (val, error) { return textTrim(e, s, jtext.Trim) }),
})

func ofOneString(run func(e *env, s string) (val, error)) Overloads {
	return method(value.String, func(e *env, _ val, args []val) (val, error) { return run(e, args[0].Str()) }, aString)
}

func ofTwoStrings(returns value.Kind, run func(e *env, a, b string) (val, error)) Overloads {
	return method(returns, func(e *env, _ val, args []val) (val, error) {
		return run(e, args[0].Str(), args[1].Str())
	}, aString, aString)
}

var xmlEntities = [256]string{'<': "&lt;", '>': "&gt;", '&': "&amp;", '\'': "&#039;", '"': "&#034;"}

func escapedLength(s string) int {
	n := 0
	for i := range len(s) {
		n += max(len(xmlEntities[s[i]]), 1)
	}
	return n
}

// EscapeXML replaces the five characters that are markup in XML and HTML, as fn:escapeXml does.
func EscapeXML(s string) string {
	size := escapedLength(s)
	if size == len(s) {
		return s
	}
	var b strings.Builder
	b.Grow(size)
	for i := range len(s) {
		if entity := xmlEntities[s[i]]; entity != "" {
			b.WriteString(entity)
		} else {
			b.WriteByte(s[i])
		}
	}
	return b.String()
}

func escapeXML(e *env, _ val, args []val) (val, error) {
	s, err := coerce.Text(e, args[0])
	if err == nil {
		err = e.Scan(2 * len(s))
	}
	if err != nil {
		return val{}, err
	}
	if size := escapedLength(s); size > len(s) {
		if err := e.Alloc(size); err != nil {
			return val{}, err
		}
	}
	return value.OfEscaped(EscapeXML(s)), nil
}

func jstlJoin(e *env, _ val, args []val) (val, error) {
	// Section 1.17.7 coerces the empty string to null.
	if args[0].IsNull() || args[0].Kind() == value.String && args[0].Str() == "" {
		return value.OfString(""), nil
	}
	items, err := aCollection.coerce(e, val{}, args[0])
	if err != nil {
		return val{}, err
	}
	return joinCollection(e, args[1].Str(), items, coerce.AppendPart)
}

func jstlLength(e *env, _ val, args []val) (val, error) {
	switch v, kind := args[0], args[0].Kind(); {
	case kind == value.Null:
		return value.OfInt(0), nil
	case kind == value.String:
		return whole(textLength(e, v.Str()))
	case kind.IsCollection() || kind == value.Map:
		return value.OfInt(v.Len()), nil
	case kind == value.Iterator:
		for count := 0; ; count++ {
			if _, more, err := e.Advance(v, false); !more || err != nil {
				return whole(count, err)
			}
		}
	case kind >= value.Func && value.IsIterable(v.Type()):
		stream, err := source(e, v)
		if err != nil {
			return val{}, err
		}
		return terminalMethods["count"].Call(e, "count", stream, nil)
	}
	return val{}, diag.New(diag.ErrCoercion, "fn:length takes a string, a collection or a map, not %s", value.Describe(args[0]))
}

// jstlSubstring moves its indexes into the string. A negative end is the string's end.
func jstlSubstring(e *env, _ val, args []val) (val, error) {
	s, begin, end := args[0].Str(), int(args[1].Long()), int(args[2].Long())
	if end < 0 || end > len(s) {
		end = len(s)
	}
	return textSlice(e, s, max(begin, 0), end)
}

// around returns what is on each side of the first part in s, and nothing if there is none.
func around(e *env, s, part string) (before, after string, err error) {
	if err := chargeSearch(e, s, part); err != nil {
		return "", "", err
	}
	if before, after, found := strings.Cut(s, part); found {
		return before, after, nil
	}
	return "", "", nil
}

// tokens splits at any of the delimiters, and leaves out empty pieces.
func tokens(e *env, s, delimiters string) (val, error) {
	list, err := e.NewList(0)
	if err != nil {
		return val{}, err
	}
	if s == "" {
		return list, appendText(e, list, s)
	}
	if err := e.Step(len(s)/mappedBytesPerStep + len(delimiters)); err != nil {
		return val{}, err
	}
	isDelimiter := make(map[rune]bool)
	for _, r := range delimiters {
		isDelimiter[r] = true
	}
	for token := range strings.FieldsFuncSeq(s, func(r rune) bool { return isDelimiter[r] }) {
		if err := appendText(e, list, token); err != nil {
			return val{}, err
		}
	}
	return list, nil
}
