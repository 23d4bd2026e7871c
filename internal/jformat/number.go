package jformat

import (
	"math"
	"strconv"
	"strings"

	"github.com/unified-el/el/internal/bigdec"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/jtext"
	"github.com/unified-el/el/internal/value"
)

func (s *specifier) whole(e *value.Env, arg value.Value) (string, error) {
	base, prefix := 10, ""
	switch s.verb {
	case 'o':
		base, prefix = 8, "0"
	case 'x':
		base, prefix = 16, "0x"
	}
	if !s.has('#') {
		prefix = ""
	}
	var text string
	switch kind := arg.Kind(); {
	case kind == value.BigInt:
		n, err := coerce.BigInt(e, arg)
		if err != nil {
			return "", err
		}
		text = n.Text(base)
	case !kind.IsWhole():
		return "", diag.Hint(s.mismatch(arg, "a whole number"), "round a fraction with %.0f, or write anything with %s")
	case base == 10:
		text = strconv.FormatInt(arg.Long(), base)
	case strings.ContainsAny(s.flags, "+ ("):
		return "", s.invalid("writes no sign, so it takes no flag for one")
	default:
		bits := 64
		if kind != value.Enum {
			bits = 8 << (kind - value.Byte)
		}
		text = strconv.FormatUint(uint64(arg.Long())&(math.MaxUint64>>(64-bits)), base)
	}
	magnitude, negative := strings.CutPrefix(text, "-")
	return s.signed(negative, prefix, s.grouped(magnitude), s.has('0')), nil
}

// signed puts the sign around a magnitude, and zeros between the two if asked.
func (s *specifier) signed(negative bool, prefix, magnitude string, zeros bool) string {
	switch {
	case negative && s.has('('):
		prefix, magnitude = "("+prefix, magnitude+")"
	case negative:
		prefix = "-" + prefix
	case s.has('+'):
		prefix = "+" + prefix
	case s.has(' '):
		prefix = " " + prefix
	}
	if zeros {
		prefix += strings.Repeat("0", max(s.width-len(prefix)-len(magnitude), 0))
	}
	return prefix + magnitude
}

func (s *specifier) grouped(digits string) string {
	size := s.locale.GroupSize
	if !s.has(',') || size == 0 {
		return digits
	}
	var b []byte
	for i := range len(digits) {
		if i > 0 && (len(digits)-i)%size == 0 {
			b = append(b, ',')
		}
		b = append(b, digits[i])
	}
	return string(b)
}

// figures is the magnitude 0.digits × 10^point. Zero has no digits, and a point of 1.
type figures struct {
	digits string
	point  int
}

func figuresOf(unscaled string, scale int) figures {
	if digits := strings.TrimLeft(unscaled, "-0"); digits != "" {
		return figures{digits, len(digits) - scale}
	}
	return figures{point: 1}
}

// rounded keeps so many digits, rounding half up.
func (f figures) rounded(count int) figures {
	switch {
	case count >= len(f.digits):
		return f
	case count < 0:
		return figures{point: 1}
	case f.digits[count] < '5':
		return figures{f.digits[:count], f.point}
	}
	kept := []byte(strings.TrimRight(f.digits[:count], "9"))
	if len(kept) == 0 {
		return figures{"1", f.point + 1}
	}
	kept[len(kept)-1]++
	return figures{string(kept), f.point}
}

// between returns the digits at a range of places, which are zeros beyond the known ones.
func (f figures) between(from, to int) string {
	known := f.digits[min(max(from, 0), len(f.digits)):min(max(to, 0), len(f.digits))]
	leading := max(min(to, 0)-from, 0)
	return strings.Repeat("0", leading) + known + strings.Repeat("0", to-from-leading-len(known))
}

func (s *specifier) floating(e *value.Env, arg value.Value) (string, error) {
	var f figures
	var negative bool
	switch x := arg.Double(); {
	case arg.Kind() == value.Decimal:
		d, err := coerce.Decimal(e, arg)
		if err != nil {
			return "", err
		}
		f, negative = figuresOf(bigdec.Unscaled(d).String(), d.Scale()), d.Sign() < 0
	case !arg.Kind().IsFloating():
		return "", diag.Hint(s.mismatch(arg, "a Double or a BigDecimal"), "write a whole number with %d, or convert it with .doubleValue()")
	case math.IsNaN(x):
		return "NaN", nil
	case math.IsInf(x, 0):
		return s.signed(x < 0, "", "Infinity", false), nil
	default:
		// Java rounds the shortest digits and not the exact value, so 1.005 becomes 1.01.
		digits, scale, _ := bigdec.Split(string(jtext.AppendFloat(nil, x, 64)))
		f, negative = figuresOf(digits, scale), math.Signbit(x)
	}
	precision := s.precision
	if precision < 0 {
		precision = 6
	}
	if err := e.Afford(precision); err != nil {
		return "", err
	}
	if err := e.Scan(4 * max(f.point, 0)); err != nil {
		return "", err
	}
	return s.signed(negative, "", s.magnitude(f, precision), s.has('0')), nil
}

func (s *specifier) magnitude(f figures, precision int) string {
	switch s.verb {
	case 'f':
		return s.plain(f.rounded(f.point+precision), precision)
	case 'e':
		return s.scientific(f.rounded(1+precision), precision)
	}
	const lowestPlainPoint = -3
	precision = max(precision, 1)
	if f = f.rounded(precision); f.point >= lowestPlainPoint && f.point <= precision {
		return s.plain(f, precision-f.point)
	}
	return s.scientific(f, precision-1)
}

func (s *specifier) plain(f figures, decimals int) string {
	whole := s.grouped(f.between(min(f.point-1, 0), f.point))
	if decimals == 0 && !s.has('#') {
		return whole
	}
	return whole + "." + f.between(f.point, f.point+decimals)
}

func (s *specifier) scientific(f figures, decimals int) string {
	exponent, sign := f.point-1, "e+"
	if exponent < 0 {
		exponent, sign = -exponent, "e-"
	}
	if exponent < 10 {
		sign += "0"
	}
	return s.plain(figures{f.digits, 1}, decimals) + sign + strconv.Itoa(exponent)
}
