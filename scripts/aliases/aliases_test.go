package main

import (
	"os"
	"path"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestGeneratedFilesAreUpToDate(t *testing.T) {
	const root = "../.."
	for _, f := range files {
		want, err := f.generate(root)
		require.NoError(t, err)
		got, err := os.ReadFile(path.Join(root, f.path))
		require.NoError(t, err)
		assert.Equal(t, string(want), strings.ReplaceAll(string(got), "\r\n", "\n"), "%s is out of date: go run ./scripts/aliases", f.path)
	}
}

func TestACommentShowsTheExportedMembersUnderTheirPublicNames(t *testing.T) {
	got, err := file{pkg: "store", aliases: []alias{
		{name: "Cart", of: "shop.Basket"},
		{name: "Item", of: "shop.Article", comment: "Item is what a customer buys."},
	}}.generate("testdata")
	require.NoError(t, err)
	want, err := os.ReadFile("testdata/store.txt")
	require.NoError(t, err)
	assert.Equal(t, strings.ReplaceAll(string(want), "\r\n", "\n"), string(got))
}

func TestAnUnknownTypeIsAnError(t *testing.T) {
	_, err := file{pkg: "store", aliases: []alias{{name: "Cart", of: "shop.Trolley"}}}.generate("testdata")
	assert.ErrorContains(t, err, "no such type")
}
