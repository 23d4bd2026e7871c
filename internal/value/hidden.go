package value

import "reflect"

// IsHidden reports whether a tag, or a sealed type that it embeds, keeps a
// field and all that it promotes from expressions. An unexported field is out
// of reach too, but what it promotes is not.
func IsHidden(f reflect.StructField) bool {
	return isTaggedHidden(f) || f.Anonymous && IsSealed(Indirect(f.Type))
}

func isTaggedHidden(f reflect.StructField) bool {
	tag, tagged := f.Tag.Lookup("el")
	return tag == "-" || !tagged && f.Tag.Get("json") == "-"
}

// IsSealed reports whether a type's members are out of reach: they would block
// the goroutine, open up reflection or the process, or change a number in place.
func IsSealed(t reflect.Type) bool {
	switch t.PkgPath() {
	case "sync", "reflect", "runtime", "unsafe", "os", "os/exec", "syscall", "math/big", "github.com/ericlagergren/decimal":
		// What os.Stat returns is plain data.
		return t.Name() != "fileStat"
	}
	return false
}

// HiddenMethods returns the methods that a struct may have from its hidden
// embedded fields. Reflection cannot tell whether it overrides one.
func HiddenMethods(owner reflect.Type) []string { return hiddenMethods(owner, map[reflect.Type]bool{}) }

func hiddenMethods(owner reflect.Type, seen map[reflect.Type]bool) (names []string) {
	if owner.Kind() != reflect.Struct || seen[owner] {
		return nil
	}
	seen[owner] = true
	for f := range owner.Fields() {
		switch inner := Indirect(f.Type); {
		case !f.Anonymous:
		case !IsHidden(f):
			names = append(names, hiddenMethods(inner, seen)...)
		default:
			if inner.Kind() != reflect.Interface {
				inner = reflect.PointerTo(inner)
			}
			for m := range inner.Methods() {
				names = append(names, m.Name)
			}
		}
	}
	return names
}
