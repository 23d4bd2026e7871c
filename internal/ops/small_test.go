package ops

import (
	"math/rand/v2"
	"testing"

	"github.com/ericlagergren/decimal"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/bigdec"
	"github.com/unified-el/el/internal/value"
)

func TestSmallDecimalsAgreeWithTheGeneralWay(t *testing.T) {
	r, e := rand.New(rand.NewPCG(5, 6)), value.NewEnv()
	number := func() (*decimal.Big, value.Value) {
		n, scale := r.Int64()>>r.IntN(64), r.IntN(19)-1
		if r.IntN(2) == 0 {
			n = -n
		}
		d := bigdec.Small(n, scale)
		return d, []value.Value{value.OfDecimal(d), value.OfScaled(n, scale)}[r.IntN(2)]
	}
	for range 20_000 {
		x, a := number()
		y, b := number()
		require.Equal(t, bigdec.Size(x), a.Digits())
		for _, op := range []ast.Operator{ast.Add, ast.Sub, ast.Mul} {
			want, _ := Decimals(e, op, x, y)
			got, err := Arithmetic(e, op, a, b)
			require.NoError(t, err)
			require.Equal(t, bigdec.String(want.Decimal()), bigdec.String(got.Box().(*decimal.Big)), "%v %v %v", x, op, y)
		}
		order, _ := Compare(e, a, b)
		require.Equal(t, x.Cmp(y), order, "%v and %v", x, y)
		equal, _ := Equal(e, a, b)
		require.Equal(t, bigdec.Equal(x, y), equal)
	}
}
