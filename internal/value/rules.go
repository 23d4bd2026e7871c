package value

import (
	"context"
	"math"
	"reflect"
	"unique"

	"github.com/unified-el/el/internal/dialect"
	"github.com/unified-el/el/internal/edition"
	"github.com/unified-el/el/internal/limits"
)

// Rules are the settings that an evaluation obeys. They never change once made.
type Rules struct {
	Version edition.Version
	// Dialect is never nil in an evaluation.
	Dialect *dialect.Dialect
	// Limits are the effective limits.
	Limits limits.Limits
	// NoCalls refuses methods, getters, setters and the funcs found in data.
	NoCalls bool
	// AllowLists must each allow a member. With none, every member is allowed.
	AllowLists []AllowList
	// Imports are the host's classes by name.
	Imports map[string]*Statics
	// StaticImports gives the name of the class of each member that may go without it.
	StaticImports map[string]string
	// UnknownIsNull makes a top-level name that nothing resolves null.
	UnknownIsNull bool
	// JSONNumbers makes a Long of a float64 without a fraction that is read from a map or a slice of any.
	JSONNumbers bool
	// Adapters are set by Adapt.
	Adapters []*Adapter
	// Escape is applied to each evaluated part of a template. It may be nil.
	Escape func(string) string
	// ConvertsScalars says that a converter of the host's may take over even a boolean, a number or a string.
	ConvertsScalars bool
	// Hosts are the host's resolvers, in the order of the chain. A link finds
	// them here, so that it serves every chain of the same shape and keeps none alive.
	Hosts []Resolver
	// Key is the same for rules and chains under which the same links are made.
	Key Key
	// wary has the flags of the values that are not simple.
	wary uint64
	// Setup is what goes with these rules. It is nil for those of an Env that has no others.
	Setup Setup
}

// Beware says that the host may give a meaning of its own to any named type.
func (r *Rules) Beware() { r.wary |= named }

// AreSimple reports whether two values surely are just what their kinds say.
func (r *Rules) AreSimple(a, b Value) bool { return (a.tag|b.tag)&(r.wary|special) == 0 }

// IsPrimitive reports whether v is null, a boolean, a number or a string that no converter of the host's can take over.
func (r *Rules) IsPrimitive(v Value) bool {
	return r.AreSimple(v, v) && (v.Kind() <= Double || v.Kind() == String) && !r.ConvertsScalars
}

// fromJSON is applied to what is read from a map or a slice of any.
func (r *Rules) fromJSON(v Value) Value {
	if r.JSONNumbers {
		return whole(v)
	}
	return v
}

func whole(v Value) Value {
	if f := v.Double(); v.tag == uint64(Double) && f == math.Trunc(f) && math.Abs(f) < 1<<63 {
		return OfLong(int64(f))
	}
	return v
}

// Key names a policy and the shape of a chain.
type Key = unique.Handle[string]

// Resolver is a resolver of the host's.
type Resolver interface {
	// Handles reports whether it may answer for a base of a type, or for nil at the top level.
	Handles(base reflect.Type) bool
	// Converts reports whether it may convert values.
	Converts() bool
}

// Setup is the rules of an evaluation, with its resolvers.
type Setup interface {
	// Install puts the setup in force.
	Install(*Env)
	// Revive returns a state like that of an Eval that is over.
	Revive(over *Env, ctx context.Context, vars any) *Env
}

// AllowList holds the names of the members that may be used, by the type that is not a pointer.
type AllowList map[reflect.Type][]string

// Restricted reports whether a policy may refuse a member.
func (r *Rules) Restricted() bool { return r.NoCalls || r.AllowLists != nil }

// Statics is a class that the host imported, or one that is built in.
type Statics struct {
	Name string
	// Fields are the constants.
	Fields map[string]Value
	// Methods are the static methods, and under the empty name the constructor.
	Methods map[string]Callable
}

// String returns the class's name.
func (s *Statics) String() string { return s.Name }

// Callable is a function that an expression can call.
type Callable interface {
	// Call may change args, and must not keep them.
	Call(e *Env, args []Value) (Value, error)
	// Accepts reports whether a call may have so many arguments.
	Accepts(count int) bool
}
