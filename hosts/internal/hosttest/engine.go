package hosttest

import (
	"fmt"
	"math"
	"math/big"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/ericlagergren/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
)

const (
	order = `{"id":"A-7","n":5,"big":12345678901,"x":4.5,"ok":true,"no":null,"digits":"12","tags":["a","b","a"],"nums":[1,2,3],"none":[],` +
		`"lines":[{"sku":"tea","price":4.5,"tags":["hot"]},{"sku":"pot","price":120}],"who":{"name":"Ada"}}`
	orderXML = `<order xmlns:p="urn:p" id="7" p:kind="gift"><line n="1">tea</line><line n="2">pot</line>` +
		`<p:note>a &amp; b</p:note><total>124.5</total><paid/></order>`
)

// Replay compares a host with its engine's answers in testdata, whose README says where they come from.
func Replay(t *testing.T, host el.Option) {
	data, err := os.ReadFile("testdata/answers.tsv")
	require.NoError(t, err)
	require.NotEmpty(t, data)
	for line := range strings.Lines(string(data)) {
		fields := strings.Split(strings.TrimRight(line, "\r\n"), "\t")
		got, err := answer(t, fields[0], host)
		if err != nil {
			got = "error"
			assert.NotContains(t, err.Error(), "panicked")
		}
		if len(fields) > 2 {
			assert.NotEqual(t, fields[1], got, "%s no longer differs", fields[0])
		} else {
			assert.Equal(t, fields[1], got, "%s: %v", fields[0], err)
		}
	}
}

// answer evaluates a source with the variables that the engines had, and writes the result as their recorded answers do.
func answer(t testing.TB, source string, host el.Option) (string, error) {
	day := time.Date(2024, 1, 31, 0, 0, 0, 0, time.UTC)
	v, err := el.Eval(source, map[string]any{
		"i": int32(5), "l": int64(7), "d": 2.5, "f": float32(1.5), "dec": decimal.New(500, 2), "tenth": decimal.New(1, 1), "big": big.NewInt(5),
		"s": "abc", "n": "5", "blank": "", "yes": true, "nothing": nil, "nan": math.NaN(), "day": day, "later": day.AddDate(0, 0, 1),
		"nums": []any{1, 5, 7}, "words": []any{"abc", "5"}, "none": []any{}, "map": map[string]any{"k": "v"},
		"json": order, "xml": orderXML, "doc": Variables(t, order),
	}, host)
	if date, ok := v.(time.Time); ok {
		return fmt.Sprint("@", date.UnixMilli()), nil
	}
	if v == nil || err != nil {
		return "null", err
	}
	text, err := el.EvalAs[string]("${v}", map[string]any{"v": v})
	return strings.ReplaceAll(text, "\n", `\n`), err
}
