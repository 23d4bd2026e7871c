package spectests

import (
	"encoding/json"
	"fmt"
	"path/filepath"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/internal/cases"
	"github.com/unified-el/el/internal/vet"
)

// mostFlagged is how many cases of each file evaluate and yet have a slip. Many cases are
// about just such coercions. Read a new finding before raising a figure.
var mostFlagged = map[string]int{
	"composed-modern.jsonl": 48, "composed.jsonl": 74, "el61.jsonl": 2, "modern.jsonl": 1, "operators.jsonl": 555, "syntax.jsonl": 16, "real-eval.jsonl": 18,
}

func TestVetOnTheCases(t *testing.T) {
	eachFile(t, func(t *testing.T, all []cases.Case, _ bool) {
		evaluating, flagged := 0, 0
		count(t, all, func(c *cases.Case) error {
			if c.Parse {
				return nil
			}
			vars, err := c.Variables()
			require.NoError(t, err)
			findings := el.Vet(c.Source, vars)
			if c.Error == "" {
				evaluating, flagged = evaluating+1, flagged+min(len(findings), 1)
			}
			for _, certain := range el.Check(c.Source, vars) {
				// Nothing more is said of a part in which Vet has found a failure already.
				if !slices.ContainsFunc(findings, func(e *el.Error) bool { return e.Start < certain.End && e.Kind != el.ErrSuspect }) {
					return fmt.Errorf("Vet misses %w", certain)
				}
			}
			return nil
		})
		t.Logf("Vet flags %d of the %d cases that evaluate", flagged, evaluating)
		assert.LessOrEqual(t, flagged, mostFlagged[filepath.Base(t.Name())])
	})
}

func TestRulesWithoutTypesOnRealExpressions(t *testing.T) {
	all, err := cases.Read(realFiles[0])
	if err != nil {
		t.Skip("the real expressions are not beside this checkout")
	}
	var flagged []string
	for _, c := range all {
		if tree, err := el.Parse(c.Source); err == nil && vet.Untyped(c.Source, tree, el.EL61) != nil {
			flagged = append(flagged, c.Source)
		}
	}
	require.Len(t, flagged, 1)
	assert.Contains(t, flagged[0], "+ ')'", "it joins text with +")
}

func TestThroughExplain(t *testing.T) {
	eachFile(t, func(t *testing.T, all []cases.Case, _ bool) {
		count(t, all, func(c *cases.Case) error {
			x, err := c.Compile()
			if c.Parse || err != nil {
				return nil
			}
			vars, err := c.Variables()
			require.NoError(t, err)
			why, err := x.Explain(el.NewContext(vars))
			if direct := c.Run(); fmt.Sprint(direct.Err) != fmt.Sprint(err) {
				return fmt.Errorf("the error was %v, and is now %v", direct.Err, err)
			}
			if _, err := json.Marshal(why); err != nil {
				return err
			}
			return c.Judge(cases.Outcome{Value: why.Result(), Err: err, Compiled: true})
		})
	})
}
