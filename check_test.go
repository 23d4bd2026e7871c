package el_test

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/resolvers"
)

func checkVars() map[string]any {
	vars := goValues()
	vars["order"], vars["name"], vars["flag"], vars["data"], vars["unknown"] = newOrder(), "Ada", true, map[string]any{"a": 1}, nil
	vars["level"] = Level(1)
	return vars
}

type Level uint

func (Level) String() string { return "HIGH" }

var clampOption = el.WithFunction("clamp", func(n, most int) int { return min(n, most) })

func TestCheckFindsWhatEvaluatingDoes(t *testing.T) {
	for source, want := range map[string][2]string{
		"order.totl":                               {"totl", `"total"`},
		"ordr.total":                               {"ordr", `"order"`},
		"order.customer['nme']":                    {"'nme'", `"name"`},
		"order.items[0].prise":                     {"prise", `"price"`},
		"flag ? order.totl : 0":                    {"totl", `"total"`},
		"flag && order.placed > 1":                 {"order.placed", ""},
		"order.hasTag()":                           {"hasTag", ""},
		"order.hasTg('x')":                         {"hasTg", `"hasTag"`},
		"order.getTotal().x":                       {"x", ""},
		"order.placed * 2":                         {"order.placed", ""},
		"-order.tags":                              {"order.tags", ""},
		"order.total && flag":                      {"order.total", ""},
		"order.items.size":                         {"size", "size()"},
		"name.lenght()":                            {"lenght", `"length"`},
		"name.substring()":                         {"substring", ""},
		"name.trim().size()":                       {"size", ""},
		"'a' + 1":                                  {"'a'", "+="},
		"clamp(1)":                                 {"clamp", ""},
		"clamp(order.tags, 1)":                     {"order.tags", ""},
		"nope(1)":                                  {"nope", ""},
		"Math.mx(1, 2)":                            {"mx", `"max"`},
		"structs.a.agee":                           {"agee", `"age"`},
		"order.total = 1":                          {"total", ""},
		"order.items.get(0).nme":                   {"nme", `"name"`},
		"order.items.forEach(i -> i.nme)":          {"nme", `"name"`},
		"seq.stream().map(n -> n.nope).count()":    {"nope", ""},
		"seq.stream().anyMatch(n -> true) && flag": {"seq.stream().anyMatch(n -> true)", ""},
		"1 = 2":                       {"1", "=="},
		"order.items.stream().sum(1)": {"sum", ""},
		"order.items.stream().filter(i -> i.price > 1).map(i -> i.name).map(s -> s.lenght()).sum()": {"lenght", `"length"`},
	} {
		source = "${" + source + "}"
		findings := el.Check(source, checkVars(), clampOption)
		if !assert.Len(t, findings, 1, source) {
			continue
		}
		assert.Equal(t, want[0], source[findings[0].Start:findings[0].End], source)
		assert.Contains(t, findings[0].Hint, want[1], source)
		x, err := el.Compile(source, clampOption)
		if err == nil {
			_, err = x.GetValue(el.NewContext(checkVars()))
		}
		assert.ErrorIs(t, err, findings[0].Kind, source)
	}
}

func TestCheckPassesWhatMayWork(t *testing.T) {
	for _, source := range []string{
		"data.a.b.c * 2", "unknown.a.b(1)", "r.any.anything", "r.limit * 2", "name * 2", "r.status == 'PAID'", "when > '2026-01-01T00:00:00Z'",
		"order.getTotal() + order.Total", "r.codes.first", "r.codes.length", "list['0'] + 1", "name.blank", "false && nope", "x = 1; x + 1",
		"name = order; name.total", "(order -> order.x)(data)", "f = n -> f(n); 1", "r.sum(list)", "huge.bitLength()", "price.scale()",
		"seq.stream().count()", "Math.PI * Long('2')", "order.items[9] == 1", "v1 < v2", "r.setId(1)", "whole.x", "level.name()", "(nilRecord.id ?? 'none') == 'none'", "r.created.length()",
	} {
		assert.Empty(t, el.Check("${"+source+"}", checkVars(), clampOption), source)
	}
}

func TestCheckTakesTypesAndOptions(t *testing.T) {
	for _, vars := range []any{Order{}, (*Order)(nil), reflect.TypeFor[Order](), map[string]reflect.Type{"customer": reflect.TypeFor[*Customer]()}} {
		assert.Empty(t, el.Check("${customer.name}", vars))
		assert.Len(t, el.Check("${customer.nme} ${custom}", vars), 2)
	}
	vars := checkVars()
	assert.Empty(t, el.Check("${nope.a} ${order.totl}", vars, el.WithResolver(resolvers.Base{})))
	assert.Empty(t, el.Check("${nope.a}", vars, el.WithUnknownAsNull()))
	mapper := el.NewVariableMapper()
	mapper.SetVariable("order", compile(t, "${data}"))
	assert.Empty(t, el.Check("${order.totl}", vars, el.WithVariableMapper(mapper)))
	assert.ErrorIs(t, el.Check("${order.total}", vars, el.WithoutMethodCalls())[0], el.ErrPropertyNotFound)
	assert.ErrorIs(t, el.Check("${name.trim()}", vars, el.WithVersion(el.EL21))[0], el.ErrSyntax)
	assert.ErrorIs(t, el.Check("${1}", 7)[0], el.ErrUsage)
	assert.Len(t, el.Check(strings.Repeat("${nope}", 500), nil), 100)
}

func TestUses(t *testing.T) {
	for source, want := range map[string]string{
		"text":                            "",
		"${a.b['c d'][i].e}":              "variable a, path a.b['c d'][].e, variable i",
		"${a['b'].c(x).d}":                "variable a, path a.b, method c, variable x",
		"${a[m](1)}":                      "variable a, variable m",
		"${fn:length(a) + f(b)}":          "function fn:length, variable a, function f, variable b",
		"${(x -> x.y + z + x(1))(x)}":     "variable z, variable x",
		"${Math.max(Math.PI, Other.max)}": "function Math.max, variable Other, path Other.max",
	} {
		tree, err := el.Parse(source)
		require.NoError(t, err)
		var got []string
		for _, use := range el.Uses(tree) {
			got = append(got, fmt.Sprint(use.Kind, " ", use.Name))
		}
		assert.Equal(t, want, strings.Join(got, ", "))
	}
	assert.Empty(t, el.Uses(nil))
}
