package value

import (
	"reflect"
	"slices"

	"github.com/unified-el/el/internal/diag"
)

// StandIn says how the values of one of the host's types stand for EL values.
type StandIn struct {
	// Type is the Go type of what they stand for. It is nil if that varies.
	Type reflect.Type
	// Nullable says that they may stand for null, as the zero value does.
	Nullable bool
	// Document says that they hold JSON or its like, and take it back through UnmarshalJSON.
	Document bool
	// Build sets a zero value to stand for one of Type, and reports whether it can. It is
	// nil where the way back is the type's own UnmarshalText or Scan.
	Build func(zero, from reflect.Value) bool

	// get returns its argument if that stands for nothing else after all.
	get func(e *Env, v Value) (Value, error)
	// read is get for a type of which that only reads fields, and is else nil.
	read func(v Value) Value
}

// reading returns the stand-in that a read gives.
func reading(read func(Value) Value) *StandIn {
	return &StandIn{read: read, get: func(_ *Env, v Value) (Value, error) { return read(v), nil }}
}

// Unwrap takes one step towards Plain if that needs no Env and no code of the host's has a say, and else returns v.
func (r *Rules) Unwrap(v Value) Value {
	if v.tag&(special|r.wary) == special {
		if s := v.form().standIn; s != nil && s.read != nil {
			return s.read(v)
		}
	}
	return v
}

// Settle returns a time, or a value that stands for another, as it is now, safe from later
// writes to the place that it was read from. Any other bean stays the original.
func (r *Rules) Settle(v Value) Value {
	if v.Kind() <= Time || r.StandInOf(v) != nil {
		return v.Snapshot()
	}
	return v
}

// Adapter is the host's word on what a type stands for.
type Adapter struct {
	// Type is an interface, or else no pointer.
	Type reflect.Type
	StandIn
}

// NewAdapter returns the adapter that a func is.
func NewAdapter[T any](adapt func(T) any) (*Adapter, error) {
	t := Indirect(reflect.TypeFor[T]())
	switch isInterface := t.Kind() == reflect.Interface; {
	case adapt == nil:
		return nil, diag.New(diag.ErrUsage, "the adapter of %s is nil", TypeName(t))
	case isInterface && (t.NumMethod() == 0 || t != reflect.TypeFor[T]()), !isInterface && formOf(t).tag&sieveBits == 0:
		return nil, diag.Hint(diag.New(diag.ErrUsage, "%s cannot have an adapter, since the language gives it its meaning", TypeName(reflect.TypeFor[T]())),
			"declare a type of your own for such values")
	}
	return &Adapter{t, StandIn{get: byHost("the adapter of "+TypeName(t), func(pointer any) any {
		if p, ok := pointer.(*T); ok {
			return adapt(*p)
		}
		return adapt(pointer.(T))
	})}}, nil
}

// byHost returns the get of a stand-in that the host's code makes, given a pointer to its value.
func byHost(what string, get func(pointer any) any) func(*Env, Value) (Value, error) {
	return func(e *Env, v Value) (Value, error) {
		var result Value
		pointer, _ := v.Pointer()
		err := e.Guard(what, func() error { result = Of(get(pointer.Interface())); return nil })
		if err == nil && result.form().target == v.form().target {
			err = diag.Failed("%s returned a value of that same type", what)
		}
		return result, err
	}
}

// sieve returns one of sieveBits for a type that can have an adapter. So an adapter slows few of the other types.
func sieve(t reflect.Type) uint64 {
	const bits, alignment = 16, 32
	switch {
	case t == durationType:
		return firstSieveBit
	case t.PkgPath() == "" && t.Name() != "", t == reflect.TypeFor[map[string]any](), t == reflect.TypeFor[[]any](), t.Kind() == reflect.Pointer,
		slices.Contains(usualTypes[:], t), slices.Contains(usualTypes[:], reflect.PointerTo(t)):
		return 0
	}
	return firstSieveBit << (reflect.ValueOf(t).Pointer() / alignment % bits)
}

// Adapt adds adapters to the rules. Of two for one type, the later holds.
func (r *Rules) Adapt(adapters ...*Adapter) {
	for _, a := range adapters {
		if r.Adapters = append(slices.Clip(r.Adapters), a); a.Type.Kind() == reflect.Interface {
			r.wary |= sieveBits
		} else {
			r.wary |= sieve(a.Type)
		}
	}
}

// StandIn returns the stand-in of a type, or of what it points at, or nil.
func (r *Rules) StandIn(t reflect.Type) *StandIn { return r.standIn(formOf(Indirect(t))) }

// MostInARow bounds a chain of values that each stand for the next.
const MostInARow = 16

// StandsFor returns the Go type of what the values of a type stand for in the end, or nil if that varies.
func (r *Rules) StandsFor(t reflect.Type) reflect.Type {
	for range MostInARow {
		if t == nil || r.StandIn(t) == nil {
			return t
		}
		t = r.StandIn(t).Type
	}
	return nil
}

// StandInOf is StandIn for the type of a value.
func (r *Rules) StandInOf(v Value) *StandIn {
	if v.tag&(r.wary|special) == 0 {
		return nil
	}
	return r.standInOf(v)
}

func (r *Rules) standInOf(v Value) *StandIn {
	if v.tag&sieveBits&r.wary == 0 {
		return v.form().standIn
	}
	return r.standIn(v.form().pointee())
}

func (r *Rules) standIn(f *form) *StandIn {
	if f.tag&sieveBits&r.wary != 0 {
		for _, a := range slices.Backward(r.Adapters) {
			if a.Type == f.typ || a.Type.Kind() == reflect.Interface && reflect.PointerTo(f.typ).Implements(a.Type) {
				return &a.StandIn
			}
		}
	}
	return f.standIn
}

// Plain returns the EL value that v stands for, which for most is v. A string may be only borrowed.
func (e *Env) Plain(v Value) (Value, error) {
	if v.tag&(e.Rules.wary|special) == 0 {
		return v, nil
	}
	return e.plain(v)
}

// PlainBoth is Plain for two values.
func (e *Env) PlainBoth(a, b Value) (_, _ Value, err error) {
	if a, err = e.Plain(a); err == nil {
		b, err = e.Plain(b)
	}
	return a, b, err
}

func (e *Env) plain(start Value) (v Value, err error) {
	v = start
	for range MostInARow {
		s, before := e.Rules.standInOf(v), v.tag
		if s == nil {
			return v, nil
		}
		if v, err = s.get(e, v); err != nil {
			return Value{}, err
		}
		if v.Kind() == BigInt || v.Kind() == Decimal && (v.ref != nil || e.Limits.Digits < SmallDigits) {
			err = e.Digits(v.Digits())
		}
		if err != nil || v.tag == before || e.Rules.AreSimple(v, v) {
			return v, err
		}
	}
	return Value{}, diag.Failed("%s stands for other values in a loop", Describe(start))
}
