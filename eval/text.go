package eval

import (
	"log/slog"
	"reflect"
	"slices"
	"unicode/utf8"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/call"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/limits"
	"github.com/unified-el/el/internal/settings"
	"github.com/unified-el/el/resolvers"
)

// MarshalText returns the source, which is then the expression's form in JSON and YAML too. If compiling
// that alone would give another meaning, because of an option or a binding, it is an ErrSerialization:
// MarshalBinary stores such an expression. Neither stores the limits.
func (x *Expression) MarshalText() ([]byte, error) {
	if err := x.check(); err != nil {
		return nil, err
	}
	if lost := x.lostInText(); lost != "" {
		err := diag.New(diag.ErrSerialization, "as text, the expression would lose %s", lost)
		return nil, diag.Hint(err, "store it with MarshalBinary, or keep its String and compile that with the same options")
	}
	if x.program.bare {
		// It was stored as a condition, whose source is plain text to Compile.
		return []byte(ast.Print(x.program.tree)), nil
	}
	return []byte(x.program.source), nil
}

// lostInText names something that the source alone does not say, or returns "".
func (x *Expression) lostInText() string {
	switch {
	case x.wraps:
		return "the object that it wraps"
	case !utf8.ValidString(x.program.source):
		return "the bytes that are not UTF-8"
	case x.expected != nil:
		return "its expected type"
	case slices.ContainsFunc(x.bound.variables, func(mapped ValueExpression) bool { return mapped != nil }):
		return "the variables of its mapper"
	case x.setup.Resolver != resolvers.Standard():
		return "its resolvers"
	}
	// Comparing the whole of the rules covers every option, also one that is added later.
	rules, usual := x.setup.Rules, settings.Default.Rules
	if rules.Limits, rules.Setup = usual.Limits, usual.Setup; !reflect.DeepEqual(rules, usual) {
		return "its edition, its policy or another of its options"
	}
	standard := binderOf(new(config))
	for i, name := range x.program.functions {
		if fn, _ := standard.function(name); !call.Same(x.bound.functions[i], fn) {
			return "the function " + diag.Quote(name.String())
		}
	}
	if x.setup.Given != (limits.Limits{}) {
		if _, err := Compile(x.program.source, func(c *config) { c.Bare = x.program.bare }); err != nil {
			return "the limits that it needs"
		}
	}
	return ""
}

// UnmarshalText is Compile with no options, into an Expression that is still zero.
func (x *Expression) UnmarshalText(text []byte) error {
	if x == nil || x.program != nil {
		return errNotZero()
	}
	compiled, err := Compile(string(text))
	if err == nil {
		*x = *compiled
	}
	return err
}

// LogValue gives log/slog the source.
func (x *Expression) LogValue() slog.Value { return slog.StringValue(x.String()) }

// LogValue gives log/slog the source.
func (m *MethodExpression) LogValue() slog.Value { return slog.StringValue(m.String()) }
