package resolvers

import (
	"math"
	"reflect"

	"github.com/unified-el/el/internal/call"
	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// List returns the resolver of slices. The property is coerced to an index.
// One that is out of range reads as null, and is otherwise an el.ErrPropertyNotFound.
func List() Resolver { return &public{inner: indexed{kind: value.List}} }

type indexed struct {
	native.None
	kind value.Kind
}

// knows leaves to the bean resolver the getters of a named slice or array type.
func (r indexed) knows(rules *value.Rules, base, property value.Value) bool {
	return base.Kind() == r.kind && rules.StandInOf(base) == nil && (property.Kind() != value.String || ownProperty(rules, base, property.Str()) == nil)
}

func isLength(e *value.Env, property value.Value) bool {
	return property.Kind() == value.String && property.Str() == "length" && e.Rules.Version >= edition.EL61
}

func toIndex(e *value.Env, base, property value.Value) (int64, error) {
	property, err := e.Plain(property)
	switch kind := property.Kind(); {
	case err != nil:
		return 0, err
	case kind.IsWhole() || kind == value.Char || kind == value.Bool:
		return property.Long(), nil
	case kind == value.BigInt || kind == value.Decimal:
		// Java would keep the low bits, and so find an element that was not asked for.
		if f, err := coerce.Double(e, property); err != nil || math.Abs(f) > math.MaxInt32 {
			return int64(max(min(f, 1<<62), -1<<62)), err
		}
	case kind == value.Null || kind == value.String && property.Str() == "":
		return 0, diag.New(diag.ErrCoercion, "%s is not an index", value.Describe(property))
	}
	index, err := coerce.Long(e, property)
	if property.Kind() != value.String || !diag.Is(err, diag.ErrCoercion) {
		return index, err
	}
	err = native.NoIndex(native.SubjectOf(base), property.Str())
	if property.Str() == "length" {
		return 0, diag.Hint(err, "length needs EL 6.1; write fn:length(list)")
	}
	return 0, err
}

func (r indexed) Mark() string { return r.kind.String() }

func (r indexed) LinkRead(s *native.Step) value.Link {
	switch {
	case !r.knows(s.Rules, s.Base, s.Name):
		return value.Link{}
	case !s.Name.IsNull() || value.Indirect(s.Base.Type()).PkgPath() == "":
		return value.IndexLink(s.Rules, s.Name, readElement)
	}
	return value.Link{Read: func(e *value.Env, base, property value.Value) (value.Value, bool, error) {
		if !r.knows(e.Rules, base, property) {
			return value.Value{}, false, nil
		}
		return readElement(e, base, property)
	}}
}

func readElement(e *value.Env, base, property value.Value) (_ value.Value, _ bool, err error) {
	index := property.Long()
	if property.Kind() != value.Long || !e.Rules.AreSimple(property, property) {
		if isLength(e, property) {
			return value.OfInt(base.Len()), true, nil
		}
		if index, err = toIndex(e, base, property); err != nil {
			return value.Value{}, true, err
		}
	}
	items := e.Items(base)
	item, _ := items.Borrow(int(max(min(index, math.MaxInt), -1)))
	return item, true, nil
}

func (r indexed) Write(e *value.Env, base, property, v value.Value) (bool, error) {
	if !r.knows(e.Rules, base, property) {
		return false, nil
	}
	if isLength(e, property) {
		return true, diag.New(diag.ErrPropertyNotWritable, "the length of %s cannot be assigned to", value.Describe(base))
	}
	index, err := toIndex(e, base, property)
	if err == nil {
		err = call.SetElement(e, base, index, v)
	}
	return true, err
}

func (r indexed) Inspect(e *value.Env, _ native.Question, base, property value.Value) (native.Answer, bool, error) {
	if !r.knows(e.Rules, base, property) {
		return native.Answer{}, false, nil
	}
	if isLength(e, property) {
		return native.Answer{Type: reflect.TypeFor[int64](), ReadOnly: true}, true, nil
	}
	index, err := toIndex(e, base, property)
	if err == nil {
		err = call.InRange(diag.ErrPropertyNotFound, base, index)
	}
	if err != nil {
		return native.Answer{}, true, err
	}
	return elementsOf(e, base), true, nil
}

func (r indexed) CommonType(_ *value.Env, base value.Value) reflect.Type {
	if base.Kind() != r.kind {
		return nil
	}
	return reflect.TypeFor[int]()
}
