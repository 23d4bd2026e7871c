package el_test

import (
	"errors"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/unified-el/el"
	"github.com/unified-el/el/internal/diag"
)

func refusal(t *testing.T, source string) *el.Error {
	_, err := el.CompileCondition(source, (*Sale)(nil))
	failure, ok := errors.AsType[*el.Error](err)
	require.True(t, ok, source)
	return failure
}

func TestHabitsAreMended(t *testing.T) {
	for source, want := range map[string]string{
		"age === 3": "age == 3", "age !== 3": "age != 3", "age <> 3": "age != 3", "age => 3": "age >= 3", "age =< 3": "age <= 3", "age > = 3": "age >= 3",
		"ids.stream().anyMatch(n => n > 1).get()": "ids.stream().anyMatch(n -> n > 1).get()",
		"vip AND paid": "vip and paid", "vip Or paid": "vip or paid", "NOT vip": "not vip", "age GT 3": "age gt 3", "vip & paid": "vip && paid",
		"vip | paid": "vip || paid", "customer?.age > 3": "customer.age > 3", "age ≥ 3": "age >= 3", "age\u00a0> 3": "age > 3",
		"name == “Ada”": "name == 'Ada'", "name == ‘A b'": "name == 'A b'", "limit is null": "limit == null", "limit IS NOT null": "limit != null",
		"limit == None": "limit == null", "len(tags) > 1": "fn:length(tags) > 1", "customer.nme == ''": "customer.name == ''",
		"customer['nme'] == ''": "customer['name'] == ''", "fn:lenght(tags) > 1": "fn:length(tags) > 1",
	} {
		failure := refusal(t, source)
		replacement, ok := diag.Mended(failure)
		assert.True(t, ok, source)
		assert.Equal(t, want, source[:failure.Start]+replacement+source[failure.End:])
	}
}

func TestHabitsGetAdvice(t *testing.T) {
	for source, hint := range map[string]string{
		"vip && customer.name in ['a', 'b'] || paid": "write ['a', 'b'].contains(customer.name)",
		"(name.trim() not in ('a', 'b'))":            "write !['a', 'b'].contains(name.trim())",
		"age in":                                     "write list.contains(age)",
		"tags contains 'a'":                          "write tags.contains('a')",
		"tags is not empty":                          "write not empty tags",
		"tags is empty":                              "write empty tags",
		"age between 1 and 5":                        "age >= low && age <= high",
		"name like 'A%'":                             "startsWith",
		"name =~ 'A.*'":                              "matches",
		"age > 1 && < 5":                             "x > 1 && x < 5",
		"age > 1,000":                                "without commas",
		"name != empty":                              "not empty x",
		"name == 'a', 'b'":                           "['a', 'b'].contains(x)",
		"return vip":                                 "leave out return",
		"vip;":                                       "between two",
		"weight > 10%":                               "fraction",
		"timeout > 10m":                              "'10m'",
		"if vip then true else false":                "test ? a : b",
		"upper(name) == 'A'":                         "write name.toUpperCase()",
	} {
		failure := refusal(t, source)
		assert.Contains(t, failure.Hint, hint, source)
		_, ok := diag.Mended(failure)
		assert.False(t, ok, source)
	}
}

func TestErrorsOfABareSourceNameNoBraces(t *testing.T) {
	for source, message := range map[string]string{
		"age >": "expected a value, found the end", "age 3": `expected an operator or the end, found "3"`, "(age > 3": `"(" has no matching ")"`,
		"customer.": "expected a property name after the dot, found the end", "vip ? 1": `"?" has no matching ":"`, "{1": `a "{" has no matching "}"`,
	} {
		assert.Equal(t, message, refusal(t, source).Message, source)
	}
}
