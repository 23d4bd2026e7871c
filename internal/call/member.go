package call

import (
	"reflect"
	"time"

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
	if err := readTimes(e, m.Signature, base, args); err != nil {
		return value.Value{}, err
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

// readTimes reads the strings that a method of a time takes as times, in that time's zone.
func readTimes(e *value.Env, s *members.Signature, base value.Value, args []value.Value) error {
	for i, arg := range args[:min(len(args), len(s.Params))] {
		if arg.Kind() != value.String || s.Params[i] != reflect.TypeFor[time.Time]() {
			continue
		}
		self, err := e.Plain(base)
		if err != nil || self.Kind() != value.Time {
			return err
		}
		when, err := coerce.TimeBeside(e, arg, self)
		if args[i] = value.Of(when); err != nil {
			return err
		}
	}
	return nil
}

// Link returns how to call a method of the bases that have the tag of the given one. Literals
// are its arguments if those are always the same, and else nil.
func Link(rules *value.Rules, m *members.Method, base value.Value, literals []value.Value) value.CallLink {
	prepared, isPrepared := prepare(rules, m.Signature, literals)
	if !isPrepared || base.Kind() != value.Bean || !base.IsOriginal() {
		return value.CallLink{Final: true, Call: func(e *value.Env, base value.Value, args []value.Value) (value.Value, bool, error) {
			if base.Kind() != value.Time {
				e.ForgetKeys()
			}
			v, err := Method(e, m, base, args)
			return v, true, err
		}}
	}
	return value.CallLink{Final: true, Prepared: true, Call: func(e *value.Env, base value.Value, _ []value.Value) (v value.Value, _ bool, err error) {
		e.ForgetKeys()
		in := make([]reflect.Value, 1, 4)
		in[0], _ = base.Pointer()
		if err = e.Step(1 + len(prepared)); err == nil {
			v, err = invoke(e, m.Name, m.Func, m.Signature, append(in, prepared...), false)
		}
		return v, true, err
	}}
}

// prepare coerces literals beforehand, if that runs none of the host's code.
func prepare(rules *value.Rules, s *members.Signature, literals []value.Value) (args []reflect.Value, ok bool) {
	if literals == nil || rules.ConvertsScalars || s.Variadic || s.TakesContext || len(literals) != len(s.Params) {
		return nil, false
	}
	for i, literal := range literals {
		t := s.Params[i]
		if kind := value.KindOf(t); t.PkgPath() != "" || t.Kind() == reflect.Pointer || kind == value.Null || kind > value.String {
			return nil, false
		}
		arg, err := coerce.To(value.NewEnv(), literal, t)
		if err != nil || literal.Kind() == value.String && t.Kind() != reflect.String {
			return nil, false
		}
		args = append(args, arg)
	}
	return args, true
}

func onCopy(base value.Value) error {
	return diag.Hint(diag.New(diag.ErrPropertyNotWritable, "the write would land on a copy of %s", value.Describe(base)),
		"hold it by a pointer, since Go copies a struct or an array that is in a map or an interface")
}

// Get reads a property that is readable. A string may be only borrowed.
func Get(e *value.Env, p *members.Property, base value.Value) (value.Value, error) {
	g := p.Getter
	if g == nil {
		return p.Field.Read(base), nil
	}
	if base.Kind() == value.Bean && base.IsOriginal() && !g.Signature.TakesContext {
		receiver, _ := base.Pointer()
		return invoke(e, g.Name, g.Func, g.Signature, []reflect.Value{receiver}, false)
	}
	return Method(e, g, base, nil)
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
