package jformat

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/unified-el/el/internal/cache"
	"github.com/unified-el/el/internal/diag"
)

// specifier is %[index$][flags][width][.precision]verb. An absent number is -1.
type specifier struct {
	source, flags           string
	index, width, precision int
	// verb is in lower case, and upper says that it was written as a capital.
	verb  rune
	upper bool
	// field is the letter after t.
	field  rune
	locale *Locale
}

// verbs says what each conversion allows besides a width.
var verbs = map[rune]struct {
	flags              string
	precision, capital bool
}{
	'b': {"-<", true, true},
	's': {"-<", true, true},
	'c': {"-<", false, true},
	't': {"-<", false, true},
	'd': {"-<+ 0,(", false, false},
	'o': {"-<#+ 0(", false, false},
	'x': {"-<#+ 0(", false, true},
	'e': {"-<#+ 0(", true, true},
	'f': {"-<#+ 0,(", true, false},
	'g': {"-<+ 0,(", true, true},
	'%': {"-", false, false},
	'n': {},
}

// parse reads the specifier with which a format begins.
func parse(format string) (specifier, error) {
	s := specifier{index: -1, precision: -1}
	rest, wellFormed := format[1:], true
	run := func(characters string) string {
		taken := rest[:len(rest)-len(strings.TrimLeft(rest, characters))]
		rest = rest[len(taken):]
		return taken
	}
	number := func() int {
		digits := run("0123456789")
		if digits == "" {
			return -1
		}
		n, err := strconv.ParseInt(digits, 10, 32)
		wellFormed = wellFormed && err == nil
		return int(n)
	}
	letter := func() rune {
		r, size := utf8.DecodeRuneInString(rest)
		rest = rest[size:]
		return r
	}
	if n := number(); n > 0 && strings.HasPrefix(rest, "$") {
		s.index, rest = n, rest[1:]
	} else {
		rest = format[1:]
	}
	s.flags, s.width = run("-<#+ 0,("), number()
	if strings.HasPrefix(rest, ".") {
		rest = rest[1:]
		s.precision = number()
		wellFormed = wellFormed && s.precision >= 0
	}
	written := letter()
	s.verb = unicode.ToLower(written)
	if s.upper = s.verb != written; s.verb == 't' {
		s.field = letter()
	}
	s.source = format[:len(format)-len(rest)]
	if !wellFormed {
		return s, s.invalid("has a number that is missing or too large")
	}
	return s, s.check()
}

func (s *specifier) check() error {
	allowed, known := verbs[s.verb]
	switch {
	case !known || s.upper && !allowed.capital:
		return diag.Hint(s.invalid("is unknown or not supported"), "the conversions are b, s, c, d, o, x, e, f, g, t and n; write %% for a percent sign")
	case s.precision >= 0 && !allowed.precision:
		return s.invalid("cannot have a precision")
	case s.width >= 0 && s.verb == 'n':
		return s.invalid("cannot have a width")
	case s.width < 0 && (s.has('-') || s.has('0')):
		return s.invalid("needs a width")
	case s.has('-') && s.has('0'), s.has('+') && s.has(' '):
		return s.invalid("has flags that exclude each other")
	}
	for i, flag := range s.flags {
		if !strings.ContainsRune(allowed.flags, flag) || strings.ContainsRune(s.flags[:i], flag) {
			return s.invalid("has a flag twice, or one that does not apply")
		}
	}
	return nil
}

func (s *specifier) has(flag byte) bool { return strings.IndexByte(s.flags, flag) >= 0 }

func (s *specifier) invalid(why string) error {
	return diag.Failed("the format %s %s", diag.Quote(s.source), why)
}

var preparedFormats = cache.New[string, []specifier](1 << 20)

// prepared returns the specifiers of a short format, up to the first that is not valid. Each format is read once.
func prepared(format string) []specifier {
	const longest, specifierBytes = 128, 96
	if len(format) > longest {
		return nil
	}
	known, ok := preparedFormats.Get(format)
	if ok {
		return known
	}
	// A format that is a part of a larger string would keep all of that alive.
	format = strings.Clone(format)
	for rest := format; strings.Contains(rest, "%"); {
		rest = rest[strings.IndexByte(rest, '%'):]
		s, err := parse(rest)
		if err != nil {
			break
		}
		known, rest = append(known, s), rest[len(s.source):]
	}
	preparedFormats.Put(format, known, len(format)+specifierBytes*(1+cap(known)))
	return known
}
