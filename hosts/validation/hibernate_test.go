package validation

import (
	"os"
	"strings"
	"testing"

	"github.com/ericlagergren/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/language"
)

type car struct {
	Plate string
	Price float64
}

func (c car) Describe(prefix string) string { return prefix + c.Plate }

// The setting of testdata/Answers.java.
var (
	violation = Violation{Value: car{"DD-AB-123", 98765.4321}, Attributes: map[string]any{
		"min": int32(5), "max": 10, "value": "9.5", "inclusive": true, "flag": false, "sizes": [...]int32{1, 2},
		"regexp": `\d{3}`, "sum": "${1+1}", "amount": decimal.New(123450, 2), "names": map[string]string{"k": "v"},
	}}
	config = Config{
		Locale: language.MustParse("it-IT"),
		Messages: mapBundle{
			"a": "A", "outer": "<{inner}>", "inner": "{min} to ${max}", "toLibrary": "{library}", "broken": "{", "flag": "bundled",
			"toStandard": "{javax.validation.constraints.Min.message}", "javax.validation.constraints.Null.message": "own text",
		},
		Contributed: mapBundle{"a": "hidden", "library": "L{a}", "plain": "P"},
	}
)

// Hibernate Validator 5.3 has no levels, and allows what BeanMethods does. Where it differs from the
// current interpolator, mostly by misplacing a "$" before a backslash, this package follows the current one.
func TestAgreesWithHibernate(t *testing.T) {
	data, err := os.ReadFile("testdata/hibernate.tsv")
	require.NoError(t, err)
	lines := strings.Split(strings.TrimSuffix(string(data), "\n"), "\n")[2:]
	unlikeOld := 0
	for _, line := range lines {
		fields := strings.Split(line, "\t")
		require.Len(t, fields, 6, line)
		c, got := config, ""
		for c.Level = None; c.Level <= BeanMethods; c.Level++ {
			got, _ = Interpolate(fields[0], violation, c)
			assert.Equal(t, fields[2+c.Level-None], got, "%s at %s", fields[0], c.Level)
		}
		if got != fields[1] {
			unlikeOld++
		}
	}
	assert.Len(t, lines, 482)
	assert.Equal(t, 15, unlikeOld)
}
