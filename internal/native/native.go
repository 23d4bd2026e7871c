// Package native is the resolver contract as the engine itself uses it: over
// unboxed values, and with the state of the evaluation at hand. Package
// resolvers translates between this and the public contract.
package native

import (
	"iter"
	"reflect"

	"github.com/unified-el/el/internal/value"
)

// Resolver resolves the properties and methods of some bases. A null base
// stands for the top level. A method that returns an error has resolved.
type Resolver interface {
	// LinkRead and LinkCall return how to read a property and how to call a method. To decline they return the zero link.
	LinkRead(s *Step) value.Link
	LinkCall(s *Step) value.CallLink
	// Mark is the same for resolvers that make the same links.
	Mark() string

	Write(e *value.Env, base, property, v value.Value) (resolved bool, err error)
	Inspect(e *value.Env, q Question, base, property value.Value) (a Answer, resolved bool, err error)
	Convert(e *value.Env, v value.Value, t reflect.Type) (converted value.Value, resolved bool, err error)
	// Describe returns nil for a base that the resolver does not know.
	Describe(e *value.Env, base value.Value) iter.Seq[Descriptor]
	CommonType(e *value.Env, base value.Value) reflect.Type
}

// Question says which field of an Answer is wanted. Only a host's resolver needs to know.
type Question bool

// The questions.
const (
	AskType     Question = false
	AskReadOnly Question = true
)

// Answer is what can be known of a property without reading it.
type Answer struct {
	Type     reflect.Type
	ReadOnly bool
}

// Descriptor describes a property, for a tool such as an editor.
type Descriptor struct {
	// Name is what an expression calls the property.
	Name string
	// DisplayName and ShortDescription are for people.
	DisplayName, ShortDescription string
	// Type is the property's type, or for a map or a bundle the type of the key.
	Type reflect.Type
	// ResolvableAtDesignTime says that a tool may safely read the property.
	ResolvableAtDesignTime bool
	// Expert, Hidden and Preferred say how prominent a tool should make the property.
	Expert, Hidden, Preferred bool
}

// None resolves nothing. A resolver embeds it for the operations that it lacks.
type None struct{}

// Mark is for a resolver that makes no links.
func (None) Mark() string { return "" }

// LinkRead declines.
func (None) LinkRead(*Step) value.Link { return value.Link{} }

// Write resolves nothing.
func (None) Write(*value.Env, value.Value, value.Value, value.Value) (bool, error) { return false, nil }

// Inspect resolves nothing.
func (None) Inspect(*value.Env, Question, value.Value, value.Value) (Answer, bool, error) {
	return Answer{}, false, nil
}

// LinkCall declines.
func (None) LinkCall(*Step) value.CallLink { return value.CallLink{} }

// Convert resolves nothing.
func (None) Convert(*value.Env, value.Value, reflect.Type) (value.Value, bool, error) {
	return value.Value{}, false, nil
}

// Describe knows no base.
func (None) Describe(*value.Env, value.Value) iter.Seq[Descriptor] { return nil }

// CommonType knows no base.
func (None) CommonType(*value.Env, value.Value) reflect.Type { return nil }
