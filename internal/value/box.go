package value

import (
	"reflect"

	"github.com/unified-el/el/internal/offset"
)

// Ref returns what stands for a value that is no scalar: the engine's object,
// the host's value, or a pointer to that.
func (v Value) Ref() any {
	if v.tag&located == 0 {
		return v.ref
	}
	return v.locatedPointer().Interface()
}

func (v Value) locatedPointer() reflect.Value {
	return offset.Unbox(v.ref).Pointer(v.form().target)
}

// address returns where the host's original lies, if that can be reached.
func (v Value) address() (offset.Addr, bool) {
	if v.tag&located != 0 {
		return offset.Unbox(v.ref), true
	}
	if rv := reflect.ValueOf(v.ref); rv.Kind() == reflect.Pointer {
		return offset.Of(rv), true
	}
	return offset.Addr{}, false
}

// Reflect returns the Go value of a bean, a func or a collection. It is
// addressable if the host's original can be reached.
func (v Value) Reflect() reflect.Value {
	if v.tag&located != 0 {
		return v.locatedPointer().Elem()
	}
	switch ref := v.ref.(type) {
	case *list:
		return reflect.ValueOf(&ref.items).Elem()
	case *table:
		return reflect.ValueOf(ref.entries)
	}
	return reflect.Indirect(reflect.ValueOf(v.ref))
}

// Pointer returns a pointer to the Go value of v: to the host's original if
// that can be reached, and else to a copy.
func (v Value) Pointer() (pointer reflect.Value, original bool) {
	if v.tag&located != 0 && !v.IsBorrowed() {
		return v.locatedPointer(), true
	}
	if rv := reflect.ValueOf(v.ref); rv.Kind() == reflect.Pointer && v.tag&located == 0 {
		return rv, true
	}
	rv := reflect.ValueOf(v.Box())
	pointer = reflect.New(rv.Type())
	pointer.Elem().Set(rv)
	return pointer, false
}

// Box returns v in an interface, from which Of gives it back. The engine's own
// objects stay as they are: use Export for a value that the host may keep.
func (v Value) Box() any {
	switch {
	case v.tag&located == 0 && v.ref != nil:
		return v.ref
	case v.tag == uint64(Bool):
		return v.Bool()
	case v.tag == uint64(Double):
		return v.Double()
	case v.tag == uint64(Long):
		return v.Long()
	case v.tag == uint64(Null):
		return nil
	case v.tag == uint64(Decimal):
		return v.Decimal()
	case v.tag == intTag:
		return int(v.bits)
	case v.tag == uint64(String)|located|addressed:
		return v.Str()
	case v.tag&addressed != 0:
		return v.locatedPointer().Elem().Interface()
	case v.tag&located != 0:
		return v.locatedPointer().Interface()
	}
	box := reflect.New(v.Type()).Elem()
	switch {
	case box.CanInt():
		box.SetInt(v.Long())
	case box.CanUint():
		box.SetUint(v.bits)
	case box.CanFloat():
		box.SetFloat(v.Double())
	default:
		box.SetBool(v.Bool())
	}
	return box.Interface()
}

// Snapshot returns v as it is now, safe from later writes to the place it was read from.
func (v Value) Snapshot() Value {
	if v.tag&addressed != 0 {
		return Of(v.Box())
	}
	return v
}

// IsBorrowed reports whether v is a string that was left where it lay, since
// boxing one allocates. It is valid only until more of the expression runs.
func (v Value) IsBorrowed() bool { return v.tag&(kindBits|addressed) == uint64(String)|addressed }

// Owned returns v, or a copy of it if it is borrowed.
func (v Value) Owned() Value {
	if v.IsBorrowed() {
		return v.Snapshot()
	}
	return v
}

// MoveTo copies a borrowed string into room, from where the result borrows it.
func (v Value) MoveTo(room *string) Value {
	*room = v.Str()
	return Value{ref: offset.To(room).Box(), tag: v.tag}
}

// Lend returns a borrowed String.
func (e *Env) Lend(s string) Value {
	e.lent = s
	return Value{ref: offset.To(&e.lent).Box(), tag: uint64(String) | located | addressed}
}

// Type returns the Go type that the host would see, or nil for null.
func (v Value) Type() reflect.Type {
	switch v.tag {
	case uint64(List):
		return reflect.TypeFor[[]any]()
	case uint64(Map):
		return reflect.TypeOf(v.ref.(*table).entries)
	}
	return v.form().typ
}

// IsHosts reports whether v has a Go type of the host's choosing, which may have methods.
func (v Value) IsHosts() bool { return v.form().hosts }

// IsOriginal reports whether Pointer would lead to the host's original.
func (v Value) IsOriginal() bool {
	return v.tag&located != 0 && !v.IsBorrowed() || v.ref != nil && reflect.TypeOf(v.ref).Kind() == reflect.Pointer
}

// IsStruct reports whether v is a struct or a pointer to one.
func (v Value) IsStruct() bool {
	layout := v.form().layout
	return v.Kind() == Bean && (layout == inPlace || layout == asPointer || v.Reflect().Kind() == reflect.Struct)
}
