// Package coercion converts values by section 1.17 of the specification, and
// says which EL type a Go value has.
//
// Its functions use the default edition and limits, and no resolver. For
// others, call CoerceToType on an el.Factory or an el.Context.
package coercion

import (
	"reflect"

	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/value"
)

// Char is Java's Character: one UTF-16 unit, in a uint16. A Go rune is an Integer.
type Char = value.Character

// To coerces a value to the type T.
func To[T any](v any) (T, error) {
	x, err := ToType(v, reflect.TypeFor[T]())
	result, _ := x.(T)
	return result, err
}

// ToType coerces a value to a type. A failure is an el.ErrCoercion.
func ToType(v any, t reflect.Type) (any, error) {
	if t == nil {
		return nil, diag.New(diag.ErrUsage, "the type to coerce to is nil")
	}
	e := value.NewEnv()
	e.Begin()
	defer e.End()
	return coerce.ToAny(e, value.Of(v), t)
}

// TypeOf returns the name of the EL type that a Go value has, such as "Long",
// "BigDecimal", "List", "enum", "bean" or "null".
func TypeOf(v any) string { return value.Of(v).Kind().String() }
