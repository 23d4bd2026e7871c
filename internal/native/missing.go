package native

import (
	"iter"
	"maps"
	"reflect"

	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/value"
)

// Subject is what lacks a member: a value, or for the checker only its type.
type Subject struct {
	Kind value.Kind
	// Type is nil unless the Go type is the host's, and so may have members.
	Type reflect.Type
	// Name is for the message, such as "a List".
	Name string
}

// SubjectOf returns the subject for a value.
func SubjectOf(v value.Value) Subject {
	s := Subject{Kind: v.Kind(), Name: value.Describe(v)}
	if v.IsHosts() {
		s.Type = v.Type()
	}
	return s
}

// GoType returns the type by which built-in methods are chosen.
func (s Subject) GoType() reflect.Type {
	if s.Type == nil {
		return reflect.TypeFor[struct{}]()
	}
	return s.Type
}

// NoProperty returns the error for a property that is not there.
func NoProperty(rules *value.Rules, s Subject, name string) error {
	err := diag.New(diag.ErrPropertyNotFound, "%s has no property %s", s.Name, diag.Quote(name))
	switch {
	case rules.Restricted():
	case s.Type != nil && members.Callable(rules, s.Type, name) != nil, builtin.Find(s.Kind, s.GoType, name) != nil:
		return diag.Hint(err, "it is a method: write "+name+"()")
	case s.Kind == value.Optional:
		return diag.Hint(err, "take its value first, with .get() or .orElse(null)")
	}
	if s.Type != nil {
		err = diag.Hint(err, diag.Suggest(name, members.PropertyNames(rules, s.Type)))
	}
	if rules.Restricted() {
		return diag.Hint(err, value.PolicyHint)
	}
	return err
}

// NoMethod returns the error for a method that is not there.
func NoMethod(rules *value.Rules, s Subject, name string) error {
	err := diag.New(diag.ErrMethodNotFound, "%s has no method %s", s.Name, diag.Quote(name))
	if builtin.Find(s.Kind, s.GoType, "stream") != nil && builtin.Find(value.Stream, s.GoType, name) != nil {
		return diag.Hint(err, "it is an operation on streams: write .stream()."+name+"(...)")
	}
	names := []iter.Seq[string]{builtin.Names(s.Kind, s.GoType)}
	if s.Type != nil {
		if members.Visible(rules, s.Type, name) != nil {
			return diag.Hint(err, "it is a property: leave out the parentheses")
		}
		names = append(names, members.MethodNames(rules, s.Type))
	}
	if err = diag.Hint(err, diag.Suggest(name, Concat(names...))); rules.Restricted() {
		return diag.Hint(err, value.PolicyHint)
	}
	return err
}

// Concat yields the names of each sequence in turn.
func Concat(sequences ...iter.Seq[string]) iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, names := range sequences {
			for name := range names {
				if !yield(name) {
					return
				}
			}
		}
	}
}

// NoConstant returns the error for a constant that a class lacks.
func NoConstant(class *value.Statics, name string) error {
	err := diag.New(diag.ErrPropertyNotFound, "the class %s has no constant %s", class.Name, diag.Quote(name))
	return diag.Hint(err, diag.Suggest(name, maps.Keys(class.Fields)))
}

// NoStaticMethod returns the error for a method that a class lacks.
func NoStaticMethod(class *value.Statics, name string) error {
	err := diag.New(diag.ErrMethodNotFound, "the class %s has no method %s", class.Name, diag.Quote(name))
	return diag.Hint(err, diag.Suggest(name, maps.Keys(class.Methods)))
}

// NoVariable returns the error for a top-level name that nothing has.
func NoVariable(name string) error {
	return diag.New(diag.ErrPropertyNotFound, "there is no variable %s", diag.Quote(name))
}

// Unknown is NoVariable with the hints that an evaluation can give. A name that is a base may have been meant as a class.
func Unknown(e *value.Env, name string, isBase bool) error {
	err := NoVariable(name)
	names := maps.Keys(e.Locals)
	switch vars, _ := e.Names(e.Vars); vars.Kind() {
	case value.Map:
		names = Concat(names, vars.Keys)
	case value.Bean:
		names = Concat(names, members.PropertyNames(e.Rules, vars.Type()))
	}
	if isBase && (builtin.Classes[name] != nil || e.Rules.Imports[name] != nil) || e.Rules.Version < edition.EL30 && e.Rules.StaticImports[name] != "" {
		err = diag.Hint(err, "static members need EL 3.0")
	}
	return diag.Hint(err, diag.Suggest(name, names))
}

// NoFunction returns the error for a call to a name that is no function, lambda or class.
func NoFunction(name string, candidates iter.Seq[string]) error {
	err := diag.New(diag.ErrMethodNotFound, "there is no function or lambda %s", diag.Quote(name))
	return diag.Hint(err, diag.Suggest(name, candidates))
}

// NoPlace returns the error for an assignment to what names no place.
func NoPlace() error {
	err := diag.New(diag.ErrPropertyNotWritable, "only a variable, a property or an element can be assigned to")
	return diag.Hint(err, "to compare, write ==")
}

// NoIndex returns the error for a property of a list or an array that is no index.
func NoIndex(s Subject, name string) error {
	err := diag.New(diag.ErrCoercion, "%s has no property %s, only indexes", s.Name, diag.Quote(name))
	if builtin.Find(s.Kind, s.GoType, name) != nil {
		return diag.Hint(err, "it is a method: write "+name+"()")
	}
	return err
}

// Unresolved returns the error for a property that no resolver of the chain knows.
func Unresolved(rules *value.Rules, base, property value.Value) error {
	if property.Kind() == value.String {
		return NoProperty(rules, Subject{Kind: value.Bean, Name: value.Describe(base)}, property.Str())
	}
	return diag.New(diag.ErrPropertyNotFound, "%s has no property that is %s", value.Describe(base), value.Describe(property))
}

// NullBase returns the error for a call on null, in a dialect that refuses one.
func NullBase() error {
	return diag.New(diag.ErrPropertyNotFound, "the method cannot be called: its base is null")
}
