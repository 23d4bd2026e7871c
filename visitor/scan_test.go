package visitor

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/dialect"
	"github.com/unified-el/el/internal/limits"
)

func TestScanningStopsAtAnUnclosedQuote(t *testing.T) {
	for _, unit := range []string{`\'`, `\"`, `\'\"`} {
		source, bounds := "${"+strings.Repeat(unit, 200_000)+"}", limits.Effective(limits.Limits{})
		var s scanner
		s.init()
		tokens, err := s.scan(source, &bounds, false, false)
		require.NoError(t, err)
		assert.Len(t, tokens.all, 4)
		_, err = Parse(source, Options{})
		assert.ErrorIs(t, err, diag.ErrSyntax)
	}
}

func TestBareSources(t *testing.T) {
	for source, want := range map[string]string{
		"a > 1": "${a > 1}", " \n${a}\t": "${a}", " #{a} ": "#{a}", "{1}.size() == '${'": "${{1}.size() == '${'}", "${a} && ${b}": "${a} && ${b}",
	} {
		tree, err := Parse(source, Options{Bare: true})
		require.NoError(t, err, source)
		assert.Equal(t, want, ast.Print(tree))
	}
	for _, source := range []string{"", "  ", "a} ${b", "{1", "a &&", "a && ${b}"} {
		_, err := Parse(source, Options{Bare: true})
		assert.ErrorIs(t, err, diag.ErrSyntax, source)
	}
}

func TestWordsAfterColon(t *testing.T) {
	options := Options{Dialect: &dialect.Dialect{WordsAfterColon: true}}
	tree, err := Parse("${var:eq(a, 1) ? -1 : !var:empty(b)}", options)
	require.NoError(t, err)
	assert.Equal(t, "${var:eq(a, 1) ? -1 : !var:empty(b)}", ast.Print(tree))
	tree, err = Parse("${c ? a : not(b)}", options)
	require.NoError(t, err)
	assert.Equal(t, "${c ? a : !b}", ast.Print(tree))
}
