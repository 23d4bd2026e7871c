package flowable_test

import (
	"context"
	"errors"
	"math"
	"testing"
	"time"

	"github.com/ericlagergren/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/hosts/flowable"
	"github.com/unified-el/el/hosts/internal/hosttest"
)

var (
	instant = time.Date(2024, 1, 31, 0, 5, 0, 0, time.FixedZone("", 3600))
	host    = in(flowable.AnyModel)
)

func in(model flowable.Model) el.Option {
	return flowable.Option(flowable.Config{Model: model, Now: func() time.Time { return instant }})
}

func TestAgreesWithTheEngine(t *testing.T) {
	hosttest.Replay(t, flowable.Option(flowable.Config{Now: func() time.Time { return instant.UTC() }}))
}

func TestGrammar(t *testing.T) {
	for source, want := range map[string]string{
		"${a = 1}":             "write == to compare",
		"${a += 'b'}":          "+=",
		"${[1]}":               "list literal",
		"${(f -> f(1))(g)}":    `no function "f"`,
		"${c ? a : not b}":     "reads not as a name",
		"${c ? 1 :empty(b)}":   "reads empty as a name",
		"${var:equal(a, 1)}":   `did you mean "var:equals"`,
		"${var:eq(a)}":         "var:eq takes 2 arguments, not 1",
		"${var:contains()}":    "at least 1 argument",
		"${var:get(a, b, c)}":  "var:get takes 1 argument, not 3",
		"${fn:length(a)}":      "no function",
		"${date:addDate(a,1)}": "4 arguments",
	} {
		_, err := el.Compile(source, host)
		assert.ErrorIs(t, err, el.ErrSyntax, source)
		assert.ErrorContains(t, err, want)
	}
	hosttest.Run(t, `
		${false ? 1 : (not true)} ${false ? 1 : !true} ${true ? 1 : nothing}    → false false 1
		${(x -> y -> x + y)(1)(2)} ${list.stream().filter(x -> x > 1).toList()} → 3 [2]
		${nothing.a()}                                                          →
		${price == 100}                                                         → true
		${Math.max(1, 2)}                                                       → error: no variable "Math"`,
		map[string]any{"nothing": nil, "list": []int{1, 2}, "price": decimal.New(10000, 2)}, host)
}

func TestStreamAsCondition(t *testing.T) {
	vars := map[string]any{"prices": []int{5, 120}}
	condition, err := el.CompileCondition("${prices.stream().dropWhile(x -> x < 10).anyMatch(x -> x > 100)}", vars, host)
	require.NoError(t, err)
	holds, err := condition.Test(vars)
	require.NoError(t, err)
	assert.True(t, holds)
	hosttest.Run(t, `
		${prices.stream().takeWhile(5).count()}       → error: must be a lambda
		${prices.stream().takeWhile(x -> x).count()}  → error: needs a Boolean
		${prices.stream().anyMatch(null)}             → error: anyMatch
		${prices.stream().fliter(x -> true)}          → error: did you mean "filter"`, vars, host)
}

func TestCells(t *testing.T) {
	vars := map[string]any{"name": "Ada", "born": time.Date(1815, 12, 10, 0, 0, 0, 0, time.UTC)}
	for _, c := range []struct {
		source string
		want   any
	}{
		{flowable.InputEntry(" - ", "name", "string"), true},
		{flowable.InputEntry("", "missing", "string"), true},
		{flowable.InputEntry(`"Bo"`, "name", "string"), false},
		{flowable.InputEntry(".startsWith('A')", "name", "string"), true},
		{flowable.InputEntry("\n< fn_date('1900-01-01')", "born", "date"), true},
		{flowable.InputEntry("${collection:anyOf('Ada, Bo', name)}", "name", "collection"), true},
		{flowable.OutputEntry("name.length()"), int32(3)},
		{flowable.OutputEntry("Dear ${name}"), "Dear Ada"},
		{flowable.OutputEntry(" "), nil},
	} {
		got, err := el.Eval(c.source, vars, in(flowable.DMN))
		require.NoError(t, err)
		assert.EqualValues(t, c.want, got, c.source)
	}
}

func TestModels(t *testing.T) {
	all := []flowable.Model{flowable.AnyModel, flowable.BPMN, flowable.CMMN, flowable.DMN, flowable.Activiti}
	// A letter for each model that has the name, in the order above.
	for source, want := range map[string]string{
		"${var:empty(a)}":                "*BC-A",
		"${date:format(1)}":              "*B--A",
		"${date:now()}":                  "*--D-",
		"${collection:allOf(1, 1)}":      "*--D-",
		"${cmmn:isStageCompletable(a)}":  "*-C--",
		"${now()} ${list(1, 2)}":         "----A",
		"${true ? 1 : not(a)}":           "----A",
		"${execution.hasVariable('a')}":  "*B--A",
		"${caseInstance.getVariable(1)}": "*-C--",
		"${authenticatedUserId}":         "*BCDA",
	} {
		got := []byte("*BCDA")
		for i, model := range all {
			if _, err := el.Eval(source, map[string]any{"a": map[string]any{"stage": true, "completable": true}}, in(model)); err != nil {
				got[i] = '-'
			}
		}
		assert.Equal(t, want, string(got), source)
	}
	hosttest.Run(t, "${date:now()} → error: only in DMN", nil, in(flowable.BPMN))
	hosttest.Run(t, "${list(1, null)} → error: null", nil, in(flowable.Activiti))
	_, err := el.Compile("a", in(99))
	assert.ErrorIs(t, err, el.ErrUsage)
}

func TestVariableFunctions(t *testing.T) {
	hosttest.Run(t, `
		${var:get(n)} ${vars:get('n')} ${variables:get(m.name)} ${var:get(none) == null} → 5 5 5 true
		${var:getOrDefault(none, 1)} ${var:getOrDefault(nothing, 2)} ${var:getOrDefault(n, 3)} → 1 2 5
		${var:exists(n)} ${var:exist(nothing)} ${var:exists(execution)}                  → true false false
		${var:empty(none)} ${var:isEmpty(blank)} ${var:empty(noItems)} ${var:empty(noKeys)} → true true true false
		${var:notEmpty(s)} ${var:isNotEmpty(none)}                                       → true false
		${var:eq(n, 5)} ${var:eq(n, 5.9)} ${var:eq(n, '5')} ${var:equals(none, null)}    → true true false true
		${var:eq(small, 4294967297)} ${var:eq(f, 0.1)} ${var:eq(price, 5)} ${var:eq(nan, nan)} → true true false false
		${var:ne(n, 6)} ${var:notEquals(n, 5)} ${var:ne(none, 1)} ${var:ne(s, null)}     → true false false true
		${var:lt(n, 5.9)} ${var:lte(n, 5)} ${var:gt(n, 4)} ${var:gte(n, 6)}              → false true true false
		${var:lessThan(none, 1)} ${var:gt(n, null)} ${var:gte(list, 1)} ${var:gte(nan, 1)} → false false false false
		${var:lowerThan(s, 'x')} ${var:greaterThan(day, date:now())}                     → true true
		${var:gt(price, 1)}                                                              → error: cannot order
		${var:gt(s, 1)}                                                                  → error: cannot order
		${var:contains(s, 'he', 'lo')} ${var:contains(s, 'he', 'x')} ${var:containsAny(s, null, 'x', 'lo')} → true false true
		${var:contains(list, 1, 'b', 2.5, null)} ${var:contains(list, '1')} ${var:containsAny(list, 9, 1.5)} → true false true
		${var:contains(none, 1)} ${var:contains(m, 'name')} ${var:contains(list)} ${var:containsAny(list)} → false false true false
		${var:contains(s, 1)}                                                            → error: only a String
		${var:base64(s)} ${var:base64(bytes)} ${var:base64(none) == null}                → aGVsbG8= AQI= true
		${var:base64(n)}                                                                 → error: bytes or a String
		${var:get(null)}                                                                 → error: is null
		${var:get(execution, 'n')} ${var:eq(variableContainer, 'n', 5)}                  → 5 true
		${var:get(n, 'n')}                                                               → error: takes 1 argument
		${execution.setVariable('z', 1)}${var:get(z)}                                    → 1`,
		map[string]any{
			"n": 5, "small": int32(1), "f": float32(0.1), "nan": math.NaN(), "price": decimal.New(5, 0), "s": "hello", "blank": "", "nothing": nil,
			"list": []any{1, "b", 2.5, nil}, "noItems": []any{}, "noKeys": map[string]any{}, "m": map[string]any{"name": "n"},
			"bytes": []byte{1, 2}, "day": instant,
		}, host)
}

func TestDates(t *testing.T) {
	hosttest.Run(t, `
		${date:format(day)} ${date:format(day.plusMillis(50))} ${date:format(5)} → 2024-01-30T23:05:00Z 2024-01-30T23:05:00.050Z 5
		${date:now()} ${fn_now()}                                  → 2024-01-31T00:00:00+01:00 2024-01-31T00:00:00+01:00
		${date:toDate('2024-2-9')} ${fn_date(day) == day}          → 2024-02-09T00:00:00+01:00 true
		${date:addDate(day, 0, 1, 1)}                              → 2024-03-01T00:00:00+01:00
		${date:addDate('2024-02-29', '1', 1.0, 0)}                 → 2025-03-28T00:00:00+01:00
		${date:subtractDate(null, 1, 2, 3)}                        → 2022-11-27T00:00:00+01:00
		${date:addDate(0, 0, 0, 1)}                                → 1970-01-02T00:00:00+01:00
		${date:toDate('2023-02-29')}                               → error: from 1 to 28
		${date:toDate('2024-01-31T10:00')}                         → error: not a date
		${date:toDate(null)}                                       → error: not a date
		${date:format(null)}                                       → error: null
		${date:addDate(day, 1.5, 0, 0)}                            → error: not a whole number
		${date:addDate(day, 2000000000, 0, 0)}                     → error: year must be
		${date:addDate(true, 0, 0, 0)}                             → error: not a date`, map[string]any{"day": instant.UTC()}, host)
}

func TestCollections(t *testing.T) {
	vars := hosttest.Variables(t, `{"words": ["a", "b,c", "d"], "some": ["a", "x"], "ints": [1, 2], "halves": [1.5, 2.0], "flags": [true], "none": []}`)
	vars["days"] = []time.Time{instant.Add(-5 * time.Minute)}
	hosttest.Run(t, `
		${collection:allOf(words, 'a, d')} ${collection:contains(words, some)} ${collection:allOf(words, none)} → true false true
		${collection:anyOf(words, some)} ${collection:containsAny(words, 'x,y')}          → true false
		${collection:noneOf(words, 'x')} ${collection:notContains(words, some)}           → true false
		${collection:notAllOf(words, some)} ${collection:notContainsAny(words, 'a')}      → true false
		${collection:allOf(words, '"a", "b,c"')} ${collection:allOf(words, '[a,d,]')} ${collection:allOf(words, '"a"')} → true true true
		${collection:allOf(ints, '1,2')} ${collection:allOf(ints, 2)} ${collection:anyOf(ints, 'x,1.0')} → true true false
		${collection:allOf(halves, 2)} ${collection:allOf(flags, 'TRUE')} ${collection:allOf(days, '2024-01-31')} → true true true
		${collection:allOf('1, 2, 3', 2)} ${collection:allOf('1,2', ints)} ${collection:anyOf('a,b', 'b,c')} → true true true
		${collection:allOf('a', 'a')} ${collection:allOf(5, '5')} ${collection:anyOf(none, 1)} → true true false
		${collection:allOf(null, 1)}  → error: null
		${collection:noneOf(1, null)} → error: null`, vars, host)
}

func TestJSONNodes(t *testing.T) {
	hosttest.Run(t, `
		${j.a.b[0]} ${j.a.b[-1]} ${j.a.b[-9] == null} ${j.x == null}                    → 1 2.5 true true
		${j.path('a').path('b').get(1).asDouble()} ${j.get('s').asText()} ${j.a.b.size()} → 2.5 12 2
		${j.path('x').path(0).asText()}|${j.path('x').isMissingNode()}|${j.path('x').size()} → |true|0
		${j.path('z').asText()} ${j.path('z').isNull()} ${j.path('z').asText('-')}      → null true -
		${j.has('z')} ${j.hasNonNull('z')} ${j.a.b.has(2)} ${j.s.has('a')}              → true false false false
		${j.s.asInt()} ${j.s.intValue()} ${j.a.b[1].asLong()} ${j.t.asInt()} ${j.a.asInt(7)} → 12 0 2 1 7
		${j.t.asBoolean()} ${j.s.asBoolean(true)} ${j.a.b[0].asBoolean()} ${j.s.booleanValue()} → true true true false
		${j.s.textValue()} ${j.t.textValue() == null} ${j.a.asText()}|                  → 12 true |
		${j.isObject()} ${j.a.b.isArray()} ${j.s.isTextual()} ${j.s.isNumber()}         → true true true false
		${j.at('/a/b/0')} ${j.at('/k~1l')} ${j.at('/a/c').isMissingNode()} ${j.a.fieldNames()} → 1 3 true [b]
		${j.at('a')}                                                                    → error: begins with /`,
		hosttest.Variables(t, `{"j": {"a": {"b": [1, 2.5]}, "s": "12", "t": true, "z": null, "k/l": 3}}`), host)
}

func TestCase(t *testing.T) {
	hosttest.Run(t, `
		${planItemInstances.count()} ${planItemInstances.active().definitionIds}              → 5 [stage, review, inner]
		${planItemInstances.definitionId('review', 'x').completed().exists()}                 → true
		${planItemInstances.name('Sign').getList()[0].id} ${planItemInstances.failed().exists()} → 5 false
		${planItemInstances.onlyTerminal().count()} ${planItemInstances.onlyNonTerminal().count()} → 1 4
		${planItemInstances.currentStage().count()} ${planItemInstances.waitingForRepetition().definitionNames} → 4 [Sign]
		${planItemInstances.filter(p -> p.id > 3).count()}                                    → 2
		${cmmn:isPlanItemCompleted()} ${cmmn:isPlanItemCompleted(planItemInstances.list[0])}  → true false
		${cmmn:isStageCompletable()} ${cmmn:isStageCompletable(caseInstance)}                 → true false
		${cmmn:isStageCompletable(planItemInstances.list[3])}                                 → error: completable
		${planItemInstance.id} ${caseInstance.getVariable('n')}                               → 2 1`,
		hosttest.Variables(t, `{"n": 1, "caseInstance": {"completable": false},
			"planItemInstance": {"id": "2", "planItemDefinitionId": "review", "stageInstanceId": "1"},
			"planItemInstances": [
				{"id": "1", "planItemDefinitionId": "stage", "state": "active", "stage": true, "completable": true},
				{"id": "2", "planItemDefinitionId": "review", "state": "active", "stageInstanceId": "1"},
				{"id": "3", "planItemDefinitionId": "review", "state": "completed", "stageInstanceId": "1"},
				{"id": "4", "planItemDefinitionId": "inner", "state": "active", "stageInstanceId": "1", "stage": true},
				{"id": "5", "name": "Sign", "state": "wait_repetition", "stageInstanceId": "4"}]}`), host)
	hosttest.Run(t, `
		${planItemInstances.count()}                → error: put planItemInstances among the variables
		${cmmn:isStageCompletable()}                → error: put planItemInstance among the variables
		${cmmn:isPlanItemCompleted(caseInstance)}   → error: put caseInstance among the variables`, nil, host)
}

func TestConfig(t *testing.T) {
	hosttest.Run(t, `
		${authenticatedUserId} ${currentTenantId == null} → bo true
		${task:get('1')}                                  → error: Config.Task`, map[string]any{"authenticatedUserId": "bo"}, host)
	down := errors.New("down")
	engine := flowable.Option(flowable.Config{
		User:   func(context.Context) string { return "ada" },
		Tenant: func(context.Context) string { return "acme" },
		Task: func(_ context.Context, id string) (any, error) {
			if id != "1" {
				return nil, down
			}
			return map[string]any{"assignee": "cy"}, nil
		},
	})
	hosttest.Run(t, "${authenticatedUserId} ${currentTenantId} ${task:get(1).assignee} → ada acme cy", map[string]any{"authenticatedUserId": "bo"}, engine)
	_, err := el.Eval("${task:get('2')}", nil, engine)
	require.ErrorIs(t, err, down)
}

func TestConditions(t *testing.T) {
	// The verdicts of Condition, Sentry and Rule: true, false or an error.
	for source, want := range map[string]string{
		"\n  ${1 < 2}\n": "ttt", "${false}": "fff", "TRUE": "eft", "${'no'}": "eff", "${null}": "efe", "${1}": "efe", "${unknown}": "eee",
	} {
		got := ""
		for _, judge := range []func(any, error) (bool, error){flowable.Condition, flowable.Sentry, flowable.Rule} {
			switch holds, err := judge(el.Eval(source, nil, host)); {
			case err != nil:
				got += "e"
			case holds:
				got += "t"
			default:
				got += "f"
			}
		}
		assert.Equal(t, want, got, source)
	}
}

func TestTrimming(t *testing.T) {
	for source, want := range map[string]string{" a ${' b '} c ": "a  b  c", " \n": "", " a ": "a", "${1} ${2}": "1 2"} {
		got, err := el.Eval(source, nil, host)
		require.NoError(t, err)
		assert.Equal(t, want, got)
	}
}
