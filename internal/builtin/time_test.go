package builtin_test

import (
	"fmt"
	"os"
	"reflect"
	"strings"
	"testing"
	"time"
	_ "time/tzdata"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/internal/jtime"
)

// javasAnswers returns the columns of each line that a program of testdata/java wrote.
func javasAnswers(t *testing.T, name string) (rows [][]string) {
	content, err := os.ReadFile("testdata/java/" + name)
	require.NoError(t, err)
	for line := range strings.Lines(string(content)) {
		if !strings.HasPrefix(line, "#") {
			rows = append(rows, strings.Split(strings.TrimSpace(line), "  "))
		}
	}
	require.NotEmpty(t, rows)
	return rows
}

// receiver reads a duration, or a time with its zone in brackets.
func receiver(t *testing.T, text string) any {
	if d, ok := jtime.ParseDuration(text); ok {
		return d
	}
	stamp, id, _ := strings.Cut(strings.TrimSuffix(text, "]"), "[")
	instant, err := time.Parse(time.RFC3339, stamp)
	if err != nil {
		instant, err = time.Parse(time.RFC3339+":00", stamp)
	}
	require.NoError(t, err)
	zone, ok := jtime.Zone(id)
	require.True(t, ok, id)
	return instant.In(zone)
}

func TestTimesAndDurationsGiveJavasAnswers(t *testing.T) {
	for _, row := range javasAnswers(t, "times.txt") {
		result, err := el.Eval("${x."+row[1]+"}", map[string]any{"x": receiver(t, row[0])})
		got := fmt.Sprint(result)
		switch result := result.(type) {
		case time.Time:
			got = fmt.Sprintf("%s[%s]", jtime.AppendText(nil, result), jtime.ZoneID(result))
		case time.Duration:
			got = fmt.Sprintf("%dns", result)
		case nil:
			got = "error"
			assert.NotErrorIs(t, err, el.ErrMethodNotFound, row[1])
			assert.NotErrorIs(t, err, el.ErrSyntax, row[1])
		}
		if got != row[2] {
			t.Errorf("%s %s gives %s, want %s (error: %v)", row[0], row[1], got, row[2], err)
		}
	}
}

func TestTimeErrorsSayWhatIsWrong(t *testing.T) {
	for expression, want := range map[string]string{
		`noon.withDayOfMonth(30)`:    "the day of the month must be from 1 to 29 here, and is 30",
		`noon.truncatedTo('days')`:   "'HALF_DAYS', 'DAYS'",
		`noon.truncatedTo('MONTHS')`: "the largest is DAYS",
		`noon.plus(5)`:               "a duration such as '90m'",
		`noon.atZone('Oslo')`:        "a region such as 'Europe/Oslo'",
		`noon.plusYears(2e9)`:        "a billion years",
	} {
		_, err := eval(expression)
		assert.ErrorContains(t, err, want, expression)
	}
}

func TestJavasTimeMethodsNeedNoAllowing(t *testing.T) {
	const source = "${noon.plusYears(1).dayOfMonth} ${noon.year} ${noon.dayOfWeek} ${noon.dayOfWeek.value} ${noon.getMonth().ordinal()}"
	got, err := el.Eval(source, variables(), el.WithAllowedMembers(reflect.TypeFor[time.Time]()))
	require.NoError(t, err)
	assert.Equal(t, "28 2024 THURSDAY 4 1", got)
}
