//go:build !purego

package offset

import (
	"reflect"
	"unsafe"
)

// Addr is the address of a Go value. The zero Addr is nil.
type Addr struct{ p unsafe.Pointer }

// Of returns the address that a pointer holds.
func Of(pointer reflect.Value) Addr { return Addr{pointer.UnsafePointer()} }

// To returns the address that p holds.
func To[T any](p *T) Addr { return Addr{unsafe.Pointer(p)} }

// Box puts the address in an interface, without allocating.
func (a Addr) Box() any { return a }

// Unbox undoes Box.
func Unbox(box any) Addr { return box.(Addr) }

// IsNil reports whether the address is nil.
func (a Addr) IsNil() bool { return a.p == nil }

// Load reads the value at an address. Its underlying type must be that of T.
func Load[T any](a Addr) T { return *(*T)(a.p) }

// Follow reads the pointer at an address.
func (a Addr) Follow() Addr { return Addr{*(*unsafe.Pointer)(a.p)} }

// Pointer returns the address as a pointer to a t.
func (a Addr) Pointer(t reflect.Type) reflect.Value { return reflect.NewAt(t, a.p) }

// Field is the place of a field in a struct.
type Field struct{ bytes uintptr }

// FieldOf returns the place of a field that may lie in embedded structs, but not behind a pointer.
func FieldOf(t reflect.Type, index []int) (f Field) {
	for _, i := range index {
		field := t.Field(i)
		f.bytes, t = f.bytes+field.Offset, field.Type
	}
	return f
}

// Field returns the address of a field of the struct at a.
func (a Addr) Field(f Field) Addr { return Addr{unsafe.Add(a.p, f.bytes)} }

// Row is the elements of a slice or an array.
type Row struct {
	first  unsafe.Pointer
	length int
}

// RowOf returns the elements of a slice.
func RowOf(slice reflect.Value) Row { return Row{slice.UnsafePointer(), slice.Len()} }

// Slice returns the elements of the slice at a.
func (a Addr) Slice() Row {
	// A slice's length and first element are read alike whatever the type of its elements.
	s := Load[[]byte](a)
	return Row{unsafe.Pointer(unsafe.SliceData(s)), len(s)}
}

// Array returns the elements of the array at a.
func (a Addr) Array(length int) Row { return Row{a.p, length} }

// Len returns the number of elements.
func (r Row) Len() int { return r.length }

// At returns the address of an element, given the size of each. It panics if there is none.
func (r Row) At(i int, size uintptr) Addr {
	if uint(i) >= uint(r.length) {
		panic("offset: index out of range")
	}
	return Addr{unsafe.Add(r.first, uintptr(i)*size)}
}
