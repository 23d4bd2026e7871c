package check

import (
	"strconv"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/value"
)

var boolean = shape{kind: value.Bool}

func literal(x ast.Expr) shape {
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
	return shape{}
}

func (c *checker) isNoNumber(s shape) bool {
	v, ok := s.sample()
	if !ok || !c.judges(s) {
		return false
	}
	_, asLong := coerce.Long(c.env, v)
	_, asDouble := coerce.Double(c.env, v)
	_, asDecimal := coerce.Decimal(c.env, v)
	return diag.Is(asLong, diag.ErrCoercion) && diag.Is(asDouble, diag.ErrCoercion) && diag.Is(asDecimal, diag.ErrCoercion)
}

func (c *checker) isNoBoolean(s shape) bool {
	v, ok := s.sample()
	_, err := coerce.Bool(c.env, v)
	return ok && err != nil && c.judges(s)
}

// condition returns the value of a condition, if that is certain.
func (c *checker) condition(x ast.Expr) (truth, certain bool) {
	s := c.expr(x)
	if c.isNoBoolean(s) {
		c.report(x.Range(), diag.New(diag.ErrCoercion, "%s is not a Boolean", s.name()))
		return false, false
	}
	truth, err := coerce.Bool(c.env, s.exact)
	return truth, s.isExact && err == nil
}

// number reports whether an operand may be a number.
func (c *checker) number(x ast.Expr, s shape, op ast.Operator) bool {
	if !c.isNoNumber(s) {
		return true
	}
	err := diag.New(diag.ErrCoercion, "%v needs a number, and this is %s", op, s.name())
	if op == ast.Add && s.kind == value.String && c.Rules.Version >= edition.EL30 {
		err = diag.Hint(err, "+ only adds numbers; join text with +=")
	}
	c.report(x.Range(), err)
	return false
}

func (c *checker) unary(x *ast.Unary) shape {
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
	c.number(x.X, c.expr(x.X), x.Op)
	return shape{}
}

func (c *checker) conditional(x *ast.Conditional) shape {
	switch truth, certain := c.condition(x.Cond); {
	case certain && truth:
		return c.expr(x.Then)
	case certain:
		return c.expr(x.Else)
	}
	c.branch(func() { c.all([]ast.Expr{x.Then, x.Else}) })
	return shape{}
}

func (c *checker) binary(x *ast.Binary) shape {
	if x.Op == ast.And || x.Op == ast.Or {
		if truth, certain := c.condition(x.X); certain && truth == (x.Op == ast.Or) {
			return exactly(value.OfBool(truth))
		}
		c.branch(func() { c.condition(x.Y) })
		return boolean
	}
	a := c.expr(x.X)
	if x.Op == ast.Coalesce && a.known() && !a.nullable {
		// A property is null all the same if its base is.
		if _, isName := x.X.(*ast.Identifier); isName || a.isExact {
			return a
		}
	}
	if x.Op == ast.Elvis && a.isExact {
		if truth, _ := coerce.Bool(c.env, a.exact); truth {
			return a
		}
	}
	if x.Op == ast.Coalesce || x.Op == ast.Elvis {
		c.branch(func() { c.expr(x.Y) })
		return shape{}
	}
	b := c.expr(x.Y)
	switch {
	case x.Op >= ast.Mul && x.Op <= ast.Sub:
		if c.number(x.X, a, x.Op) {
			c.number(x.Y, b, x.Op)
		}
	case x.Op == ast.Concat && a.known() && (a.kind <= value.Time || a.kind == value.Bean):
		return shape{kind: value.String}
	case x.Op >= ast.Lt && x.Op <= ast.Ne:
		if isNumber(a) && !c.number(x.Y, b, x.Op) || isNumber(b) && !c.number(x.X, a, x.Op) {
			return shape{}
		}
		return boolean
	}
	return shape{}
}

// isNumber leaves out an enum, which may be compared with its name.
func isNumber(s shape) bool {
	return s.kind.IsNumber() && !s.nullable && (s.goType == nil || value.KindOf(s.goType) != value.Enum)
}
