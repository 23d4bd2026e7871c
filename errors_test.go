package el_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
)

func TestErrorsSayWhatWhereAndWhatToDo(t *testing.T) {
	vars := map[string]any{"order": newOrder(), "status": "open", "list": []int{1}}
	for _, c := range []struct {
		source     string
		kind       error
		part, hint string
	}{
		{"${order.totl}", el.ErrPropertyNotFound, "totl", `"total"`},
		{"${order.customer.nam.x}", el.ErrPropertyNotFound, "nam", `"name"`},
		{"${ordr.total}", el.ErrPropertyNotFound, "ordr", `"order"`},
		{"${order.hasTg('x')}", el.ErrMethodNotFound, "hasTg", `"hasTag"`},
		{"${order.hasTag}", el.ErrPropertyNotFound, "hasTag", "hasTag()"},
		{"${order.tags()}", el.ErrMethodNotFound, "tags", "parentheses"},
		{"${order.hasTag()}", el.ErrMethodNotFound, "hasTag", ""},
		{"${status.lenght()}", el.ErrMethodNotFound, "lenght", `"length"`},
		{"${status.charAt('x')}", el.ErrMethodNotFound, "charAt", ""},
		{"${list.filter(x -> x)}", el.ErrMethodNotFound, "filter", ".stream().filter"},
		{"${list.stream().max().name}", el.ErrPropertyNotFound, "name", "orElse"},
		{"${1 &gt; 2}", el.ErrSyntax, "&", "entity"},
		{"${1 in list}", el.ErrSyntax, "in", "contains"},
		{"${true AND false}", el.ErrSyntax, "AND", "lower case"},
		{"${list.forEach(x -> x.a = 1)}", el.ErrSyntax, "=", "parentheses"},
		{"${list.compareTo(null)}", el.ErrMethodNotFound, "compareTo", ""},
		{"${list.size}", el.ErrCoercion, "size", "size()"},
		{"${Math.PIE}", el.ErrPropertyNotFound, "PIE", `"PI"`},
		{"${order.empty}", el.ErrSyntax, "empty", "['empty']"},
		{"${1 + ('a' + 'b')}", el.ErrCoercion, "'a' + 'b'", "+="},
		{"${status = 'done'}", el.ErrPropertyNotWritable, "status", "=="},
		{"${fn:lenght(list)}", el.ErrSyntax, "fn:lenght", `"fn:length"`},
		{"${fn:length()}", el.ErrSyntax, "fn:length", ""},
		{"${uper(status)}", el.ErrMethodNotFound, "uper", `"upper"`},
		{"${true && list}", el.ErrCoercion, "list", ""},
		{"${list.stream().map(x -> x % 0).sum()}", el.ErrEvaluation, "x % 0", ""},
	} {
		_, err := el.Eval(c.source, vars, el.WithFunction("upper", strings.ToUpper))
		failure, ok := errors.AsType[*el.Error](err)
		if assert.True(t, ok, c.source) {
			assert.Equal(t, c.kind, failure.Kind, c.source)
			assert.Equal(t, c.part, failure.Source[failure.Start:failure.End], c.source)
			assert.Contains(t, failure.Hint, c.hint, c.source)
		}
	}
	_, err := el.Compile("${c ? b : f()}")
	assert.ErrorContains(t, err, "parenthes")
	_, err = el.Eval("${Shop.NAME}", nil, el.WithVersion(el.EL22), el.WithImport("Shop", el.Class{}))
	assert.ErrorContains(t, err, "EL 3.0")
}

func TestPositionsCountCharacters(t *testing.T) {
	_, err := el.Eval("første\r\n名前 ${nope}", nil)
	failure, ok := errors.AsType[*el.Error](err)
	require.True(t, ok)
	line, column := failure.Position()
	assert.Equal(t, [2]int{2, 6}, [2]int{line, column})
}

func TestWrongOptions(t *testing.T) {
	for name, option := range map[string]el.Option{
		"edition":    el.WithVersion(23),
		"no func":    el.WithFunction("f", 7),
		"nil func":   el.WithFunction("f", nil),
		"bad name":   el.WithFunction("a:b:c", strings.ToUpper),
		"no name":    el.WithFunction("text:", strings.ToUpper),
		"results":    el.WithFunction("f", strings.Cut),
		"class name": el.WithImport("java.lang.Math", el.Class{}),
		"nil type":   el.WithTypes(nil),
	} {
		_, err := el.Compile("${1}", option)
		assert.ErrorIs(t, err, el.ErrUsage, name)
		_, err = el.Eval("${1}", nil, option)
		assert.ErrorIs(t, err, el.ErrUsage, name)
	}
}

func TestCachedSourcesKeepNoOptions(t *testing.T) {
	for _, word := range []string{"a", "b"} {
		got, err := el.Eval("${t:word()}", nil, el.WithFunction("t:word", func() string { return word }))
		require.NoError(t, err)
		assert.Equal(t, word, got)
	}
	_, err := el.Eval("${t:word()}", nil)
	assert.ErrorIs(t, err, el.ErrSyntax)

	_, err = el.Eval("${1 += 2}", nil)
	require.NoError(t, err)
	_, err = el.Eval("${1 += 2}", nil, el.WithVersion(el.EL22))
	assert.ErrorIs(t, err, el.ErrSyntax)

	f, err := el.Eval("${() -> t:word()}", nil, el.WithFunction("t:word", func() string { return "kept" }))
	require.NoError(t, err)
	_, err = el.Eval("${() -> t:word()}", nil, el.WithFunction("t:word", func() string { return "other" }))
	require.NoError(t, err)
	got, err := f.(*el.Lambda).Call()
	require.NoError(t, err)
	assert.Equal(t, "kept", got)
}
