//go:build purego

package offset

import "reflect"

// Addr is the address of a Go value. The zero Addr is nil.
type Addr struct{ pointer any }

// Of returns the address that a pointer holds.
func Of(pointer reflect.Value) Addr {
	if pointer.IsNil() {
		return Addr{}
	}
	return Addr{pointer.Elem().Addr().Interface()}
}

// To returns the address that p holds.
func To[T any](p *T) Addr { return Addr{p} }

// Box puts the address in an interface, without allocating.
func (a Addr) Box() any { return a.pointer }

// Unbox undoes Box.
func Unbox(box any) Addr { return Addr{box} }

// IsNil reports whether the address is nil.
func (a Addr) IsNil() bool { return a.pointer == nil }

func (a Addr) target() reflect.Value { return reflect.ValueOf(a.pointer).Elem() }

// Load reads the value at an address. Its underlying type must be that of T.
func Load[T any](a Addr) T {
	if p, ok := a.pointer.(*T); ok {
		return *p
	}
	return *a.Pointer(reflect.TypeFor[T]()).Interface().(*T)
}

// Follow reads the pointer at an address.
func (a Addr) Follow() Addr { return Of(a.target()) }

// Pointer returns the address as a pointer to a t.
func (a Addr) Pointer(t reflect.Type) reflect.Value {
	pointer := reflect.ValueOf(a.pointer)
	if pointer.Type().Elem() == t {
		return pointer
	}
	return pointer.Convert(reflect.PointerTo(t))
}

// Field is the place of a field in a struct.
type Field struct{ index []int }

// FieldOf returns the place of a field that may lie in embedded structs, but not behind a pointer.
func FieldOf(_ reflect.Type, index []int) Field { return Field{index} }

// Field returns the address of a field of the struct at a.
func (a Addr) Field(f Field) Addr { return Addr{a.target().FieldByIndex(f.index).Addr().Interface()} }

// Row is the elements of a slice or an array.
type Row struct{ elements reflect.Value }

// RowOf returns the elements of a slice.
func RowOf(slice reflect.Value) Row { return Row{slice} }

// Slice returns the elements of the slice at a.
func (a Addr) Slice() Row { return Row{a.target()} }

// Array returns the elements of the array at a.
func (a Addr) Array(int) Row { return Row{a.target()} }

// Len returns the number of elements.
func (r Row) Len() int { return r.elements.Len() }

// At returns the address of an element, given the size of each. It panics if there is none.
func (r Row) At(i int, _ uintptr) Addr { return Addr{r.elements.Index(i).Addr().Interface()} }
