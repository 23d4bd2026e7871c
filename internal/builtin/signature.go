package builtin

import (
	"iter"
	"strings"
	"time"

	"github.com/unified-el/el/internal/value"
)

var paramNames = [...]string{
	anObject: "Object", anItem: "Object", aString: "String", aSequence: "String", anInt: "int", aLong: "long", aDouble: "double", aBoolean: "boolean",
	aChar: "char", aBigInteger: "BigInteger", aBigDecimal: "BigDecimal", aRounding: "RoundingMode", aTime: "Instant",
	aCollection: "Collection", aMap: "Map", aFunction: "lambda",
}

// OverloadsOf returns the forms of a built-in function, or nil for one of the host's.
func OverloadsOf(c value.Callable) Overloads {
	if f, ok := c.(*function); ok {
		return f.overloads
	}
	return nil
}

// Getters yields the properties that built-in methods give the values of a kind.
func Getters(kind value.Kind) iter.Seq[string] {
	return func(yield func(string) bool) {
		for name := range getters {
			if Getter(kind, name) != nil && !yield(name) {
				return
			}
		}
	}
}

// Signature describes the forms of a method for people, as in "limit(long) Stream".
func (o Overloads) Signature(name string) string {
	forms := make([]string, len(o))
	for i, form := range o {
		params := make([]string, len(form.params))
		for j, p := range form.params {
			params[j] = paramNames[p]
		}
		if form.variadic {
			params[len(params)-1] += "..."
		}
		if forms[i] = name + "(" + strings.Join(params, ", ") + ")"; form.returns != varies {
			forms[i] += " " + form.returns.String()
		}
	}
	return strings.Join(forms, "; ")
}

// Refuses returns the error that a call would give for its arguments, and runs nothing.
// The index is that of the argument at fault, or -1 if no form fits.
func (o Overloads) Refuses(e *env, name string, args []val) (index int, err error) {
	best, err := o.choose(name, args)
	if err != nil {
		return -1, err
	}
	for i, arg := range args {
		if _, err := best.param(i).coerce(e, value.Of(time.Time{}), arg); err != nil {
			return i, misfit(name, err)
		}
	}
	return -1, nil
}
