package diag

import (
	"fmt"
	"strings"
)

// This file knows what other languages call things. Its keys are in lower case, without underscores.

func habitual(name string) string {
	const longestHabit = 16
	if len(name) > longestHabit {
		return ""
	}
	return strings.ToLower(strings.ReplaceAll(name, "_", ""))
}

var literalHabits = map[string]string{"true": "true", "false": "false", "null": "null", "nil": "null", "none": "null", "undefined": "null"}

// LiteralHabit returns the literal that a name such as True or None stands for elsewhere, or "".
func LiteralHabit(name string) string { return literalHabits[habitual(name)] }

// functionHabits has a format for each function, with a verb for each argument.
var functionHabits = map[string]string{
	"len": "fn:length(%s)", "length": "fn:length(%s)", "size": "fn:length(%s)", "count": "fn:length(%s)", "strlen": "fn:length(%s)",
	"lower": "%s.toLowerCase()", "tolower": "%s.toLowerCase()", "lowercase": "%s.toLowerCase()",
	"upper": "%s.toUpperCase()", "toupper": "%s.toUpperCase()", "uppercase": "%s.toUpperCase()",
	"trim": "%s.trim()", "str": "String.valueOf(%s)", "string": "String.valueOf(%s)",
	"int": "Long(%s)", "parseint": "Long(%s)", "float": "Double(%s)", "parsefloat": "Double(%s)", "number": "Double(%s)",
	"contains": "%s.contains(%s)", "includes": "%s.contains(%s)", "matches": "%s.matches(%s)",
	"startswith": "%s.startsWith(%s)", "hasprefix": "%s.startsWith(%s)", "endswith": "%s.endsWith(%s)", "hassuffix": "%s.endsWith(%s)",
	"abs": "Math.abs(%s)", "round": "Math.round(%s)", "floor": "Math.floor(%s)", "ceil": "Math.ceil(%s)", "sqrt": "Math.sqrt(%s)",
	"min": "Math.min(%s, %s)", "max": "Math.max(%s, %s)", "pow": "Math.pow(%s, %s)", "sum": "%s.stream().sum()",
	"not": "!%s", "and": "(%s && %s)", "or": "(%s || %s)", "if": "(%s ? %s : %s)", "iif": "(%s ? %s : %s)",
	"isempty": "empty %s", "isblank": "empty %s", "empty": "empty %s", "isnull": "(%s == null)", "has": "(%s != null)", "exists": "(%s != null)",
	"coalesce": "(%s ?? %s)", "ifnull": "(%s ?? %s)", "nvl": "(%s ?? %s)",
	"any": "%s.stream().anyMatch(%s).orElse(false)", "all": "%s.stream().allMatch(%s).orElse(true)",
}

// FunctionHabit returns how to write a call such as len(x) here, given its
// arguments as operands, or "". With nil for them it makes up names.
func FunctionHabit(name string, args []string) string {
	format := functionHabits[habitual(name)]
	count := strings.Count(format, "%s")
	if args == nil {
		args = []string{"x", "y", "z"}[:count]
	}
	if format == "" || len(args) != count {
		return ""
	}
	operands := make([]any, count)
	for i, arg := range args {
		operands[i] = arg
	}
	return fmt.Sprintf(format, operands...)
}

var methodHabits = map[string][]string{
	"length": {"size", "length"}, "len": {"size", "length"}, "size": {"length", "count"}, "count": {"size", "length"},
	"includes": {"contains", "containsKey"}, "include": {"contains"}, "has": {"contains", "containsKey"}, "contains": {"containsKey"},
	"haskey": {"containsKey"}, "keys": {"keySet"}, "first": {"getFirst", "findFirst"}, "last": {"getLast"},
	"lower": {"toLowerCase"}, "tolower": {"toLowerCase"}, "lowercase": {"toLowerCase"}, "downcase": {"toLowerCase"},
	"upper": {"toUpperCase"}, "toupper": {"toUpperCase"}, "uppercase": {"toUpperCase"}, "upcase": {"toUpperCase"},
	"hasprefix": {"startsWith"}, "hassuffix": {"endsWith"}, "match": {"matches"}, "substr": {"substring"}, "slice": {"substring", "subList"},
	"some": {"anyMatch"}, "any": {"anyMatch"}, "exists": {"anyMatch"}, "every": {"allMatch"}, "all": {"allMatch"}, "none": {"noneMatch"},
	"where": {"filter"}, "select": {"map"}, "collect": {"toList"}, "avg": {"average"},
}

// MethodHabits returns the built-in methods that a name such as includes may stand for, the likeliest first.
func MethodHabits(name string) []string { return methodHabits[habitual(name)] }
