// Package resolvers holds the contract by which names, properties and methods
// get their meaning (Java's ELResolver), and the standard resolvers.
//
// To supply names of your own use [Names], and for the properties of one type
// [For]. For anything else write a [Func] or embed [Base]. Pass the
// result to el.WithResolver. [Standard] is the chain that follows it:
// [Variables], [Static], [ResourceBundle], [Map], [List], [Array], [Methods]
// and [Bean]. [Composite] builds another chain, and [ReadOnly] gives the
// read-only mode of any resolver.
package resolvers

import (
	"context"
	"iter"
	"reflect"

	"golang.org/x/text/language"

	"github.com/unified-el/el/internal/native"
)

// Resolver resolves the properties and methods of some bases. In a.b the base
// is the value of a and the property is "b"; for a itself the base is nil.
//
// A method that does not know its base or property returns resolved == false,
// and the next resolver of the chain is asked. An error ends the search; wrap
// an error such as el.ErrPropertyNotFound to give it that kind.
//
// A resolver may also have this method, by which it says what it knows:
//
//	Handles(base reflect.Type) bool
//
// Nil stands for the top level. The resolver is then asked nothing about other
// bases, which cost what they would without it, and is asked to convert only
// from or to a type that it handles. The answer for a type must never change.
//
// A resolver that expressions share between goroutines must be safe for that.
type Resolver interface {
	// GetValue reads a property.
	GetValue(c Context, base, property any) (value any, resolved bool, err error)
	// SetValue writes a property. Eval never calls it.
	SetValue(c Context, base, property, value any) (resolved bool, err error)
	// GetType returns the most general type that SetValue accepts for a property.
	GetType(c Context, base, property any) (t reflect.Type, resolved bool, err error)
	// IsReadOnly reports whether SetValue would always fail.
	IsReadOnly(c Context, base, property any) (readOnly, resolved bool, err error)
	// Invoke calls a method.
	Invoke(c Context, base any, method string, args []any) (result any, resolved bool, err error)
	// ConvertToType converts a value ahead of the standard coercions.
	ConvertToType(c Context, value any, t reflect.Type) (converted any, resolved bool, err error)
	// FeatureDescriptors yields the properties of a base. It may return nil for none.
	FeatureDescriptors(c Context, base any) iter.Seq[FeatureDescriptor]
	// CommonPropertyType returns the most general type of a property's name
	// or index, or nil for a base that the resolver does not know.
	CommonPropertyType(c Context, base any) reflect.Type
}

// Context is the evaluation that asks. It is always an *el.Context. The
// standard resolvers also accept nil, and then use the default settings.
type Context interface {
	// Resolver returns the whole chain.
	Resolver() Resolver
	// Locale returns the locale, which is language.Und if none was set.
	Locale() language.Tag
	// GetContext returns the object that was put under a key, or nil.
	GetContext(key reflect.Type) any
	// GoContext returns what cancels the evaluation. It is never nil.
	GoContext() context.Context

	native.Holder
}

// Base resolves nothing. Embed it, and write only the methods that you need.
// A property that such a resolver reads, and whose writing it leaves unresolved, is read-only.
// One that has a SetValue therefore needs its own IsReadOnly and GetType, for those to be true of it.
type Base struct{}

// GetValue resolves nothing.
func (Base) GetValue(Context, any, any) (any, bool, error) { return nil, false, nil }

// SetValue resolves nothing.
func (Base) SetValue(Context, any, any, any) (bool, error) { return false, nil }

// GetType resolves nothing.
func (Base) GetType(Context, any, any) (reflect.Type, bool, error) { return nil, false, nil }

// IsReadOnly resolves nothing.
func (Base) IsReadOnly(Context, any, any) (bool, bool, error) { return false, false, nil }

// Invoke resolves nothing.
func (Base) Invoke(Context, any, string, []any) (any, bool, error) { return nil, false, nil }

// ConvertToType resolves nothing.
func (Base) ConvertToType(Context, any, reflect.Type) (any, bool, error) { return nil, false, nil }

// FeatureDescriptors yields nothing.
func (Base) FeatureDescriptors(Context, any) iter.Seq[FeatureDescriptor] { return noDescriptors }

// CommonPropertyType returns nil.
func (Base) CommonPropertyType(Context, any) reflect.Type { return nil }

func (Base) embedsBase() {}

func noDescriptors(func(FeatureDescriptor) bool) {}
