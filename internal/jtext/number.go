package jtext

import (
	"bytes"
	"errors"
	"math"
	"strconv"
	"strings"
	"unicode"
)

// AppendFloat appends a float of the given width as Java 19 and later write it.
func AppendFloat(b []byte, f float64, bits int) []byte {
	switch size := math.Abs(f); {
	case math.IsNaN(f):
		return append(b, "NaN"...)
	case math.IsInf(f, 1):
		return append(b, "Infinity"...)
	case math.IsInf(f, -1):
		return append(b, "-Infinity"...)
	case size == math.Trunc(size) && size < 1e7:
		return strconv.AppendFloat(b, f, 'f', 1, bits)
	case size >= 1e-3 && size < 1e7:
		return strconv.AppendFloat(b, f, 'f', -1, bits)
	}
	var room [32]byte
	text := strconv.AppendFloat(room[:0], f, 'e', -1, bits)
	if !bytes.Contains(text, []byte(".")) {
		// Java writes at least two digits, and the nearest two: 4.9E-324, not 5.0E-324.
		text = strconv.AppendFloat(room[:0], f, 'e', 1, bits)
	}
	mantissa, exponent, _ := bytes.Cut(text, []byte("e"))
	b = append(append(b, mantissa...), 'E')
	if exponent[0] == '-' {
		b = append(b, '-')
	}
	return append(b, bytes.TrimLeft(exponent[1:], "0")...)
}

// ParseFloat reads what Double.valueOf or Float.valueOf does, which includes
// surrounding spaces, a suffix f or d, and hexadecimal.
func ParseFloat(s string, bits int) (float64, bool) {
	s = Trim(s)
	switch s {
	case "NaN", "+NaN", "-NaN":
		return math.NaN(), true
	case "Infinity", "+Infinity":
		return math.Inf(1), true
	case "-Infinity":
		return math.Inf(-1), true
	case "":
		return 0, false
	}
	if strings.IndexByte("fFdD", s[len(s)-1]) >= 0 {
		s = s[:len(s)-1]
	}
	// Go would also take underscores, "inf" and "nan".
	if strings.ContainsAny(s, "_nN") {
		return 0, false
	}
	f, err := strconv.ParseFloat(s, bits)
	return f, err == nil || errors.Is(err, strconv.ErrRange)
}

// FloatSteps bounds the steps that ParseFloat takes. A number that is hard to
// round is converted digit by digit, at a cost that grows with the square of
// its length and exponent.
func FloatSteps(s string) int {
	const longest, digitsSquaredPerStep = 800, 128
	size := min(len(s), longest)
	if i := strings.IndexAny(s, "eE"); i >= 0 {
		// Text that is no exponent gives 0, and one that is too large gives the largest.
		exponent, _ := strconv.ParseInt(strings.TrimRight(Trim(s[i+1:]), "fFdD"), 10, 16)
		size = min(size+int(max(exponent, -exponent)), longest)
	}
	return len(s)/2 + size*size/digitsSquaredPerStep
}

// ParseInt reads what Long.parseLong and its narrower kin do.
func ParseInt(s string, radix, bits int) (int64, bool) {
	if radix < 2 {
		return 0, false
	}
	if !IsASCII(s) {
		s = strings.Map(narrowLetter, ASCIIDigits(s))
	}
	n, err := strconv.ParseInt(s, radix, bits)
	return n, err == nil
}

// narrowLetter replaces a full-width letter, which Java takes as a digit above 9.
func narrowLetter(r rune) rune {
	if r >= 'Ａ' && r <= 'Ｚ' || r >= 'ａ' && r <= 'ｚ' {
		return r - 'Ａ' + 'A'
	}
	return r
}

// ASCIIDigits replaces the digits of other scripts, which Java's integer and
// decimal parsers accept.
func ASCIIDigits(s string) string {
	if IsASCII(s) {
		return s
	}
	return strings.Map(func(r rune) rune {
		for _, digits := range unicode.Nd.R16 {
			if r >= rune(digits.Lo) && r <= rune(digits.Hi) {
				return '0' + (r-rune(digits.Lo))%10
			}
		}
		return r
	}, s)
}
