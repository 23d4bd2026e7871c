package flowable

import (
	"cmp"
	"encoding/base64"
	"math"
	"strings"

	"github.com/unified-el/el/hosts/internal/bpm"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/ops"
	"github.com/unified-el/el/internal/value"
)

// variableFunctions take the name of a variable, and read one that is missing as null.
var variableFunctions = func() bpm.Functions {
	functions := bpm.Functions{}
	for names, fn := range map[string]any{
		"get":                 unary(func(_ bpm.Run, v value.Value) (any, error) { return v.Box(), nil }),
		"exists exist":        unary(func(_ bpm.Run, v value.Value) (any, error) { return !v.IsNull(), nil }),
		"isEmpty empty":       unary(func(r bpm.Run, v value.Value) (any, error) { return isEmpty(r, v), nil }),
		"isNotEmpty notEmpty": unary(func(r bpm.Run, v value.Value) (any, error) { return !isEmpty(r, v), nil }),
		"base64":              unary(toBase64),
		"getOrDefault": binary(func(_ bpm.Run, v, fallback value.Value) (any, error) {
			if v.IsNull() {
				v = fallback
			}
			return v.Box(), nil
		}),
		"equals eq": binary(equals),
		"notEquals ne": binary(func(r bpm.Run, v, x value.Value) (bool, error) {
			same, err := equals(r, v, x)
			return !same && !v.IsNull(), err
		}),
		"lowerThan lessThan lt":                  ordering(-1, -1),
		"lowerThanOrEquals lessThanOrEquals lte": ordering(-1, 0),
		"greaterThan gt":                         ordering(1, 1),
		"greaterThanOrEquals gte":                ordering(0, 1),
		"contains":                               containing(false),
		"containsAny":                            containing(true),
	} {
		for name := range strings.FieldsSeq(names) {
			functions["var:"+name], functions["vars:"+name], functions["variables:"+name] = fn, fn, fn
		}
	}
	return functions
}()

func unary(fn func(r bpm.Run, v value.Value) (any, error)) func(bpm.Run, string) (any, error) {
	return func(r bpm.Run, name string) (any, error) {
		v, _, err := r.Variable(name)
		if err != nil {
			return nil, err
		}
		plain, err := r.Plain(value.Of(v))
		if err != nil {
			return nil, err
		}
		return fn(r, plain.Owned())
	}
}

func binary[T any](fn func(r bpm.Run, v, x value.Value) (T, error)) any {
	return func(r bpm.Run, name string, x value.Value) (any, error) {
		return unary(func(r bpm.Run, v value.Value) (any, error) { return fn(r, v, x) })(r, name)
	}
}

func isEmpty(r bpm.Run, v value.Value) bool { return v.Kind() != value.Map && ops.Empty(r.Rules, v) }

func toBase64(r bpm.Run, v value.Value) (any, error) {
	data, isBytes := v.Box().([]byte)
	switch {
	case v.IsNull():
		return nil, nil
	case isBytes:
	case v.Kind() == value.String:
		data = []byte(v.Str())
	default:
		return nil, diag.Failed("base64 takes bytes or a String, not %s", value.Describe(v))
	}
	if err := r.Build(0, base64.StdEncoding.EncodedLen(len(data))); err != nil {
		return nil, err
	}
	return base64.StdEncoding.EncodeToString(data), nil
}

// castOrder compares two numbers after casting x to the type of v, and reports
// whether Flowable does so for this pair. The order is NaN if either is.
func castOrder(r bpm.Run, v, x value.Value) (order float64, applies bool, err error) {
	bits := map[value.Kind]int{value.Short: 16, value.Int: 32, value.Long: 64, value.Float: 32, value.Double: 64}[v.Kind()]
	if bits == 0 || !x.Kind().IsNumber() {
		return 0, false, nil
	}
	if v.Kind().IsWhole() {
		n, err := coerce.Whole(r.Env, x, bits)
		return float64(cmp.Compare(v.Long(), n)), true, err
	}
	f, err := coerce.Floating(r.Env, x, bits)
	if math.IsNaN(f) || math.IsNaN(v.Double()) {
		return math.NaN(), true, err
	}
	return float64(cmp.Compare(v.Double(), f)), true, err
}

func equals(r bpm.Run, v, x value.Value) (bool, error) {
	if order, applies, err := castOrder(r, v, x); applies {
		return order == 0, err
	}
	return r.Equal(v, x)
}

func isComparable(v value.Value) bool {
	return v.Kind() > value.Null && v.Kind() <= value.Time || v.Kind() == value.Bean && value.IsComparable(v.Type())
}

// ordering returns the function that holds for an order from least to greatest.
func ordering(least, greatest float64) any {
	return binary(func(r bpm.Run, v, x value.Value) (bool, error) {
		order, applies, err := castOrder(r, v, x)
		switch {
		case applies:
		case !isComparable(v) || !isComparable(x):
			return false, nil
		case v.Kind() != x.Kind():
			return false, diag.New(diag.ErrCoercion, "Flowable cannot order %s and %s", value.Describe(v), value.Describe(x))
		default:
			var n int
			n, err = ops.Compare(r.Env, v, x)
			order = float64(cmp.Compare(n, 0))
		}
		return least <= order && order <= greatest, err
	})
}

func containing(anyOne bool) any {
	return func(r bpm.Run, name string, wanted ...value.Value) (any, error) {
		return unary(func(r bpm.Run, v value.Value) (any, error) {
			if v.Kind() != value.String && !v.Kind().IsCollection() {
				return false, nil
			}
			for _, x := range wanted {
				if found, err := contains(r, v, x); found == anyOne || err != nil {
					return found, err
				}
			}
			return !anyOne, nil
		})(r, name)
	}
}

func contains(r bpm.Run, v, x value.Value) (found bool, err error) {
	switch {
	case v.Kind() != value.String:
		err = r.Each(v, func(item value.Value) (err error) {
			if !found {
				found, err = equals(r, item, x)
			}
			return err
		})
		return found, err
	case x.Kind() == value.String:
		return strings.Contains(v.Str(), x.Str()), r.Scan(len(v.Str()))
	case x.IsNull():
		return false, nil
	}
	return false, diag.New(diag.ErrCoercion, "a String can contain only a String, not %s", value.Describe(x))
}
