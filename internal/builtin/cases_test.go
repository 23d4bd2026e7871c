package builtin_test

import (
	"fmt"
	"iter"
	"maps"
	"math/big"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/ericlagergren/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/coercion"
	"github.com/unified-el/el/internal/bigdec"
	"github.com/unified-el/el/internal/jtext"
)

func variables() map[string]any {
	large, _ := new(big.Int).SetString("123456789012345678901234567890", 10)
	return map[string]any{
		"s": "hello", "wide": "ßé😀z", "lines": "a\r\nb\n\nc\n", "nothing": nil, "i32": int32(108),
		"list": []int64{3, 1, 2}, "price": decimal.New(1990, 2), "big": large,
		"noon": time.Date(2024, time.February, 29, 12, 0, 0, 0, time.UTC), "day": time.Friday,
		"tags": map[string]struct{}{"a": {}, "b": {}}, "sequence": slices.Values([]int{4, 5}),
	}
}

func eval(expression string) (any, error) { return el.Eval("${"+expression+"}", variables()) }

// render writes a result so that its type shows.
func render(result any) string {
	each := func(items iter.Seq[any]) string {
		var parts []string
		for item := range items {
			parts = append(parts, render(item))
		}
		return strings.Join(parts, ", ")
	}
	switch v := result.(type) {
	case nil:
		return "null"
	case bool, int64:
		return fmt.Sprint(v)
	case string:
		return strconv.Quote(v)
	case float64:
		return string(jtext.AppendFloat(nil, v, 64))
	case coercion.Char:
		return "char " + strconv.Itoa(int(v))
	case *big.Int:
		return "bigint " + v.String()
	case *decimal.Big:
		return "decimal " + bigdec.String(v)
	case []any:
		return "[" + each(slices.Values(v)) + "]"
	case interface{ All() iter.Seq[any] }:
		return "{" + each(v.All()) + "}"
	case map[string]any:
		var entries []string
		for _, key := range slices.Sorted(maps.Keys(v)) {
			entries = append(entries, render(key)+": "+render(v[key]))
		}
		return "{" + strings.Join(entries, ", ") + "}"
	}
	return fmt.Sprintf("%T %[1]v", result)
}

// TestCases runs the files of testdata. A line is an expression, an arrow, and
// what render gives for the result, or "error".
func TestCases(t *testing.T) {
	files, err := filepath.Glob("testdata/*.txt")
	require.NoError(t, err)
	require.NotEmpty(t, files)
	for _, file := range files {
		t.Run(filepath.Base(file), func(t *testing.T) {
			content, err := os.ReadFile(file)
			require.NoError(t, err)
			for line := range strings.Lines(string(content)) {
				if line = strings.TrimSpace(line); line == "" || line[0] == '#' {
					continue
				}
				expression, want, ok := strings.Cut(line, "  =>  ")
				require.True(t, ok, line)
				result, err := eval(expression)
				got := render(result)
				if err != nil {
					got = "error"
					assert.NotErrorIs(t, err, el.ErrSyntax, expression)
					assert.NotErrorIs(t, err, el.ErrLimit, expression)
				}
				if got != want {
					t.Errorf("%s gives %s, want %s (error: %v)", expression, got, want, err)
				}
			}
		})
	}
}

func TestErrorsSayWhatIsWrong(t *testing.T) {
	for expression, want := range map[string]string{
		`s.matches('h(?=e).*')`:    "uses lookaround",
		`s.split('(?<!e)l')`:       "uses lookaround",
		`s.matches('(l)\\1')`:      "uses a backreference",
		`s.matches('l++')`:         "uses a possessive quantifier",
		`s.matches('(?>l)')`:       "uses an atomic group",
		`s.matches('(ab){1001}')`:  "at most 1000 times",
		`s.matches('(')`:           "is not closed",
		`s.replaceAll('l', '$2')`:  "names no group",
		`wide.substring(2, 9)`:     "the range from 2 to 9 is not within a String of length 5",
		`String.format('%.2f', 1)`: ".doubleValue()",
		`String.format('%a', 1.0)`: "not supported",
		`price.divide(3)`:          "divide(x, 2, 'HALF_UP')",
		`price.setScale(0, 'up')`:  "'HALF_EVEN'",
		`fn:length(7)`:             "takes a string, a collection or a map",
	} {
		_, err := eval(expression)
		assert.ErrorContains(t, err, want, expression)
	}
}

func TestChangesReachTheHostOnlyThroughAContext(t *testing.T) {
	for expression, want := range map[string]string{
		`list.add('4')`:             "[3 1 2 4] map[a:{} b:{}]",
		`list.remove(0)`:            "[1 2] map[a:{} b:{}]",
		`list.removeIf(x -> x < 3)`: "[3] map[a:{} b:{}]",
		`list.set(1, 9)`:            "[3 9 2] map[a:{} b:{}]",
		`list.sort(null)`:           "[1 2 3] map[a:{} b:{}]",
		`list.clear()`:              "[] map[a:{} b:{}]",
		`tags.add('c')`:             "[3 1 2] map[a:{} b:{} c:{}]",
		`tags.remove('a')`:          "[3 1 2] map[b:{}]",
	} {
		vars := variables()
		compiled, err := el.Compile("${" + expression + "}")
		require.NoError(t, err)
		_, err = compiled.Eval(vars)
		assert.ErrorIs(t, err, el.ErrPropertyNotWritable, expression)
		assert.Equal(t, "[3 1 2] map[a:{} b:{}]", fmt.Sprint(vars["list"], vars["tags"]), expression)

		_, err = compiled.GetValue(el.NewContext(vars))
		assert.NoError(t, err, expression)
		assert.Equal(t, want, fmt.Sprint(vars["list"], vars["tags"]), expression)
	}
}
