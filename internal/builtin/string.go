package builtin

import (
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/jformat"
	"github.com/unified-el/el/internal/jregex"
	"github.com/unified-el/el/internal/jtext"
	"github.com/unified-el/el/internal/value"
)

var stringMethods = table{
	"length":  onText(value.Long, func(e *env, s string) (val, error) { return whole(textLength(e, s)) }).quickly(quickLength),
	"isEmpty": onText(value.Bool, func(_ *env, s string) (val, error) { return value.OfBool(s == ""), nil }),
	"isBlank": onText(value.Bool, func(e *env, s string) (val, error) {
		rest, err := textTrim(e, s, stripLeading)
		return boolean(rest.Str() == "", err)
	}),
	"hashCode": onText(value.Long, func(e *env, s string) (val, error) {
		if err := e.Scan(2 * len(s)); err != nil {
			return val{}, err
		}
		return value.OfInt(int(jtext.Hash(s))), nil
	}),
	"charAt":      method(value.Char, charAt, anInt),
	"codePointAt": method(value.Long, codePointAt, anInt),
	"codePointCount": method(value.Long, func(e *env, self val, args []val) (val, error) {
		part, err := substring(e, self, args)
		if err != nil {
			return val{}, err
		}
		return value.OfInt(utf8.RuneCountInString(part.Str())), nil
	}, anInt, anInt),
	"substring":   method(value.String, substring, anInt).or(value.String, substring, anInt, anInt),
	"subSequence": method(value.String, substring, anInt, anInt),
	"toCharArray": onText(value.List, toCharArray),

	"contains":    onSequences(value.Bool, textContains).quickly(quickHasPart),
	"startsWith":  onTexts(value.Bool, textStartsWith).quickly(quickStartsWith).or(value.Bool, startsWithAt, aString, anInt),
	"endsWith":    onTexts(value.Bool, textEndsWith).quickly(quickEndsWith),
	"indexOf":     searching(firstIndex),
	"lastIndexOf": searching(lastIndex),

	"contentEquals":       onSequences(value.Bool, func(e *env, a, b string) (val, error) { return boolean(e.EqualStrings(a, b)) }),
	"equalsIgnoreCase":    onTexts(value.Bool, equalIgnoringCase),
	"compareTo":           onTexts(value.Long, compareTexts),
	"compareToIgnoreCase": onTexts(value.Long, compareIgnoringCase),
	"regionMatches": method(value.Bool, func(e *env, self val, args []val) (val, error) {
		return regionMatches(e, self.Str(), false, args)
	}, anInt, aString, anInt, anInt).or(value.Bool, func(e *env, self val, args []val) (val, error) {
		return regionMatches(e, self.Str(), args[0].Bool(), args[1:])
	}, aBoolean, anInt, aString, anInt, anInt),

	"toLowerCase":   onText(value.String, lowerCase),
	"toUpperCase":   onText(value.String, upperCase),
	"trim":          trimming(jtext.Trim),
	"strip":         trimming(func(s string) string { return strings.TrimFunc(s, jtext.IsSpace) }),
	"stripLeading":  trimming(stripLeading),
	"stripTrailing": trimming(func(s string) string { return strings.TrimRightFunc(s, jtext.IsSpace) }),
	"concat": onTexts(value.String, func(e *env, a, b string) (val, error) {
		if err := e.Alloc(len(a) + len(b)); err != nil {
			return val{}, err
		}
		return value.OfString(a + b), nil
	}),
	"repeat":  method(value.String, repeat, anInt),
	"replace": method(value.String, replaceText, aSequence, aSequence).or(value.String, replaceText, aChar, aChar),
	"formatted": method(value.String, func(e *env, self val, args []val) (val, error) {
		return text(jformat.Format(e, self.Str(), args))
	}, anObject).andMore(),
	"lines": onText(value.Stream, lines),

	"matches": onTexts(value.Bool, func(e *env, s, pattern string) (val, error) {
		return boolean(jregex.Matches(&e.Budget, pattern, s))
	}).preparedBy(func(args []val) body {
		matches := jregex.Matcher(args[0].Str())
		return func(e *env, self val, _ []val) (val, error) { return boolean(matches(&e.Budget, self.Str())) }
	}),
	"replaceAll":   replacing(true),
	"replaceFirst": replacing(false),
	"split": onTexts(value.List, func(e *env, s, pattern string) (val, error) {
		return split(e, s, pattern, 0)
	}).or(value.List, func(e *env, self val, args []val) (val, error) {
		return split(e, self.Str(), args[0].Str(), int(args[1].Long()))
	}, aString, anInt),
}

func onText(returns value.Kind, run func(e *env, s string) (val, error)) Overloads {
	return method(returns, func(e *env, self val, _ []val) (val, error) { return run(e, self.Str()) })
}

func onTexts(returns value.Kind, run func(e *env, s, arg string) (val, error)) Overloads {
	return method(returns, func(e *env, self val, args []val) (val, error) { return run(e, self.Str(), args[0].Str()) }, aString)
}

func onSequences(returns value.Kind, run func(e *env, s, arg string) (val, error)) Overloads {
	o := onTexts(returns, run)
	o[0].params = []param{aSequence}
	return o
}

func replaceText(e *env, self val, args []val) (val, error) {
	old, err := coerce.String(e, args[0])
	if err != nil {
		return val{}, err
	}
	replacement, err := coerce.String(e, args[1])
	if err != nil {
		return val{}, err
	}
	return textReplace(e, self.Str(), old, replacement)
}

func trimming(trim func(string) string) Overloads {
	return onText(value.String, func(e *env, s string) (val, error) { return textTrim(e, s, trim) })
}

func stripLeading(s string) string { return strings.TrimLeftFunc(s, jtext.IsSpace) }

func lowerCase(e *env, s string) (val, error) { return textInCase(e, s, jtext.Lower) }

func upperCase(e *env, s string) (val, error) { return textInCase(e, s, jtext.Upper) }

// hasUnits reports whether s is at least so long, and reads no more of it than that takes.
func hasUnits(e *env, s string, count int64) (bool, error) {
	if count < 0 || count > int64(len(s)) {
		return false, nil
	}
	length, err := textLength(e, s[:min(int64(len(s)), utf8.UTFMax*count)])
	return int64(length) >= count, err
}

func outside(e *env, s, format string, indexes ...any) error {
	length, err := textLength(e, s)
	if err != nil {
		return err
	}
	return diag.Failed(format+" is not within a String of length %d", append(indexes, length)...)
}

func charAt(e *env, self val, args []val) (val, error) {
	s, index := self.Str(), args[0].Long()
	if ok, err := hasUnits(e, s, index+1); err != nil {
		return val{}, err
	} else if !ok || index < 0 {
		return val{}, outside(e, s, "the index %d", index)
	}
	return value.OfChar(jtext.At(s, int(index))), nil
}

func codePointAt(e *env, self val, args []val) (val, error) {
	unit, err := charAt(e, self, args)
	if err != nil {
		return val{}, err
	}
	r := rune(unit.Long())
	if utf16.IsSurrogate(r) {
		if offset, inside := jtext.Offset(self.Str(), int(args[0].Long())); !inside {
			r, _ = utf8.DecodeRuneInString(self.Str()[offset:])
		}
	}
	return value.OfInt(int(r)), nil
}

func substring(e *env, self val, args []val) (val, error) {
	s, begin, last := self.Str(), args[0].Long(), args[len(args)-1].Long()
	switch ok, err := hasUnits(e, s, last); {
	case err != nil:
		return val{}, err
	case len(args) == 1 && ok:
		return textSlice(e, s, int(begin), len(s))
	case len(args) == 1:
		return val{}, outside(e, s, "the index %d", begin)
	case !ok || begin < 0 || begin > last:
		return val{}, outside(e, s, "the range from %d to %d", begin, last)
	}
	return textSlice(e, s, int(begin), int(last))
}

func toCharArray(e *env, s string) (val, error) {
	if err := e.Step(len(s)); err != nil {
		return val{}, err
	}
	list, err := e.NewList(jtext.Len(s))
	for unit := range jtext.Units(s) {
		if err != nil {
			break
		}
		err = e.Append(list, value.OfChar(unit))
	}
	return list, err
}

func repeat(e *env, self val, args []val) (val, error) {
	count := int(args[0].Long())
	if count < 0 {
		return val{}, diag.Failed("a String cannot be repeated %d times", count)
	}
	if err := e.AllocEach(count, len(self.Str())); err != nil {
		return val{}, err
	}
	return value.OfString(strings.Repeat(self.Str(), count)), nil
}

func lines(e *env, s string) (val, error) {
	if err := e.Scan(len(s)); err != nil {
		return val{}, err
	}
	list, err := e.NewList(0)
	for s != "" && err == nil {
		end := strings.IndexAny(s, "\r\n")
		if end < 0 {
			end = len(s)
		}
		err = appendText(e, list, s[:end])
		s = strings.TrimPrefix(strings.TrimPrefix(s[end:], "\r"), "\n")
	}
	if err != nil {
		return val{}, err
	}
	return e.Source(list)
}

func replacing(all bool) Overloads {
	return method(value.String, func(e *env, self val, args []val) (val, error) {
		return text(jregex.Replace(&e.Budget, args[0].Str(), self.Str(), args[1].Str(), all))
	}, aString, aString)
}

func split(e *env, s, pattern string, limit int) (val, error) {
	list, err := e.NewList(0)
	if err != nil {
		return val{}, err
	}
	return list, jregex.Split(&e.Budget, pattern, s, limit, func(piece string) error { return appendText(e, list, piece) })
}
