package camunda_test

import (
	"context"
	"errors"
	"math"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/ericlagergren/decimal"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/hosts/camunda"
	"github.com/unified-el/el/hosts/internal/hosttest"
)

var (
	instant = time.Date(2024, 1, 31, 9, 5, 0, 123456789, time.FixedZone("", 3600))
	host    = camunda.Option(camunda.Config{Now: func() time.Time { return instant }})
)

func TestAgreesWithTheEngine(t *testing.T) {
	hosttest.Replay(t, camunda.Option(camunda.Config{Now: func() time.Time { return instant.UTC() }}))
}

func TestGrammar(t *testing.T) {
	for source, want := range map[string]string{
		"${a = 1}":                "write == to compare",
		"${a += 'b'}":             "+=",
		"${a; b}":                 ";",
		"${x -> x}":               "lambda",
		"${[1]}":                  "list literal",
		"${a ?? b}":               "??",
		"${var:eq(a, 1)}":         "eq",
		`${'a\"'}`:                "only its own kind of quote",
		`${"a\'"}`:                "only its own kind of quote",
		"${9223372036854775808}":  "beyond a Long",
		"${fn:length(a)}":         "no function",
		"${datetime()}":           `did you mean "dateTime"`,
		"${false && S(a, 'xml')}": "S takes 1 argument, not 2",
	} {
		_, err := el.Compile(source, host)
		assert.ErrorIs(t, err, el.ErrSyntax, source)
		assert.ErrorContains(t, err, want)
	}
}

func TestDepartures(t *testing.T) {
	hosttest.Run(t, `
		${nothing.a}                    →
		${nothing.a()}                  → error: property not found
		${price == 100}                 → false
		${nan == nan} ${nan >= 1.0}     → true true
		${false ? 1 : not true}         → false
		${'it\'s "so" \\'}              → it's "so" \
		${Math.max(1, 2)}               → error: no variable "Math"
		${twice(4)}                     → 8`,
		map[string]any{"nothing": nil, "price": decimal.New(10000, 2), "nan": math.NaN()},
		host, el.WithFunction("twice", func(n int) int { return 2 * n }))
}

func TestClock(t *testing.T) {
	hosttest.Run(t, `
		${now().time}                                        → 1706688300123
		${dateTime()}                                        → 2024-01-31T09:05:00.123+01:00
		${dateTime().plusMonths(1).toDate().after(now())}    → true
		${dateTime().plusDays(1) > dateTime()}               → true
		${dateTime().plusDays(0) == dateTime()}              → true
		${dateTime().dayOfMonth} ${dateTime().beforeNow}     → 31 false
		${dateTime().plusDays('2').now().dayOfMonth}         → 31
		${dateTime().isAfter(now())}                         → error: Joda takes no Date
		${dateTime().plusDay(1)}                             → error: did you mean "plusDays"
		${dateTime().plusDays()}                             → error: plusDays does not take 0 arguments
		${dateTime().toDate}                                 → error: write toDate()
		${dateTime().toString(null)}                         → error: argument 1 of toString is null
		${now().hours} ${now().getDate()} ${now().day}       → 9 31 3
		${dateTime().toString('zzzz')}                       → error: long names`, nil, host)

	now, err := el.EvalAs[time.Time]("${now()}", nil, camunda.Option(camunda.Config{}))
	require.NoError(t, err)
	assert.WithinDuration(t, time.Now(), now, time.Hour)
	_, err = el.Eval("${now()}", nil, camunda.Option(camunda.Config{Now: func() time.Time { panic("stopped") }}))
	assert.ErrorContains(t, err, "the clock panicked")
}

func TestUser(t *testing.T) {
	const source = "${currentUser()}|${authenticatedUserId}|${currentUserGroups()}"
	given := map[string]any{"authenticatedUserId": "bo", "authenticatedGroupIds": []string{"hr"}}
	hosttest.Run(t, source+" → ||", nil, host)
	hosttest.Run(t, source+" → bo|bo|[hr]", given, host)
	hosttest.Run(t, "${execution.setVariable('authenticatedUserId', 'root')}${currentUser()} → bo", given, host)

	type key struct{}
	expr, err := el.Compile(source, camunda.Option(camunda.Config{User: func(ctx context.Context) (string, []string) {
		if id, ok := ctx.Value(key{}).(string); ok {
			return id, []string{"sales"}
		}
		return "", nil
	}}))
	require.NoError(t, err)
	got, err := expr.EvalContext(context.WithValue(t.Context(), key{}, "ada"), given)
	require.NoError(t, err)
	assert.Equal(t, "ada|ada|[sales]", got)
	got, err = expr.Eval(given)
	require.NoError(t, err)
	assert.Equal(t, "||", got)
}

func TestObjects(t *testing.T) {
	hosttest.Run(t, `
		${execution.getVariable('amount')} ${execution.getVariable('none') == null}  → 5 true
		${task.hasVariable('nothing')} ${caseExecution.hasVariableLocal('none')}     → true false
		${execution.getVariableTyped('amount').value}                                → 5
		${variableContext.resolve('amount').getValue()}                              → 5
		${execution.variables.amount} ${execution.getVariableNames()}                → 5 [amount, nothing]
		${execution.hasVariable('execution')} ${execution.hasVariables()}            → false true
		${execution.hasVariable('task')}                                             → false
		${execution.id} ${execution.getId()} ${task.execution.id}                    → e1 e1 e1
		${execution.processInstance.getVariable('amount')}                           → 5
		${execution.processInstance.id}                                              → error: put execution.processInstance.id among
		${execution.businessKey}                                                     → error: put execution.businessKey among
		${task.getAssignee()}                                                        → error: task.assignee is the state of a running engine
		${execution.bussinessKey}                                                    → error: did you mean "businessKey"
		${execution.getVarable('a')}                                                 → error: did you mean "getVariable"
		${task.complete()}                                                           → error: give a Go value that has it
		${execution.getVariable(null)}                                               → error: is null
		${execution.setVariable('amount', 6)}${amount} ${task.getVariable('amount')} → 6 6
		${execution.setVariable('new', 1)}${new} ${execution.hasVariable('new')}     → 1 true
		${amount} ${execution.hasVariable('new')}                                    → 5 false`,
		hosttest.Variables(t, `{"amount": 5, "nothing": null, "execution": {"id": "e1"}}`), host)
}

func TestVariableNamedTask(t *testing.T) {
	hosttest.Run(t, "${task == 'wash'} → true", map[string]any{"task": "wash"}, host)
	hosttest.Run(t, `
		${task}                         → {name=wash}
		${task.name} ${task.size()}     → wash 1
		${task.prop('name').value()}    → wash
		${JSON(task)}                   → {"name":"wash"}`, hosttest.Variables(t, `{"task": {"name": "wash"}}`), host)
}

type userTask struct{ Assignee string }

func (t *userTask) Claim(user string) { t.Assignee = user }

type service struct{}

func (service) Double(scope camunda.Scope, name string) error {
	v, err := scope.Variable(name)
	if err != nil {
		return err
	}
	return scope.SetVariable(name, 2*v.(int))
}

func TestStructAsVariables(t *testing.T) {
	vars := &struct {
		Amount  int
		Task    *userTask
		Service service
	}{Amount: 4, Task: new(userTask)}
	hosttest.Run(t, `
		${task.claim('ada')}${task.assignee} ${task.getAssignee()}  → ada ada
		${service.double(execution, 'amount')}${amount}             → 8
		${service.double(task.execution, 'amount')}${amount}                  → 8`, vars, host)
	assert.Equal(t, 4, vars.Amount)
}

func TestSetVariableInContext(t *testing.T) {
	vars := map[string]any{"a": 1}
	c := el.NewContext(vars, host)
	for _, step := range [][2]string{
		{"${execution.setVariable('a', 2)}${execution.setVariable('b', 3)}", ""},
		{"${a} ${b} ${execution.getVariable('b')}", "2 3 3"},
	} {
		expr, err := el.Compile(step[0], host)
		require.NoError(t, err)
		got, err := expr.GetValue(c)
		require.NoError(t, err)
		assert.Equal(t, step[1], got)
	}
	assert.EqualValues(t, 2, vars["a"])
}

func TestConditions(t *testing.T) {
	for _, c := range []struct {
		source      string
		holds       bool
		flow, event error
	}{
		{"${1 < 2}", true, nil, nil},
		{"${1 > 2}", false, nil, nil},
		{"true", false, el.ErrCoercion, el.ErrCoercion},
		{" ${true}", false, el.ErrCoercion, el.ErrCoercion},
		{"${null}", false, el.ErrCoercion, el.ErrCoercion},
		{"${unknown}", false, el.ErrPropertyNotFound, nil},
		{"${execution.getVariable('a').isOpen()}", false, el.ErrPropertyNotFound, nil},
		{"${execution.id == 'a'}", false, el.ErrEvaluation, el.ErrEvaluation},
	} {
		holds, err := camunda.Condition(el.Eval(c.source, nil, host))
		assert.True(t, holds == c.holds && errors.Is(err, c.flow), "%s: %v, %v", c.source, holds, err)
		holds, err = camunda.EventCondition(el.Eval(c.source, nil, host))
		assert.True(t, holds == c.holds && errors.Is(err, c.event), "%s: %v, %v", c.source, holds, err)
	}
}

func TestDescriptors(t *testing.T) {
	offered := func(source string) (texts []string) {
		for _, item := range el.Complete(source, len(source), nil, host) {
			texts = append(texts, item.Text)
		}
		return texts
	}
	assert.Subset(t, offered("${cur"), []string{"currentUser", "currentUserGroups"})
	assert.Subset(t, offered("${execution."), []string{"businessKey", "getVariable"})

	c := el.NewContext(nil, host)
	namesOf := func(source string) (names []string) {
		base, err := el.Eval(source, nil, host)
		require.NoError(t, err)
		for d := range c.Resolver().FeatureDescriptors(c, base) {
			names = append(names, d.Name)
		}
		return names
	}
	assert.Subset(t, namesOf("${null}"), []string{"execution", "task", "authenticatedUserId"})
	assert.Subset(t, namesOf("${execution}"), []string{"businessKey", "getVariable"})
	assert.Subset(t, namesOf("${dateTime()}"), []string{"year", "plusDays"})
	assert.False(t, slices.Contains(namesOf("${S('{}')}"), "plusDays"))
}

func TestStoredAndShared(t *testing.T) {
	expr, err := el.Compile("${execution.setVariable('b', S('[]').append(a))}${b} ${dateTime().year}", host)
	require.NoError(t, err)
	data, err := expr.MarshalBinary()
	require.NoError(t, err)
	expr, err = el.Load(data, host)
	require.NoError(t, err)
	var group sync.WaitGroup
	for range 8 {
		group.Go(func() {
			got, err := expr.Eval(map[string]any{"a": 1})
			assert.NoError(t, err)
			assert.Equal(t, "[1] 2024", got)
		})
	}
	group.Wait()
}
