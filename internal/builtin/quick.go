package builtin

import (
	"github.com/unified-el/el/internal/jtext"
	"github.com/unified-el/el/internal/value"
)

// This file has the cases of the commonest methods that are too cheap to charge for.

// quickly gives the last overload its quick case.
func (o Overloads) quickly(quick func(self, arg val) (val, bool)) Overloads {
	o[len(o)-1].quick = quick
	return o
}

func quickTest(test func(s, part string) bool) func(self, arg val) (val, bool) {
	return func(self, arg val) (val, bool) {
		if arg.Kind() != value.String {
			return val{}, false
		}
		s := self.Str()
		return value.OfBool(len(s) <= value.ShortText && test(s, arg.Str())), len(s) <= value.ShortText
	}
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
