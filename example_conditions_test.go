package el_test

import (
	"encoding/json"
	"fmt"

	"github.com/unified-el/el"
)

// A rule is vetted when it is saved, stored as JSON, loaded, tested on an order, and asked why.
func ExampleCondition() {
	types := map[string]any{"order": (*Order)(nil)}
	for _, finding := range el.Vet("order.total > 100 && order.tags == 'gift'", types) {
		fmt.Println(finding)
	}

	type Rule struct {
		Name string
		When *el.Condition
	}
	when, err := el.CompileCondition("order.total > 100 && order.tags.contains('gift')", types)
	if err != nil {
		panic(err)
	}
	stored, err := json.Marshal(Rule{"Free wrapping", when})
	if err != nil {
		panic(err)
	}

	var rule Rule
	if err := json.Unmarshal(stored, &rule); err != nil {
		panic(err)
	}
	vars := map[string]any{"order": newOrder()}
	fmt.Println(rule.When.Test(vars))

	why, err := rule.When.Explain(map[string]any{"order": &Order{Items: []Item{{"tea", 4.5, 2}}}})
	if err != nil {
		panic(err)
	}
	fmt.Println(why)
	// Output:
	// 1:22: likely slip: this compares a value of type []string as a whole with the String "gift"
	//   order.total > 100 && order.tags == 'gift'
	//                        ^^^^^^^^^^^^^^^^^^^^
	//   hint: write order.tags.contains('gift')
	// true <nil>
	// order.total > 100 && order.tags.contains('gift') → false
	// ├─ order.total > 100 → false
	// │  └─ order.total → 9.0
	// └─ order.tags.contains('gift') (skipped)
}

func ExampleVet() {
	types := map[string]any{"age": 0, "tier": Tier(0)}
	for _, finding := range el.Vet("${tier == 'GOLDEN' && age == 18 || 21}", types) {
		fmt.Println(finding.Source[finding.Start:finding.End], "-", finding.Hint)
	}
	// Output:
	// 'GOLDEN' - write 'GOLD'
	// 21 - write (age == 18 || age == 21)
}

func ExampleComplete() {
	types := map[string]any{"order": (*Order)(nil)}
	source := "order.items.stream().anyMatch(item -> item.q"
	for _, c := range el.Complete(source, len(source), types) {
		fmt.Println(c.Text, c.Kind, c.Detail, c.Start, c.End)
	}
	// Output: quantity property int 43 44
}
