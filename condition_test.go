package el_test

import (
	"bytes"
	"context"
	"encoding"
	"encoding/json"
	"log/slog"
	"reflect"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/resolvers"
)

func condition(t testing.TB, source string, options ...el.Option) *el.Condition {
	c, err := el.CompileCondition(source, (*Sale)(nil), options...)
	require.NoError(t, err)
	return c
}

func TestConditionsMayBeBare(t *testing.T) {
	for source, want := range map[string]bool{"age > 18": true, " ${age > 18}\n": true, "#{vip}": false, "true": true, "\t{1}.contains(age)": false} {
		c := condition(t, source)
		assert.Equal(t, source, c.String())
		got, err := c.Test(newSale())
		require.NoError(t, err)
		assert.Equal(t, want, got, source)
	}
}

func TestCompileConditionRefusesWhatIsNoBoolean(t *testing.T) {
	for source, part := range map[string]string{
		"": "", " \n": "", "${}": "}", "null": "null", " age": "age", "'true'": "'true'", "anything + 1": "anything + 1", "anything += 'a'": "anything += 'a'",
		"vip ? true : null": "null", "[vip]": "[vip]", "x -> vip": "x -> vip", "n = 1": "n = 1", "n = age; n": "n", "${vip}${paid}": "${vip}${paid}", "${vip}.": "${vip}.",
		"ids.stream().anyMatch(n -> n > 1)": "ids.stream().anyMatch(n -> n > 1)", "ids.stream().max().orElse(0)": "ids.stream().max().orElse(0)",
		"\n  agee > 1": "agee", "anything - anything": "anything - anything", "-anything": "-anything", "[anything].stream().sum()": "[anything].stream().sum()", "anything ?? 0": "0",
	} {
		failure := refusal(t, source)
		assert.Equal(t, part, source[failure.Start:failure.End], source)
	}
}

type Switch bool

func TestAResultThatIsNoBooleanIsAnError(t *testing.T) {
	c := condition(t, " anything ", el.WithExpectedType(reflect.TypeFor[bool]()))
	for _, result := range []any{nil, "true", 1, []bool{true}, (*bool)(nil)} {
		holds, err := c.Test(&Sale{Anything: result})
		assert.False(t, holds)
		assert.ErrorIs(t, err, el.ErrCoercion)
		assert.ErrorContains(t, err, "1:2: ")
	}
	for _, result := range []any{true, Switch(true), new(true)} {
		holds, err := c.TestContext(t.Context(), &Sale{Anything: result})
		require.NoError(t, err)
		assert.True(t, holds)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := c.TestContext(ctx, newSale())
	assert.ErrorIs(t, err, context.Canceled)
	for _, zero := range []*el.Condition{nil, {}} {
		_, err = zero.Test(nil)
		assert.ErrorIs(t, err, el.ErrUsage)
		_, err = zero.TestContext(t.Context(), nil)
		assert.ErrorIs(t, err, el.ErrUsage)
		assert.Empty(t, zero.String())
	}
}

func TestTestAllocatesNothing(t *testing.T) {
	if testing.Short() {
		t.Skip("under the race detector a pool drops what it is given")
	}
	sale, c, ctx := newSale(), condition(t, usualCondition), t.Context()
	x := compile(t, usualCondition)
	assert.Zero(t, testing.AllocsPerRun(100, func() { _, _ = c.Test(sale) }))
	assert.Equal(t, testing.AllocsPerRun(100, func() { _, _ = x.EvalContext(ctx, sale) }), testing.AllocsPerRun(100, func() { _, _ = c.TestContext(ctx, sale) }))
}

const usualCondition = "${age > 18 && country == 'DE'}"

func BenchmarkCondition(b *testing.B) {
	sale, c := newSale(), condition(b, usualCondition)
	x, err := el.Compile(usualCondition)
	require.NoError(b, err)
	b.Run("Test", func(b *testing.B) {
		for b.ReportAllocs(); b.Loop(); {
			_, _ = c.Test(sale)
		}
	})
	b.Run("Eval", func(b *testing.B) {
		for b.ReportAllocs(); b.Loop(); {
			_, _ = x.Eval(sale)
		}
	})
}

func TestFieldsOfAConfiguration(t *testing.T) {
	type rule struct {
		When    el.Condition
		Unless  *el.Condition
		Message el.Expression
		Note    *el.Expression
	}
	const text = `{"When":" fn:length(tags) == 1","Unless":"${vip}","Message":"Hello ${name}","Note":null}`
	var r rule
	require.NoError(t, json.Unmarshal([]byte(text), &r))
	holds, err := r.When.Test(newSale())
	require.NoError(t, err)
	assert.True(t, holds)
	message, err := r.Message.Eval(newSale())
	require.NoError(t, err)
	assert.Equal(t, "Hello Ada", message)
	again, err := json.Marshal(&r)
	require.NoError(t, err)
	assert.JSONEq(t, text, string(again))
	again, err = json.Marshal(struct{ When el.Condition }{r.When})
	require.NoError(t, err)
	assert.JSONEq(t, `{"When":" fn:length(tags) == 1"}`, string(again))

	assert.ErrorIs(t, json.Unmarshal([]byte(`{"When":"true"}`), &r), el.ErrUsage)
	assert.ErrorIs(t, json.Unmarshal([]byte(`{"Message":"a"}`), &r), el.ErrUsage)
	for text, kind := range map[string]error{`{"When":"age = 3"}`: el.ErrSuspect, `{"When":""}`: el.ErrSyntax, `{"Note":"${"}`: el.ErrSyntax} {
		assert.ErrorIs(t, json.Unmarshal([]byte(text), new(rule)), kind)
	}
	_, err = json.Marshal(rule{})
	assert.ErrorIs(t, err, el.ErrUsage)
}

func TestTextRefusesToChangeAMeaning(t *testing.T) {
	const source = "${fn:trim(name) == 'Ada'}"
	mapper := el.NewVariableMapper()
	mapper.SetVariable("name", compile(t, "Bob"))
	for name, option := range map[string]el.Option{
		"edition": el.WithVersion(el.EL22), "function": el.WithFunction("fn:trim", strings.ToUpper), "mapper": el.WithVariableMapper(mapper),
		"resolver": el.WithResolver(resolvers.Base{}), "null": el.WithUnknownAsNull(), "escaper": el.WithEscaper(el.EscapeHTML),
		"import": el.WithImport("Shop", el.Class{}), "members": el.WithAllowedMembers(reflect.TypeFor[Sale](), "name"), "calls": el.WithoutMethodCalls(),
	} {
		for _, m := range []encoding.TextMarshaler{compile(t, source, option), condition(t, source, option)} {
			_, err := m.MarshalText()
			assert.ErrorIs(t, err, el.ErrSerialization, name)
			assert.ErrorContains(t, err, "MarshalBinary", name)
		}
	}
	deep := "${" + strings.Repeat("!", 300) + "vip}"
	for _, x := range []*el.Expression{
		compile(t, source, el.WithExpectedType(reflect.TypeFor[string]())), compile(t, "\xff"), compile(t, deep, el.WithLimits(el.Limits{Nesting: 400})),
	} {
		_, err := x.MarshalText()
		assert.ErrorIs(t, err, el.ErrSerialization)
	}
	text, err := compile(t, source, clampOption, el.WithVersion(el.EL61), el.WithLimits(el.Limits{Steps: 100})).MarshalText()
	require.NoError(t, err)
	assert.Equal(t, source, string(text))
}

func TestWhatWasSavedWithTypesLoadsWithoutThem(t *testing.T) {
	for _, row := range vetTable(t, "sound.txt") {
		if c, err := el.CompileCondition(row[0], (*Sale)(nil)); err == nil {
			text, err := c.MarshalText()
			require.NoError(t, err)
			assert.NoError(t, new(el.Condition).UnmarshalText(text))
		}
	}
}

func TestLogging(t *testing.T) {
	var log bytes.Buffer
	logger := slog.New(slog.NewJSONHandler(&log, &slog.HandlerOptions{ReplaceAttr: func(_ []string, a slog.Attr) slog.Attr {
		if a.Key == slog.TimeKey || a.Key == slog.LevelKey {
			return slog.Attr{}
		}
		return a
	}}))
	logger.Info("refused", "err", refusal(t, "age = 3"), "x", compile(t, "${a}", el.WithUnknownAsNull()), "c", condition(t, "vip"), "none", (*el.Condition)(nil))
	assert.JSONEq(t, `{"msg": "refused", "x": "${a}", "c": "vip", "none": "", "err": {"kind": "likely slip", "source": "age = 3", "line": 1, "column": 1,
		"message": "this assigns to age, and does not compare it", "hint": "write age == 3"}}`, log.String())
}
