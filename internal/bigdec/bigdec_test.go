package bigdec_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/ericlagergren/decimal"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el/internal/bigdec"
)

// sample favours the edges: zero, runs of nines and zeros, halves, and the size at which the library leaves 64 bits.
func sample(r *rand.Rand) *decimal.Big {
	alphabet := []string{"0123456789", "09", "05", "9", "0"}[r.IntN(5)]
	digits := []byte([]string{"", "-", "1", "-1"}[r.IntN(4)])
	for range []int{1, 2, 3, 18, 19, 20, 45}[r.IntN(7)] {
		digits = append(digits, alphabet[r.IntN(len(alphabet))])
	}
	return bigdec.FromDigits(string(digits), r.IntN(50)-20)
}

func unit(scale int) *big.Rat {
	power := new(big.Rat).SetInt(new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(max(scale, -scale))), nil))
	if scale > 0 {
		return power.Inv(power)
	}
	return power
}

func rat(x *decimal.Big) *big.Rat {
	return new(big.Rat).Mul(new(big.Rat).SetInt(bigdec.Unscaled(x)), unit(x.Scale()))
}

func forPairs(t *testing.T, check func(r *rand.Rand, x, y *decimal.Big)) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 3000 {
		x, y := sample(r), sample(r)
		before := bigdec.String(x) + " " + bigdec.String(y)
		check(r, x, y)
		require.Equal(t, before, bigdec.String(x)+" "+bigdec.String(y), "an operand was changed")
	}
}

func requireNumber(t *testing.T, want *big.Rat, scale int, got *decimal.Big, operands ...*decimal.Big) {
	t.Helper()
	require.Equal(t, want.String(), rat(got).String(), "the value, from %v", operands)
	require.Equal(t, scale, got.Scale(), "the scale, from %v", operands)
	require.Equal(t, want.Sign() < 0, got.Signbit(), "the sign, from %v", operands)
	require.Len(t, new(big.Int).Abs(bigdec.Unscaled(got)).String(), got.Precision(), "the precision, from %v", operands)
}

func TestArithmeticIsExact(t *testing.T) {
	forPairs(t, func(_ *rand.Rand, x, y *decimal.Big) {
		a, b := rat(x), rat(y)
		requireNumber(t, new(big.Rat).Add(a, b), max(x.Scale(), y.Scale()), bigdec.Add(x, y), x, y)
		requireNumber(t, new(big.Rat).Sub(a, b), max(x.Scale(), y.Scale()), bigdec.Sub(x, y), x, y)
		requireNumber(t, new(big.Rat).Mul(a, b), x.Scale()+y.Scale(), bigdec.Mul(x, y), x, y)
		requireNumber(t, new(big.Rat).Neg(a), x.Scale(), bigdec.Neg(x), x)
		requireNumber(t, new(big.Rat).Abs(a), x.Scale(), bigdec.Abs(x), x)
		require.Equal(t, a.Cmp(b), x.Cmp(y), "comparing %v and %v", x, y)
		require.Equal(t, new(big.Int).Quo(a.Num(), a.Denom()).String(), bigdec.Int(x).String())
	})
}

// rounded chooses between the whole numbers on each side of q, straight from the modes' definitions.
func rounded(q *big.Rat, mode bigdec.Rounding) *big.Rat {
	if q.IsInt() {
		return q
	}
	floor := new(big.Rat).SetInt(new(big.Int).Div(q.Num(), q.Denom()))
	ceiling := new(big.Rat).Add(floor, big.NewRat(1, 1))
	down, up, even := floor, ceiling, floor
	if q.Sign() < 0 {
		down, up = up, down
	}
	if floor.Num().Bit(0) == 1 {
		even = ceiling
	}
	if side := new(big.Rat).Sub(q, floor).Cmp(big.NewRat(1, 2)); mode >= bigdec.HalfUp && side != 0 {
		return map[int]*big.Rat{-1: floor, 1: ceiling}[side]
	}
	return []*big.Rat{up, down, ceiling, floor, up, down, even}[mode]
}

func TestRoundingFollowsEachMode(t *testing.T) {
	forPairs(t, func(r *rand.Rand, x, y *decimal.Big) {
		scale, mode := x.Scale()+r.IntN(6)-3, bigdec.Rounding(r.IntN(int(bigdec.Unnecessary)))
		want := func(exact *big.Rat) *big.Rat {
			return new(big.Rat).Mul(rounded(new(big.Rat).Quo(exact, unit(scale)), mode), unit(scale))
		}
		got, err := bigdec.SetScale(x, scale, mode)
		require.NoError(t, err)
		requireNumber(t, want(rat(x)), scale, got, x)

		if got, err = bigdec.Quo(x, y, scale, mode); y.Sign() == 0 {
			require.ErrorIs(t, err, bigdec.ErrDivisionByZero)
			return
		}
		require.NoError(t, err)
		requireNumber(t, want(new(big.Rat).Quo(rat(x), rat(y))), scale, got, x, y)
	})
}

func TestExactDivision(t *testing.T) {
	forPairs(t, func(_ *rand.Rand, x, y *decimal.Big) {
		if y.Sign() == 0 {
			return
		}
		quotient := new(big.Rat).Quo(rat(x), rat(y))
		unscaled, scale, err := bigdec.QuoExact(x, y)
		if _, finite := quotient.FloatPrec(); finite {
			require.NoError(t, err)
			require.Equal(t, quotient.String(), rat(bigdec.New(unscaled, scale)).String())
		} else {
			require.ErrorIs(t, err, bigdec.ErrInexact)
		}
		whole := rounded(quotient, bigdec.Down)
		unscaled, scale, err = bigdec.QuoIntegral(x, y)
		require.NoError(t, err)
		require.Equal(t, whole.String(), rat(bigdec.New(unscaled, scale)).String())
		unscaled, scale, err = bigdec.Rem(x, y)
		require.NoError(t, err)
		require.Equal(t, new(big.Rat).Sub(rat(x), new(big.Rat).Mul(whole, rat(y))).String(), rat(bigdec.New(unscaled, scale)).String())
	})
}

func TestTextAndFloatsRoundTrip(t *testing.T) {
	forPairs(t, func(r *rand.Rand, x, _ *decimal.Big) {
		digits, scale, ok := bigdec.Split(bigdec.String(x))
		require.True(t, ok)
		requireNumber(t, rat(x), x.Scale(), bigdec.FromDigits(digits, scale), x)
		require.Equal(t, rat(x).FloatString(max(x.Scale(), 0)), bigdec.Plain(x))

		stripped := bigdec.Strip(x)
		require.Equal(t, rat(x).String(), rat(stripped).String())
		require.NotRegexp(t, `\d0$`, bigdec.Unscaled(stripped).String())

		nearest, _ := rat(x).Float64()
		require.Equal(t, nearest, bigdec.Float(x, 64))
		f := math.Ldexp(r.Float64()-0.5, r.IntN(200)-100)
		require.Equal(t, new(big.Rat).SetFloat64(f).String(), rat(bigdec.FromFloat(f)).String())
	})
}

func TestSizesAreForetold(t *testing.T) {
	forPairs(t, func(r *rand.Rand, x, y *decimal.Big) {
		within := func(foretold, least, most int) {
			require.True(t, foretold >= least && foretold <= most, "%d is not from %d to %d, for %v and %v", foretold, least, most, x, y)
		}
		sum, product := bigdec.Add(x, y).Precision(), bigdec.Mul(x, y).Precision()
		within(bigdec.SumDigits(x, y), sum-2, max(sum, x.Precision(), y.Precision()))
		within(bigdec.ProductDigits(x, y), product-1, product)
		scale := r.IntN(60) - 30
		if q, err := bigdec.Quo(x, y, scale, bigdec.Up); err == nil {
			within(bigdec.QuotientDigits(x, y, scale), q.Precision()-2, q.Precision())
		}
	})
}

func TestFloatRoundsOnce(t *testing.T) {
	for _, s := range []string{
		"4.9e-324", "2.4703282292062327e-324", "2.4703282292062328e-324", "2.2250738585072011e-308", "1.7976931348623159e308", "1e-45", "0e-99",
		"9007199254740993.0000000000000000000000000", "9007199254740993.0000000000000000000000001", "-16777217.00000000000000000000000000000001",
	} {
		digits, scale, _ := bigdec.Split(s)
		for _, bits := range []int{32, 64} {
			want, _ := strconv.ParseFloat(s, bits)
			require.Equal(t, want, bigdec.Float(bigdec.FromDigits(digits, scale), bits), "%s in %d bits", s, bits)
		}
	}
}

func TestSplitRefusesWhatJavaDoes(t *testing.T) {
	for _, s := range []string{"", ".", "-", "abc", "1e", "e1", "1.2.3", ".-5", "1 ", "1_0", "NaN", "1e99999999999"} {
		_, _, ok := bigdec.Split(s)
		require.False(t, ok, "%q", s)
	}
}
