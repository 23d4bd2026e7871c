package camunda_test

import (
	"fmt"
	"time"

	"github.com/unified-el/el"
	"github.com/unified-el/el/hosts/camunda"
)

// Which way would this gateway go?
func Example() {
	engine := camunda.Option(camunda.Config{})
	gateway, err := el.Compile("${S(order).prop('total').numberValue() > 100 && !execution.hasVariable('blocked')}", engine)
	if err != nil {
		panic(err)
	}
	fmt.Println(camunda.Condition(gateway.Eval(map[string]any{"order": `{"total": 120}`})))
	// Output: true <nil>
}

// A clock that stands still makes a due date repeatable.
func ExampleConfig() {
	now := time.Date(2024, 1, 31, 9, 5, 0, 0, time.UTC)
	engine := camunda.Option(camunda.Config{Now: func() time.Time { return now }})
	fmt.Println(el.EvalAs[time.Time]("${dateTime().plusMonths(1).toDate()}", nil, engine))
	// Output: 2024-02-29 09:05:00 +0000 UTC <nil>
}

type Pricing struct{}

func (Pricing) Quote(execution camunda.Scope) error { return execution.SetVariable("price", 42) }

// A service task calls a bean, which sets a variable of the process.
func ExampleScope() {
	engine := camunda.Option(camunda.Config{})
	variables := map[string]any{"pricing": Pricing{}, "price": nil}
	task, err := el.Compile("${pricing.quote(execution)}", engine)
	if err != nil {
		panic(err)
	}
	_, err = task.GetValue(el.NewContext(variables, engine))
	fmt.Println(variables["price"], err)
	// Output: 42 <nil>
}
