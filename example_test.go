package el_test

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/unified-el/el"
)

type Item struct {
	Name     string
	Price    float64
	Quantity int
}

type Order struct {
	Customer *Customer
	Items    []Item
	Tags     []string
	Placed   time.Time
}

type Customer struct {
	Name       string
	Age        int
	Newsletter bool
}

func (o *Order) Total() (total float64) {
	for _, item := range o.Items {
		total += item.Price * float64(item.Quantity)
	}
	return total
}

func (o *Order) HasTag(tag string) bool { return slices.Contains(o.Tags, tag) }

func newOrder() *Order {
	return &Order{
		Customer: &Customer{Name: "Ada", Age: 36},
		Items:    []Item{{"tea", 4.5, 2}, {"pot", 120, 1}},
		Tags:     []string{"gift"},
	}
}

func ExampleCompile() {
	order := newOrder()
	expr, err := el.Compile("${order.total > 100 && order.hasTag('gift')}")
	if err != nil {
		panic(err)
	}
	fmt.Println(expr.Eval(map[string]any{"order": order}))
	// Output: true <nil>
}

func ExampleEvalAs() {
	n, err := el.EvalAs[int]("${width * 2}", map[string]any{"width": "21"})
	fmt.Println(n, err)
	// Output: 42 <nil>
}

func ExampleWithFunction() {
	upper := el.WithFunction("text:upper", strings.ToUpper)
	fmt.Println(el.Eval("Hello ${text:upper(name)}", map[string]any{"name": "Ada"}, upper))
	// Output: Hello ADA <nil>
}

func ExampleError() {
	_, err := el.Eval("${order.totl > 100}", map[string]any{"order": newOrder()})
	fmt.Println(errors.Is(err, el.ErrPropertyNotFound))
	fmt.Println(err)
	// Output:
	// true
	// 1:9: property not found: a value of type *el_test.Order has no property "totl"
	//   ${order.totl > 100}
	//           ^^^^
	//   hint: did you mean "total"?
}

func ExampleCheck() {
	types := map[string]any{"order": (*Order)(nil)}
	for _, finding := range el.Check("${order.totl + order.placed * 2}", types) {
		line, column := finding.Position()
		fmt.Println(line, column, finding.Message)
	}
	// Output:
	// 1 9 a value of type el_test.Order has no property "totl"
	// 1 16 * needs a number, and this is a value of type time.Time
}

func ExampleUses() {
	tree, err := el.Parse("${fn:length(order.items.stream().filter(i -> i.price > least).toList())}")
	if err != nil {
		panic(err)
	}
	for _, use := range el.Uses(tree) {
		fmt.Println(use.Kind, use.Name)
	}
	// Output:
	// function fn:length
	// variable order
	// path order.items
	// method stream
	// method filter
	// variable least
	// method toList
}

func ExampleLambda() {
	v, err := el.Eval("${price -> price * (1 + vat)}", map[string]any{"vat": 0.25})
	if err != nil {
		panic(err)
	}
	fmt.Println(v.(*el.Lambda).Call(80))
	// Output: 100 <nil>
}

func ExampleWithImport() {
	money := el.WithImport("Money", el.Class{
		Members:     map[string]any{"CURRENCY": "NOK", "cents": func(amount float64) int { return int(amount * 100) }},
		Constructor: func(amount float64) string { return fmt.Sprintf("%.2f", amount) },
	})
	fmt.Println(el.Eval("${Money(2.5)} ${Money.CURRENCY} is ${Money.cents(2.5)} øre", nil, money))
	// Output: 2.50 NOK is 250 øre <nil>
}

func ExampleLoad() {
	upper := el.WithFunction("text:upper", strings.ToUpper)
	expr, err := el.Compile("${text:upper(name)}", upper)
	if err != nil {
		panic(err)
	}
	data, err := expr.MarshalBinary()
	if err != nil {
		panic(err)
	}
	loaded, err := el.Load(data, upper)
	if err != nil {
		panic(err)
	}
	fmt.Println(loaded.Eval(map[string]any{"name": "Ada"}))
	// Output: ADA <nil>
}

func Example_untrustedInput() {
	source, order := "<b>${order.customer.name}</b> owes ${order.total}", newOrder()
	order.Customer.Name = "Ada & Co"

	expr, err := el.Compile(source,
		el.WithLimits(el.Limits{SourceBytes: 4 << 10, Steps: 100_000, Memory: 1 << 20, Digits: 100}),
		el.WithAllowedMembers(reflect.TypeFor[Order](), "customer", "total"),
		el.WithAllowedMembers(reflect.TypeFor[Customer](), "name"),
		el.WithExpectedType(reflect.TypeFor[string]()),
		el.WithEscaper(el.EscapeHTML))
	if err != nil {
		panic(err)
	}
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	fmt.Println(expr.EvalContext(ctx, map[string]any{"order": order}))
	// Output: <b>Ada &amp; Co</b> owes 129.0 <nil>
}
