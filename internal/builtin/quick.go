package builtin

import (
	"strings"

	"github.com/unified-el/el/internal/jtext"
	"github.com/unified-el/el/internal/value"
)

// This file has the cases of the commonest methods that are too cheap to charge for.

// quickly gives the last overload its quick case.
func (o Overloads) quickly(quick func(self, arg val) (val, bool)) Overloads {
	o[len(o)-1].quick = quick
	return o
}

// shortTexts reports whether a search of one string for another is quick.
func shortTexts(self, arg val) (s, part string, ok bool) {
	if self.Kind() != value.String || arg.Kind() != value.String {
		return "", "", false
	}
	s = self.Str()
	return s, arg.Str(), len(s) <= value.ShortText
}

func quickStartsWith(self, arg val) (val, bool) {
	s, part, ok := shortTexts(self, arg)
	return value.OfBool(ok && strings.HasPrefix(s, part)), ok
}

func quickEndsWith(self, arg val) (val, bool) {
	s, part, ok := shortTexts(self, arg)
	return value.OfBool(ok && strings.HasSuffix(s, part)), ok
}

func quickHasPart(self, arg val) (val, bool) {
	s, part, ok := shortTexts(self, arg)
	return value.OfBool(ok && strings.Contains(s, part)), ok
}

func quickLength(self, _ val) (val, bool) {
	if s := self.Str(); len(s) <= value.ShortText {
		return value.OfInt(jtext.Len(s)), true
	}
	return val{}, false
}

func quickSize(self, _ val) (val, bool) { return value.OfInt(self.Len()), true }

func quickIsEmpty(self, _ val) (val, bool) { return value.OfBool(self.Len() == 0), true }

func quickContains(self, arg val) (val, bool) {
	if !self.Kind().IsIndexed() {
		return val{}, false
	}
	has, sure := value.HasText(self, arg)
	return value.OfBool(has), sure
}

// QuickOf returns the quick case of a built-in function, which is given its first two arguments, or nil.
func QuickOf(c value.Callable) func(first, second val) (val, bool) {
	if f, ok := c.(*function); ok && len(f.overloads) == 1 {
		return f.overloads[0].quick
	}
	return nil
}

func quickLengthOfAny(v, _ val) (val, bool) {
	if v.Kind() == value.String {
		return quickLength(v, val{})
	}
	if v.Kind().IsCollection() || v.Kind() == value.Map {
		return quickSize(v, val{})
	}
	return val{}, false
}
