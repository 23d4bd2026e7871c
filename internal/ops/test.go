package ops

import (
	"math"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/value"
)

// Test is a comparison, the operator empty, or with no operator the coercion to a boolean.
type Test struct {
	op ast.Operator
	// accepts has the outcomes for which a comparison holds.
	accepts outcome
	// spelled is the decimal, the time or the duration that the right operand spells, if that is a literal.
	spelled value.Value
}

type outcome uint8

const (
	less outcome = 1 << iota
	same
	greater
)

// NewTest is given the right operand if that is a literal, and else null.
func NewTest(op ast.Operator, literal value.Value) Test {
	t := Test{op: op, spelled: value.Spelled(literal)}
	for order, o := range [...]outcome{less, same, greater} {
		if op >= ast.Lt && op <= ast.Ne && Holds(op, order, 1) {
			t.accepts |= o
		}
	}
	return t
}

func outcomeOf[T int | int64 | float64](x, y T) outcome {
	if x < y {
		return less
	} else if x == y {
		return same
	}
	return greater
}

// Quickly is Apply for the commonest simple values, which need no Env. It reports whether they were such.
func (t *Test) Quickly(a, b value.Value) (holds, sure bool) {
	o := greater
	switch ka, kb := a.Kind(), b.Kind(); {
	case ka == value.String && kb == value.String:
		y := b.Str()
		if t.op < ast.Eq || len(y) > value.ShortText {
			return false, false
		} else if a.Str() == y {
			o = same
		}
	case ka == value.Long && kb == value.Long:
		o = outcomeOf(a.Long(), b.Long())
	case ka == value.Double && (kb == value.Double || kb == value.Long):
		x, y := a.Double(), b.Double()
		if kb == value.Long {
			y = float64(b.Long())
		}
		// Dialects differ on NaN and on the sign of zero.
		if o = outcomeOf(x, y); x != x || y != y || x == 0 && y == 0 && math.Signbit(x) != math.Signbit(y) {
			return false, false
		}
	case t.op == 0:
		return a.Bool(), ka == value.Bool
	case ka == value.Time && kb == value.Time:
		o = outcomeOf(a.Time().Compare(b.Time()), 0)
	case t.op == ast.Empty:
		return ka != value.Optional && isEmpty(a), ka != value.Optional
	case t.op < ast.Eq || ka != value.Null && kb != value.Null && (ka != value.Bool || kb != value.Bool):
		return false, false
	case ka == kb && a.Bool() == b.Bool():
		o = same
	}
	return t.accepts&o != 0, true
}

// Apply applies the test. An operator that has one operand ignores b.
func (t *Test) Apply(e *value.Env, a, b value.Value) (holds bool, err error) {
	if t.op == 0 {
		return coerce.Bool(e, a)
	}
	if a, err = e.Plain(a); t.op == ast.Empty || err != nil {
		return Empty(e.Rules, a), err
	}
	if !t.spelled.IsNull() && e.Convert == nil && a.Type() == t.spelled.Type() && (a.Kind() != value.Time || e.Rules.Version >= edition.EL61) {
		b = t.spelled
	}
	if t.op < ast.Eq {
		return Relate(e, t.op, a, b)
	}
	holds, err = Equal(e, a, b)
	return holds == (t.op == ast.Eq), err
}
