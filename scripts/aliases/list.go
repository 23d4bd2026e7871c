package main

// files lists every alias. To add one, add a line and run go run ./scripts/aliases.
var files = []file{
	{path: "types.go", pkg: "el", aliases: []alias{
		{name: "Expression", of: "eval.Expression"},
		{name: "ValueExpression", of: "eval.ValueExpression"},
		{name: "ValueReference", of: "eval.ValueReference"},
		{name: "MethodExpression", of: "eval.MethodExpression"},
		{name: "MethodInfo", of: "eval.MethodInfo"},
		{name: "MethodReference", of: "eval.MethodReference"},
		{name: "Void", of: "eval.Void"},
		{name: "Context", of: "eval.Context"},
		{name: "Factory", of: "eval.Factory"},
		{name: "FunctionMapper", of: "eval.FunctionMapper"},
		{name: "VariableMapper", of: "eval.VariableMapper"},

		{name: "Option", of: "eval.Option", comment: aboutOption},
		{name: "Version", of: "internal/edition.Version"},
		{name: "Limits", of: "internal/limits.Limits"},
		{name: "Error", of: "internal/diag.Error"},

		{name: "Explanation", of: "internal/explain.Explanation"},
		{name: "Use", of: "internal/check.Use"},
		{name: "UseKind", of: "internal/check.UseKind"},

		{name: "Lambda", of: "internal/value.Closure"},
		{name: "Set", of: "internal/value.HashSet", comment: "Set is the value of a set, such as {1, 2}."},
		{name: "Entry", of: "internal/value.Pair"},
		{name: "Optional", of: "internal/value.Maybe", comment: "Optional is a value that may be absent, such as the max of a stream."},
	}},
	{path: "resolvers/types.go", pkg: "resolvers", aliases: []alias{
		{name: "FeatureDescriptor", of: "internal/native.Descriptor"},
	}},
}

const aboutOption = `Option is a setting for compiling or evaluating. Of two that set the same thing, the later holds.

An expression keeps its options. When it is evaluated in a [Context], the
context's own win where it has them, except that the edition, the functions
and the expected type stay the expression's, and the policies of both apply.`
