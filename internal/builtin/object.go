package builtin

import (
	"cmp"

	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/ops"
	"github.com/unified-el/el/internal/value"
)

// objectMethods are those of every value.
var objectMethods = table{
	"equals": method(value.Bool, func(e *env, self val, args []val) (val, error) {
		return boolean(e.Equal(self, args[0]))
	}, anObject),
	"compareTo": method(value.Long, func(e *env, self val, args []val) (val, error) {
		order, err := naturalOrder(e, self, args[0])
		if args[0].IsNull() {
			err = expect(false, args[0], "a value to compare with")
		}
		if self.Kind().IsCollection() || self.Kind() == value.Map {
			// Java's collections have no such method.
			err = misfit("compareTo", err)
		}
		return value.OfInt(order), err
	}, anObject),
	"toString": method(value.String, func(e *env, self val, _ []val) (val, error) { return textOf(e, self) }),
}

var enumMethods = table{
	"name":    method(value.String, func(e *env, self val, _ []val) (val, error) { return textOf(e, self) }),
	"ordinal": method(value.Long, func(_ *env, self val, _ []val) (val, error) { return value.OfLong(self.Long()), nil }),
	"compareTo": method(value.Long, func(e *env, self val, args []val) (val, error) {
		other, err := coerce.To(e, args[0], self.Type())
		if err != nil {
			return val{}, err
		}
		a, b := self.Long(), value.Of(other.Interface()).Long()
		difference := a - b
		if (difference < 0) != (a < b) {
			// A time.Duration is an enum too, and the difference of two can overflow.
			difference = int64(cmp.Compare(a, b))
		}
		return value.OfLong(difference), expect(!args[0].IsNull(), args[0], "an enum")
	}, anObject),
}

func boolean(b bool, err error) (val, error) { return value.OfBool(b), err }

// textOf is Java's String.valueOf.
func textOf(e *env, v val) (val, error) {
	if v.Kind() == value.String && !e.Rules.IsSpelled(v) {
		return v, nil
	}
	text, err := coerce.AppendText(e, nil, v)
	return value.OfString(string(text)), err
}

// naturalOrder is the order of the operator <, in which null has no place.
func naturalOrder(e *env, a, b val) (int, error) {
	a, b, err := e.PlainBoth(a, b)
	if err != nil {
		return 0, err
	}
	if a.IsNull() || b.IsNull() {
		return 0, diag.Failed("null has no place in an order")
	}
	if a.Kind() == value.Char && b.Kind() == value.Char {
		// The operator takes a Character for a signed Short, and Java's compareTo does not.
		return cmp.Compare(a.Long(), b.Long()), nil
	}
	return ops.Compare(e, a, b)
}
