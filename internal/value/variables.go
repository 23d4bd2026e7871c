package value

import (
	"reflect"

	"github.com/unified-el/el/internal/diag"
)

// OfVariables is Of for what can hold the top-level names.
func OfVariables(vars any) (Value, error) {
	v := Of(vars)
	switch v.Kind() {
	case Null:
		return v, nil
	case List:
		if IsDocument(v) {
			return v, nil
		}
	case Map:
		if key := Indirect(v.Type()).Key().Kind(); key == reflect.String || key == reflect.Interface {
			return v, nil
		}
	case Bean:
		if v.IsStruct() {
			return v, nil
		}
	}
	return Value{}, diag.New(diag.ErrUsage, "the variables are a %s, and not a map with string keys, a struct or a pointer to one", TypeName(v.Type()))
}

// IsDocument reports whether a value holds JSON or its like.
func IsDocument(v Value) bool { s := v.form().standIn; return s != nil && s.Document }

// Names returns the map or the bean that has the top-level names, given the variables.
func (e *Env) Names(vars Value) (Value, error) {
	if !IsDocument(vars) {
		return vars, nil
	}
	content, err := e.Plain(vars)
	if content.Kind() != Map && !content.IsNull() {
		return Value{}, diag.New(diag.ErrUsage, "the variables are a document of %s, and not of an object", Describe(content))
	}
	return content, err
}
