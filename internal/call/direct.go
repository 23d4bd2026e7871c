package call

import (
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/value"
)

// direct calls a func of a common signature without reflection.
type direct func(e *value.Env, what string, args []value.Value) (value.Value, error)

func directFor(fn any) direct {
	switch fn := fn.(type) {
	case func(string) string:
		return unary(fn, coerce.String, value.OfString)
	case func(string) bool:
		return unary(fn, coerce.String, value.OfBool)
	case func(string) int:
		return unary(fn, coerce.String, value.OfGoInt)
	case func(int) int:
		return unary(fn, toInt, value.OfGoInt)
	case func(int64) int64:
		return unary(fn, coerce.Long, value.OfLong)
	case func(float64) float64:
		return unary(fn, coerce.Double, value.OfDouble)
	case func(any) any:
		return unary(fn, (*value.Env).Export, value.Of)
	case func(any) bool:
		return unary(fn, (*value.Env).Export, value.OfBool)
	case func(string, string) string:
		return binary(fn, coerce.String, value.OfString)
	case func(string, string) bool:
		return binary(fn, coerce.String, value.OfBool)
	case func(int, int) int:
		return binary(fn, toInt, value.OfGoInt)
	case func(int64, int64) int64:
		return binary(fn, coerce.Long, value.OfLong)
	case func(float64, float64) float64:
		return binary(fn, coerce.Double, value.OfDouble)
	case func(any, any) any:
		return binary(fn, (*value.Env).Export, value.Of)
	}
	return nil
}

func toInt(e *value.Env, v value.Value) (int, error) {
	n, err := coerce.Long(e, v)
	return int(n), err
}

func unary[A, R any](fn func(A) R, in func(*value.Env, value.Value) (A, error), out func(R) value.Value) direct {
	return func(e *value.Env, what string, args []value.Value) (result value.Value, err error) {
		a, err := in(e, args[0])
		if err == nil {
			err = e.Guard(what, func() error { result = out(fn(a)); return nil })
		}
		if err != nil {
			return result, err
		}
		return result, charge(e, result)
	}
}

func binary[A, R any](fn func(A, A) R, in func(*value.Env, value.Value) (A, error), out func(R) value.Value) direct {
	return func(e *value.Env, what string, args []value.Value) (result value.Value, err error) {
		a, err := in(e, args[0])
		if err != nil {
			return result, err
		}
		b, err := in(e, args[1])
		if err == nil {
			err = e.Guard(what, func() error { result = out(fn(a, b)); return nil })
		}
		if err != nil {
			return result, err
		}
		return result, charge(e, result)
	}
}
