package libraries

import (
	"database/sql"
	"encoding/json"
	"fmt"
	"math/big"
	"net"
	"net/netip"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/Masterminds/semver/v3"
	"github.com/cockroachdb/apd/v3"
	"github.com/google/uuid"
	govalues "github.com/govalues/decimal"
	"github.com/jackc/pgx/v5/pgtype"
	shopspring "github.com/shopspring/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/types/known/durationpb"
	"google.golang.org/protobuf/types/known/structpb"
	"google.golang.org/protobuf/types/known/timestamppb"
	"google.golang.org/protobuf/types/known/wrapperspb"

	"github.com/unified-el/el"
)

type (
	day     time.Time
	stamped struct{ time.Time }
	timeout time.Duration
)

func (d timeout) String() string { return time.Duration(d).String() }

const one = "00000000-0000-0000-0000-00000000000a"

var when = time.Date(2024, 3, 1, 12, 0, 0, 0, time.UTC)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func apdOf(text string) *apd.Decimal {
	d, _, err := apd.NewFromString(text)
	return must(d, err)
}

func numericOf(text string) pgtype.Numeric {
	var n pgtype.Numeric
	err := n.Scan(text)
	return must(n, err)
}

// answers checks lines of the form "expression => text of its value". After "!" comes a part of the error.
func answers(t *testing.T, vars any, lines string, options ...el.Option) {
	t.Helper()
	for line := range strings.Lines(strings.TrimSpace(lines)) {
		source, want, _ := strings.Cut(strings.TrimSpace(line), " =>")
		got, err := el.EvalAs[string]("${"+source+"}", vars, options...)
		if message, fails := strings.CutPrefix(strings.TrimSpace(want), "!"); fails {
			assert.ErrorContains(t, err, message, "%s gave %s", source, got)
		} else if assert.NoError(t, err, source) {
			assert.Equal(t, strings.TrimSpace(want), got, source)
			assert.Empty(t, el.Check("${"+source+"}", vars, options...), "checking %s", source)
		}
	}
}

func of(x any) map[string]any { return map[string]any{"x": x, "t": when} }

func TestDecimals(t *testing.T) {
	for _, x := range []any{
		shopspring.RequireFromString("99.50"), new(shopspring.RequireFromString("99.50")), shopspring.NewNullDecimal(shopspring.RequireFromString("99.50")),
		apdOf("99.50"), *apdOf("99.50"), apd.NullDecimal{Decimal: *apdOf("99.50"), Valid: true},
		govalues.MustParse("99.50"), govalues.NullDecimal{Decimal: govalues.MustParse("99.50"), Valid: true}, numericOf("99.50"),
		sql.Null[shopspring.Decimal]{V: shopspring.RequireFromString("99.50"), Valid: true},
	} {
		t.Run(fmt.Sprintf("%T", x), func(t *testing.T) {
			answers(t, of(x), `
				x => 99.50
				x > '100' => false
				x < 100 && x >= 99.5 => true
				x * 2 => 199.00
				-x => -99.50
				x == '99.50' => true
				x.setScale(0, 'HALF_UP') => 100
				x.compareTo('99.5') => 0
				x.intValue() => 99
				String.format('%.1f %s', x, x) => 99.5 99.50
				[x, x, 1].stream().sum() => 200.00
				[100, x, 7].stream().sorted().toList() => [7, 99.50, 100]
				{x: 1}[x * 1] => 1
				Math.round(x) => 100
				x ?? 0 => 99.50
				x > 'abc' => !cannot convert`)
		})
	}
}

func TestOddDecimals(t *testing.T) {
	for want, values := range map[string][]any{
		"0":                                     {shopspring.Decimal{}, shopspring.New(0, 1), apd.Decimal{}, govalues.Decimal{}, pgtype.Numeric{Valid: true}, new(big.Rat), big.Float{}, apdOf("-0")},
		"":                                      {(*shopspring.Decimal)(nil), (*apd.Decimal)(nil), shopspring.NullDecimal{}, pgtype.Numeric{}, (*big.Rat)(nil)},
		"NaN":                                   {apdOf("NaN"), apdOf("sNaN"), numericOf("NaN")},
		"-Infinity":                             {apdOf("-Infinity"), numericOf("-Infinity"), new(big.Float).SetInf(true)},
		"0.75":                                  {big.NewRat(3, 4), big.NewFloat(0.75)},
		"1200":                                  {numericOf("1200"), shopspring.NewFromInt(1200), shopspring.NewFromFloat(1200)},
		"-0.3333333333333333333333333333333333": {big.NewRat(-1, 3)},
		"-123456789012345678901234567890.10":    {shopspring.RequireFromString("-123456789012345678901234567890.10"), apdOf("-123456789012345678901234567890.10")},
		"9999999999999999999":                   {govalues.MustParse("9999999999999999999"), shopspring.RequireFromString("9999999999999999999")},
		"!Digits":                               {shopspring.New(1, 1<<30), apd.New(1, -99999), pgtype.Numeric{Int: big.NewInt(1), Exp: 1 << 30, Valid: true}},
	} {
		for _, x := range values {
			answers(t, of(x), "x => "+want)
		}
	}
}

func TestOwnMembersComeFirst(t *testing.T) {
	answers(t, of(shopspring.RequireFromString("99.50")), `
		x.stringFixed(3) => 99.500
		x.add(0.1) => 99.60
		x.add(x).greaterThan('198') => true
		x.isPositive() => true
		x.exponent => -2
		x.nosuch() => !has no method`)
	answers(t, of(apdOf("-1.5")), "x.abs() => 1.5\nx.negative => true")
	answers(t, of(sql.NullString{String: "ada", Valid: true}), "x.valid => true\nx.string => ada\nx.toUpperCase() => ADA\nx.vaild => !valid")
	answers(t, of(sql.NullString{}), "x.valid => false\nx.toUpperCase() =>\nx.value =>")
	answers(t, of(timestamppb.New(when)), "x.seconds => 1709294400\nx.asTime() == t => true\nx.plusDays(1).dayOfMonth => 2")
}

func TestStrings(t *testing.T) {
	for _, x := range []any{
		sql.NullString{String: "ada", Valid: true}, &sql.NullString{String: "ada", Valid: true}, sql.Null[string]{V: "ada", Valid: true},
		pgtype.Text{String: "ada", Valid: true}, wrapperspb.String("ada"), structpb.NewStringValue("ada"), json.RawMessage(`"ada"`),
	} {
		answers(t, of(x), `
			x == 'ada' && 'ada' == x && x < 'b' => true
			x += '!' += x => ada!ada
			empty x => false
			fn:length(x) + x.length() => 6
			['ada'].contains(x) && [x].contains('ada') && {'ada': 1}.containsKey(x) => true
			{'ada': 1}[x] => 1
			[x, 'ada'].stream().distinct().count() => 1
			'madam'.contains(x) => true`)
	}
}

func TestNulls(t *testing.T) {
	for _, x := range []any{
		sql.NullString{String: "stale"}, sql.NullTime{}, sql.NullInt64{Int64: 7}, sql.NullBool{Bool: true}, sql.Null[float64]{}, uuid.NullUUID{},
		pgtype.Text{}, pgtype.Int4{}, pgtype.Timestamptz{}, pgtype.Date{}, pgtype.UUID{}, pgtype.Interval{}, pgtype.Array[int32]{}, pgtype.Range[pgtype.Int4]{},
		(*timestamppb.Timestamp)(nil), (*wrapperspb.Int64Value)(nil), structpb.NewNullValue(), json.RawMessage("null"), json.RawMessage(nil),
	} {
		answers(t, of(x), `
			x == null && empty x && !x => true
			x ?? 'none' => none
			x + 1 => 1
			x < 1 || x > 1 || x == '' => false
			x.a.b =>
			[1][x] =>
			[null].contains(x) => true
			[x].stream().findFirst().isPresent() => false`)
	}
}

func TestNumbersAndBooleans(t *testing.T) {
	for _, x := range []any{
		sql.NullInt64{Int64: 2, Valid: true}, sql.NullInt32{Int32: 2, Valid: true}, sql.NullByte{Byte: 2, Valid: true},
		pgtype.Int2{Int16: 2, Valid: true}, pgtype.Uint32{Uint32: 2, Valid: true}, wrapperspb.UInt64(2), json.RawMessage("2"),
	} {
		answers(t, of(x), "x * x + 1 => 5\nx < '10' => true\n['a', 'b', 'c'][x] => c\nString.format('%03d', x) => 002\nMath.max(x, 1) => 2")
	}
	for _, x := range []any{sql.NullBool{Bool: true, Valid: true}, pgtype.Bool{Bool: true, Valid: true}, wrapperspb.Bool(true)} {
		answers(t, of(x), "x ? 1 : 2 => 1\nx == true => true\n[1].stream().filter(i -> x).count() => 1")
		holds, err := must(el.CompileCondition("x", of(x))).Test(of(x))
		require.NoError(t, err)
		assert.True(t, holds)
	}
}

func TestTimes(t *testing.T) {
	for _, x := range []any{
		when, day(when), new(day(when)), stamped{when}, sql.NullTime{Time: when, Valid: true}, timestamppb.New(when),
		pgtype.Timestamptz{Time: when, Valid: true}, pgtype.Timestamp{Time: when, Valid: true}, pgtype.Date{Time: when, Valid: true},
	} {
		answers(t, of(x), `
			x => 2024-03-01T12:00:00Z
			x == t && t == x && [t].contains(x) => true
			x < '2030-01-01T00:00:00Z' && x > '2024-03-01' && x == '2024-03-01T12:00' => true
			x.minusDays(1).getDayOfMonth() => 29
			x.isAfter('2024-01-01') && x.after('2024-01-01') && t.equal(x) => true
			x - t.minusHours(2) > '90m' => true
			x + 'PT1H' - '30m' => 2024-03-01T12:30:00Z
			String.format('%tF', x) => 2024-03-01
			x + 1 => !a time takes a duration
			x > 'soon' => !cannot convert`)
	}
	answers(t, of(pgtype.Date{InfinityModifier: pgtype.Infinity, Valid: true}), "x => infinity\nx > t => !cannot convert")
	answers(t, of(&timestamppb.Timestamp{Nanos: -1}), "x > t => !not valid")
}

func TestDurations(t *testing.T) {
	for _, x := range []any{
		2 * time.Minute, timeout(2 * time.Minute), durationpb.New(2 * time.Minute), pgtype.Interval{Microseconds: 120e6, Valid: true}, sql.Null[time.Duration]{V: 2 * time.Minute, Valid: true},
	} {
		answers(t, of(x), `
			x < '10m' && x > 'PT90S' && x == '120s' && '1h' > x => true
			x == 120000000000 => true
			t + x => 2024-03-01T12:02:00Z
			x + x - '1m' => 3m0s
			[x, x].stream().sum().toMinutes() => 4
			x < 'long' => !to a duration
			x == 'long' => !to a duration`)
	}
	answers(t, of(pgtype.Interval{Months: 1, Valid: true}), "x > '1h' => !no text\nx.months => 1\nx != null => true")
	answers(t, of(&durationpb.Duration{Seconds: 1e11}), "x > '1h' => !292 years")
}

func TestIdentifiers(t *testing.T) {
	id := uuid.MustParse(one)
	for _, x := range []any{id, &id, uuid.NullUUID{UUID: id, Valid: true}, pgtype.UUID{Bytes: id, Valid: true}} {
		answers(t, map[string]any{"x": x, "s": one, "byID": map[uuid.UUID]int{id: 1}, "byText": map[string]int{one: 1}, "ids": []uuid.UUID{id}}, `
			x == s && s == x && x != 'other' => true
			[s].contains(x) && [x].contains(s) && {s}.contains(x) && {x}.contains(s) => true
			ids.contains(x) && ids.indexOf(s) == 0 => true
			byID[x] + byID[s] + byText[x] => 3
			byID['other'] =>
			[x, s].stream().distinct().count() => 1`)
	}
}

func TestArrays(t *testing.T) {
	answers(t, of(pgtype.Array[int32]{Elements: []int32{4, 5}, Dims: []pgtype.ArrayDimension{{Length: 2, LowerBound: 1}}, Valid: true}), "x[0] => 4\nx.contains(5) && x.valid => true")
	answers(t, of(pgtype.Range[int]{Lower: 1, Valid: true}), "x.lower => 1\nempty x => false")
	type otherUUID [16]byte
	answers(t, map[string]any{"x": otherUUID{15: 1}, "m": map[uuid.UUID]int{{15: 1}: 7}}, "m[x] => 7")
}

func TestOrderedTypes(t *testing.T) {
	answers(t, of(netip.MustParseAddr("192.0.2.9")), "x < '192.0.2.10' && '192.0.2.10' > x => true\nx == 'no' => false\nx < 'no' => !cannot convert")
	answers(t, of(netip.MustParseAddr("2001:db8::1")), "x == '2001:0db8:0::1' => true\n['2001:0db8:0::1'].contains(x) => true")
	answers(t, map[string]any{"x": net.ParseIP("192.0.2.9"), "y": net.IP{192, 0, 2, 10}}, "x < '192.0.2.10' && x < y && y == '192.0.2.10' => true\nx[15] => 9")
	answers(t, of(semver.MustParse("1.9.0")), "x < '1.10.0' && x > '1.9.0-rc.1' => true\nx == 'v1.9' => true\nx.minor => 9")
	answers(t, of(netip.MustParsePrefix("192.0.2.0/24")), "x.contains('192.0.2.7') => true")
}

func TestDocuments(t *testing.T) {
	const text = `{"a": {"b": [1, "two", null, true]}, "n": 7}`
	var message structpb.Struct
	require.NoError(t, message.UnmarshalJSON([]byte(text)))
	for _, x := range []any{json.RawMessage(text), &message, structpb.NewStructValue(&message)} {
		answers(t, of(x), "x.a.b[1] => two\nx.n + 1 => 8\nx['a'].b.size() => 4\nx.containsKey('n') && !empty x => true\nx.a.b.contains(1) => true", el.WithJSONNumbers())
		answers(t, x, "a.b[1] += n => two7\nnosuch => !no variable", el.WithJSONNumbers())
		assert.ErrorIs(t, must(el.Compile("${x.n}")).SetValue(el.NewContext(of(x)), 1), el.ErrPropertyNotWritable)
	}
	answers(t, of(json.RawMessage(`[9007199254740993, 0.10000000000000000001]`)), "x => [9007199254740993, 0.10000000000000000001]")
	answers(t, of(json.RawMessage(`{`)), "x.a => !not JSON")
	answers(t, of(wrapperspb.Bytes([]byte("hi"))), "x == 'hi' => true\nx[0] => 104")
}

func TestWhatIsOnlyReadComesBackAsItWas(t *testing.T) {
	for _, x := range []any{shopspring.NewFromInt(1), sql.NullString{}, timestamppb.New(when), json.RawMessage("1"), day(when)} {
		for _, source := range []string{"${x}", "${[x][0]}", "${true ? x : 0}", "${(a -> a)(x)}", "${l = []; l.add(x); l[0]}", "${{0: 0}.getOrDefault(1, x)}"} {
			assert.Equal(t, x, must(el.Eval(source, of(x))), source)
		}
	}
}

// written assigns a value to a field of a type, and returns the text of what the field then stands for.
func written[T any](t *testing.T, source string) (string, error) {
	var vars struct{ X T }
	c := el.NewContext(&vars)
	if _, err := must(el.Compile("${x = " + source + "}")).GetValue(c); err != nil {
		assert.True(t, reflect.ValueOf(&vars).Elem().IsZero(), "a failed write changed %T", &vars.X)
		return "", err
	}
	return el.EvalAs[string]("${x}", &vars)
}

func TestTheWayBack(t *testing.T) {
	type write = func(*testing.T, string) (string, error)
	for lines, targets := range map[string][]write{
		"19.99 => 19.99;'1.50' => 1.50;7 => 7;9007199254740993 => 9007199254740993;'abc' => !;true => !;'1e999999999' => !": {
			written[shopspring.Decimal], written[*shopspring.Decimal], written[shopspring.NullDecimal], written[apd.Decimal], written[*apd.Decimal],
			written[govalues.Decimal], written[govalues.NullDecimal], written[pgtype.Numeric], written[sql.Null[shopspring.Decimal]],
		},
		"0.1 => 0.1;'2.5' => 2.5":                               {written[*big.Rat], written[big.Float]},
		"'0.12345678901234567890123' => !;1e30 => !;0.0/0 => !": {written[govalues.Decimal]},
		"0.0/0 => NaN":                {written[apd.Decimal], written[pgtype.Numeric]},
		"'ada' => ada;5 => 5;null =>": {written[sql.NullString], written[pgtype.Text], written[*wrapperspb.StringValue], written[sql.Null[string]]},
		"'7' => 7;7.0 => 7;null =>;1.5 => !;4294967296 => !;'x' => !": {written[sql.NullInt32], written[pgtype.Int4], written[*wrapperspb.Int32Value]},
		"0.1 => 0.1;1e300 => !":       {written[pgtype.Float4], written[*wrapperspb.FloatValue]},
		"true => true;null =>;1 => !": {written[sql.NullBool], written[pgtype.Bool], written[*wrapperspb.BoolValue]},
		"'2024-03-01T12:00:00Z' => 2024-03-01T12:00:00Z;'soon' => !;5 => !": {
			written[day], written[stamped], written[sql.NullTime], written[pgtype.Timestamptz], written[*timestamppb.Timestamp],
		},
		"null =>;'' =>":                  {written[sql.NullTime], written[*timestamppb.Timestamp], written[shopspring.NullDecimal]},
		"null => !":                      {written[shopspring.Decimal], written[day]},
		"'PT90M' => 1h30m0s;'long' => !": {written[time.Duration], written[*durationpb.Duration], written[pgtype.Interval], written[sql.Null[time.Duration]]},
		"'" + strings.ToUpper(one) + "' => " + one + ";'x' => !":             {written[uuid.UUID], written[uuid.NullUUID], written[pgtype.UUID]},
		`{'a': ['"', null, true]} => {a=[", null, true]};{'f': x -> x} => !`: {written[json.RawMessage], written[*structpb.Struct], written[*structpb.Value]},
		"'hi' => hi": {written[[]byte], written[*wrapperspb.BytesValue]},
	} {
		for line := range strings.SplitSeq(lines, ";") {
			source, want, _ := strings.Cut(line, " =>")
			for i, target := range targets {
				if got, err := target(t, source); want == " !" {
					assert.Error(t, err, "%s into target %d of %s gave %s", source, i, lines, got)
				} else if assert.NoError(t, err, "%s into target %d of %s", source, i, lines) {
					assert.Equal(t, strings.TrimSpace(want), got, "%s into target %d of %s", source, i, lines)
				}
			}
		}
	}
}

func TestArgumentsAndResultsOfOtherTypes(t *testing.T) {
	vars := of(numericOf("1.25"))
	answers(t, vars, "half(x) => 0.625\nyear(t) => 2024", el.WithFunction("year", func(ts *timestamppb.Timestamp) int { return ts.AsTime().Year() }),
		el.WithFunction("half", func(d shopspring.Decimal) shopspring.Decimal { return d.Mul(shopspring.New(5, -1)) }))
	assert.Equal(t, "2.50", must(el.EvalAs[govalues.Decimal]("${x * 2}", vars)).String())
	assert.Equal(t, when.Truncate(24*time.Hour), must(el.EvalAs[pgtype.Date]("${'2024-03-01'}", nil)).Time)
	assert.Equal(t, pgtype.UUID{Bytes: uuid.MustParse(one), Valid: true}, must(el.EvalAs[pgtype.UUID]("${x}", of(uuid.MustParse(one)))))
	_, err := el.EvalAs[*structpb.Value]("${[9007199254740993]}", nil)
	assert.ErrorContains(t, err, "does not fit")
	assert.Equal(t, 1.25, must(el.EvalAs[float64]("${x}", vars)))
	assert.Equal(t, []sql.NullInt64{{Int64: 1, Valid: true}, {}}, must(el.EvalAs[[]sql.NullInt64]("${[1, null]}", nil)))
}

func TestStandInsUnderAPolicy(t *testing.T) {
	vars := of(sql.NullString{String: "ada", Valid: true})
	answers(t, vars, "x == 'ada' => true\nx.valid => !no property", el.WithAllowedMembers(reflect.TypeFor[day]()))
	answers(t, of(shopspring.NewFromInt(2)), "x * 2 => 4", el.WithoutMethodCalls())
	escaped, err := el.Eval("${x}", of(sql.NullString{String: "<", Valid: true}), el.WithEscaper(func(string) string { return "&lt;" }))
	require.NoError(t, err)
	assert.Equal(t, "&lt;", escaped)
}
