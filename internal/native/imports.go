package native

import (
	"github.com/unified-el/el/internal/builtin"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/value"
)

// Class returns the class of a name, or nil. The host's comes before one that is built in.
func Class(rules *value.Rules, name string) *value.Statics {
	if rules.Version < edition.EL30 {
		return nil
	}
	if class, ok := rules.Imports[name]; ok {
		return class
	}
	return builtin.Classes[name]
}

// importedFrom returns the class from which a member was imported, or nil if it was not.
func importedFrom(rules *value.Rules, member string) (*value.Statics, error) {
	name, ok := rules.StaticImports[member]
	if !ok || rules.Version < edition.EL30 {
		return nil, nil
	}
	class := Class(rules, name)
	if class == nil {
		err := diag.New(diag.ErrUsage, "%s is imported from %s, and there is no such class", member, name)
		return nil, diag.Hint(err, "name the class with WithImport")
	}
	return class, nil
}

// ImportedConstant returns the constant that a bare name stands for, and whether the name was imported.
func ImportedConstant(rules *value.Rules, name string) (v value.Value, imported bool, err error) {
	class, err := importedFrom(rules, name)
	if class == nil {
		return v, err != nil, err
	}
	v, ok := class.Fields[name]
	if !ok {
		err = NoConstant(class, name)
	}
	return v, true, err
}

// StaticFunction returns what name(...) calls if no function or lambda has the
// name: a constructor, or else a method that was imported. It is nil if there is neither.
func StaticFunction(rules *value.Rules, name string) (value.Callable, error) {
	if class := Class(rules, name); class != nil {
		if class.Methods[""] == nil {
			return nil, diag.New(diag.ErrMethodNotFound, "the class %s has no constructor", class.Name)
		}
		return class.Methods[""], nil
	}
	class, err := importedFrom(rules, name)
	if class == nil {
		return nil, err
	}
	if class.Methods[name] == nil {
		return nil, NoStaticMethod(class, name)
	}
	return class.Methods[name], nil
}
