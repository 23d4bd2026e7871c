package hosts_test

import (
	"fmt"
	"math"
	"os/exec"
	"testing"

	"github.com/ericlagergren/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/hosts/camunda"
	"github.com/unified-el/el/hosts/flowable"
	"github.com/unified-el/el/hosts/oozie"
	"github.com/unified-el/el/hosts/validation"
)

const module = "github.com/unified-el/el"

func dependencies(t *testing.T, packages ...string) string {
	list := exec.Command("go", append([]string{"list", "-deps"}, packages...)...)
	list.Dir = ".."
	output, err := list.Output()
	require.NoError(t, err)
	return string(output)
}

func TestLibraryImportsNoHost(t *testing.T) {
	library := dependencies(t, ".", "./ast", "./bundle", "./coercion", "./eval", "./gen", "./resolvers", "./visitor")
	hosts := dependencies(t, "./hosts/...")
	for _, name := range []string{module + "/hosts", module + "/internal/oozie", "antchfx/xpath", "ohler55/ojg", "encoding/xml", "time/tzdata"} {
		assert.Contains(t, hosts, name)
		assert.NotContains(t, library, name)
	}
}

func TestOnlyCamundaImportsThePathLibraries(t *testing.T) {
	others := dependencies(t, "./hosts/flowable", "./hosts/oozie", "./hosts/validation")
	assert.NotContains(t, others, "antchfx/xpath")
	assert.NotContains(t, others, "ohler55/ojg")
}

// Trees and links are cached, so each source runs without a host both before and after it runs under each.
func TestHostChangesNothingWithoutItsOption(t *testing.T) {
	hosts := []el.Option{
		camunda.Option(camunda.Config{}), flowable.Option(flowable.Config{}), oozie.Option(oozie.Config{}),
		validation.Option(validation.Config{}), validation.Option(validation.Config{Level: validation.None}),
	}
	vars := map[string]any{
		"a": "b", "b": 1, "nothing": nil, "nan": math.NaN(), "price": decimal.New(10000, 2),
		"padded": " x ", "items": []any{1, 2}, "doc": map[string]any{"k": "v"},
	}
	own := el.WithFunction("var:get", func(x any) any { return x })
	outcome := func(source string, options ...el.Option) string {
		v, err := el.Eval(source, vars, options...)
		if err != nil {
			return "error"
		}
		return fmt.Sprintf("<%v>", v)
	}
	for source, want := range map[string]string{
		"${nothing.f()}": "<<nil>>", "${nan == nan}": "<false>", "${price == 100}": "<false>", " ${b} ": "< 1 >",
		"${false ? 1 : not true}": "<false>", `${'\"'}`: `<">`, "${x = 2}": "<2>", "${padded}": "< x >", "${a.length()}": "<1>",
		"${fn:length(a)}": "<1>", "${Math.abs(-1)}": "<1>", "${items[-1]}": "<<nil>>", "${var:get(missing)}": "error",
		"${var:eq(b, 1)}": "error", "${dateTime().year > 0}": "error", "${concat(a, a)}": "error", "${KB}": "error",
		"${execution.hasVariable('a')}": "error", "${doc.prop('k')}": "error", "${doc.path('k')}": "error", "${formatter.format('x')}": "error",
	} {
		assert.Equal(t, want, outcome(source, own), source)
		differs := false
		for _, host := range hosts[:len(hosts)-1] {
			differs = outcome(source, own, host) != want || differs
			assert.Equal(t, want, outcome(source, own), source)
		}
		assert.True(t, differs, "no host changes %s", source)
		outcome(source, own, hosts[len(hosts)-1])
		assert.Equal(t, want, outcome(source, own), source)
	}
}
