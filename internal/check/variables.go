package check

import (
	"iter"
	"maps"
	"reflect"

	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// Variables are the types of the top-level names: those of a struct's properties, or else by name.
type Variables struct {
	bean reflect.Type
	// byName has a value or a reflect.Type for each name.
	byName map[string]any
	// byExample takes the content of maps and lists for their types.
	byExample bool
	// open says that any name may be one.
	open bool
}

// VariablesOf takes a struct, a pointer to one, a map or a document. Each of these, and
// each value in the map, may be a reflect.Type in place of a value.
func VariablesOf(vars any) (Variables, error) {
	t, v := typeOf(vars), value.Of(vars)
	switch {
	case t == nil:
		return Variables{}, nil
	case isDocument(t):
		return variablesIn(v)
	case value.KindOf(t) == value.Bean && value.Indirect(t).Kind() == reflect.Struct:
		return Variables{bean: t}, nil
	case v.Kind() != value.Map:
		return Variables{}, diag.New(diag.ErrUsage, "the variables are a %s, and not a map, a struct or a pointer to one", value.TypeName(t))
	}
	byName := map[string]any{}
	for key, item := range v.Reflect().Seq2() {
		if name := value.Of(key.Interface()); name.Kind() == value.String {
			byName[name.Str()] = item.Interface()
		}
	}
	return Variables{byName: byName}, nil
}

func isDocument(t reflect.Type) bool {
	s := value.NewEnv().Rules.StandIn(t)
	return s != nil && s.Document
}

// variablesIn takes the names in a document. The type alone, or one with no content, says nothing of them.
func variablesIn(document value.Value) (Variables, error) {
	if document.IsNull() || !value.IsDocument(document) {
		return Variables{open: true}, nil
	}
	e := value.NewEnv()
	e.Begin()
	defer e.End()
	names, err := e.Names(document)
	if err != nil || names.IsNull() || names.Len() == 0 {
		return Variables{open: true}, err
	}
	content, err := e.Export(names)
	if err != nil {
		return Variables{}, err
	}
	return VariablesOf(content)
}

func typeOf(x any) reflect.Type {
	if t, ok := x.(reflect.Type); ok {
		return t
	}
	return reflect.TypeOf(x)
}

// ByExample returns the variables with what is in their maps and lists taken as typical,
// as suits data from JSON. That is a guess, on which nothing should be refused.
func (v Variables) ByExample() Variables {
	v.byExample = true
	return v
}

// With returns the variables and, where they lack the name, one more.
func (v Variables) With(name string, t reflect.Type) Variables {
	if _, ok := v.byName[name]; !ok {
		v.byName = maps.Collect(maps.All(v.byName))
		v.byName[name] = t
	}
	return v
}

// IsEmpty reports whether there are none.
func (v Variables) IsEmpty() bool { return v.bean == nil && len(v.byName) == 0 }

// Has reports whether there is a variable of a name.
func (v Variables) Has(rules *value.Rules, name string) bool {
	_, ok := v.byName[name]
	return ok || v.bean != nil && members.Visible(rules, v.bean, name) != nil
}

// Variable returns the shape of a variable, and whether there is one.
func (w *World) Variable(name string) (Shape, bool) {
	v := w.Variables
	if v.bean != nil {
		if p := members.Visible(w.Rules, v.bean, name); p != nil {
			return w.propertyShape(p), true
		}
	}
	x, ok := v.byName[name]
	if x == nil {
		return Shape{untyped: ok}, ok
	}
	return w.example(x), true
}

func (w *World) example(x any) Shape {
	s := w.given(x)
	// A list may hold itself, so only its first element is looked at, and not into.
	if list, _ := x.([]any); w.Variables.byExample && len(list) > 0 {
		element := w.given(list[0])
		s.element = &element
	}
	return s
}

func (w *World) given(x any) Shape {
	if w.Rules.JSONNumbers && typeOf(x) == reflect.TypeFor[float64]() {
		return someNumber
	}
	s := w.ShapeOf(typeOf(x))
	s.Example = x
	return s
}

// Names yields the names of the variables.
func (v Variables) Names(rules *value.Rules) iter.Seq[string] {
	if v.bean == nil {
		return maps.Keys(v.byName)
	}
	return native.Concat(members.PropertyNames(rules, v.bean), maps.Keys(v.byName))
}
