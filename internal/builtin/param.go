package builtin

import (
	"slices"
	"strings"

	"github.com/unified-el/el/internal/bigdec"
	"github.com/unified-el/el/internal/call"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
)

// param is the Java type of a parameter. The comments say how a body reads its argument.
type param uint8

const (
	anObject    param = iota // what it stands for
	anItem                   // as it came, to be kept or given back
	aString                  // Str; null is ""
	aSequence                // Str. Java's CharSequence, to which nothing is coerced
	anInt                    // Long, within 32 bits
	aLong                    // Long
	aDouble                  // Double
	aBoolean                 // Bool
	aChar                    // Long
	aBigInteger              // BigInt, within the limit on digits
	aBigDecimal              // Decimal, within the limit on digits
	aRounding                // Long, which is a bigdec.Rounding
	aTime                    // Time
	aCollection              // a List, an array or a Set
	aMap                     // a Map
	aFunction                // through callerOf: a lambda or a Go func
)

// refuses reports whether Java would not even consider a method for this argument.
func (p param) refuses(v val) bool {
	kind := v.Kind()
	return p == aSequence && kind != value.String && (kind == value.Bool || kind > value.Enum) || p == aChar && (kind == value.Bool || kind > value.String)
}

// cost says how badly an argument fits: exactly, by widening, by coercion, or hardly.
func (p param) cost(v val) int {
	const exact, widened, coerced, unfit = 0, 1, 10, 100
	kind := v.Kind()
	switch {
	case p <= anItem:
		return 2 * widened
	case (p == aString || p == aSequence) && kind == value.String, (p == anInt || p == aLong) && kind.IsWhole(),
		p == aDouble && kind.IsFloating(), p == aBoolean && kind == value.Bool, p == aChar && kind == value.Char,
		p == aBigInteger && kind == value.BigInt, p == aBigDecimal && kind == value.Decimal, p == aTime && kind == value.Time,
		p == aRounding && (kind == value.String || kind == value.Enum), p == aCollection && (kind.IsCollection() || kind == value.Map && value.IsSetLike(v.Type())),
		p == aMap && kind == value.Map, p == aFunction && (kind == value.Lambda || kind == value.Func):
		return exact
	case p == aDouble && kind.IsNumber(), p == aBigDecimal && kind.IsNumber(), (p == aBigInteger || p == aRounding) && kind.IsWhole():
		return widened
	case (p == anInt || p == aLong) && kind == value.String && strings.ContainsAny(v.Str()[:min(len(v.Str()), 32)], ".eE"):
		return coerced + widened
	case p == aString, p < aCollection && (kind <= value.String):
		return coerced
	}
	return unfit
}

// coerce is given the receiver, beside which a string may be a time.
func (p param) coerce(e *env, self, v val) (val, error) {
	switch p {
	case aString, aSequence:
		if v.Kind() == value.String {
			return v, nil
		}
		if p == aSequence && v.IsNull() {
			return v, expect(false, v, "a String")
		}
		s, err := coerce.String(e, v)
		return value.OfString(s), err
	case anInt:
		n, err := coerce.Long(e, v)
		if err == nil && v.Kind() > value.Long {
			n, err = coerce.Whole(e, v, 32)
		}
		return value.OfLong(int64(int32(n))), err
	case aLong:
		n, err := coerce.Long(e, v)
		return value.OfLong(n), err
	case aDouble:
		f, err := coerce.Double(e, v)
		return value.OfDouble(f), err
	case aBoolean:
		b, err := coerce.Bool(e, v)
		return value.OfBool(b), err
	case aChar:
		c, err := coerce.Char(e, v)
		return value.OfChar(c), err
	case aBigInteger, aBigDecimal:
		return bigArgument(e, p, v)
	case aRounding:
		return roundingArgument(e, v)
	case aTime:
		if v.Kind() == value.Time {
			return v, nil
		}
		t, err := coerce.TimeBeside(e, v, self)
		return value.Of(t), err
	case aCollection:
		if v.Kind() == value.Map && value.IsSetLike(v.Type()) {
			return keySet(e, v, nil)
		}
		return v, expect(v.Kind().IsCollection(), v, "a collection")
	case aMap:
		if v.Kind() == value.Set && v.Len() == 0 {
			return e.NewMap()
		}
		return v, expect(v.Kind() == value.Map, v, "a map")
	case aFunction:
		return functionArgument(e, v)
	}
	return v, nil
}

func expect(ok bool, v val, what string) error {
	if ok {
		return nil
	}
	return diag.New(diag.ErrCoercion, "expected %s, found %s", what, value.Describe(v))
}

func bigArgument(e *env, p param, v val) (val, error) {
	if err := expect(!v.IsNull(), v, "a number"); err != nil {
		return v, err
	}
	if p == aBigInteger {
		n, err := coerce.BigInt(e, v)
		return value.OfBigInt(n), err
	}
	d, err := coerce.Decimal(e, v)
	return value.OfDecimal(d), err
}

func roundingArgument(e *env, v val) (val, error) {
	mode := int(v.Long())
	if !v.Kind().IsWhole() || v.Kind() == value.Enum {
		name, err := coerce.String(e, v)
		if err != nil {
			return v, err
		}
		mode = slices.Index(bigdec.RoundingNames, name)
	}
	err := expect(mode >= 0 && mode < len(bigdec.RoundingNames), v, "a rounding mode")
	return value.OfInt(mode), diag.Hint(err, "write one of 'UP', 'DOWN', 'CEILING', 'FLOOR', 'HALF_UP', 'HALF_DOWN', 'HALF_EVEN' and 'UNNECESSARY'")
}

func functionArgument(e *env, v val) (val, error) {
	if v.Kind() != value.Func {
		return v, expect(v.Kind() == value.Lambda, v, "a lambda")
	}
	code, err := call.Value(e, "the func", v)
	return value.OfLambda(e, goFunc{code}, new(value.Closure)), err
}

// goFunc lets a Go func be used where a lambda is.
type goFunc struct{ value.Callable }

func (f goFunc) Apply(e *env, arg val) (val, error) { return f.Call(e, []val{arg}) }

// caller calls a function argument, reusing the room for its arguments.
type caller struct {
	code value.Code
	args [2]val
}

func callerOf(function val) *caller { return &caller{code: function.Code()} }

func (c *caller) with(e *env, a val) (val, error) { return c.code.Apply(e, a) }

func (c *caller) withTwo(e *env, a, b val) (val, error) {
	c.args[0], c.args[1] = a, b
	return c.code.Call(e, c.args[:])
}

func (c *caller) test(e *env, a val) (bool, error) {
	result, err := c.with(e, a)
	if err != nil || result.Tag() == uint64(value.Bool) {
		return result.Bool(), err
	}
	return coerce.Bool(e, result)
}
