package hosts_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/hosts/camunda"
	"github.com/unified-el/el/hosts/flowable"
	"github.com/unified-el/el/hosts/oozie"
	"github.com/unified-el/el/hosts/validation"
)

// The expressions belong to other projects, and so are not in this one. With -v the test prints its counts.
func TestRealExpressionsCompile(t *testing.T) {
	data, err := os.ReadFile("../../shared/real/real-parse.jsonl")
	if errors.Is(err, fs.ErrNotExist) {
		t.Skip("the real expressions are absent")
	}
	require.NoError(t, err)
	byRepository := map[string][]string{}
	for line := range strings.Lines(string(data)) {
		var row struct{ El, From string }
		require.NoError(t, json.Unmarshal([]byte(line), &row))
		byRepository[row.From] = append(byRepository[row.From], row.El)
	}
	unknownFunction := regexp.MustCompile(`there is no function "(.*?)"`)
	for _, host := range []struct {
		option       el.Option
		repositories string
		// lacking are functions that the host lacks too: a test's own, or a misspelling.
		lacking string
		// malformed counts the expressions that the projects' tests break on purpose.
		malformed int
	}{
		{camunda.Option(camunda.Config{}), "camunda/camunda-bpm-platform camunda/camunda-bpm-examples operaton/operaton", "", 1},
		{flowable.Option(flowable.Config{}), "flowable/flowable-engine", "", 2},
		{flowable.Option(flowable.Config{Model: flowable.Activiti}), "Activiti/Activiti", "", 1},
		{oozie.Option(oozie.Config{}), "apache/oozie openaire/iis", "coordext:today fs:exsts", 1},
		{validation.Option(validation.Config{}), "hibernate/hibernate-validator", "", 0},
	} {
		var total, malformed int
		var lacking []string
		for repository := range strings.FieldsSeq(host.repositories) {
			require.NotEmpty(t, byRepository[repository], repository)
			for _, source := range byRepository[repository] {
				total++
				_, err := el.Compile(source, host.option)
				if match := unknownFunction.FindStringSubmatch(fmt.Sprint(err)); match != nil {
					lacking = append(lacking, match[1])
				} else if err != nil {
					malformed++
				}
			}
		}
		t.Logf("%d of %d name an unknown function in %s", len(lacking), total, host.repositories)
		slices.Sort(lacking)
		assert.Equal(t, host.lacking, strings.Join(slices.Compact(lacking), " "), host.repositories)
		assert.Equal(t, host.malformed, malformed, host.repositories)
	}
}
