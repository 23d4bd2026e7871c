package jtime_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el/internal/jtime"
)

// Package builtin compares the arithmetic with Java's own answers, through the methods that use it.

func TestTextHasItsFractionInThrees(t *testing.T) {
	for nanos, want := range map[int]string{0: "", 5e8: ".500", 12e4: ".000120", 1: ".000000001", 1e6: ".001"} {
		assert.Equal(t, "at 1970-01-01T00:00:00"+want+"Z", string(jtime.AppendText([]byte("at "), time.Unix(0, int64(nanos)).UTC())))
	}
}

func TestEnumsReadTheirOwnNamesOnly(t *testing.T) {
	var day jtime.DayOfWeek
	require.NoError(t, day.UnmarshalText([]byte("SUNDAY")))
	assert.ErrorContains(t, day.UnmarshalText([]byte("Monday")), "from MONDAY to SUNDAY")
	assert.EqualValues(t, 7, day)

	var month jtime.Month
	require.NoError(t, month.UnmarshalText([]byte("DECEMBER")))
	assert.ErrorContains(t, month.UnmarshalText(nil), "from JANUARY to DECEMBER")
	assert.EqualValues(t, 12, month)
}
