package el

import (
	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/eval"
	"github.com/unified-el/el/internal/check"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/vet"
)

// MarshalText returns the source, which is then the condition's form in JSON and YAML too.
// It refuses what an [Expression]'s MarshalText does: a condition whose options or functions change its meaning.
func (c Condition) MarshalText() ([]byte, error) {
	if c.expression == nil {
		return nil, errNoCondition()
	}
	if _, err := c.expression.MarshalText(); err != nil {
		return nil, err
	}
	return []byte(c.String()), nil
}

// UnmarshalText compiles a source with no options, into a Condition that is still
// zero. It knows no types, so it refuses only the slips that show without them.
func (c *Condition) UnmarshalText(text []byte) error {
	return c.fill(compileCondition(string(text), nil, nil, func(source string, tree *ast.Template, world check.World) []*Error {
		world.Untyped = true
		return vet.Condition(source, tree, world)
	}))
}

// MarshalBinary stores the condition as it does an [Expression], for [LoadCondition].
func (c Condition) MarshalBinary() ([]byte, error) {
	if c.expression == nil {
		return nil, errNoCondition()
	}
	return c.expression.MarshalBinary()
}

// LoadCondition is [Load] for a [Condition]. It does not vet it again.
func LoadCondition(data []byte, options ...Option) (*Condition, error) {
	x, err := eval.Load(data, options...)
	if err != nil {
		return nil, err
	}
	if x.IsLiteralText() || x.ExpectedType() != new(Expression).ExpectedType() {
		return nil, diag.Hint(diag.New(diag.ErrSerialization, "the stored expression is not a condition"), "read it with el.Load")
	}
	return &Condition{x}, nil
}

// UnmarshalBinary is LoadCondition with no options, into a Condition that is still zero. It is for encoding/gob.
func (c *Condition) UnmarshalBinary(data []byte) error { return c.fill(LoadCondition(data)) }

func (c *Condition) fill(from *Condition, err error) error {
	if c == nil || c.expression != nil {
		return diag.New(diag.ErrUsage, "a condition is immutable: unmarshal into a new one")
	}
	if err == nil {
		*c = *from
	}
	return err
}
