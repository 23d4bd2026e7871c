package check

import (
	"iter"
	"maps"
	"reflect"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/value"
)

// Variables are the types of the top-level names: those of a struct's properties, or else by name.
type Variables struct {
	bean   reflect.Type
	byName map[string]reflect.Type
}

// VariablesOf takes a struct, a pointer to one, or a map. Each of these, and
// each value in the map, may be a reflect.Type in place of a value.
func VariablesOf(vars any) (Variables, error) {
	t, v := typeOf(vars), value.Of(vars)
	switch {
	case t == nil:
		return Variables{}, nil
	case value.KindOf(t) == value.Bean && value.Indirect(t).Kind() == reflect.Struct:
		return Variables{bean: t}, nil
	case v.Kind() != value.Map:
		return Variables{}, diag.New(diag.ErrUsage, "the variables are a %s, and not a map, a struct or a pointer to one", value.TypeName(t))
	}
	byName := map[string]reflect.Type{}
	for key, item := range v.Reflect().Seq2() {
		if name := value.Of(key.Interface()); name.Kind() == value.String {
			byName[name.Str()] = typeOf(item.Interface())
		}
	}
	return Variables{byName: byName}, nil
}

func typeOf(x any) reflect.Type {
	if t, ok := x.(reflect.Type); ok {
		return t
	}
	return reflect.TypeOf(x)
}

func (v Variables) shape(rules *value.Rules, name string) (shape, bool) {
	if v.bean == nil {
		t, ok := v.byName[name]
		if t == nil {
			return shape{untyped: ok}, ok
		}
		return shapeOf(t), true
	}
	if p := members.Visible(rules, v.bean, name); p != nil {
		return propertyShape(p), true
	}
	return shape{}, false
}

func (v Variables) names(rules *value.Rules) iter.Seq[string] {
	if v.bean == nil {
		return maps.Keys(v.byName)
	}
	return members.PropertyNames(rules, v.bean)
}
