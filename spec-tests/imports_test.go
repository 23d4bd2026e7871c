package spectests

import (
	"math"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
)

var textClass = el.WithImport("Text", el.Class{Members: names{"upper": strings.ToUpper, "BLANK": " "}})

func TestStaticImport(t *testing.T) {
	// The class may be named after its member.
	imports := el.WithStaticImport("Math.PI", "java.lang.Math.max", "Text.upper", "Text.BLANK", "Math.NONE", "Absent.x")
	wants{
		"${PI}": math.Pi, "${PI.intValue()}": int64(3), "${max(PI, 4)}": 4.0, "${upper('a') += BLANK}": "A ", "${(r -> PI * r)(2)}": 2 * math.Pi,
		"${E}": el.ErrPropertyNotFound, "${min(1, 2)}": el.ErrMethodNotFound, "${max}": el.ErrPropertyNotFound, "${PI()}": el.ErrMethodNotFound,
		"${max(1)}": el.ErrMethodNotFound, "${NONE}": el.ErrPropertyNotFound, "${x}": el.ErrUsage, "${x()}": el.ErrUsage,
	}.hold(t, nil, imports, textClass)
	wants{"${PI}": math.Pi, "${E}": nil}.hold(t, nil, imports, el.WithUnknownAsNull())
	wants{"${PI}": math.Pi, "${max(1, 2)}": el.ErrMethodNotFound}.hold(t, nil, imports, el.WithoutMethodCalls())
	assert.ErrorContains(t, of(el.Eval("${PI}", nil, imports, el.WithVersion(el.EL22))).err, "EL 3.0")
	for _, name := range []string{"", "PI", "Math.", ".PI", "a.b.c", "Math.*"} {
		of(el.Eval("", nil, el.WithStaticImport(name))).fails(t, el.ErrUsage, name)
	}
}

func TestAStaticImportComesLast(t *testing.T) {
	imports := el.WithStaticImport("Math.PI", "Math.max", "Integer.SIZE", "Long.SIZE")
	wants{"${(PI -> PI)(1)}": int64(1), "${PI = 3; PI}": int64(3), "${max = (a, b) -> a; max(1, 2)}": int64(1), "${SIZE}": int64(64)}.hold(t, nil, imports)
	wants{"${PI}": "variable"}.hold(t, names{"PI": "variable"}, imports)
	wants{"${PI}": "resolver"}.hold(t, nil, imports, el.WithResolver(constant("PI", "resolver")))
	wants{"${max('a')}": "A"}.hold(t, nil, imports, el.WithFunction("max", strings.ToUpper))
}

func TestStaticImportsOfAnExpressionAndOfItsContext(t *testing.T) {
	x := compile(t, "${upper(SIZE += BLANK += BYTES)}", el.WithStaticImport("Text.upper", "Integer.SIZE", "Integer.BYTES"))
	of(x.GetValue(el.NewContext(nil, textClass, el.WithStaticImport("Text.BLANK", "Long.SIZE")))).is(t, "64 4")
}

func TestToolsKnowStaticImports(t *testing.T) {
	imports := el.WithStaticImport("Math.PI", "Math.max", "Math.NONE")
	assert.Empty(t, el.Check("${max(PI, 1) > 2}", names{}, imports))
	for _, source := range []string{"${max(1)}", "${PI.nope}", "${NONE}", "${NONE()}"} {
		assert.Len(t, el.Check(source, names{}, imports), 1, source)
	}
	for typed, want := range map[string]string{"${P": "PI", "${max": "max"} {
		items := el.Complete(typed, len(typed), names{}, imports)
		require.NotEmpty(t, items, typed)
		assert.Equal(t, want, items[0].Text)
	}
}
