package value

import (
	"fmt"
	"reflect"
	"sync"
)

// traits are the optional methods through which a Go type takes part in the language.
// They are those of the pointer type, which has the value type's too.
type traits struct {
	stringer bool
	equal    reflect.Value // Equal(T) bool
	compare  reflect.Value // Compare(T) int
	all      reflect.Value // All() iter.Seq[E]
}

// knownTraits is bounded by the number of types in the program.
var knownTraits sync.Map

func traitsOf(t reflect.Type) *traits {
	if known, ok := knownTraits.Load(t); ok {
		return known.(*traits)
	}
	pointer := reflect.PointerTo(t)
	found := &traits{stringer: pointer.Implements(reflect.TypeFor[fmt.Stringer]())}
	binary := func(m reflect.Method, result reflect.Kind) bool {
		return m.Type.NumIn() == 2 && !m.Type.IsVariadic() && m.Type.NumOut() == 1 && m.Type.Out(0).Kind() == result
	}
	if m, ok := pointer.MethodByName("Equal"); ok && binary(m, reflect.Bool) {
		found.equal = m.Func
	}
	if m, ok := pointer.MethodByName("Compare"); ok && binary(m, reflect.Int) {
		found.compare = m.Func
	}
	if m, ok := pointer.MethodByName("All"); ok && m.Type.NumIn() == 1 && m.Type.NumOut() == 1 && isSeq(m.Type.Out(0)) {
		found.all = m.Func
	}
	knownTraits.Store(t, found)
	return found
}

func isSeq(t reflect.Type) bool { return t.Kind() == reflect.Func && t.CanSeq() }

// IsComparable reports whether a bean of type t has a Compare method.
func IsComparable(t reflect.Type) bool { return traitsOf(Indirect(t)).compare.IsValid() }

// IsIterable reports whether t is an iter.Seq, or has a method All that returns one.
func IsIterable(t reflect.Type) bool { return isSeq(t) || traitsOf(Indirect(t)).all.IsValid() }

// Indirect returns the type that t points at, or else t.
func Indirect(t reflect.Type) reflect.Type {
	if t.Kind() == reflect.Pointer {
		return t.Elem()
	}
	return t
}

// Pointer returns a pointer to the Go value of v: to the host's original if
// that can be reached, and else to a copy.
func (v Value) Pointer() (pointer reflect.Value, original bool) {
	rv := reflect.ValueOf(v.ref)
	if rv.Kind() == reflect.Pointer {
		return rv, true
	}
	pointer = reflect.New(v.Type())
	pointer.Elem().Set(reflect.ValueOf(v.Box()))
	return pointer, false
}

// callBinary calls a's method Equal or Compare, if it takes b.
func (e *Env) callBinary(method reflect.Value, a, b Value) (result reflect.Value, called bool, err error) {
	if !method.IsValid() || !b.IsHosts() {
		return result, false, nil
	}
	receiver, _ := a.Pointer()
	argument, _ := b.Pointer()
	if want := method.Type().In(1); argument.Type().Elem().AssignableTo(want) {
		argument = argument.Elem()
	} else if !argument.Type().AssignableTo(want) {
		return result, false, nil
	}
	err = e.Guard("comparing "+Describe(a), func() error {
		result = method.Call([]reflect.Value{receiver, argument})[0]
		return nil
	})
	return result, err == nil, err
}

// CompareBeans orders two values by the Compare method of either, if there is one that fits.
func (e *Env) CompareBeans(a, b Value) (order int, comparable bool, err error) {
	for _, sign := range [...]int{1, -1} {
		if a.IsHosts() {
			result, called, err := e.callBinary(traitsOf(Indirect(a.Type())).compare, a, b)
			if called {
				return sign * int(max(min(result.Int(), 1<<31-1), 1-1<<31)), true, nil
			}
			if err != nil {
				return 0, false, err
			}
		}
		a, b = b, a
	}
	return 0, false, nil
}

// EnumName returns the name of an enum.
func (e *Env) EnumName(v Value) (name string, err error) {
	stringer, ok := v.Box().(fmt.Stringer)
	if !ok {
		pointer, _ := v.Pointer()
		stringer = pointer.Interface().(fmt.Stringer)
	}
	err = e.Guard("the method String", func() error {
		name = stringer.String()
		return nil
	})
	return name, err
}
