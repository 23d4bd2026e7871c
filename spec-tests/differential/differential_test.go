package main

import (
	"os"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
)

func TestThePageListsEveryKind(t *testing.T) {
	page, err := os.ReadFile("../../docs/differences.md")
	require.NoError(t, err)
	var listed, known []string
	for _, row := range regexp.MustCompile(`(?m)^\| \*\*([a-z-]+)\*\*`).FindAllSubmatch(page, -1) {
		listed = append(listed, string(row[1]))
	}
	for _, k := range kinds {
		known = append(known, k.name)
	}
	assert.ElementsMatch(t, known, listed)
}

func TestMostExpressionsEvaluate(t *testing.T) {
	const n = 1000
	byFailure := map[string]int{}
	for number := range uint64(n) {
		c := generate(1, number)
		require.Equal(t, c, generate(1, number))
		byFailure[evaluate(c).Failure]++
	}
	assert.Greater(t, byFailure[""], n*2/3)
	assert.Greater(t, byFailure[syntax], n/50)
	assert.Greater(t, byFailure[otherFailure], n/50)
}

func TestTracingFindsTheSmallestDisagreement(t *testing.T) {
	const source = "${{'k': [1, 2].stream().map(x -> x + (x > 1 ? a : 0)).sum()}.k}"
	tree, err := el.Parse(source)
	require.NoError(t, err)
	traced, sites := instrument(source, tree)
	run := func(a int64) *step { return replay(evaluateTraced(over(traced, "", datumOf(a))), tree, sites) }

	same, _ := narrow(run(10), run(10))
	assert.Nil(t, same)
	assert.Equal(t, "int64(13)", run(10).Value.String())
	ours, theirs := narrow(run(10), run(20))
	assert.Equal(t, "Identifier", ours.operation())
	assert.Equal(t, "int64(20)", theirs.Value.String())
}
