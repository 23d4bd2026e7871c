// Package jformat is Java's String.format.
package jformat

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/jtext"
	"github.com/unified-el/el/internal/value"
)

// specifierSteps is the price of reading a specifier and writing a short value.
const specifierSteps = 8

// Format is [Locale.Format] in the root locale.
func Format(e *value.Env, format string, args []value.Value) (string, error) {
	return Root.Format(e, format, args)
}

// Format writes args as a format says, and charges for it.
func (l *Locale) Format(e *value.Env, format string, args []value.Value) (string, error) {
	if err := e.Scan(4 * len(format)); err != nil {
		return "", err
	}
	var result []byte
	ordinary, last, known := 0, -1, prepared(format)
	for {
		plain, _, found := strings.Cut(format, "%")
		var err error
		if result, err = coerce.AppendString(e, result, plain); err != nil {
			return "", err
		}
		if !found {
			return string(result), nil
		}
		var s specifier
		if len(known) > 0 {
			s, known = known[0], known[1:]
		} else if s, err = parse(format[len(plain):]); err != nil {
			return "", err
		}
		s.locale, format = l, format[len(plain)+len(s.source):]
		var arg value.Value
		if s.verb != '%' && s.verb != 'n' {
			switch {
			case s.has('<'):
			case s.index > 0:
				last = s.index - 1
			default:
				last = ordinary
				ordinary++
			}
			if last < 0 || last >= len(args) {
				return "", s.invalid("has no argument")
			}
			if arg, err = e.Plain(args[last]); err != nil {
				return "", err
			}
		}
		if result, err = s.appendTo(e, result, arg); err != nil {
			return "", err
		}
	}
}

func (s *specifier) appendTo(e *value.Env, b []byte, arg value.Value) ([]byte, error) {
	if err := e.Step(specifierSteps); err != nil {
		return nil, err
	}
	if err := e.Afford(s.width); err != nil {
		return nil, err
	}
	text, err := s.convert(e, arg)
	if err != nil {
		return nil, err
	}
	if s.upper {
		const mostGrowth = 3
		if err := e.Step(len(text) / 2); err != nil {
			return nil, err
		}
		if err := e.Afford(mostGrowth * len(text)); err != nil {
			return nil, err
		}
		text = s.locale.Upper(text)
	}
	if err := e.Scan(len(text)); err != nil {
		return nil, err
	}
	padding := max(s.width-jtext.Len(text), 0)
	if err := e.Alloc(len(text) + padding); err != nil {
		return nil, err
	}
	if s.has('-') {
		return append(append(b, text...), strings.Repeat(" ", padding)...), nil
	}
	return append(append(b, strings.Repeat(" ", padding)...), text...), nil
}

func (s *specifier) convert(e *value.Env, arg value.Value) (string, error) {
	switch kind := arg.Kind(); {
	case s.verb == '%':
		return "%", nil
	case s.verb == 'n':
		return "\n", nil
	case s.verb == 'b' && (kind == value.Null || kind == value.Bool && !arg.Bool()):
		return s.cut("false"), nil
	case s.verb == 'b':
		return s.cut("true"), nil
	case kind == value.Null:
		return s.cut("null"), nil
	case s.verb == 's' && kind == value.String && !e.Rules.IsSpelled(arg):
		return s.cut(arg.Str()), e.Scan(2 * min(len(arg.Str()), max(s.precision, 0)*utf8.UTFMax))
	case s.verb == 's':
		text, err := coerce.AppendText(e, nil, arg)
		return s.cut(string(text)), err
	case s.verb == 'c':
		if kind != value.Char && !kind.IsWhole() || arg.Long() < 0 || arg.Long() > unicode.MaxRune {
			return "", s.mismatch(arg, "a Character or a code point")
		}
		return string(rune(arg.Long())), nil
	case s.verb == 't':
		return s.date(arg)
	case s.verb == 'o' || s.verb == 'x':
		return s.whole(e, arg)
	case s.verb == 'd':
		text, err := s.whole(e, arg)
		return s.locale.number(text), err
	}
	text, err := s.floating(e, arg)
	return s.locale.number(text), err
}

// cut applies a precision to text.
func (s *specifier) cut(text string) string {
	if s.precision < 0 {
		return text
	}
	return jtext.Slice(text, 0, s.precision)
}

func (s *specifier) mismatch(arg value.Value, wanted string) error {
	return diag.New(diag.ErrCoercion, "the format %s takes %s, not %s", diag.Quote(s.source), wanted, value.Describe(arg))
}
