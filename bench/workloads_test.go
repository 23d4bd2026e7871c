package bench

import (
	"slices"
	"strconv"

	"github.com/expr-lang/expr"

	"github.com/unified-el/el"
)

// Order is the bean of the workloads. Its tags give each engine the same names.
type Order struct {
	Customer *Customer `expr:"customer" cel:"customer"`
	Total    float64   `expr:"total" cel:"total"`
	Tags     []string  `expr:"tags" cel:"tags"`
	Items    []Item    `expr:"items" cel:"items"`
}

// Customer is a part of an Order.
type Customer struct {
	Address *Address `expr:"address" cel:"address"`
}

// Address is a part of a Customer.
type Address struct {
	City string `expr:"city" cel:"city"`
}

// Item is a line of an Order.
type Item struct {
	Quantity int     `expr:"quantity" cel:"quantity"`
	Price    float64 `expr:"price" cel:"price"`
}

// HasTag reports whether the order has a tag.
func (o *Order) HasTag(tag string) bool { return slices.Contains(o.Tags, tag) }

func clamp(n, most int) int { return min(n, most) }

func newOrder() *Order {
	order := &Order{Customer: &Customer{&Address{"Oslo"}}, Total: 250.5, Tags: []string{"rush", "gift"}}
	for i := range 1000 {
		order.Items = append(order.Items, Item{Quantity: i % 4, Price: float64(i%50) + 0.5})
	}
	return order
}

type vars = map[string]any

// workload is one task in the language of each engine. An engine whose source is empty cannot do it.
type workload struct {
	name          string
	el, expr, cel string
	vars          vars
	byHand        func(vars) any

	// env is given to el and expr in place of vars, if it is not nil.
	env any
	// lazy has el and cel-go ask the host for each name.
	lazy    bool
	options []el.Option
	// exprOptions are for what expr needs beyond a typed environment.
	exprOptions []expr.Option
}

var workloads = []workload{
	{
		name: "rule",
		el:   `${(plan == 'gold' || country == 'NO') && (total >= 100 || items == 1)}`,
		expr: `(plan == 'gold' || country == 'NO') && (total >= 100 || items == 1)`,
		cel:  `(plan == 'gold' || country == 'NO') && (total >= 100 || items == 1)`,
		vars: vars{"plan": "gold", "country": "SE", "total": 120, "items": 3},
		byHand: func(v vars) any {
			return (v["plan"].(string) == "gold" || v["country"].(string) == "NO") && (v["total"].(int) >= 100 || v["items"].(int) == 1)
		},
	},
	{
		name: "document",
		el:   `${order.customer.address.city == 'Oslo' && order.total > 100.0}`,
		expr: `order.customer.address.city == 'Oslo' && order.total > 100.0`,
		cel:  `order.customer.address.city == 'Oslo' && order.total > 100.0`,
		vars: vars{"order": vars{"customer": vars{"address": vars{"city": "Oslo"}}, "total": 250.5}},
		byHand: func(v vars) any {
			order := v["order"].(vars)
			return order["customer"].(vars)["address"].(vars)["city"].(string) == "Oslo" && order["total"].(float64) > 100
		},
	},
	{
		name: "struct",
		el:   `${order.customer.address.city == 'Oslo' && order.total > 100.0}`,
		expr: `order.customer.address.city == 'Oslo' && order.total > 100.0`,
		cel:  `order.customer.address.city == 'Oslo' && order.total > 100.0`,
		vars: vars{"order": newOrder()},
		byHand: func(v vars) any {
			order := v["order"].(*Order)
			return order.Customer.Address.City == "Oslo" && order.Total > 100
		},
	},
	{
		name: "formula",
		el:   `${(price * quantity - discount) * 1.25 / 2.0}`,
		expr: `(price * quantity - discount) * 1.25 / 2.0`,
		cel:  `(price * double(quantity) - discount) * 1.25 / 2.0`,
		vars: vars{"price": 19.5, "quantity": 12, "discount": 4.25},
		byHand: func(v vars) any {
			return (v["price"].(float64)*float64(v["quantity"].(int)) - v["discount"].(float64)) * 1.25 / 2
		},
	},
	{
		name: "text",
		el:   `Hello ${name}, you have ${unread} new ${unread == 1 ? 'message' : 'messages'}.`,
		expr: `'Hello ' + name + ', you have ' + string(unread) + ' new ' + (unread == 1 ? 'message' : 'messages') + '.'`,
		cel:  `'Hello ' + name + ', you have ' + string(unread) + ' new ' + (unread == 1 ? 'message' : 'messages') + '.'`,
		vars: vars{"name": "Ada", "unread": 3},
		byHand: func(v vars) any {
			unread, noun := v["unread"].(int), "messages"
			if unread == 1 {
				noun = "message"
			}
			return "Hello " + v["name"].(string) + ", you have " + strconv.Itoa(unread) + " new " + noun + "."
		},
	},
	{
		name:    "calls",
		el:      `${clamp(n, 500) == 500 && order.hasTag('gift')}`,
		expr:    `clamp(n, 500) == 500 && order.HasTag('gift')`,
		vars:    vars{"n": 720, "order": newOrder()},
		options: []el.Option{el.WithFunction("clamp", clamp)},
		byHand:  func(v vars) any { return clamp(v["n"].(int), 500) == 500 && v["order"].(*Order).HasTag("gift") },
	},
	{
		name: "stream",
		el:   `${order.items.stream().filter(i -> i.quantity > 1).map(i -> i.price * 2).sum()}`,
		expr: `sum(map(filter(order.items, .quantity > 1), .price * 2))`,
		vars: vars{"order": newOrder()},
		byHand: func(v vars) any {
			sum := 0.0
			for _, item := range v["order"].(*Order).Items {
				if item.Quantity > 1 {
					sum += item.Price * 2
				}
			}
			return sum
		},
	},
}
