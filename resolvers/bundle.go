package resolvers

import (
	"iter"
	"reflect"

	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/native"
	"github.com/unified-el/el/internal/value"
)

// Bundle is a set of messages in one language: Java's ResourceBundle.
// Package bundle loads one from .properties files.
type Bundle interface {
	// Message returns the text of a key, and whether there is one.
	Message(key string) (string, bool)
	// MessageKeys yields every key.
	MessageKeys() iter.Seq[string]
}

// ResourceBundle returns the resolver of a [Bundle]. A bundle is read-only,
// and a key that it lacks reads as ???key???.
func ResourceBundle() Resolver { return &public{inner: bundle{}} }

type bundle struct{ native.None }

// bundleOf leaves a slice to be a List, whatever its methods.
func bundleOf(base value.Value) (Bundle, bool) {
	x := base.Ref()
	if x == nil {
		x = base.Box()
	}
	b, ok := x.(Bundle)
	return b, ok && !base.Kind().IsIndexed()
}

func (bundle) Mark() string { return "bundle" }

func (bundle) LinkRead(s *native.Step) value.Link {
	if _, ok := bundleOf(s.Base); !ok {
		return value.Link{}
	}
	return value.Link{Final: true, Read: readMessage}
}

func readMessage(e *value.Env, base, property value.Value) (value.Value, bool, error) {
	if property.IsNull() {
		return value.Value{}, true, nil
	}
	b, _ := bundleOf(base)
	key, err := coerce.String(e, property)
	if err != nil {
		return value.Value{}, true, err
	}
	var text string
	var found bool
	if err = e.Guard("a bundle", func() error { text, found = b.Message(key); return nil }); !found && err == nil {
		if err = e.Alloc(len(key)); err == nil {
			text = "???" + key + "???"
		}
	}
	return value.OfString(text), true, err
}

func (bundle) Write(_ *value.Env, base, _, _ value.Value) (bool, error) {
	if _, ok := bundleOf(base); !ok {
		return false, nil
	}
	return true, diag.New(diag.ErrPropertyNotWritable, "a resource bundle is read-only")
}

func (bundle) Inspect(_ *value.Env, _ native.Question, base, _ value.Value) (native.Answer, bool, error) {
	_, ok := bundleOf(base)
	return native.Answer{ReadOnly: ok}, ok, nil
}

func (bundle) Describe(_ *value.Env, base value.Value) iter.Seq[native.Descriptor] {
	b, ok := bundleOf(base)
	if !ok {
		return nil
	}
	return untilPanic(func(yield func(native.Descriptor) bool) {
		for key := range b.MessageKeys() {
			if !yield(describe(key, reflect.TypeFor[string]())) {
				return
			}
		}
	})
}

func (bundle) CommonType(_ *value.Env, base value.Value) reflect.Type {
	if _, ok := bundleOf(base); !ok {
		return nil
	}
	return reflect.TypeFor[string]()
}
