package call

import (
	"reflect"

	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/members"
	"github.com/unified-el/el/internal/value"
)

// Method calls a method of the host's value.
func Method(e *value.Env, m *members.Method, base value.Value, args []value.Value) (value.Value, error) {
	if base.Kind() == value.Time && len(args) > 0 && args[0].Kind() == value.String {
		// Format builds text from a layout, in which a byte can stand for a few.
		if err := e.AllocEach(len(args[0].Str()), 4); err != nil {
			return value.Value{}, err
		}
	}
	receiver, original := base.Pointer()
	result, err := reflected(e, m.Name, m.Func, m.Signature, receiver, args)
	if original || !m.NeedsPointer || err != nil {
		return result, err
	}
	// Many methods take a pointer only to save a copy. One that writes has written in vain.
	if unchanged, err := e.Identical(receiver.Elem(), reflect.ValueOf(base.Box())); !unchanged {
		if err == nil {
			err = onCopy(base)
		}
		return value.Value{}, err
	}
	return result, nil
}

// Prepared is a method with arguments that are known beforehand.
type Prepared struct {
	method *members.Method
	args   []reflect.Value
}

// Prepare returns nil unless the arguments have just the types that the method takes.
func Prepare(m *members.Method, args []value.Value) *Prepared {
	if s := m.Signature; s.Variadic || s.TakesContext || len(args) != len(s.Params) {
		return nil
	}
	p := &Prepared{method: m}
	for i, arg := range args {
		if arg.Type() != m.Signature.Params[i] {
			return nil
		}
		p.args = append(p.args, reflect.ValueOf(arg.Box()))
	}
	return p
}

// Call is Method for the prepared arguments, on a bean that is reached by a pointer.
func (p *Prepared) Call(e *value.Env, base value.Value) (value.Value, error) {
	if err := e.Step(1 + len(p.args)); err != nil {
		return value.Value{}, err
	}
	in := append(append(make([]reflect.Value, 0, 4), reflect.ValueOf(base.Ref())), p.args...)
	return invoke(e, p.method.Name, p.method.Func, p.method.Signature, in, false)
}

func onCopy(base value.Value) error {
	return diag.Hint(diag.New(diag.ErrPropertyNotWritable, "the write would land on a copy of %s", value.Describe(base)),
		"hold it by a pointer, since Go copies a struct or an array that is in a map or an interface")
}

// Get reads a property that is readable.
func Get(e *value.Env, p *members.Property, base value.Value) (value.Value, error) {
	if p.Getter != nil {
		return Method(e, p.Getter, base, nil)
	}
	field, err := base.Reflect().FieldByIndexErr(p.Field.Index)
	if err != nil {
		// An embedded pointer on the way is nil.
		return value.Value{}, nil
	}
	return p.Field.Reader.Read(field), nil
}

// Writable returns the reason why a property cannot be written, or nil.
func Writable(e *value.Env, p *members.Property, base value.Value) error {
	if p.Setter == nil && p.Field == nil {
		return members.NoSetter(p.Name, value.Describe(base))
	}
	if err := e.MayWrite(base); err != nil {
		return err
	}
	if p.Setter != nil {
		if e.Rules.NoCalls {
			return diag.New(diag.ErrPropertyNotWritable, "the property %s has a setter, and the host has turned method calls off", diag.Quote(p.Name))
		}
		if _, original := base.Pointer(); p.Setter.NeedsPointer && !original {
			return onCopy(base)
		}
		return nil
	}
	field, err := base.Reflect().FieldByIndexErr(p.Field.Index)
	if err != nil {
		return diag.New(diag.ErrPropertyNotWritable, "the property %s is in an embedded struct whose pointer is nil", diag.Quote(p.Name))
	}
	if !field.CanSet() {
		return onCopy(base)
	}
	return nil
}

// Set coerces a value to a property's type and writes it.
func Set(e *value.Env, p *members.Property, base, v value.Value) error {
	if err := Writable(e, p, base); err != nil {
		return err
	}
	if p.Setter != nil {
		_, err := Method(e, p.Setter, base, []value.Value{v})
		return err
	}
	rv, err := coerce.To(e, v, p.Field.Type)
	if err != nil {
		return err
	}
	// Coercion can run the host's code, which may have moved the field.
	if err := Writable(e, p, base); err != nil {
		return err
	}
	base.Reflect().FieldByIndex(p.Field.Index).Set(rv)
	return nil
}
