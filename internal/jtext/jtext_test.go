package jtext_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"unicode/utf16"

	"github.com/stretchr/testify/require"

	"github.com/unified-el/el/internal/jtext"
)

// sample mixes characters of each length in UTF-8, among them one that sorts differently in UTF-16.
func sample(r *rand.Rand, most int) (string, []uint16) {
	alphabet := []rune("abéｚ😀😁𐐀")
	runes := make([]rune, r.IntN(most+1))
	for i := range runes {
		runes[i] = alphabet[r.IntN(len(alphabet))]
	}
	return string(runes), utf16.Encode(runes)
}

func TestTextBehavesAsItsUnits(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for range 5000 {
		s, units := sample(r, 6)
		part, partUnits := sample(r, 2)
		require.Equal(t, len(units), jtext.Len(s))
		require.True(t, slices.Equal(units, slices.Collect(jtext.Units(s))))
		for i, unit := range units {
			require.Equal(t, unit, jtext.At(s, i))
		}
		end := r.IntN(len(units) + 1)
		begin := r.IntN(end + 1)
		require.Equal(t, string(utf16.Decode(units[begin:end])), jtext.Slice(s, begin, end))

		from, first, last := r.IntN(len(units)+4)-2, -1, -1
		for i := 0; i+len(partUnits) <= len(units); i++ {
			if slices.Equal(units[i:i+len(partUnits)], partUnits) {
				if first < 0 && i >= min(from, len(units)) {
					first = i
				}
				if i <= from {
					last = i
				}
			}
		}
		require.Equal(t, first, jtext.Index(s, part, from), "%q in %q from %d", part, s, from)
		require.Equal(t, last, jtext.LastIndex(s, part, from), "%q in %q back from %d", part, s, from)

		difference := len(units) - len(partUnits)
		for i := range min(len(units), len(partUnits)) {
			if units[i] != partUnits[i] {
				difference = int(units[i]) - int(partUnits[i])
				break
			}
		}
		require.Equal(t, difference, jtext.Compare(s, part), "%q and %q", s, part)
		require.Equal(t, slices.Compare(units, partUnits), max(min(jtext.Order(s, part), 1), -1), "%q and %q", s, part)
	}
}

func TestFloatsAreWrittenAndReadInJavasForm(t *testing.T) {
	for text, f := range map[string]float64{
		"5.0": 5, "-0.0": math.Copysign(0, -1), "0.001": 0.001, "9.0E-4": 0.0009, "9999999.0": 9999999, "1.0E7": 1e7,
		"1.2345E100": 1.2345e100, "4.9E-324": math.SmallestNonzeroFloat64, "-Infinity": math.Inf(-1),
	} {
		require.Equal(t, text, string(jtext.AppendFloat(nil, f, 64)))
		read, ok := jtext.ParseFloat(text, 64)
		require.True(t, ok, text)
		require.Equal(t, f, read)
	}
	for _, text := range []string{"", "d", "inf", "nan", "1_0", "0x10", "1e"} {
		_, ok := jtext.ParseFloat(text, 64)
		require.False(t, ok, text)
	}
}
