package el_test

import (
	"context"
	"encoding/json"
	"reflect"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
)

type explainedUser struct {
	Name   string
	Secret string `el:"-"`
	calls  *int
}

func (u explainedUser) String() string { return "user " + u.Name }
func (u explainedUser) Next() int      { *u.calls++; return *u.calls }

func explainedVars() map[string]any {
	return map[string]any{
		"total": 80, "qty": 3, "tier": "gold", "tags": []string{"a", "b"}, "nums": []int{1, 2, 3, 4, 5, 6, 7, 8, 9},
		"order": map[string]any{"customer": nil}, "user": explainedUser{"Ada", "hunter2", new(int)},
	}
}

func TestExplainShowsEachPart(t *testing.T) {
	for source, want := range map[string]string{
		"${total > 100 && tier == 'gold'}": `
total > 100 && tier == 'gold' → false
├─ total > 100 → false
│  └─ total → 80
└─ tier == 'gold' (skipped)`,
		"${qty > 1 && (total > 100 || !tags.contains(tier))}": `
qty > 1 && (total > 100 || !tags.contains(tier)) → true
├─ qty > 1 → true
│  └─ qty → 3
└─ total > 100 || !tags.contains(tier) → true
   ├─ total > 100 → false
   │  └─ total → 80
   └─ !tags.contains(tier) → true
      └─ tags.contains(tier) → false
         ├─ tags → [a, b]
         └─ tier → 'gold'`,
		"${(total + 1) * qty + 2 - qty}": `
(total + 1) * qty + 2 - qty → 242
├─ (total + 1) * qty → 243
│  ├─ total + 1 → 81
│  │  └─ total → 80
│  └─ qty → 3
└─ qty → 3`,
		"${order.customer.address.city}": `
order.customer.address.city → null
└─ order.customer → null`,
		"${qty > 5 ? tier : user.name}": `
qty > 5 ? tier : user.name → 'Ada'
├─ qty > 5 → false
│  └─ qty → 3
├─ tier (skipped)
└─ user.name → 'Ada'`,
		"${nums.stream().anyMatch(n -> n > 7).get()}": `
nums.stream().anyMatch(n -> n > 7).get() → true
└─ nums.stream().anyMatch(n -> n > 7) → Optional[true]
   ├─ nums → [1, 2, 3, 4, 5, 6, 7, 8, 9]
   ├─ n > 7 → false
   │  └─ n → 1
   ├─ n > 7 → false
   │  └─ n → 2
   ├─ n > 7 → false
   │  └─ n → 3
   ├─ n > 7 → false
   │  └─ n → 4
   ├─ … 3 more calls
   └─ n > 7 → true
      └─ n → 8`,
		"Hi ${user}, ${Math.max(qty,\n  1)}": `
Hi ${user}, ${Math.max(qty, 1)} → 'Hi user Ada, 3'
├─ user → user Ada
└─ Math.max(qty, 1) → 3
   └─ qty → 3`,
		"${x = qty; x + 1}": `
x = qty; x + 1 → 4
├─ x = qty → 3
│  └─ qty → 3
└─ x + 1 → 4
   └─ x → 3`,
		"${qty > 1 && user.secret.length() > 0 && total > 1}": `
qty > 1 && user.secret.length() > 0 && total > 1 failed
├─ qty > 1 → true
│  └─ qty → 3
├─ user.secret.length() > 0 failed
│  └─ user.secret.length() failed
│     └─ user.secret failed: a value of type el_test.explainedUser has no property "secret"
└─ total > 1 (skipped)`,
		"${1}": "\n${1} → 1",
	} {
		x := compile(t, source)
		why, err := x.Explain(explainedVars())
		assert.Equal(t, want[1:], why.String())
		result, failure := x.Eval(explainedVars())
		assert.Equal(t, result, why.Result())
		assert.Equal(t, failure, err)
	}
}

func TestExplainMarshals(t *testing.T) {
	why, err := compile(t, "${qty > 5 && tier}").Explain(explainedVars())
	require.NoError(t, err)
	data, err := json.Marshal(why)
	require.NoError(t, err)
	assert.JSONEq(t, `{"text": "qty > 5 && tier", "start": 2, "end": 17, "value": "false", "type": "Boolean", "parts": [
		{"text": "qty > 5", "start": 2, "end": 9, "value": "false", "type": "Boolean", "parts": [
			{"text": "qty", "start": 2, "end": 5, "value": "3", "type": "Long"}]},
		{"text": "tier", "start": 13, "end": 17, "skipped": true}]}`, string(data))
}

func TestExplainEvaluatesOnceAndObeysThePolicy(t *testing.T) {
	vars := explainedVars()
	why, err := compile(t, "${user.next() + user.next()}").Explain(vars)
	require.NoError(t, err)
	assert.Equal(t, int64(3), why.Result())
	assert.Equal(t, 2, *vars["user"].(explainedUser).calls)

	policy := el.WithAllowedMembers(reflect.TypeFor[explainedUser]())
	why, err = compile(t, "${[user]}", policy).Explain(vars)
	require.NoError(t, err)
	assert.NotContains(t, why.String(), "Ada")
	why, err = compile(t, "${[user]}").Explain(el.NewContext(vars, policy))
	require.NoError(t, err)
	assert.NotContains(t, why.String(), "Ada")

	_, err = compile(t, "${qty = 4}").Explain(vars)
	assert.ErrorIs(t, err, el.ErrPropertyNotWritable)
	_, err = compile(t, "${qty = 4}").Explain(el.NewContext(vars))
	require.NoError(t, err)
	assert.EqualValues(t, 4, vars["qty"])

	stopped, stop := context.WithCancel(t.Context())
	stop()
	_, err = compile(t, "${qty}").ExplainContext(stopped, vars)
	assert.ErrorIs(t, err, context.Canceled)
}

func TestExplanationsStaySmall(t *testing.T) {
	vars := map[string]any{"long": strings.Repeat("é\x1b", 1<<18), "many": make([]int, 2000), "a": map[string]any{}}
	for _, source := range []string{
		"${long}", "${many}", "${f = n -> f(n + 1); f(0)}", "${f = n -> n < 2 ? n : (f(n - 1) + f(n - 2)); f(15)}",
		"${many.stream().map(x -> many.stream().limit(9).map(y -> x + y).sum()).sum()}",
		"${a" + strings.Repeat(" ?? a", 200) + "}", "${empty a" + strings.Repeat(" && empty a", 5000) + "}", "${a" + strings.Repeat(".a", 200) + "}",
	} {
		x := compile(t, source)
		why, err := x.Explain(vars)
		result, failure := x.Eval(vars)
		assert.Equal(t, failure, err)
		assert.Equal(t, result, why.Result())
		assert.Less(t, len(why.String()), 100_000)
		assert.NotContains(t, why.String(), "\x1b")
	}
}

func TestAnExplainedLambdaOutlivesItsExplanation(t *testing.T) {
	why, err := compile(t, "${n -> n * qty}").Explain(explainedVars())
	require.NoError(t, err)
	before := why.String()
	var calls sync.WaitGroup
	for range 4 {
		calls.Go(func() {
			got, err := why.Result().(*el.Lambda).Call(2)
			assert.NoError(t, err)
			assert.Equal(t, int64(6), got)
		})
	}
	calls.Wait()
	assert.Equal(t, before, why.String())
}

func TestAConditionExplainsANullResult(t *testing.T) {
	condition, err := el.CompileCondition(" order.customer.vip ", explainedVars())
	require.NoError(t, err)
	why, err := condition.Explain(explainedVars())
	assert.ErrorIs(t, err, el.ErrCoercion)
	assert.Equal(t, "order.customer.vip → null\n└─ order.customer → null", why.String())
}
