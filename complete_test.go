package el_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/unified-el/el"
	"github.com/unified-el/el/hosts/camunda"
	"github.com/unified-el/el/internal/settings"
	"github.com/unified-el/el/resolvers"
)

// completeAt completes a source at its "‸".
func completeAt(marked string, vars any, options ...el.Option) []el.Completion {
	before, after, _ := strings.Cut(marked, "‸")
	return el.Complete(before+after, len(before), vars, options...)
}

func offered(marked string, vars any, options ...el.Option) string {
	var texts []string
	for _, c := range completeAt(marked, vars, options...) {
		texts = append(texts, c.Text)
	}
	return strings.Join(texts, " ")
}

func TestComplete(t *testing.T) {
	for marked, want := range map[string]string{
		"${co‸": "cost count country counts", "CO‸": "cost count country counts", "a ${x} b #{ti‸": "tier tiers timeout", "${n‸}": "name not null",
		"${customer.n‸": "name newsletter", "${customer?.a‸} text": "age", "customer . a‸": "age", "${customer['‸": "age name newsletter",
		"${lines[0].q‸": "quantity", "${lines[age + ].q‸": "quantity", "${(customer).a‸": "age", "${name.trim().toU‸": "toUpperCase", "${'a'.toU‸": "toUpperCase",
		"${Ma‸": "Math", "${Math.P‸": "PI pow", "${fn:le‸": "fn:length", "${fn:trim(name).toU‸": "toUpperCase", "${vip ? age:cus‸": "customer",
		"${(price * 2).setS‸": "setScale", "${tags.le‸": "length", "${name.bl‸": "blank", "${c = customer; c.a‸": "age", "${zone = 1; z‸": "zone",

		"${lines.stream().filter(l -> l.q‸":                                             "quantity",
		"${lines.stream().filter(line -> lin‸":                                          "line lines",
		"${lines.stream().filter(line -> true).count() + lin‸":                          "lines",
		"${lines.stream().filter(l -> l. >).map(l -> l.name).map(s -> s.toU‸))}":        "toUpperCase",
		"${lines.stream().sorted((a, b) -> a.quantity - b.q‸":                           "quantity",
		"${lines.stream().anyMatch(l -> l.tags.stream().anyMatch(t -> l.gift && t.toU‸": "toUpperCase",
		"${lines.stream().findFirst().get().q‸":                                         "quantity",
		"${counts.entrySet().stream().filter(e -> e.key.toU‸":                           "toUpperCase",
		"${) + * 'a' ]] === && [1, {2: customer.a‸":                                     "age",
		"${broken(} and ${customer.a‸ && (":                                             "age",

		"${tier == '‸": "BRONZE SILVER GOLD", "${vip && tier ne \"g‸\"}": "GOLD", "${tier == G‸": "'GOLD'", "${tiers.contains('S‸": "SILVER",
		"${byTier['B‸": "BRONZE", "${tier.compareTo('S‸": "SILVER", "${status == '‸": "OPEN PAID", "${level > '‸": "DEBUG INFO WARN ERROR",
		"${lines.stream().anyMatch(l -> l.tier == 'G‸": "GOLD",

		"text ‸${age}": "", "${age} ‸": "", `\${ag‸ ${1}`: "", "${age ‸": "", "${1‸": "", "${1.‸": "", "${name == 'a‸": "", "${nope.‸": "", "${.‸": "", "${anything.‸": "",
		"${fee == '‸": "", "${timeout > '‸": "", "${sec‸": "",
	} {
		assert.Equal(t, want, offered(marked, (*Sale)(nil)), marked)
	}
	sale := map[string]any{"sale": (*Sale)(nil)}
	assert.Equal(t, "GOLD", offered("sale.atLeast('G‸", sale))
	assert.Equal(t, "quantity", offered("sale.anyLine(l -> l.q‸", sale))
}

func TestCompletionsHaveKindsDetailsAndRanges(t *testing.T) {
	vars := map[string]any{"order": (*Order)(nil), "tier": Tier(0), "r": (*Record)(nil)}
	for marked, want := range map[string]el.Completion{
		"${or‸dr}":                   {Text: "order", Kind: el.CompleteVariable, Detail: "el_test.Order", Start: 2, End: 6},
		"é ${order.tot‸}":            {Text: "total", Kind: el.CompleteProperty, Detail: "float64", Start: 11, End: 14},
		"order.has‸":                 {Text: "hasTag", Kind: el.CompleteMethod, Detail: "hasTag(string) bool", Start: 6, End: 9},
		"r.su‸":                      {Text: "sum", Kind: el.CompleteMethod, Detail: "sum(...int) int", Start: 2, End: 4},
		"order.tags.subL‸":           {Text: "subList", Kind: el.CompleteMethod, Detail: "subList(int, int) List", Start: 11, End: 15},
		"cla‸":                       {Text: "clamp", Kind: el.CompleteFunction, Detail: "clamp(int, int) int", Start: 0, End: 3},
		"1+fn:tr‸":                   {Text: "fn:trim", Kind: el.CompleteFunction, Detail: "fn:trim(String) String", Start: 2, End: 7},
		"tier == 'G‸ O'":             {Text: "GOLD", Kind: el.CompleteConstant, Detail: "el_test.Tier", Start: 9, End: 12},
		"tier == 'G‸ || tier == 'B'": {Text: "GOLD", Kind: el.CompleteConstant, Detail: "el_test.Tier", Start: 9, End: 10},
	} {
		assert.Equal(t, []el.Completion{want}, completeAt(marked, vars, clampOption), marked)
	}
	for _, offset := range []int{-1, 3} {
		assert.Empty(t, el.Complete("or", offset, vars))
	}
	assert.Empty(t, el.Complete("", 0, 7))
}

func TestCompleteReadsTheKeysOfJSON(t *testing.T) {
	vars := map[string]any{"order": map[string]any{"ship to": 1, "shop": map[string]any{"city": "Oslo"}, "items": []any{map[string]any{"sku": "a"}}}}
	for marked, want := range map[string]string{
		"order.sh‸": "shop", "order['sh‸": "ship to shop", "order.shop.ci‸": "city", "order.shop.city.toU‸": "toUpperCase",
		"order.items[0].sk‸": "sku", "order.items.stream().filter(i -> i.sk‸": "sku",
	} {
		assert.Equal(t, want, offered(marked, vars), marked)
	}
}

func TestCompleteObeysThePolicyAndTheEdition(t *testing.T) {
	vars := map[string]any{"order": (*Order)(nil)}
	assert.Equal(t, "customer items placed tags", offered("order.‸", vars, el.WithoutMethodCalls()))
	allowed := el.WithAllowedMembers(reflect.TypeFor[Order](), "total", "hasTag")
	assert.Equal(t, "total compareTo equals hasTag toString", offered("order.‸", vars, allowed))
	assert.Empty(t, offered("order.customer.‸", vars, allowed))
	assert.Equal(t, "total true", offered("t‸", (*Order)(nil), allowed))
	assert.Equal(t, "customer items placed tags total", offered("order.‸", vars, el.WithVersion(el.EL21)))
	assert.Empty(t, offered("Ma‸", vars, el.WithVersion(el.EL22))+offered("order.tags.str‸", vars, el.WithVersion(el.EL22)))
}

// tripwire fails a test when it is asked anything.
type tripwire struct {
	resolvers.Resolver
	el.FunctionMapper
	el.VariableMapper
}

func TestCompleteCallsNothingOfTheHosts(t *testing.T) {
	calls := 0
	options := []el.Option{
		el.WithResolver(resolvers.Func(func(resolvers.Context, any, any) (any, bool, error) { calls++; return nil, false, nil }), tripwire{}),
		el.WithFunctionMapper(tripwire{}), el.WithVariableMapper(tripwire{}), el.WithFunction("get", func() *Record { calls++; return nil }),
	}
	assert.Equal(t, "intValue", offered("x:y(z) + get().explode.intV‸", goValues(), options...))
	assert.Zero(t, calls)
}

func TestCompleteOffersWhatAHostDeclares(t *testing.T) {
	host := func(c *settings.Of[el.FunctionMapper, el.VariableMapper]) {
		c.Declare("buyer", reflect.TypeFor[Customer]())
		c.Declare("job", nil, resolvers.FeatureDescriptor{Name: "id"}, resolvers.FeatureDescriptor{Name: "get", Type: reflect.TypeFor[func(string) any]()})
	}
	for marked, want := range map[string]string{"j‸": "job", "job.‸": "id get", "buyer.a‸": "age"} {
		assert.Equal(t, want, offered(marked, nil, host), marked)
	}
}

func TestEveryCompletedMemberExists(t *testing.T) {
	vars := checkVars()
	for name := range vars {
		for _, c := range completeAt(name+".‸", vars) {
			source := "${" + name + "." + c.Text + "}"
			if c.Kind == el.CompleteMethod {
				source = "${" + name + "." + c.Text + "()}"
			}
			assert.False(t, slices.ContainsFunc(el.Check(source, vars), func(e *el.Error) bool { return !strings.Contains(e.Message, "take") }), source)
		}
	}
}

func TestCompleteOffersTheMembersThatAHostAdds(t *testing.T) {
	for marked, want := range map[string]string{
		"${dateTime().plusD‸": "plusDays", "${now().getDat‸": "getDate", "${now().plusD‸": "plusDays",
		"${now().hours.intV‸": "intValue", "${'<a/>'.xPath('a').elementL‸": "elementList",
	} {
		assert.Equal(t, want, offered(marked, nil, camunda.Option(camunda.Config{})), marked)
	}
}
