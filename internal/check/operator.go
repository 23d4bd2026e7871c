package check

import (
	"strconv"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/value"
)

var boolean = Shape{Kind: value.Bool}

func (c *checker) literal(x ast.Expr) Shape {
	switch x := x.(type) {
	case *ast.Bool:
		return exactly(value.OfBool(x.Value))
	case *ast.String:
		return exactly(value.OfString(x.Value))
	case *ast.Integer:
		if n, err := strconv.ParseInt(x.Text, 10, 64); err == nil {
			return exactly(value.OfLong(n))
		}
	case *ast.Float:
		if f, err := strconv.ParseFloat(x.Text, 64); err == nil {
			return exactly(value.OfDouble(f))
		}
	case *ast.Null:
		return exactly(value.Value{})
	}
	return c.likely(someNumber)
}

// operand returns a sample of a value whose mismatch is to be reported. Null is both a number and a boolean.
func (c *checker) operand(s Shape) (value.Value, bool) {
	v, ok := s.Sample()
	return v, ok && !s.Nullable && s.Kind != value.Enum && c.judges(s)
}

func (c *checker) isNoNumber(s Shape) bool {
	v, ok := c.operand(s)
	if !ok {
		return false
	}
	_, asLong := coerce.Long(c.env, v)
	_, asDouble := coerce.Double(c.env, v)
	_, asDecimal := coerce.Decimal(c.env, v)
	return diag.Is(asLong, diag.ErrCoercion) && diag.Is(asDouble, diag.ErrCoercion) && diag.Is(asDecimal, diag.ErrCoercion)
}

func (c *checker) isNoBoolean(s Shape) bool {
	v, ok := c.operand(s)
	if !ok {
		return false
	}
	_, err := coerce.Bool(c.env, v)
	return err != nil
}

// ruledOut is given a branch that is never taken, in which only a study looks for faults.
func (c *checker) ruledOut(check func()) {
	if c.study != nil {
		check()
	}
}

// truth returns the value of a condition, if that is certain.
func (c *checker) truth(s Shape) (truth, certain bool) {
	truth, err := coerce.Bool(c.env, s.Exact)
	return truth, s.IsExact && err == nil && (!c.converts || s.Kind == value.Bool)
}

func (c *checker) condition(x ast.Expr) (truth, certain bool) {
	s := c.expr(x)
	if c.isNoBoolean(s) {
		c.report(x.Range(), diag.New(diag.ErrCoercion, "%s is not a Boolean", s.Name()))
	}
	return c.truth(s)
}

// number reports whether an operand may be a number.
func (c *checker) number(x ast.Expr, s Shape, op ast.Operator) bool {
	if !c.isNoNumber(s) {
		return true
	}
	err := diag.New(diag.ErrCoercion, "%v needs a number, and this is %s", op, s.Name())
	if op == ast.Add && s.Kind == value.String && c.Rules.Version >= edition.EL30 {
		err = diag.Hint(err, "+ only adds numbers; join text with +=")
	}
	c.report(x.Range(), err)
	return false
}

func (c *checker) unary(x *ast.Unary) Shape {
	switch x.Op {
	case ast.Not:
		if truth, certain := c.condition(x.X); certain {
			return exactly(value.OfBool(!truth))
		}
		return boolean
	case ast.Empty:
		c.expr(x.X)
		return boolean
	}
	if s := c.expr(x.X); c.number(x.X, s, x.Op) {
		return c.negation(s)
	}
	return Shape{}
}

func (c *checker) conditional(x *ast.Conditional) (s Shape) {
	switch truth, certain := c.condition(x.Cond); {
	case certain && truth:
		defer c.ruledOut(func() { c.expr(x.Else) })
		return c.expr(x.Then)
	case certain:
		c.ruledOut(func() { c.expr(x.Then) })
		return c.expr(x.Else)
	}
	c.branch(func() { s = either(c.expr(x.Then), c.expr(x.Else)) })
	return c.likely(s)
}

func (c *checker) binary(x *ast.Binary) Shape {
	switch x.Op {
	case ast.And, ast.Or:
		if truth, certain := c.condition(x.X); certain && truth == (x.Op == ast.Or) {
			c.ruledOut(func() { c.condition(x.Y) })
			return exactly(value.OfBool(truth))
		}
		c.branch(func() { c.condition(x.Y) })
		return boolean
	case ast.Coalesce, ast.Elvis:
		return c.fallback(x)
	}
	a, b := c.expr(x.X), c.expr(x.Y)
	if s, ok := c.temporal(x, a, b); ok {
		return s
	}
	switch {
	case x.Op >= ast.Mul && x.Op <= ast.Sub:
		if c.number(x.X, a, x.Op) && c.number(x.Y, b, x.Op) {
			return c.arithmetic(x.Op, a, b)
		}
	case x.Op == ast.Concat && a.Known() && (a.Kind <= value.Time || a.Kind == value.Bean):
		return Shape{Kind: value.String}
	case x.Op >= ast.Lt && x.Op <= ast.Ne:
		if isNumber(a) && !c.number(x.Y, b, x.Op) || isNumber(b) && !c.number(x.X, a, x.Op) {
			return Shape{}
		}
		return boolean
	}
	return Shape{}
}

// fallback checks ?? and ?:.
func (c *checker) fallback(x *ast.Binary) (s Shape) {
	a := c.expr(x.X).plain()
	// A property is null all the same if its base is.
	_, isName := x.X.(*ast.Identifier)
	if truth, certain := c.truth(a); x.Op == ast.Elvis && truth && certain ||
		x.Op == ast.Coalesce && a.Known() && !a.Nullable && (isName || a.IsExact) {
		c.ruledOut(func() { c.expr(x.Y) })
		return a
	}
	c.branch(func() { s = either(a, c.expr(x.Y)) })
	return c.likely(s)
}

// isNumber leaves out an enum, which may be compared with its name.
func isNumber(s Shape) bool { return s.Kind.IsNumber() && s.Kind != value.Enum && !s.Nullable }
