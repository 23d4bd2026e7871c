// Package members finds the properties and methods that a Go type shows to
// expressions, once for each type, and applies the host's policy to them.
package members

import (
	"iter"
	"maps"
	"reflect"
	"slices"
	"strings"
	"sync"

	"github.com/unified-el/el/internal/value"
)

// Type is what expressions can see of a Go type and of pointers to it.
type Type struct {
	fields  []*Field
	methods map[string]*Method // by Go name
	// properties has the usual spelling of each name, and names has them in order.
	properties map[string]*Property
	names      []string
	// folded has the Go names of the members, by their lower case.
	folded map[string][]string
}

// Field is a struct field, perhaps a promoted one.
type Field struct {
	Name string
	value.Field

	elTag, jsonTag string
}

// Method is a method of the pointer type.
type Method struct {
	Name string
	// Func takes the pointer as its first argument.
	Func      reflect.Value
	Signature *Signature
	// NeedsPointer is true unless the value type has the method too.
	NeedsPointer bool
	// depth counts the embedded fields through which it is promoted.
	depth int
}

// Property is what a name stands for. It is read through Getter if there is
// one and else through Field, and written through Setter or else Field.
type Property struct {
	Name           string
	Getter, Setter *Method
	Field          *Field
}

// known is bounded by the number of types in the program.
var known sync.Map

// Of returns the members of t, or of the type that t points at.
func Of(t reflect.Type) *Type {
	t = value.Indirect(t)
	if m, ok := known.Load(t); ok {
		return m.(*Type)
	}
	m := &Type{properties: map[string]*Property{}, folded: map[string][]string{}}
	hidden := m.findFields(t)
	m.findMethods(t, hidden)
	m.index()
	known.Store(t, m)
	return m
}

func (t *Type) index() {
	var names []string
	learn := func(goName string) {
		if key := strings.ToLower(goName); !slices.Contains(t.folded[key], goName) {
			t.folded[key] = append(t.folded[key], goName)
		}
	}
	for _, f := range t.fields {
		learn(f.Name)
		names = append(names, f.elName())
	}
	for _, name := range slices.Sorted(maps.Keys(t.methods)) {
		learn(name)
		if stem, ok := propertyStem(t.methods[name]); ok {
			learn(stem)
			names = append(names, lowerCamel(stem))
		}
	}
	for _, name := range names {
		if p := t.search(name); p != nil && t.properties[name] == nil {
			t.properties[name] = p
			t.names = append(t.names, name)
		}
	}
}

// Property returns the property of a name, or nil.
func (t *Type) Property(name string) *Property {
	if p, ok := t.properties[name]; ok || len(name) > longestName {
		return p
	}
	return t.search(name)
}

// longestName keeps the search for a huge name cheap.
const longestName = 256

// search applies the order of precedence: the el tag, a getter, the json tag, the field's name.
func (t *Type) search(name string) *Property {
	if name == "" {
		return nil
	}
	field := func(match func(*Field) bool) *Field {
		var best *Field
		for _, f := range t.fields {
			if match(f) && (best == nil || len(f.Index) < len(best.Index)) {
				best = f
			}
		}
		return best
	}
	stems := t.goNames(name)
	p := &Property{Name: name, Field: field(func(f *Field) bool { return f.elTag == name })}
	if p.Field == nil {
		p.Getter = t.accessor(stems, isGetter, "", "Get", "Is")
		p.Field = field(func(f *Field) bool { return f.jsonTag == name })
	}
	for _, stem := range stems {
		if p.Field == nil {
			p.Field = field(func(f *Field) bool { return f.Name == stem })
		}
	}
	if p.Field != nil {
		stems = append(stems, p.Field.Name)
	}
	p.Setter = t.accessor(stems, isSetter, "Set")
	for _, m := range [...]**Method{&p.Getter, &p.Setter} {
		// An accessor that lies deeper than the field belongs to another property of that name.
		if *m != nil && p.Field != nil && (*m).depth >= len(p.Field.Index) {
			*m = nil
		}
	}
	if p.Getter == nil && p.Setter == nil && p.Field == nil {
		return nil
	}
	return p
}

func (t *Type) accessor(stems []string, fits func(*Method) bool, prefixes ...string) *Method {
	for _, prefix := range prefixes {
		for _, stem := range stems {
			if m := t.methods[prefix+stem]; m != nil && fits(m) {
				return m
			}
		}
	}
	return nil
}

// goNames returns the Go names that an expression's name can stand for, the closest first.
func (t *Type) goNames(name string) []string {
	var found []string
	for _, goName := range t.folded[strings.ToLower(name)] {
		if goName == upperFirst(name) {
			found = slices.Insert(found, 0, goName)
		} else if spells(name, goName) {
			found = append(found, goName)
		}
	}
	return found
}

// Method returns the method of a name, or nil.
func (t *Type) Method(name string) *Method {
	if len(t.methods) == 0 || len(name) > longestName {
		return nil
	}
	return t.accessor(t.goNames(name), func(*Method) bool { return true }, "")
}

// Properties yields each property once, under its usual name.
func (t *Type) Properties() iter.Seq[*Property] {
	return func(yield func(*Property) bool) {
		for _, name := range t.names {
			if !yield(t.properties[name]) {
				return
			}
		}
	}
}

// Readable reports whether the property has a value.
func (p *Property) Readable() bool { return p.Getter != nil || p.Field != nil }

// ReadType returns the type of the property's value, or nil if it has none.
func (p *Property) ReadType() reflect.Type {
	switch {
	case p.Getter != nil:
		return p.Getter.Signature.Result
	case p.Field != nil:
		return p.Field.Type
	}
	return nil
}

// WriteType returns the type that a write coerces to, or else that of the value.
func (p *Property) WriteType() reflect.Type {
	switch {
	case p.Setter != nil:
		return p.Setter.Signature.Params[0]
	case p.Field != nil:
		return p.Field.Type
	}
	return p.ReadType()
}
