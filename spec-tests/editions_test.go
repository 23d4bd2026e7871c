package spectests

import (
	"math"
	"reflect"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
)

func TestEditionsRefuseLaterSyntax(t *testing.T) {
	for since, sources := range map[el.Version][]string{
		el.EL22: {"${a.b()}", "${a['b'](1)}", "${a.b(1).c}", "text #{a[b.c()]}"},
		el.EL30: {
			"${a += b}", "${a = 1}", "${a; b}", "${x -> x}", "${() -> 1}", "${(x, y) -> x}", "${[1]}", "${[]}", "${{1}}", "${{}}", "${{1: 2}}",
			"${fn:trim(a)(b)}", "${fn:length([1])}",
		},
		el.EL61: {"${a ?? b}", "${a ?: b}", "${a[b ?? c]}"},
	} {
		for _, source := range sources {
			for _, version := range editions {
				_, err := el.Compile(source, el.WithVersion(version))
				if version >= since {
					assert.NoError(t, err, "%s in %v", source, version)
					continue
				}
				assert.ErrorIs(t, err, el.ErrSyntax, "%s in %v", source, version)
				assert.ErrorContains(t, err, "needs EL "+since.String(), "%s in %v", source, version)
			}
		}
	}
}

// These parse in earlier editions, and so can only be refused when they run.
func TestEditionsRefuseLaterMeanings(t *testing.T) {
	vars := names{"list": []int{1, 2}}
	for _, c := range []struct {
		source        string
		before, since el.Version
		want          any
	}{
		{"${Integer.MAX_VALUE}", el.EL22, el.EL30, int64(math.MaxInt32)},
		{"${Math.max(1.5, 2.5)}", el.EL22, el.EL30, 2.5},
		{"${list.stream().count()}", el.EL22, el.EL30, int64(2)},
		{"${list.length}", el.EL30, el.EL61, int64(2)},
	} {
		of(el.Eval(c.source, vars, el.WithVersion(c.since))).is(t, c.want, c.source)
		_, err := el.Eval(c.source, vars, el.WithVersion(c.before))
		assert.ErrorContains(t, err, "EL "+c.since.String(), c.source)
	}
}

func TestAnOptionalIsEmptyFromEL61(t *testing.T) {
	const none, some = "${empty [].stream().findFirst()}", "${empty [''].stream().findFirst()}"
	wants{none: true, some: false, "${not empty [].stream().max() ? 1 : 2}": int64(2)}.hold(t, nil)
	wants{none: false, some: false}.hold(t, nil, el.WithVersion(el.EL30))
}

func TestEditionOfAMethodExpression(t *testing.T) {
	c := el.NewContext(names{"a": &account{}}, el.WithVersion(el.EL21))
	_, err := factory.CreateMethodExpression(c, "${a.deposit(1)}", nil, nil)
	assert.ErrorContains(t, err, "needs EL 2.2")

	m, err := factory.CreateMethodExpression(c, "${a.deposit}", intType, []reflect.Type{intType})
	require.NoError(t, err)
	of(m.Invoke(c, 3)).is(t, 3)
}

func TestExpressionKeepsItsEdition(t *testing.T) {
	old, boxed := el.WithVersion(el.EL21), el.WithExpectedType(reflect.TypeFor[*bool]())
	of(compile(t, "${null}", old, boxed).GetValue(el.NewContext(nil))).is(t, new(false))
	of(compile(t, "${null}", boxed).GetValue(el.NewContext(nil, old))).is(t, nil)
}
