package value

import (
	"encoding/json"
	"math/big"
	"reflect"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ericlagergren/decimal"
)

// form is what the engine knows of a Go type. It is found once, and a Value
// carries its number, so that telling two types apart is one comparison.
type form struct {
	typ reflect.Type
	// tag is that of the values of the type.
	tag    uint64
	layout layout
	size   uintptr
	// target is the type that a pointer points at, and else typ.
	target reflect.Type
	// hosts says that the type is of the host's choosing, and so may have members.
	hosts bool
	// standIn is nil unless target has one without an adapter.
	standIn *StandIn
	// element and traits are found when first needed, since a type can lead to itself.
	element atomic.Pointer[form]
	traits  atomic.Pointer[traits]
}

// usualTypes are those that the engine gives to each kind. Their values carry no number.
var usualTypes = [firstNumber]reflect.Type{
	Bool: reflect.TypeFor[bool](), Char: reflect.TypeFor[Character](), Long: reflect.TypeFor[int64](), Double: reflect.TypeFor[float64](),
	BigInt: reflect.TypeFor[*big.Int](), Decimal: reflect.TypeFor[*decimal.Big](), String: reflect.TypeFor[string](), Time: reflect.TypeFor[time.Time](),
	List: reflect.TypeFor[*list](), Set: reflect.TypeFor[*HashSet](), Map: reflect.TypeFor[*table](), Entry: reflect.TypeFor[Pair](),
	Lambda: reflect.TypeFor[*Closure](), Stream: reflect.TypeFor[*Pipeline](), Optional: reflect.TypeFor[Maybe](),
	Iterator: reflect.TypeFor[*Walker](), Class: reflect.TypeFor[*Statics](),
}

// The commonest of the other types have numbers that are constants.
const (
	numberShift = 32
	firstNumber = uint64(Bean) + 1

	intTag      = firstNumber<<numberShift | uint64(Long)
	objectTag   = (firstNumber+1)<<numberShift | uint64(Map)
	itemsTag    = (firstNumber+2)<<numberShift | uint64(List)
	durationTag = (firstNumber+3)<<numberShift | firstSieveBit | named | uint64(Enum)
)

// forms is bounded by the number of types in the program.
var forms struct {
	sync.Mutex
	byType   sync.Map
	byNumber atomic.Pointer[[]*form]
	// byAddress is faster than byType, and holds as many as fit.
	byAddress [4096]atomic.Pointer[form]
}

func init() {
	usual := make([]*form, firstNumber)
	for kind, t := range usualTypes {
		if usual[kind] = new(form); t != nil {
			f := newForm(t)
			f.tag, f.hosts = uint64(kind), Kind(kind) == Time || Kind(kind) == BigInt
			usual[kind] = f
			forms.byType.Store(t, f)
		}
	}
	forms.byNumber.Store(&usual)
	for _, x := range []any{0, map[string]any{}, []any{}, time.Second} {
		formOf(reflect.TypeOf(x))
	}
}

func formOf(t reflect.Type) *form {
	const alignment, probes = 32, 4
	start := reflect.ValueOf(t).Pointer() / alignment
	for i := range uintptr(probes) {
		slot := &forms.byAddress[(start+i)%uintptr(len(forms.byAddress))]
		if f := slot.Load(); f == nil {
			f = register(t)
			slot.Store(f)
			return f
		} else if f.typ == t {
			return f
		}
	}
	return register(t)
}

func register(t reflect.Type) *form {
	if f, ok := forms.byType.Load(t); ok {
		return f.(*form)
	}
	f := newForm(t)
	forms.Lock()
	defer forms.Unlock()
	if f, ok := forms.byType.Load(t); ok {
		return f.(*form)
	}
	all := append(*forms.byNumber.Load(), f)
	f.tag |= uint64(len(all)-1) << numberShift
	forms.byNumber.Store(&all)
	forms.byType.Store(t, f)
	return f
}

func newForm(t reflect.Type) *form {
	kind := KindOf(t)
	f := &form{typ: t, tag: uint64(kind), layout: layoutOf(t, kind), size: t.Size(), target: Indirect(t)}
	if f.hosts = t != reflect.TypeFor[json.Number](); f.target.PkgPath() != "" {
		f.tag |= named
	}
	if f.tag |= sieve(f.target); f.tag&sieveBits != 0 {
		f.standIn = shapeOf(f.target, 0)
	}
	if f.standIn != nil {
		f.tag |= special
	} else if kind == String && f.tag&named != 0 {
		if t := newTraits(f.target, kind); t.texts != nil || t.reads {
			f.tag |= special
		}
	}
	return f
}

func (v Value) form() *form {
	return (*forms.byNumber.Load())[max(v.tag>>numberShift, uint64(v.Kind()))]
}

// elem returns the form of what a pointer points at, or of the elements of a slice, an array or a map.
func (f *form) elem() *form {
	element := f.element.Load()
	if element == nil {
		element = formOf(f.typ.Elem())
		f.element.Store(element)
	}
	return element
}

// pointee returns the form of what a pointer points at, and else f.
func (f *form) pointee() *form {
	if f.target == f.typ {
		return f
	}
	return f.elem()
}
