package bench

import (
	"database/sql"

	"github.com/expr-lang/expr"
	"github.com/shopspring/decimal"
)

// Invoice has the decimals that most Go services use.
type Invoice struct {
	Net   decimal.Decimal `expr:"net"`
	Tax   decimal.Decimal `expr:"tax"`
	Limit decimal.Decimal `expr:"limit"`
}

// Row is what a query with nullable columns gives.
type Row struct {
	Name   sql.NullString `expr:"name"`
	Age    sql.NullInt64  `expr:"age"`
	Closed sql.NullTime   `expr:"closed"`
}

// decimalOperators overloads expr's operators, by functions that need no reflection.
var decimalOperators = []expr.Option{
	expr.Function("add", func(args ...any) (any, error) { return args[0].(decimal.Decimal).Add(args[1].(decimal.Decimal)), nil }, decimal.Decimal.Add),
	expr.Function("above", func(args ...any) (any, error) {
		return args[0].(decimal.Decimal).GreaterThan(args[1].(decimal.Decimal)), nil
	}, decimal.Decimal.GreaterThan),
	expr.Operator("+", "add"), expr.Operator(">", "above"),
}

// standIns are rules over the types of other libraries. cel-go has no way to read them as they are.
var standIns = []workload{
	{
		name:        "decimals",
		el:          `${invoice.net + invoice.tax > invoice.limit}`,
		expr:        `invoice.net + invoice.tax > invoice.limit`,
		vars:        vars{"invoice": &Invoice{decimal.New(9950, -2), decimal.New(2488, -2), decimal.New(10000, -2)}},
		exprOptions: decimalOperators,
		byHand: func(v vars) any {
			invoice := v["invoice"].(*Invoice)
			return invoice.Net.Add(invoice.Tax).GreaterThan(invoice.Limit)
		},
	},
	{
		name: "sql_nulls",
		el:   `${row.name == 'ada' && row.age >= 18 && row.closed == null}`,
		expr: `row.name.Valid && row.name.String == 'ada' && row.age.Valid && row.age.Int64 >= 18 && !row.closed.Valid`,
		vars: vars{"row": &Row{Name: sql.NullString{String: "ada", Valid: true}, Age: sql.NullInt64{Int64: 36, Valid: true}}},
		byHand: func(v vars) any {
			row := v["row"].(*Row)
			return row.Name.Valid && row.Name.String == "ada" && row.Age.Valid && row.Age.Int64 >= 18 && !row.Closed.Valid
		},
	},
}
