package oozie

import (
	"context"
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/internal/oozie"
)

// answers returns the rows of a file in testdata, whose README says where they come from.
func answers(t *testing.T, name string) (rows [][]string) {
	data, err := os.ReadFile("testdata/" + name)
	require.NoError(t, err)
	for line := range strings.Lines(string(data)) {
		rows = append(rows, strings.Split(strings.TrimRight(line, "\r\n"), "\t"))
	}
	require.NotEmpty(t, rows)
	return rows
}

func outcome(source string, c Config) string {
	text, err := el.EvalAs[string](source, nil, Option(c))
	switch {
	case errors.Is(err, oozie.ErrPending):
		return "pending"
	case err != nil:
		return "error"
	}
	return text
}

func TestFunctionsAgreeWithOozie(t *testing.T) {
	for _, row := range answers(t, "functions.tsv") {
		assert.Equal(t, row[1], outcome(row[0], Config{}), row[0])
	}
}

// patchy has two in three of all files.
type patchy struct{ Cluster }

func (patchy) Exists(_ context.Context, uri string) (bool, error) {
	sum := 0
	for _, c := range uri {
		sum += int(c)
	}
	return sum%3 != 0, nil
}

func TestInstancesAgreeWithOozie(t *testing.T) {
	const definition = `<coordinator-app timezone="Europe/London">
	  <datasets><dataset name="d" frequency="${coord:%s}" initial-instance="%s" timezone="%s">
	    <uri-template>/${YEAR}-${MONTH}-${DAY}T${HOUR}:${MINUTE}Z</uri-template>
	  </dataset></datasets>
	  <input-events><data-in name="in" dataset="d">
	    <start-instance>${coord:%s}</start-instance><end-instance>${coord:%s}</end-instance>
	  </data-in></input-events>
	</coordinator-app>`
	asDates := strings.NewReplacer("/", "", ",", "#")
	for _, row := range answers(t, "instances.tsv") {
		nominal := date(t, row[3])
		start, end, isRange := strings.Cut(row[4], " .. ")
		source := "${coord:" + start + "}"
		if isRange {
			source = "${coord:dataIn('in')}"
		}
		got := outcome(source, Config{
			Definition: fmt.Sprintf(definition, row[0], row[1], row[2], start, end), Dataset: "d", Cluster: patchy{},
			NominalTime: nominal, Now: func() time.Time { return nominal.Add(50 * time.Hour) },
		})
		assert.Equal(t, row[5], asDates.Replace(got), "%q", row[:5])
	}
}

func date(t *testing.T, text string) time.Time {
	parsed, err := time.Parse("2006-01-02T15:04Z", text)
	require.NoError(t, err)
	return parsed
}
