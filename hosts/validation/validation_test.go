package validation

import (
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"

	"github.com/unified-el/el"
)

func TestWhatHidesWhat(t *testing.T) {
	v := Violation{
		Value: "${1 + 1}", Attributes: map[string]any{"a": 1, "b": 2, "none": nil},
		Parameters: map[string]any{"a": "p", "b": nil, "only": "q"}, Variables: map[string]any{"b": "v", "c": "w"},
	}
	got, err := Interpolate("{a} {b} {none} {c} ${a + 0} ${ b } ${ only } ${validatedValue}", v, Config{})
	assert.Equal(t, "p 2 {none} {c} 1 v ${ only } ${1 + 1}", got)
	assert.ErrorIs(t, err, el.ErrPropertyNotFound)

	got, err = Interpolate("{k}", v, Config{BuiltIn: mapBundle{"k": "{a}{l}", "l": "!"}})
	require.NoError(t, err)
	assert.Equal(t, "p{l}", got, "the built-in bundle is not read recursively")
}

func TestEachFailureIsReported(t *testing.T) {
	got, err := Interpolate("${1 +} ${validatedValue.describe('')} ${1 + 1}", violation, Config{})
	assert.Equal(t, "${1 +} ${validatedValue.describe('')} 2", got)
	assert.ErrorIs(t, err, el.ErrSyntax)
	assert.ErrorContains(t, err, "that takes the level bean-methods")
	_, err = Interpolate("${validatedValue.plate}", violation, Config{Level: Variables})
	assert.ErrorContains(t, err, "that takes the level bean-properties")
	_, err = Interpolate("a", violation, Config{Level: 7})
	assert.ErrorIs(t, err, el.ErrUsage)
}

func TestEndlessMessagesStayAsWritten(t *testing.T) {
	doubling, deep := mapBundle{}, mapBundle{}
	for i := range 1000 {
		next := "{" + strconv.Itoa(i+1) + "}"
		if deep[strconv.Itoa(i)] = next; i < 100 {
			doubling[strconv.Itoa(i)] = next + next
		}
	}
	for part, c := range map[string]Config{
		"refers to itself": {Messages: mapBundle{"0": "{1}", "1": "{0}"}},
		"without end":      {Messages: mapBundle{"0": "{1}"}, BuiltIn: mapBundle{"1": "{0}"}},
		"nested":           {Messages: deep},
		"limit":            {Messages: doubling},
	} {
		got, err := Interpolate("{0}", Violation{}, c, el.WithLimits(el.Limits{Steps: 100_000}))
		assert.Equal(t, "{0}", got, part)
		assert.ErrorContains(t, err, part)
	}
	for _, message := range []string{strings.Repeat("${(f -> f(f))(f -> f(f))}", 1000), "${formatter.format('%999999999d', 1)}"} {
		got, err := Interpolate(message, Violation{}, Config{})
		assert.Equal(t, message, got)
		assert.ErrorIs(t, err, el.ErrLimit)
	}
}

func TestOption(t *testing.T) {
	const source = "${formatter.format('%.1f', x)}"
	for level, want := range map[Level]string{None: source, Variables: "1,5", BeanMethods: "1,5"} {
		got, err := el.Eval(source, map[string]any{"x": 1.5}, Option(Config{Locale: language.French, Level: level}))
		require.NoError(t, err, level)
		assert.Equal(t, want, got, level)
	}
	c := el.NewContext(nil, Option(Config{}))
	var names []string
	for d := range c.Resolver().FeatureDescriptors(c, nil) {
		names = append(names, d.Name)
	}
	assert.Equal(t, []string{"formatter"}, names)
}

func TestLevelNames(t *testing.T) {
	var got Level
	for level := None; level <= BeanMethods; level++ {
		require.NoError(t, got.UnmarshalText([]byte(level.String())))
		assert.Equal(t, level, got)
	}
	assert.ErrorContains(t, got.UnmarshalText([]byte("all")), "bean-methods")
}

func FuzzInterpolate(f *testing.F) {
	f.Add(`{outer} \{ ${formatter.format('%,.2f %tF', amount, max)} $\`)
	f.Fuzz(func(t *testing.T, message string) {
		got, err := Interpolate(message, violation, config)
		if err != nil {
			require.NotContains(t, err.Error(), "panicked")
		}
		if !strings.ContainsAny(message, `{\`) {
			require.Equal(t, message, got)
		}
	})
}
