package el_test

import (
	"cmp"
	"database/sql"
	"database/sql/driver"
	"encoding/json"
	"errors"
	"fmt"
	"log/slog"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/ericlagergren/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
)

type (
	money   struct{ Cents int64 }
	grams   int
	ping    struct{}
	pong    struct{}
	selfish struct{}
	broken  struct{}
	pin     string
	shirt   int
	release string
	chained struct {
		Valid bool
		Next  *chained
	}
	sealedNull struct {
		Secret string `el:"-"`
		Valid  bool
	}
)

func (ping) ELValue() any      { return pong{} }
func (pong) ELValue() any      { return &ping{} }
func (s selfish) ELValue() any { return &s }
func (broken) ELValue() any    { panic(sealedNull{Secret: "hunter2"}) }
func (g grams) ELValue() any   { return float64(g) / 1000 }
func (pin) String() string     { return "****" }
func (s shirt) String() string { return [...]string{"S", "M"}[s] }

func (chained) Value() (driver.Value, error)      { return nil, nil }
func (s sealedNull) Value() (driver.Value, error) { return s.Secret, nil }

func (s *shirt) UnmarshalText(text []byte) error {
	if *s = shirt(slices.Index([]string{"S", "M"}, string(text))); *s < 0 {
		return errors.New("no such size")
	}
	return nil
}

func (m *money) UnmarshalText(text []byte) error {
	f, err := strconv.ParseFloat(string(text), 64)
	m.Cents = int64(math.Round(f * 100))
	return err
}

func (r release) Compare(other release) int {
	return cmp.Or(cmp.Compare(len(r), len(other)), cmp.Compare(r, other))
}

var asMoney = el.WithAdapter(func(m money) any { return decimal.New(m.Cents, 2) })

// texts checks the text of each expression's value. After "!" comes a part of the error.
func texts(t *testing.T, vars any, cases map[string]string, options ...el.Option) {
	t.Helper()
	for source, want := range cases {
		got, err := el.EvalAs[string]("${"+source+"}", vars, options...)
		if message, fails := strings.CutPrefix(want, "!"); fails {
			assert.ErrorContains(t, err, message, "%s gave %s", source, got)
			assert.NotContains(t, fmt.Sprint(err), "hunter2")
		} else if assert.NoError(t, err, source) {
			assert.Equal(t, want, got, source)
		}
	}
}

func TestAdapters(t *testing.T) {
	vars := map[string]any{"m": money{1999}, "p": &money{1}, "w": grams(1500), "e": errors.New("full"), "ws": []grams{1, 2}}
	texts(t, vars, map[string]string{"m + p": "20.00", "m.cents": "1999", "m.scale()": "2", "w * 2": "3.0", "w == 1500": "false", "ws.stream().sum()": "0.003"}, asMoney)
	texts(t, vars, map[string]string{"e.length()": "4"}, el.WithAdapter(func(err error) any { return err.Error() }))
	texts(t, vars, map[string]string{"w": "heavy"}, el.WithAdapter(func(grams) any { return "heavy" }))

	x := compile(t, "${m.scale()}")
	got, err := x.GetValue(el.NewContext(vars, asMoney))
	require.NoError(t, err)
	assert.EqualValues(t, 2, got)
	_, err = x.Eval(vars)
	assert.ErrorIs(t, err, el.ErrMethodNotFound, "a context's adapter stays there")
}

func TestBadStandIns(t *testing.T) {
	ring := &chained{Valid: true}
	ring.Next = ring
	vars := map[string]any{"loop": ping{}, "self": selfish{}, "broken": broken{}, "m": money{}, "ring": ring, "sealed": sealedNull{"hunter2", true}}
	texts(t, vars, map[string]string{
		"loop + 1": "!in a loop", "empty self": "!that same type", "broken ?? 1": "!panicked", "[broken].contains(1)": "!panicked", "m.x": "!panicked",
		"sealed == 'hunter2'": "false", "sealed.secret": "!no property", "sealed": "el_test.sealedNull", "ring + 1": "!cannot convert",
	}, el.WithAdapter(func(money) any { panic("no") }))
	_, err := el.EvalAs[chained]("${1}", nil)
	assert.Error(t, err)
	for _, option := range []el.Option{el.WithAdapter[money](nil), el.WithAdapter(func(s string) any { return 1 }), el.WithAdapter(func(any) any { return 1 })} {
		_, err := el.Compile("${1}", option)
		assert.ErrorIs(t, err, el.ErrUsage)
	}
}

func TestTheWayBackChecksWhatItMade(t *testing.T) {
	vars := &struct {
		Price  money
		Weight grams
	}{money{1}, 1}
	c := el.NewContext(vars, asMoney)
	require.NoError(t, compile(t, "${price}").SetValue(c, 19.99))
	assert.ErrorIs(t, compile(t, "${price}").SetValue(c, 0.005), el.ErrCoercion)
	assert.ErrorIs(t, compile(t, "${price}").SetValue(c, "0.005"), el.ErrCoercion)
	assert.ErrorIs(t, compile(t, "${weight}").SetValue(c, 2), el.ErrCoercion, "2 is not two grams")
	assert.Equal(t, money{1999}, vars.Price)
	assert.Equal(t, grams(1), vars.Weight)
}

func TestTextBesideATypedValue(t *testing.T) {
	oslo := time.FixedZone("", 3600)
	vars := map[string]any{
		"pin": pin("1234"), "size": shirt(0), "body": []byte("hi"), "bean": struct{ A int }{}, "r": release("9"), "r2": release("10"), "month": time.May,
		"t": time.Date(2024, 3, 1, 0, 30, 0, 0, oslo), "level": slog.LevelWarn,
	}
	texts(t, vars, map[string]string{
		"pin": "****", "'pin ' += pin": "pin ****", "'' += pin += ''": "****", "[pin]": "[****]", "String.format('%s', pin)": "****", "fn:escapeXml(pin)": "****",
		"pin.toString()": "****", "pin == '1234' && pin == '****' && pin != '1'": "true", "['1234'].contains(pin)": "true",
		"size == 'S' && size != 'M' && size != ''": "true", "size == 'XL'": "!cannot convert", "month == 'Smarch'": "false", "level == 'warn'": "true",
		"body == 'hi' && body < 'i'": "true", "body": "hi", "body[0]": "104", "{body: 1}['hi']": "1", "{1: 2, body: 1}[body]": "1",
		"bean == 'struct'": "false", "bean < 'z'": "!no text", "r < '10' && r < r2": "true",
		"t > '2024-03-01' && t == '2024-03-01 00:30'": "true", "t - '2024-03-01'": "30m0s",
		"{t, 'a'}.contains('2024-03-01T00:30') && {'2024-02-29T23:30:00Z'}.contains(t) && !{t}.contains('2024-02-29T23:30')": "true",
		"t - t.plusYears(300)": "!292 years",
	})
	got, err := el.Eval("pin ${pin}", vars)
	require.NoError(t, err)
	assert.Equal(t, "pin ****", got)
}

func TestNumbersAtTheEdges(t *testing.T) {
	texts(t, map[string]any{"bytes": uint64(15e18), "low": new(decimal.Big).SetInf(true)}, map[string]string{
		"bytes / 1e19": "1.5", "bytes / 2": "7.5E18", "bytes + 1": "15000000000000000001", "low": "-Infinity",
	})
	z, err := el.EvalAs[*decimal.Big]("${d * 2}", map[string]any{"d": decimal.New(5, 1)})
	require.NoError(t, err)
	assert.Equal(t, "0.1428571428571428571428571428571429", z.Quo(z, decimal.New(7, 0)).String())
}

func TestJSONNumbers(t *testing.T) {
	var vars map[string]any
	require.NoError(t, json.Unmarshal([]byte(`{"codes": [7, 1.5], "big": 10000000, "m": {"n": 2}, "huge": 1e30}`), &vars))
	vars["typed"] = []float64{2}
	texts(t, vars, map[string]string{
		"codes.contains(7)": "true", "big": "10000000", "codes": "[7, 1.5]", "codes[0]": "7", "m": "{n=2}", "m.get('n')": "2", "m.values()": "[2]",
		"codes.stream().findFirst().get()": "7", "huge": "1.0E30", "typed[0]": "2.0", "[2.0][0]": "2.0",
	}, el.WithJSONNumbers())
	texts(t, vars, map[string]string{"codes.contains(7)": "false", "big": "1.0E7"})
}

type (
	shelf struct {
		Code string `el:"-"`
	}
	section struct{ title string }
	page    struct {
		section
		Title string
	}
	cover struct {
		section
		Title string
	}
)

func (shelf) Load(key string) (int, bool)    { return 7, key == "k" }
func (s shelf) GetCodeOk() (*string, bool)   { return &s.Code, true }
func (s *section) GetTitle() string          { return s.title }
func (s *section) SetTitle(title string)     { s.title = title }
func (c cover) GetTitle() string             { return strings.ToUpper(c.Title) }
func (shelf) Ask(f func() (int, bool)) []any { n, ok := f(); return []any{n, ok} }

func TestResultsWithABool(t *testing.T) {
	texts(t, map[string]any{"s": shelf{"hunter2"}}, map[string]string{
		"s.load('k')": "7", "s.load('x') == null": "true", "s.getCodeOk()": "!no method", "s.ask(() -> 1)": "[1, true]", "s.ask(() -> null)": "[0, false]",
	})
}

func TestAFieldHidesDeeperAccessors(t *testing.T) {
	p := &page{section{"inner"}, "outer"}
	vars := map[string]any{"page": p, "cover": cover{section{"inner"}, "outer"}}
	texts(t, vars, map[string]string{"page.title": "outer", "cover.title": "OUTER"})
	require.NoError(t, compile(t, "${page.title}").SetValue(el.NewContext(vars), "new"))
	assert.Equal(t, &page{section{"inner"}, "new"}, p)
}

type (
	pence int
	role  string
)

func (p pence) String() string { return fmt.Sprintf("%d.%02d", p/100, p%100) }

func (r *role) UnmarshalText(text []byte) error {
	if *r = role(text); *r != "user" {
		return errors.New("no such role")
	}
	return nil
}

func TestTypesThatStandForNothing(t *testing.T) {
	now := time.Now()
	texts(t, map[string]any{"p": pence(9950), "t": now, "x": struct {
		time.Time
		Note string
	}{now, ""}}, map[string]string{"p > '100.00'": "false", "'100' > p": "true", "x == t && t == x": "true"})
	_, err := el.EvalAs[role]("${b}", map[string]any{"b": []byte("root")})
	assert.ErrorContains(t, err, "no such role")
}

func TestMethodInfoOfAStandIn(t *testing.T) {
	c := el.NewContext(map[string]any{"name": sql.NullString{String: "ada", Valid: true}})
	m, err := el.NewFactory().CreateMethodExpression(c, "#{name.toUpperCase}", nil, nil)
	require.NoError(t, err)
	info, err := m.GetMethodInfo(c)
	require.NoError(t, err)
	assert.Equal(t, "toUpperCase", info.Name)
}
