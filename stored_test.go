package el_test

import (
	"bytes"
	"encoding/binary"
	"encoding/gob"
	"hash/crc32"
	"math/big"
	"net/netip"
	"os"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/ericlagergren/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/coercion"
	"github.com/unified-el/el/hosts/camunda"
)

var loadOptions = []el.Option{
	el.WithFunction("text:upper", strings.ToUpper), el.WithFunction("lower", strings.ToLower),
	el.WithTypes(reflect.TypeFor[netip.Addr](), reflect.TypeFor[time.Month]()),
}

func storedObjects() []any {
	seven := 7
	return []any{
		nil, true, "text\xff", -7, int8(-8), uint64(1 << 63), float32(0.1), 2.5, coercion.Char('x'), &seven, time.Second,
		new(big.Int).Lsh(big.NewInt(-1), 70), decimal.New(1990, 2), time.Date(2026, 1, 2, 3, 4, 5, 6, time.UTC),
		[]string{"a"}, []int(nil), []byte{}, map[string]any{"a": 1, "b": []any{}}, map[any]any{int64(1): nil},
		netip.MustParseAddr("192.0.2.1"), []time.Month{time.May},
	}
}

// samples returns a value and a method expression that use every part of the format.
func samples(t testing.TB) (*el.Expression, *el.MethodExpression) {
	factory := el.NewFactory(append(loadOptions, el.WithVersion(el.EL30), el.WithUnknownAsNull())...)
	c := factory.NewContext(nil)
	objects, err := factory.CreateValueExpressionOf(storedObjects(), nil)
	require.NoError(t, err)
	c.VariableMapper().SetVariable("objects", objects)
	name, err := factory.CreateValueExpression(c, "${order.customer.name}${objects[0]}", reflect.TypeFor[string]())
	require.NoError(t, err)
	c.VariableMapper().SetVariable("name", name)
	x, err := factory.CreateValueExpression(c, "#{[text:upper(name), lower(name), fn:length(name), absent, objects]}", reflect.TypeFor[[]any]())
	require.NoError(t, err)
	m, err := factory.CreateMethodExpression(c, "#{order.hasTag}", reflect.TypeFor[bool](), []reflect.Type{reflect.TypeFor[string]()})
	require.NoError(t, err)
	return x, m
}

func marshal(t testing.TB, x interface{ MarshalBinary() ([]byte, error) }) []byte {
	data, err := x.MarshalBinary()
	require.NoError(t, err)
	return data
}

func checkSamples(t *testing.T, value, method []byte) {
	wantX, wantM := samples(t)
	c := el.NewContext(map[string]any{"order": newOrder()})
	x, err := el.Load(value, loadOptions...)
	require.NoError(t, err)
	assert.True(t, x.Equal(wantX))
	assert.Equal(t, reflect.TypeFor[[]any](), x.ExpectedType())
	got, err := x.GetValue(c)
	require.NoError(t, err)
	assert.Equal(t, []any{"ADA", "ada", int64(3), nil}, got.([]any)[:4])
	for i, want := range storedObjects() {
		if object := got.([]any)[4].([]any)[i]; reflect.TypeOf(want) == reflect.TypeFor[*decimal.Big]() {
			assert.Equal(t, "19.90", object.(*decimal.Big).String())
		} else {
			assert.Equal(t, want, object)
		}
	}
	assert.Equal(t, marshal(t, wantX), marshal(t, x), "nothing is lost, the edition included")

	m, err := el.LoadMethod(method, loadOptions...)
	require.NoError(t, err)
	got, err = m.Invoke(c, "gift")
	require.NoError(t, err)
	assert.Equal(t, true, got)
	assert.Equal(t, marshal(t, wantM), marshal(t, m))
}

func TestStoreAndLoad(t *testing.T) {
	x, m := samples(t)
	checkSamples(t, marshal(t, x), marshal(t, m))
}

// The files were written by a released version, and must never change.
func TestFormat1StillLoads(t *testing.T) {
	value, err := os.ReadFile("testdata/stored/format1-value.bin")
	require.NoError(t, err)
	method, err := os.ReadFile("testdata/stored/format1-method.bin")
	require.NoError(t, err)
	checkSamples(t, value, method)
}

// format2Options are those that the sample of format 2 cannot be loaded without.
func format2Options() []el.Option {
	return []el.Option{camunda.Option(camunda.Config{}), el.WithAdapter(func(a netip.Addr) any { return a.BitLen() })}
}

func format2Sample(t *testing.T) *el.Condition {
	c, err := el.CompileCondition(" codes.contains(7) && host == 32 ", map[string]any{"codes": nil, "host": nil}, append(format2Options(), el.WithJSONNumbers())...)
	require.NoError(t, err)
	return c
}

var format2Variables = map[string]any{"codes": []any{7.0}, "host": netip.MustParseAddr("192.0.2.1")}

// The file was written by a released version, and must never change.
func TestFormat2StillLoads(t *testing.T) {
	data, err := os.ReadFile("testdata/stored/format2-condition.bin")
	require.NoError(t, err)
	c, err := el.LoadCondition(data, format2Options()...)
	require.NoError(t, err)
	holds, err := c.Test(format2Variables)
	require.NoError(t, err)
	assert.True(t, holds)
	assert.Equal(t, format2Sample(t).String(), c.String())
	assert.Equal(t, marshal(t, format2Sample(t)), marshal(t, c))

	_, err = el.LoadCondition(data, format2Options()[0])
	assert.ErrorContains(t, err, "adapters")
	_, err = el.LoadCondition(data, format2Options()[1])
	assert.ErrorContains(t, err, "host")
}

func TestTheOldestFormatIsWritten(t *testing.T) {
	const formatByte = 3
	assert.EqualValues(t, 1, marshal(t, compile(t, "${a}", el.WithUnknownAsNull()))[formatByte])
	assert.EqualValues(t, 2, marshal(t, compile(t, "${a}", el.WithJSONNumbers()))[formatByte])
}

func TestVariablesOfAStoredConditionKeepTheirText(t *testing.T) {
	mapper := el.NewVariableMapper()
	mapper.SetVariable("greeting", compile(t, "hello"))
	c, err := el.CompileCondition("greeting == 'hello'", nil, el.WithVariableMapper(mapper))
	require.NoError(t, err)
	c, err = el.LoadCondition(marshal(t, c))
	require.NoError(t, err)
	holds, err := c.Test(nil)
	require.NoError(t, err)
	assert.True(t, holds)
}

func TestGob(t *testing.T) {
	type flow struct{ Condition *el.Expression }
	var buffer bytes.Buffer
	require.NoError(t, gob.NewEncoder(&buffer).Encode(flow{compile(t, "${fn:length(a) + 1}")}))
	var loaded flow
	require.NoError(t, gob.NewDecoder(&buffer).Decode(&loaded))
	got, err := loaded.Condition.Eval(map[string]any{"a": "xy"})
	require.NoError(t, err)
	assert.Equal(t, int64(3), got)
	assert.ErrorIs(t, loaded.Condition.UnmarshalBinary(marshal(t, loaded.Condition)), el.ErrUsage)
}

type hostsExpression struct{ el.ValueExpression }

func withVariable(t *testing.T, v el.ValueExpression) *el.Expression {
	mapper := el.NewVariableMapper()
	mapper.SetVariable("v", v)
	return compile(t, "${v}", el.WithVariableMapper(mapper))
}

func wrap(t *testing.T, object any) *el.Expression {
	x, err := el.NewFactory().CreateValueExpressionOf(object, nil)
	require.NoError(t, err)
	return x
}

func TestWhatCannotBeStoredIsNamed(t *testing.T) {
	_, err := withVariable(t, hostsExpression{}).MarshalBinary()
	assert.ErrorIs(t, err, el.ErrSerialization)
	assert.ErrorContains(t, err, `"v" is a el_test.hostsExpression`)
	_, err = withVariable(t, wrap(t, []any{newOrder()})).MarshalBinary()
	assert.ErrorIs(t, err, el.ErrSerialization)
	assert.ErrorContains(t, err, "el_test.Order")

	for _, object := range []any{runawayVars()["cyclicList"], runawayVars()["cyclicMap"], strings.Repeat("a", 3<<20)} {
		_, err = wrap(t, object).MarshalBinary()
		assert.ErrorIs(t, err, el.ErrLimit)
	}
}

func TestWhatLoadingNeedsIsNamed(t *testing.T) {
	x, m := samples(t)
	for i, missing := range []string{"text:upper", "lower", "net/netip.Addr"} {
		options := append(append([]el.Option{}, loadOptions[:i]...), loadOptions[i+1:]...)
		_, err := el.Load(marshal(t, x), options...)
		assert.ErrorIs(t, err, el.ErrSerialization)
		assert.ErrorContains(t, err, missing)
	}
	for _, guard := range []el.Option{el.WithAllowedMembers(reflect.TypeFor[Order]()), el.WithEscaper(el.EscapeHTML)} {
		data := marshal(t, compile(t, "${1}", guard))
		_, err := el.Load(data)
		assert.ErrorIs(t, err, el.ErrSerialization)
		_, err = el.Load(data, guard)
		assert.NoError(t, err)
	}
	restricted, err := el.Load(marshal(t, compile(t, "${'a'.length()}", el.WithoutMethodCalls())))
	require.NoError(t, err)
	_, err = restricted.Eval(nil)
	assert.ErrorIs(t, err, el.ErrMethodNotFound)
	_, err = el.Load(marshal(t, m))
	assert.ErrorIs(t, err, el.ErrSerialization)
}

// sealed adds the checksum, so that what is in the data gets read.
func sealed(body []byte) []byte {
	return binary.BigEndian.AppendUint32(bytes.Clone(body), crc32.ChecksumIEEE(body))
}

func TestDamagedDataIsAnError(t *testing.T) {
	x, _ := samples(t)
	data := marshal(t, x)
	for i := range data {
		flipped := bytes.Clone(data)
		flipped[i] ^= 1 << (i % 8)
		for _, damaged := range [][]byte{flipped, data[:i], sealed(data[:min(i, len(data)-5)])} {
			_, err := el.Load(damaged, loadOptions...)
			require.ErrorIs(t, err, el.ErrSerialization, "at byte %d", i)
		}
	}
	_, err := el.Load(sealed([]byte("\x89EL\x02")))
	assert.ErrorContains(t, err, "format 2")
	_, err = el.Load(sealed([]byte("\x89EL\x03")))
	assert.ErrorContains(t, err, "has format 3")
	_, err = el.Load(make([]byte, 3<<20))
	assert.ErrorIs(t, err, el.ErrLimit)
	_, err = el.Load(data, append(loadOptions, el.WithLimits(el.Limits{SourceBytes: 50}))...)
	assert.ErrorIs(t, err, el.ErrLimit)
}

func TestVariablesShareTheLimitOnTokens(t *testing.T) {
	x := compile(t, "${1}")
	for range 10 {
		mapper := el.NewVariableMapper()
		mapper.SetVariable("v", x)
		x = compile(t, "${v"+strings.Repeat(" + 1", 50)+"}", el.WithVariableMapper(mapper))
	}
	_, err := el.Load(marshal(t, x), el.WithLimits(el.Limits{Tokens: 200}))
	assert.ErrorIs(t, err, el.ErrLimit)
}

func TestSharedVariablesAreStoredOnce(t *testing.T) {
	x := compile(t, "${1}")
	for range 100 {
		mapper := el.NewVariableMapper()
		mapper.SetVariable("a", x)
		mapper.SetVariable("b", x)
		x = compile(t, "${true ? a : b}", el.WithVariableMapper(mapper))
	}
	data := marshal(t, x)
	assert.Less(t, len(data), 4000)
	loaded, err := el.Load(data)
	require.NoError(t, err)
	got, err := loaded.Eval(nil)
	require.NoError(t, err)
	assert.Equal(t, int64(1), got)
}
