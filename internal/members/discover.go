package members

import (
	"cmp"
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/unified-el/el/internal/value"
)

// hiddenNames are the Go names that tags and sealed types take away.
type hiddenNames struct {
	fields, methods []string
}

func (t *Type) findFields(owner reflect.Type) (hidden hiddenNames) {
	if owner.Kind() != reflect.Struct || value.IsSealed(owner) {
		return hidden
	}
	var closed [][]int
	for _, f := range reflect.VisibleFields(owner) {
		elTag, _, _ := strings.Cut(f.Tag.Get("el"), ",")
		inside := func(outer []int) bool { return len(f.Index) > len(outer) && slices.Equal(f.Index[:len(outer)], outer) }
		if value.IsHidden(f) || slices.ContainsFunc(closed, inside) {
			closed = append(closed, f.Index)
			hidden.fields = append(hidden.fields, f.Name)
		} else if f.IsExported() {
			jsonTag, _, _ := strings.Cut(f.Tag.Get("json"), ",")
			t.fields = append(t.fields, &Field{f.Name, value.FieldOf(owner, f.Index), elTag, jsonTag})
		}
	}
	// VisibleFields leaves out an embedded field that is shadowed, but not what it promotes.
	t.fields = slices.DeleteFunc(t.fields, func(f *Field) bool {
		for depth := 1; depth < len(f.Index); depth++ {
			if value.IsHidden(owner.FieldByIndex(f.Index[:depth])) {
				return true
			}
		}
		return false
	})
	hidden.methods = value.HiddenMethods(owner)
	return hidden
}

func (t *Type) findMethods(owner reflect.Type, hidden hiddenNames) {
	t.methods = map[string]*Method{}
	if value.IsSealed(owner) {
		return
	}
	// A time is a value of the language, so its methods that write to it or to a slice are left out.
	isTime := owner == reflect.TypeFor[time.Time]()
	for m := range reflect.PointerTo(owner).Methods() {
		_, byValue := owner.MethodByName(m.Name)
		signature, err := signatureOf(m.Type, 1)
		if err != nil || slices.Contains(hidden.methods, m.Name) || isTime && (!byValue || strings.HasPrefix(m.Name, "Append")) {
			continue
		}
		method := &Method{Name: m.Name, Func: m.Func, Signature: signature, NeedsPointer: !byValue}
		// Generated code gives each field a getter, which must not undo its tag.
		if stem, ok := propertyStem(method); !ok || !slices.Contains(hidden.fields, stem) {
			t.methods[m.Name] = method
		}
	}
}

func isGetter(m *Method) bool { return len(m.Signature.Params) == 0 && m.Signature.Result != nil }

func isSetter(m *Method) bool { return len(m.Signature.Params) == 1 && !m.Signature.Variadic }

// propertyStem returns Total for the accessors Total, GetTotal, IsTotal and SetTotal.
func propertyStem(m *Method) (string, bool) {
	if stem, ok := cutWord(m.Name, "Set"); ok && isSetter(m) {
		return stem, true
	}
	got, _ := cutWord(m.Name, "Get")
	is, _ := cutWord(m.Name, "Is")
	return cmp.Or(got, is, m.Name), isGetter(m)
}

func (f *Field) elName() string { return cmp.Or(f.elTag, f.jsonTag, lowerCamel(f.Name)) }
