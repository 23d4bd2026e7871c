package el

import (
	"context"
	"log/slog"
	"strings"

	"github.com/unified-el/el/eval"
	"github.com/unified-el/el/internal/check"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
	"github.com/unified-el/el/internal/vet"
)

// Condition is a rule that is true or false, and that has passed [Vet].
// It is immutable, and any number of goroutines may share it.
type Condition struct {
	expression *Expression
}

// CompileCondition compiles a rule such as order.total > 100, which may have
// space around it and may leave out its ${ }. It takes vars for their types, as
// [Check] does. It refuses an empty source, a result that cannot be a boolean,
// and whatever [Vet] finds; the error is the first finding.
func CompileCondition(source string, vars any, options ...Option) (*Condition, error) {
	return compileCondition(source, vars, options, vet.Condition)
}

func compileCondition(source string, vars any, options []Option, tool check.Tool) (*Condition, error) {
	if strings.TrimSpace(source) == "" {
		return nil, diag.Hint(diag.New(diag.ErrSyntax, "the condition is empty"), "write true for one that always holds")
	}
	options = with(options, asCondition)
	if findings := examine(source, vars, options, tool); findings != nil {
		return nil, findings[0]
	}
	x, err := eval.Compile(source, options...)
	if err != nil {
		return nil, err
	}
	return &Condition{x}, nil
}

// asCondition drops an expected type, which would make null false.
func asCondition(c *config) { c.Bare, c.ExpectedType = true, nil }

// Test evaluates the condition over vars, as an [Expression]'s Eval does.
// A result that is null or no boolean is an [ErrCoercion], and never false.
func (c *Condition) Test(vars any) (bool, error) {
	if c == nil || c.expression == nil {
		return false, errNoCondition()
	}
	result, err := c.expression.Eval(vars)
	if holds, ok := result.(bool); ok {
		return holds, nil
	}
	return c.verdict(result, err)
}

// TestContext is Test that stops once ctx is done.
func (c *Condition) TestContext(ctx context.Context, vars any) (bool, error) {
	if c == nil || c.expression == nil {
		return false, errNoCondition()
	}
	return c.verdict(c.expression.EvalContext(ctx, vars))
}

// Explain tests the condition once, and returns the value of each part, as an [Expression]'s Explain does.
func (c *Condition) Explain(vars any) (*Explanation, error) {
	return c.ExplainContext(context.Background(), vars)
}

// ExplainContext is Explain that stops once ctx is done.
func (c *Condition) ExplainContext(ctx context.Context, vars any) (*Explanation, error) {
	if c == nil || c.expression == nil {
		return nil, errNoCondition()
	}
	why, err := c.expression.ExplainContext(ctx, vars)
	_, err = c.verdict(why.Result(), err)
	return why, err
}

func errNoCondition() error {
	return diag.New(diag.ErrUsage, "a condition must come from CompileCondition, from LoadCondition or from unmarshalling")
}

func (c *Condition) verdict(result any, err error) (bool, error) {
	v := value.Of(result)
	if err != nil || v.Kind() == value.Bool {
		return v.Bool(), err
	}
	err, hint := diag.New(diag.ErrCoercion, "the condition gave %s, and not a Boolean", value.Describe(v)), "compare it with something"
	if v.IsNull() {
		hint = "if a value that is missing should count as false, compare it: x == true"
	}
	source := c.String()
	start := len(source) - len(strings.TrimLeft(source, " \t\r\n"))
	return false, diag.At(diag.Hint(err, hint), source, start, start+len(strings.TrimSpace(source)))
}

// String returns the source, as it was given.
func (c *Condition) String() string {
	if c == nil {
		return ""
	}
	return c.expression.String()
}

// LogValue gives log/slog the source.
func (c *Condition) LogValue() slog.Value { return slog.StringValue(c.String()) }
