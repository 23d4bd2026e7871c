package el_test

import (
	"fmt"
	"net/url"
	"reflect"
	"testing/fstest"

	"golang.org/x/text/language"

	"github.com/unified-el/el"
	"github.com/unified-el/el/bundle"
	"github.com/unified-el/el/resolvers"
)

// A resolver can give a name its value, and any value more properties.
func Example_customResolver() {
	features := resolvers.Func(func(_ resolvers.Context, base, property any) (any, bool, error) {
		if base == nil && property == "beta" {
			return true, true, nil
		}
		return nil, false, nil
	})
	fmt.Println(el.Eval("${beta && plan == 'gold'}", map[string]any{"plan": "gold"}, el.WithResolver(features)))
	// Output: true <nil>
}

// Each field of a form names the place that it edits, and its text is coerced to that place's type.
func Example_formBinding() {
	bindings := [][2]string{{"name", "#{customer.name}"}, {"age", "#{customer.age}"}, {"news", "#{customer.newsletter}"}}
	form := url.Values{"name": {"Grace"}, "age": {"45"}, "news": {"true"}}

	customer := &Customer{}
	c := el.NewContext(map[string]any{"customer": customer})
	for _, binding := range bindings {
		expr, err := el.Compile(binding[1])
		if err == nil {
			err = expr.SetValue(c, form.Get(binding[0]))
		}
		if err != nil {
			panic(err)
		}
	}
	fmt.Printf("%+v\n", *customer)
	// Output: {Name:Grace Age:45 Newsletter:true}
}

// A forEach tag maps its variable to one element's expression at a time. What
// is created inside the loop keeps that element, and can be written through later.
func Example_forEach() {
	order, factory := newOrder(), el.NewFactory()
	c := factory.NewContext(map[string]any{"order": order})
	create := func(source string) *el.Expression {
		expr, err := factory.CreateValueExpression(c, source, nil)
		if err != nil {
			panic(err)
		}
		return expr
	}

	var inputs []*el.Expression
	for i := range order.Items {
		c.VariableMapper().SetVariable("item", create(fmt.Sprintf("#{order.items[%d]}", i)))
		inputs = append(inputs, create("#{item.quantity}"))
	}
	c.VariableMapper().SetVariable("item", nil)

	fmt.Println(inputs[1].SetValue(c, "5"), order.Items)
	// Output: <nil> [{tea 4.5 2} {pot 120 5}]
}

// Execution is what a process engine gives its expressions.
type Execution struct{ variables map[string]any }

func (e *Execution) GetVariable(name string) any { return e.variables[name] }

func (e *Execution) HasVariable(name string) bool {
	_, ok := e.variables[name]
	return ok
}

// An exclusive gateway takes the first flow whose condition holds.
func Example_bpmnGateway() {
	flows := [][2]string{
		{"reject", "${execution.hasVariable('blocked')}"},
		{"review", "${amount > 1000 && !execution.getVariable('roles').contains('admin')}"},
		{"approve", "${true}"},
	}
	variables := map[string]any{"amount": 2500, "roles": []string{"clerk"}}
	variables["execution"] = &Execution{variables}

	for _, flow := range flows {
		taken, err := el.EvalAs[bool](flow[1], variables, el.WithVersion(el.EL22))
		if err != nil {
			panic(err)
		}
		if taken {
			fmt.Println(flow[0])
			break
		}
	}
	// Output: review
}

// Formatter is what Bean Validation gives its messages.
type Formatter struct{}

func (Formatter) Format(format string, args ...any) string { return fmt.Sprintf(format, args...) }

// The message is the host's, and is evaluated. The rejected value is a user's, and stays data.
func Example_validationMessage() {
	files := fstest.MapFS{
		"messages.properties": {Data: []byte(
			"max = ${label} is ${formatter.format('%.2f', validatedValue)}, but must be below ${inclusive ? 'or at ' : ''}${value}")},
	}
	messages, err := bundle.Load(files, "messages", language.MustParse("en-GB"))
	if err != nil {
		panic(err)
	}
	template, _ := messages.Message("max")
	fmt.Println(el.EvalAs[string](template, map[string]any{
		"label": "${price}", "validatedValue": 120.456, "value": 100, "inclusive": true, "formatter": Formatter{},
	}))
	// Output: ${price} is 120.46, but must be below or at 100 <nil>
}

func ExampleMethodExpression() {
	factory := el.NewFactory()
	c := factory.NewContext(map[string]any{"order": newOrder()})
	hasTag, err := factory.CreateMethodExpression(c, "#{order.hasTag}", reflect.TypeFor[bool](), []reflect.Type{reflect.TypeFor[string]()})
	if err != nil {
		panic(err)
	}
	fmt.Println(hasTag.Invoke(c, "gift"))
	// Output: true <nil>
}

func ExampleWithListener() {
	trace := el.WithListener(el.Listener{
		PropertyResolved: func(_ resolvers.Context, _, property any) { fmt.Println("read", property) },
		After:            func(_ resolvers.Context, source string, err error) { fmt.Println("done", source, err) },
	})
	fmt.Println(el.Eval("${order.total > 100}", map[string]any{"order": newOrder()}, trace))
	// Output:
	// read order
	// read total
	// done ${order.total > 100} <nil>
	// true <nil>
}
