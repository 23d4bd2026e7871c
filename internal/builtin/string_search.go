package builtin

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/unified-el/el/internal/jtext"
	"github.com/unified-el/el/internal/value"
)

// searching makes the overloads of indexOf, which take a string or a code point.
func searching(find func(e *env, s, part string, from []val) (val, error)) Overloads {
	byText := func(e *env, self val, args []val) (val, error) { return find(e, self.Str(), args[0].Str(), args[1:]) }
	byCodePoint := func(e *env, self val, args []val) (val, error) {
		if r := rune(args[0].Long()); utf8.ValidRune(r) {
			return find(e, self.Str(), string(r), args[1:])
		}
		return value.OfInt(-1), nil
	}
	return method(value.Long, byText, aString).or(value.Long, byText, aString, anInt).
		or(value.Long, byCodePoint, anInt).or(value.Long, byCodePoint, anInt, anInt)
}

func firstIndex(e *env, s, part string, from []val) (val, error) {
	if len(from) == 0 {
		return textIndex(e, s, part, 0)
	}
	return textIndex(e, s, part, int(from[0].Long()))
}

func lastIndex(e *env, s, part string, from []val) (val, error) {
	last := len(s)
	if len(from) > 0 {
		last = int(from[0].Long())
	}
	if err := chargeSearch(e, s, part); err != nil {
		return val{}, err
	}
	return value.OfInt(jtext.LastIndex(s, part, last)), nil
}

func startsWithAt(e *env, self val, args []val) (val, error) {
	if ok, err := hasUnits(e, self.Str(), args[1].Long()); !ok || err != nil {
		return boolean(false, err)
	}
	offset, inside := jtext.Offset(self.Str(), int(args[1].Long()))
	if inside {
		return value.OfBool(args[0].Str() == ""), nil
	}
	return textStartsWith(e, self.Str()[offset:], args[0].Str())
}

func compareTexts(e *env, a, b string) (val, error) {
	if err := e.Scan(max(len(a), len(b))); err != nil {
		return val{}, err
	}
	return value.OfInt(jtext.Compare(a, b)), nil
}

func compareIgnoringCase(e *env, a, b string) (val, error) {
	x, y, err := changeCases(e, a, b, jtext.Fold)
	if err != nil {
		return val{}, err
	}
	// Java goes by code points here, and not by units, unless one text is all Latin-1.
	if isWide := func(r rune) bool { return r > unicode.MaxLatin1 }; strings.ContainsFunc(a, isWide) && strings.ContainsFunc(b, isWide) {
		return value.OfInt(jtext.CompareCodePoints(x, y)), e.Scan(len(a) + len(b))
	}
	return compareTexts(e, x, y)
}

func equalIgnoringCase(e *env, a, b string) (val, error) {
	order, err := compareIgnoringCase(e, a, b)
	return boolean(order.Long() == 0, err)
}

// regionMatches takes an offset in s, another string, an offset in that, and a length.
func regionMatches(e *env, s string, ignoreCase bool, args []val) (val, error) {
	regions, length := [2]string{s, args[1].Str()}, max(args[3].Long(), 0)
	for i, offset := range [2]int64{args[0].Long(), args[2].Long()} {
		if ok, err := hasUnits(e, regions[i], offset+length); !ok || offset < 0 || err != nil {
			return boolean(false, err)
		}
		region, err := textSlice(e, regions[i], int(offset), int(offset+length))
		if err != nil {
			return val{}, err
		}
		regions[i] = region.Str()
	}
	if !ignoreCase {
		return boolean(e.EqualStrings(regions[0], regions[1]))
	}
	return equalIgnoringCase(e, regions[0], regions[1])
}
