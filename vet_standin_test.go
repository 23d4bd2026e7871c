package el_test

import (
	"database/sql"
	"encoding/json"
	"fmt"
	"math/big"
	"reflect"
	"testing"
	"time"

	"github.com/ericlagergren/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
)

// springDecimal has the shape of shopspring's decimal, and two places.
type springDecimal struct{ hundredths int64 }

func (d springDecimal) Coefficient() *big.Int             { return big.NewInt(d.hundredths) }
func (d springDecimal) Exponent() int32                   { return -2 }
func (d springDecimal) IsPositive() bool                  { return d.hundredths > 0 }
func (d springDecimal) Round(int32) springDecimal         { return d }
func (d springDecimal) GreaterThan(o *springDecimal) bool { return d.hundredths > o.hundredths }
func (d *springDecimal) UnmarshalText(text []byte) error {
	r, ok := new(big.Rat).SetString(string(text))
	if !ok {
		return fmt.Errorf("no number %q", text)
	}
	d.hundredths = r.Mul(r, big.NewRat(100, 1)).Num().Int64()
	return nil
}

type purse struct{ Pence int64 }

func (p purse) ELValue() any              { return decimal.New(p.Pence, 2) }
func (p purse) Coin(n int) (string, bool) { return "penny", n == 1 }

type token string

func (token) String() string { return "hidden" }

func valid[T any](v T) sql.Null[T] { return sql.Null[T]{V: v, Valid: true} }

// storedSale is a Sale as it comes from a database. Its own fields hide those of the Sale.
type storedSale struct {
	*Sale
	Age, Count    sql.NullInt64
	Weight        sql.NullFloat64
	Name, Country sql.NullString
	Vip, Paid     sql.NullBool
	Price         springDecimal
	Cost          sql.Null[springDecimal]
	Tier          sql.Null[Tier]
	Placed        sql.NullTime
	Timeout       sql.Null[time.Duration]
	Tags          []sql.NullString
	Purse         purse
	Deadline      time.Time
	Wait          time.Duration
	Raw           json.RawMessage
}

func newStoredSale() *storedSale {
	return &storedSale{
		Sale: newSale(), Age: sql.NullInt64{Int64: 30, Valid: true}, Count: sql.NullInt64{Int64: 2, Valid: true}, Weight: sql.NullFloat64{Valid: true},
		Name: sql.NullString{String: "Ada", Valid: true}, Country: sql.NullString{String: "DE", Valid: true}, Vip: sql.NullBool{Valid: true}, Paid: sql.NullBool{Valid: true},
		Price: springDecimal{1990}, Cost: valid(springDecimal{1990}), Tier: valid(Tier(2)), Placed: sql.NullTime{Valid: true}, Timeout: valid(time.Duration(0)),
		Tags: []sql.NullString{{String: "gift", Valid: true}}, Purse: purse{100}, Raw: json.RawMessage(`{"a": [1]}`),
	}
}

func TestVetFindsTheSameSlipsOnStandIns(t *testing.T) {
	for _, row := range vetTable(t, "slips.txt") {
		if findings := el.Vet(row[0], (*storedSale)(nil)); assert.Len(t, findings, 1, row[0]) {
			assert.Contains(t, findings[0].Hint, row[2], row[0])
		}
	}
}

func TestVetIsQuietOnStandIns(t *testing.T) {
	sources := []string{
		"${name.valid && name.string.length() == name.length() && !name.blank && (name ?? 'a').isEmpty() || (vip ? name : null).valid}",
		"${price.positive && price.isPositive() && price.greaterThan(9.99) && price.round(2) == '19.90' && cost.v.positive && cost.signum() > 0}",
		"${tags.stream().anyMatch(t -> t.valid && t.startsWith('g')).get() && placed.time == placed && tier.v == tier}",
		"${purse > 0.5 && purse.pence == 100 && purse.signum() > 0 && purse.coin(1) == 'penny' && (purse.coin(2) ?? 'none') == 'none'}",
		"${raw.a[0] == 1 && raw.size() == 1 && not empty raw}",
	}
	for _, row := range vetTable(t, "sound.txt") {
		sources = append(sources, row[0])
	}
	for _, source := range sources {
		assert.Empty(t, el.Vet(source, (*storedSale)(nil)), source)
		_, err := el.Eval(source, newStoredSale())
		assert.NoError(t, err, source)
	}
}

func TestVetKnowsTheMembersOfBoth(t *testing.T) {
	for source, hint := range map[string]string{
		"name.vaild": `"valid"`, "name.lenght() > 1": `"length"`, "price.isPositiv()": `"isPositive"`, "price.sgnum() > 0": `"signum"`, "price.round() > 1": "",
		"cost.positive": "", "(name ?? 'a').valid": "", "purse == 1": "compareTo(1)", "purse * 1.1 > 1": "'1.1'", "purse.pense > 1": `"pence"`, "purse.coin(1)": "not empty",
	} {
		_, err := el.CompileCondition(source, (*storedSale)(nil))
		if failure := new(el.Error); assert.ErrorAs(t, err, &failure, source) {
			assert.Contains(t, failure.Hint, hint, source)
		}
	}
	vars := map[string]any{"fee": Cents(0)}
	assert.Empty(t, el.Vet("${fee == 7}", vars))
	assert.Len(t, el.Vet("${fee == 7}", vars, el.WithAdapter(func(c Cents) any { return decimal.New(int64(c), 2) })), 1)
}

func TestCheckRefusesNothingThatEvaluatesOnStandIns(t *testing.T) {
	operands := []string{
		"age", "name", "vip", "price", "cost", "tier", "placed", "shipped", "timeout", "host", "tags", "purse", "raw", "anything", "status", "deadline", "wait",
		"null", "1", "'1h'", "'0'", "'2024-01-01'",
	}
	var sources []string
	for _, a := range operands {
		for _, form := range []string{"-%s", "!%s", "%s.valid", "%s.year", "%s.length()", "%s.signum()", "%s.getValid()", "%s.toMinutes()", "%s['a']", "%s[0]"} {
			sources = append(sources, fmt.Sprintf(form, "("+a+")"))
		}
		for _, b := range operands {
			for _, op := range []string{"+", "-", "*", "<", "=="} {
				sources = append(sources, a+op+b)
			}
		}
	}
	sale, refused := newStoredSale(), 0
	now := time.Date(2024, time.March, 1, 0, 0, 0, 0, time.UTC)
	sale.Placed.Time, sale.Deadline, sale.Shipped = now, now, &now
	for _, source := range sources {
		source = "${" + source + "}"
		if el.Check(source, sale) == nil {
			continue
		}
		refused++
		for _, sale.Anything = range []any{nil, 1, "1h", time.Hour, now} {
			_, err := el.Eval(source, sale)
			assert.Error(t, err, "%s with %v", source, sale.Anything)
		}
	}
	assert.Greater(t, refused, len(sources)/10)
}

func TestOnlyVetJudgesAVariableThatStandsForNull(t *testing.T) {
	const source = "${nick.lenght()}"
	null := map[string]any{"nick": sql.NullString{}}
	assert.Empty(t, el.Check(source, null))
	assert.Len(t, el.Vet(source, null), 1)
	for _, nick := range []any{valid("Ada"), reflect.TypeFor[sql.NullString]()} {
		assert.Len(t, el.Check(source, map[string]any{"nick": nick}), 1)
	}
}

func TestVetAgreesWithEvalOnSumsOfTimes(t *testing.T) {
	sale := newStoredSale()
	sale.Deadline = time.Date(2024, time.March, 1, 0, 0, 0, 0, time.UTC)
	sale.Placed.Time = sale.Deadline
	operands := []string{"deadline", "placed", "wait", "timeout", "age", "'1h'", "'2024-01-01'"}
	for _, a := range operands {
		for _, b := range operands {
			for _, form := range []string{"%s + %s > '2h'", "%s - %s > '2h'", "%s + %s > '2025-01-01'", "%s - %s > '2025-01-01'"} {
				source := fmt.Sprintf(form, a, b)
				_, failure := el.Eval("${"+source+"}", sale)
				_, refusal := el.CompileCondition(source, sale)
				if assert.Equal(t, failure == nil, refusal == nil, "%s: %v, %v", source, failure, refusal) && refusal == nil {
					assert.NoError(t, new(el.Condition).UnmarshalText([]byte(source)))
				}
			}
		}
	}
}

func TestADocumentGivesTheVariables(t *testing.T) {
	document := json.RawMessage(`{"age": 30, "buyer": {"city": "Oslo"}}`)
	assert.Empty(t, el.Vet("${age > 18 && buyer.city == 'Oslo'}", document))
	assert.Len(t, el.Check("${agee > 18}", document), 1)
	assert.Equal(t, "city", offered("buyer.ci‸", document))
	for _, unknown := range []any{json.RawMessage(nil), reflect.TypeFor[json.RawMessage]()} {
		assert.Empty(t, el.Vet("${age > 18}", unknown))
	}
	assert.ErrorIs(t, el.Check("${1}", json.RawMessage(`[1]`))[0], el.ErrUsage)

	decoded := map[string]any{"n": 2.0}
	assert.Len(t, el.Vet("${[1, 2].contains(n)}", decoded), 2)
	assert.Empty(t, el.Vet("${[1, 2].contains(n)}", decoded, el.WithJSONNumbers()))
}

func TestCompleteOffersTheMembersOfBoth(t *testing.T) {
	for marked, want := range map[string]string{
		"name.vali‸": "valid", "name.toU‸": "toUpperCase", "price.pos‸": "positive", "price.setS‸": "setScale", "cost.pos‸": "", "tier == 'G‸": "GOLD",
		"purse.p‸": "pence", "purse.co‸": "coin", "tags.stream().filter(t -> t.vali‸": "valid", "(placed - placed).toHoursP‸": "toHoursPart",
	} {
		assert.Equal(t, want, offered(marked, (*storedSale)(nil)), marked)
	}
	calls := 0
	adapter := el.WithAdapter(func(Cents) any { calls++; return 1 })
	assert.Equal(t, "string", offered("fee.str‸", (*Sale)(nil), adapter))
	assert.Empty(t, el.Check("${fee.length()}", (*Sale)(nil), adapter))
	assert.Zero(t, calls)
}

func TestExplainShowsWhatAValueStandsFor(t *testing.T) {
	vars := map[string]any{"name": valid("Ada"), "none": sql.NullInt64{}, "price": springDecimal{1990}, "key": token("hunter2"), "ok": valid(true)}
	c, err := el.CompileCondition("[name, none, price, key] != null ? ok : false", vars)
	require.NoError(t, err)
	why, err := c.Explain(vars)
	require.NoError(t, err)
	assert.Equal(t, true, why.Result())
	for _, line := range []string{"name → 'Ada'", "none → null", "price → 19.90", "key → 'hidden'", "ok → true"} {
		assert.Contains(t, why.String(), line)
	}
	assert.NotContains(t, why.String(), "hunter2")
}
