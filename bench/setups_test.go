package bench

import (
	"reflect"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/unified-el/el"
	"github.com/unified-el/el/resolvers"
)

// Request is a struct that serves as the variables.
type Request struct {
	Plan    string `expr:"plan"`
	Country string `expr:"country"`
	Total   int    `expr:"total"`
	Items   int    `expr:"items"`
}

// Account has only getters.
type Account struct {
	balance float64
	open    bool
}

// Balance returns what the account holds.
func (a *Account) Balance() float64 { return a.balance }

// IsOpen reports whether the account is in use.
func (a *Account) IsOpen() bool { return a.open }

func named(name string) workload {
	return workloads[slices.IndexFunc(workloads, func(w workload) bool { return w.name == name })]
}

// like returns a workload under another name and set-up.
func like(original, name string, change func(*workload)) workload {
	w := named(original)
	w.name = name
	change(&w)
	return w
}

func askedForNames(w *workload) {
	w.lazy = true
	w.options = []el.Option{el.WithResolver(resolvers.Func(func(_ resolvers.Context, base, property any) (any, bool, error) {
		name, ok := property.(string)
		if base != nil || !ok {
			return nil, false, nil
		}
		v, ok := w.vars[name]
		return v, ok, nil
	}))}
}

var allowList = []el.Option{
	el.WithAllowedMembers(reflect.TypeFor[Order](), "customer", "total"),
	el.WithAllowedMembers(reflect.TypeFor[Customer](), "address"),
	el.WithAllowedMembers(reflect.TypeFor[Address](), "city"),
}

const mailPattern = `[a-z0-9._]+@[a-z0-9]+\.[a-z]{2,}`

var mail = regexp.MustCompile("^" + mailPattern + "$")

func jsonRows() []any {
	rows := make([]any, 200)
	for i := range rows {
		rows[i] = vars{"id": float64(i), "status": []string{"open", "paid", "void"}[i%3], "amount": float64(i%40) * 5}
	}
	return rows
}

var noon = time.Date(2026, 3, 1, 12, 0, 0, 0, time.UTC)

// setups are what real programs do beyond a plain map and no options.
var setups = []workload{
	like("rule", "struct_vars", func(w *workload) { w.env = &Request{"gold", "SE", 120, 3} }),
	// expr has no way to ask the host for a name.
	like("rule", "func_names", func(w *workload) { askedForNames(w); w.expr = "" }),
	like("struct", "func_fields", askedForNames),
	like("struct", "allow_list", func(w *workload) { w.options = allowList }),
	{
		name:   "getters",
		el:     `${account.open && account.balance > 100.0}`,
		expr:   `account.IsOpen() && account.Balance() > 100.0`,
		vars:   vars{"account": &Account{250, true}},
		byHand: func(v vars) any { return v["account"].(*Account).IsOpen() && v["account"].(*Account).Balance() > 100 },
	},
	{
		name: "index",
		el:   `${order.items[2].quantity > 1 && limits[tier] >= 100}`,
		expr: `order.items[2].quantity > 1 && limits[tier] >= 100`,
		cel:  `order.items[2].quantity > 1 && limits[tier] >= 100`,
		vars: vars{"order": newOrder(), "limits": map[string]int{"gold": 500, "basic": 50}, "tier": "gold"},
		byHand: func(v vars) any {
			return v["order"].(*Order).Items[2].Quantity > 1 && v["limits"].(map[string]int)[v["tier"].(string)] >= 100
		},
	},
	{
		name: "strings",
		el:   `${email.endsWith('@example.com') && subject.contains('urgent')}`,
		expr: `email endsWith '@example.com' && subject contains 'urgent'`,
		cel:  `email.endsWith('@example.com') && subject.contains('urgent')`,
		vars: vars{"email": "ada@example.com", "subject": "A rather urgent matter"},
		byHand: func(v vars) any {
			return strings.HasSuffix(v["email"].(string), "@example.com") && strings.Contains(v["subject"].(string), "urgent")
		},
	},
	{
		name:   "matches",
		el:     "${email.matches('" + strings.ReplaceAll(mailPattern, `\`, `\\`) + "')}",
		expr:   "email matches `^" + mailPattern + "$`",
		cel:    "email.matches(r'^" + mailPattern + "$')",
		vars:   vars{"email": "ada.lovelace@example.com"},
		byHand: func(v vars) any { return mail.MatchString(v["email"].(string)) },
	},
	{
		name: "one_of",
		el:   `${['DK', 'FI', 'IS', 'NO', 'SE'].contains(country)}`,
		expr: `country in ['DK', 'FI', 'IS', 'NO', 'SE']`,
		cel:  `country in ['DK', 'FI', 'IS', 'NO', 'SE']`,
		vars: vars{"country": "NO"},
		byHand: func(v vars) any {
			return slices.Contains([]string{"DK", "FI", "IS", "NO", "SE"}, v["country"].(string))
		},
	},
	{
		name: "sizes",
		el:   `${not empty order.tags && order.items.size() > 2 && fn:length(name) < 10}`,
		expr: `len(order.tags) > 0 && len(order.items) > 2 && len(name) < 10`,
		cel:  `size(order.tags) > 0 && size(order.items) > 2 && size(name) < 10`,
		vars: vars{"order": newOrder(), "name": "Ada"},
		byHand: func(v vars) any {
			return len(v["order"].(*Order).Tags) > 0 && len(v["order"].(*Order).Items) > 2 && len(v["name"].(string)) < 10
		},
	},
	{
		name:   "times",
		el:     `${created < deadline}`,
		expr:   `created < deadline`,
		cel:    `created < deadline`,
		vars:   vars{"created": noon, "deadline": noon.Add(time.Hour)},
		byHand: func(v vars) any { return v["created"].(time.Time).Before(v["deadline"].(time.Time)) },
	},
	{
		name: "json_rows",
		el:   `${rows.stream().filter(r -> r.status == 'open' && r.amount > 100.0).count() > 10}`,
		expr: `count(rows, .status == 'open' && .amount > 100.0) > 10`,
		cel:  `size(rows.filter(r, r.status == 'open' && r.amount > 100.0)) > 10`,
		vars: vars{"rows": jsonRows()},
		byHand: func(v vars) any {
			count := 0
			for _, row := range v["rows"].([]any) {
				if row.(vars)["status"].(string) == "open" && row.(vars)["amount"].(float64) > 100 {
					count++
				}
			}
			return count > 10
		},
	},
}

// accounts says that it handles a type that no workload below has.
type accounts struct{ resolvers.Base }

func (accounts) Handles(t reflect.Type) bool { return t == reflect.TypeFor[*Account]() }

// bystanders are options that should cost the struct workload nothing.
var bystanders = []struct {
	name    string
	options []el.Option
}{
	{"none", nil},
	{"allow_list", allowList},
	{"no_calls", []el.Option{el.WithoutMethodCalls()}},
	{"for", []el.Option{el.WithResolver(resolvers.For(func(resolvers.Context, *Account, any) (any, bool, error) { return nil, false, nil }))}},
	{"handles", []el.Option{el.WithResolver(accounts{})}},
}
