// Package spectests holds the conformance runner, and a test for each rule of
// chapters 1 and 2 of the EL 2.1 specification that the cases cannot express.
package spectests

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"reflect"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/internal/cases"
	"github.com/unified-el/el/resolvers"
)

var editions = []el.Version{el.EL21, el.EL22, el.EL30, el.EL61}

// realFiles belong to other projects, so they lie outside the checkout.
var realFiles = []string{"../../shared/real/real-parse.jsonl", "../../shared/real/real-eval.jsonl"}

// eachFile runs a subtest for each file of cases.
func eachFile(t *testing.T, test func(t *testing.T, all []cases.Case, isReal bool)) {
	own, err := filepath.Glob("cases/*.jsonl")
	require.NoError(t, err)
	require.NotEmpty(t, own)
	for i, path := range append(own, realFiles...) {
		t.Run(filepath.Base(path), func(t *testing.T) {
			all, err := cases.Read(path)
			if i >= len(own) && errors.Is(err, fs.ErrNotExist) {
				t.Skip("the real expressions are not beside this checkout")
			}
			require.NoError(t, err)
			require.NotEmpty(t, all)
			test(t, all, i >= len(own))
		})
	}
}

// count returns how many cases pass a check, and reports the first few that do not.
func count(t *testing.T, all []cases.Case, check func(c *cases.Case) error) (passed int) {
	const mostShown = 20
	for i := range all {
		if err := check(&all[i]); err == nil {
			passed++
		} else if i-passed < mostShown {
			t.Errorf("%s: %s\n%v", all[i].Where, all[i].Source, err)
		}
	}
	assert.Equal(t, len(all), passed)
	return passed
}

// TestConformance runs each case under every edition that it holds in.
func TestConformance(t *testing.T) {
	eachFile(t, func(t *testing.T, all []cases.Case, isReal bool) {
		passed := count(t, all, func(c *cases.Case) error {
			for _, version := range editions {
				// A real expression does not say which edition it needs.
				if !c.HoldsIn(version) || isReal && version != el.EL61 {
					continue
				}
				if err := c.Judge(c.Run(el.WithVersion(version))); err != nil {
					return fmt.Errorf("under EL %v: %w", version, err)
				}
			}
			return nil
		})
		fmt.Printf("%-24s %6d / %d passed\n", filepath.Base(t.Name()), passed, len(all))
	})
}

func TestThroughPassThroughResolver(t *testing.T) {
	var asked atomic.Int64
	agreeThrough(t, resolvers.Func(func(resolvers.Context, any, any) (any, bool, error) {
		asked.Add(1)
		return nil, false, nil
	}))
	assert.Greater(t, asked.Load(), int64(10_000))
}

// mapsOnly passes every question on, and counts those about the bases that it does not handle.
type mapsOnly struct {
	resolvers.Base
	asked, strays atomic.Int64
}

func (*mapsOnly) Handles(base reflect.Type) bool { return base == reflect.TypeFor[map[string]any]() }

func (r *mapsOnly) GetValue(_ resolvers.Context, base, _ any) (any, bool, error) {
	if r.asked.Add(1); !r.Handles(reflect.TypeOf(base)) {
		r.strays.Add(1)
	}
	return nil, false, nil
}

func TestThroughScopedResolver(t *testing.T) {
	r := new(mapsOnly)
	agreeThrough(t, r)
	assert.Positive(t, r.asked.Load())
	assert.Zero(t, r.strays.Load())
}

// agreeThrough shows that the links with a resolver in them give the answers of those without.
func agreeThrough(t *testing.T, r resolvers.Resolver) {
	option := el.WithResolver(r)
	eachFile(t, func(t *testing.T, all []cases.Case, _ bool) {
		count(t, all, func(c *cases.Case) error {
			direct, asking := c.Run(), c.Run(option)
			if fmt.Sprint(direct.Err) != fmt.Sprint(asking.Err) {
				return fmt.Errorf("the error was %v, and is now %v", direct.Err, asking.Err)
			}
			return c.Judge(asking)
		})
	})
}

// Eval has its own way in, and must agree with GetValue unless the case writes to its variables.
func TestThroughEval(t *testing.T) {
	eachFile(t, func(t *testing.T, all []cases.Case, _ bool) {
		count(t, all, func(c *cases.Case) error {
			x, err := c.Compile()
			if c.Parse || err != nil {
				return nil
			}
			vars, err := c.Variables()
			require.NoError(t, err)
			before := cases.Show(vars)
			// The second run finds whatever the first one learnt.
			for range 2 {
				v, err := x.Eval(vars)
				if cases.Show(vars) != before {
					return errors.New("Eval changed the variables")
				}
				if strings.Contains(c.Source, " = ") && errors.Is(err, el.ErrPropertyNotWritable) {
					return nil
				}
				if err := c.Judge(cases.Outcome{Value: v, Err: err, Compiled: true}); err != nil {
					return err
				}
			}
			return nil
		})
	})
}

func TestCheckFlagsNoCaseThatEvaluates(t *testing.T) {
	failing, caught := 0, 0
	eachFile(t, func(t *testing.T, all []cases.Case, _ bool) {
		count(t, all, func(c *cases.Case) error {
			if c.Parse {
				return nil
			}
			vars, err := c.Variables()
			require.NoError(t, err)
			switch findings := el.Check(c.Source, vars); {
			case c.Error == "" && findings != nil:
				return findings[0]
			case c.Error != "":
				failing, caught = failing+1, caught+min(len(findings), 1)
			}
			return nil
		})
	})
	t.Logf("of %d cases that fail, Check finds %d", failing, caught)
	assert.Greater(t, caught, failing/4)
}
