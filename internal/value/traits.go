package value

import (
	"bytes"
	"encoding"
	"fmt"
	"reflect"
)

// traits are the optional methods through which a Go type takes part in the language.
// They are those of the pointer type, which has the value type's too.
type traits struct {
	equal   reflect.Value // Equal(T) bool
	compare reflect.Value // Compare(T) int, or Cmp
	all     reflect.Value // All() iter.Seq[E]
	// texts names the methods that give its text, the preferred first.
	texts []string
	// reads says that a string beside it is read as one of its values.
	reads   bool
	isBytes bool
	// comparing and turning begin the messages of its methods' failures.
	comparing, turning string
}

func traitsOf(t reflect.Type) *traits { return formOf(t).findTraits() }

func (v Value) traits() *traits { return v.form().pointee().findTraits() }

func (f *form) findTraits() *traits {
	if known := f.traits.Load(); known != nil {
		return known
	}
	found := newTraits(f.typ, Kind(f.tag))
	f.traits.Store(found)
	return found
}

func newTraits(t reflect.Type, kind Kind) *traits {
	pointer, what := reflect.PointerTo(t), "a value of type "+TypeName(t)
	found := &traits{comparing: "comparing " + what, turning: "turning " + what + " into text"}
	binary := func(m reflect.Method, result reflect.Kind) bool {
		return m.Type.NumIn() == 2 && !m.Type.IsVariadic() && m.Type.NumOut() == 1 && m.Type.Out(0).Kind() == result
	}
	if m, ok := pointer.MethodByName("Equal"); ok && binary(m, reflect.Bool) {
		found.equal = m.Func
	}
	for _, name := range [...]string{"Cmp", "Compare"} {
		if m, ok := pointer.MethodByName(name); ok && binary(m, reflect.Int) {
			found.compare = m.Func
		}
	}
	if m, ok := t.MethodByName("To16"); ok && kind == List && t.Elem() == reflect.TypeFor[byte]() && m.Type == reflect.FuncOf([]reflect.Type{t}, []reflect.Type{t}, false) {
		found.compare = addressOrder(t, m.Func)
	}
	if m, ok := pointer.MethodByName("All"); ok && m.Type.NumIn() == 1 && m.Type.NumOut() == 1 && isSeq(m.Type.Out(0)) {
		found.all = m.Func
	}
	if kind == Enum || !IsSealed(t) && offers[fmt.Stringer](t) {
		found.texts = append(found.texts, "String")
	}
	if kind > String && !IsSealed(t) && offers[error](t) {
		found.texts = append(found.texts, "Error")
	}
	if kind > String && !IsSealed(t) && offers[encoding.TextMarshaler](t) {
		found.texts = append(found.texts, "MarshalText")
	}
	unmarshals := offers[encoding.TextUnmarshaler](t)
	found.reads = t == durationType || kind == Enum && unmarshals || found.compare.IsValid() && (unmarshals || kind == String)
	found.isBytes = t.Kind() == reflect.Slice && t.Elem() == reflect.TypeFor[byte]()
	return found
}

// addressOrder returns the method Compare that a net.IP lacks.
func addressOrder(t reflect.Type, to16 reflect.Value) reflect.Value {
	signature := reflect.FuncOf([]reflect.Type{reflect.PointerTo(t), t}, []reflect.Type{reflect.TypeFor[int]()}, false)
	long := func(ip reflect.Value) []byte { return to16.Call([]reflect.Value{ip})[0].Bytes() }
	return reflect.MakeFunc(signature, func(in []reflect.Value) []reflect.Value {
		return []reflect.Value{reflect.ValueOf(bytes.Compare(long(in[0].Elem()), long(in[1])))}
	})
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
	err = e.Guard(a.traits().comparing, func() error {
		result = method.Call([]reflect.Value{receiver, argument})[0]
		return nil
	})
	return result, err == nil, err
}

// CompareBeans orders two values by the Compare method of either, if there is one that fits.
func (e *Env) CompareBeans(a, b Value) (order int, comparable bool, err error) {
	for _, sign := range [...]int{1, -1} {
		if a.IsHosts() {
			result, called, err := e.callBinary(a.traits().compare, a, b)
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
