package builtin_test

import (
	"math"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
)

func TestMathIsAtMostAnUlpFromJavas(t *testing.T) {
	rows, same := javasAnswers(t, "maths.txt"), 0
	for _, row := range rows {
		numbers := make([]float64, len(row)-1)
		for i, text := range row[1:] {
			var err error
			numbers[i], err = strconv.ParseFloat(text, 64)
			require.NoError(t, err)
		}
		args, want := "(n[0])", numbers[len(numbers)-1]
		if len(numbers) == 3 {
			args = "(n[0], n[1])"
		}
		got, err := el.EvalAs[float64]("${Math."+row[0]+args+"}", map[string]any{"n": numbers})
		require.NoError(t, err, row)
		switch {
		case math.Float64bits(got) == math.Float64bits(want) || math.IsNaN(got) && math.IsNaN(want):
			same++
		case want == 0 || math.IsInf(want, 0) || math.IsInf(got, 0) || math.Nextafter(got, want) != want:
			t.Errorf("%v: got %v", row, got)
		}
	}
	assert.Greater(t, same, len(rows)*95/100, "the answers that are the very same")
}
