package jregex

import (
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf16"
)

// characters reads an atom that matches one character.
func (t *translator) characters() set {
	switch t.peek() {
	case '[':
		return t.class()
	case '.':
		switch t.next(); {
		case t.flags&dotAll != 0:
			return set{}.negated()
		case t.flags&unixLines != 0:
			return spans("\n\n").negated()
		}
		return spans("\n\n\r\r\u0085\u0085\u2028\u2029").negated()
	}
	r, class := t.character()
	if r == end {
		return class
	}
	return t.folded(span{r, r})
}

// class reads brackets. A ^ negates everything in them, intersections included.
func (t *translator) class() set {
	t.next()
	t.enter()
	negated := t.take("^")
	var operands []set
	var union set
	for first, filled := true, false; ; first = false {
		next := t.peek()
		closes := next == ']' && !first
		switch {
		case next == end:
			t.fail("a [ is not closed")
			return nil
		case closes || next == '&' && t.take("&&"):
			if filled {
				operands = append(operands, union)
			}
			union, filled = nil, false
		case next == '[':
			union, filled = append(union, t.priced(t.class())...), true
		default:
			union, filled = append(union, t.classItem()...), true
		}
		if closes {
			break
		}
	}
	t.next()
	t.depth--
	if len(operands) == 0 {
		t.fail("&& needs a class on one side at least")
		return nil
	}
	result := operands[0]
	for _, operand := range operands[1:] {
		result = t.priced(result).intersect(operand)
	}
	if negated {
		return result.negated()
	}
	return result
}

// priced charges for sorting a set a few times, and for keeping it meanwhile.
func (t *translator) priced(s set) set {
	const spanSteps, spanBytes = 4, 32
	t.charge(spanSteps * (1 + len(s)))
	t.outBytes += spanBytes * len(s)
	if t.stop(t.budget.Afford(t.outBytes)); t.err != nil {
		return nil
	}
	return s
}

func (t *translator) classItem() set {
	lo, class := t.character()
	if lo == end {
		return class
	}
	hi := lo
	if t.peek() == '-' && !strings.HasPrefix(t.rest, "-]") && !strings.HasPrefix(t.rest, "-[") {
		t.next()
		t.peek()
		if hi, _ = t.character(); hi < lo {
			t.fail("a range of characters must run from a lower to a higher one")
			return nil
		}
	}
	return t.folded(span{lo, hi})
}

// folded adds the other cases of some characters, if the flags ask for that.
func (t *translator) folded(s span) set {
	result := set{s}
	switch {
	case t.flags&ignoreCase == 0:
	case t.flags&unicodeCase == 0:
		for _, letters := range []span{{'A', 'Z'}, {'a', 'z'}} {
			if lo, hi := max(s.lo, letters.lo), min(s.hi, letters.hi); lo <= hi {
				result = append(result, span{lo ^ ' ', hi ^ ' '})
			}
		}
	default:
		// Java looks for a character's capital, and for the small letter of that. A single character is made small likewise.
		t.charge(len(casedLetters()) / 64)
		if small := unicode.ToLower(unicode.ToUpper(s.lo)); s.lo == s.hi && small != unicode.ToUpper(s.lo) {
			s = span{small, small}
			result = append(result, s)
		} else if s.lo == s.hi {
			break
		}
		for _, c := range casedLetters() {
			if s.has(c.capital) || s.has(c.small) {
				result = append(result, span{c.letter, c.letter})
			}
		}
	}
	return t.priced(result)
}

type casedLetter struct{ letter, capital, small rune }

var casedLetters = sync.OnceValue(func() (all []casedLetter) {
	for _, cased := range unicode.CaseRanges {
		for r := rune(cased.Lo); r <= rune(cased.Hi); r++ {
			all = append(all, casedLetter{r, unicode.ToUpper(r), unicode.ToLower(unicode.ToUpper(r))})
		}
	}
	return all
})

// character reads one character or escape. For a class such as \d it returns end and the class.
func (t *translator) character() (rune, set) {
	r := t.next()
	if r != '\\' || t.quoting {
		return r, nil
	}
	switch r = t.next(); {
	case r == end:
		t.fail("it ends with a backslash")
	case strings.ContainsRune("tnrfae", r):
		return rune("\t\n\r\f\a\x1B"[strings.IndexRune("tnrfae", r)]), nil
	case r == '0':
		digits := 3
		if t.rest > "4" {
			digits = 2
		}
		return t.number(8, 1, digits), nil
	case r == 'x' && t.take("{"):
		for strings.HasPrefix(t.rest, "00") {
			t.next()
		}
		if r = t.number(16, 1, 8); t.take("}") {
			return r, nil
		}
		t.fail(`a \x{ is not closed`)
	case r == 'x':
		return t.number(16, 2, 2), nil
	case r == 'u':
		return t.codeUnits(), nil
	case r == 'c' && t.rest != "":
		return t.next() ^ '@', nil
	case r >= '1' && r <= '9' || r == 'k':
		t.refuse("a backreference")
	case strings.ContainsRune("dDhHpPsSvVwW", r):
		class := t.priced(t.named(unicode.ToLower(r)))
		if unicode.IsUpper(r) {
			return end, class.negated()
		}
		return end, class
	case r < unicode.MaxASCII && unicode.IsLetter(r):
		t.fail(`\%c is not supported here`, r)
	default:
		return r, nil
	}
	return end, nil
}

func (t *translator) number(base, least, most int) rune {
	for length := min(most, len(t.rest)); length >= least; length-- {
		if n, err := strconv.ParseUint(t.rest[:length], base, 32); err == nil && n <= unicode.MaxRune {
			t.rest = t.rest[length:]
			return rune(n)
		}
	}
	t.fail("an escape lacks its digits")
	return end
}

// codeUnits reads the digits of \u, and of a second \u that completes a surrogate pair.
func (t *translator) codeUnits() rune {
	r := t.number(16, 4, 4)
	if rest := t.rest; utf16.IsSurrogate(r) && t.take(`\u`) {
		if pair := utf16.DecodeRune(r, t.number(16, 4, 4)); pair != unicode.ReplacementChar || t.err != nil {
			return pair
		}
		t.rest = rest
	}
	return r
}

// named returns the class of an escape's letter.
func (t *translator) named(letter rune) set {
	switch letter {
	case 'h':
		return spans("  \t\t\u00A0\u00A0\u1680\u1680\u180E\u180E\u2000\u200A\u202F\u202F\u205F\u205F\u3000\u3000")
	case 'v':
		return spans("\n\r\u0085\u0085\u2028\u2029")
	case 'd':
		return t.property("Digit")
	case 's':
		return t.property("Space")
	case 'w':
		if t.flags&unicodeClasses != 0 {
			return word()
		}
		return spans("azAZ09__")
	}
	if !t.take("{") {
		return t.property(string(t.next()))
	}
	name, rest, closed := strings.Cut(t.rest, "}")
	if t.rest = rest; !closed {
		t.fail(`a \p{ is not closed`)
	}
	return t.property(name)
}
