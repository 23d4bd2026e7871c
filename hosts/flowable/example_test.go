package flowable_test

import (
	"fmt"

	"github.com/unified-el/el"
	"github.com/unified-el/el/hosts/flowable"
)

// The var: functions take a variable that may be missing.
func Example() {
	engine := flowable.Option(flowable.Config{Model: flowable.BPMN})
	variables := map[string]any{"amount": 120}
	fmt.Println(flowable.Condition(el.Eval("${var:gt(amount, 100) && var:empty(veto)}", variables, engine)))
	// Output: true <nil>
}

// The state of a case is given among the variables.
func ExampleSentry() {
	variables := map[string]any{"planItemInstances": []map[string]any{
		{"planItemDefinitionId": "review", "state": "completed"},
		{"planItemDefinitionId": "review", "state": "active"},
	}}
	const ifPart = "${planItemInstances.definitionId('review').completed().count() >= 2}"
	fmt.Println(flowable.Sentry(el.Eval(ifPart, variables, flowable.Option(flowable.Config{Model: flowable.CMMN}))))
	// Output: false <nil>
}

// A table of one input and one output, in which the first rule that holds wins.
func ExampleInputEntry() {
	engine := flowable.Option(flowable.Config{Model: flowable.DMN})
	variables := map[string]any{"amount": 120}
	for _, rule := range [][2]string{{">= 1000", "'gold'"}, {">= 100", "'silver'"}, {"-", "'plain'"}} {
		holds, err := flowable.Condition(el.Eval(flowable.InputEntry(rule[0], "amount", "number"), variables, engine))
		if err != nil {
			panic(err)
		}
		if holds {
			fmt.Println(el.Eval(flowable.OutputEntry(rule[1]), variables, engine))
			break
		}
	}
	// Output: silver <nil>
}
