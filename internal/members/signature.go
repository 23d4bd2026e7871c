package members

import (
	"context"
	"reflect"
	"slices"
	"sync"

	"github.com/unified-el/el/internal/diag"
)

// Signature is a func type as an expression sees it.
type Signature struct {
	// Params leave out a receiver and a leading context.
	Params []reflect.Type
	// Variadic says that the last of Params is a slice of the remaining arguments.
	Variadic     bool
	TakesContext bool
	// Result is nil if there is none, apart from an error.
	Result reflect.Type
	// ReturnsOK says that a bool follows the result, which is null if that is false.
	ReturnsOK    bool
	ReturnsError bool
}

// signatures is bounded by the number of types in the program.
var signatures sync.Map

// SignatureOf returns the signature of a func type, or an error if it has too many results.
func SignatureOf(t reflect.Type) (*Signature, error) {
	if s, ok := signatures.Load(t); ok {
		return s.(*Signature), nil
	}
	s, err := signatureOf(t, 0)
	if err == nil {
		signatures.Store(t, s)
	}
	return s, err
}

func signatureOf(t reflect.Type, receivers int) (*Signature, error) {
	s := &Signature{Params: slices.Collect(t.Ins())[receivers:], Variadic: t.IsVariadic()}
	if len(s.Params) > 0 && s.Params[0] == reflect.TypeFor[context.Context]() {
		s.Params, s.TakesContext = s.Params[1:], true
	}
	results := t.NumOut()
	if results > 0 && t.Out(results-1) == reflect.TypeFor[error]() {
		results, s.ReturnsError = results-1, true
	}
	if results == 2 && t.Out(1) == reflect.TypeFor[bool]() {
		results, s.ReturnsOK = 1, true
	}
	if results > 1 {
		return nil, diag.New(diag.ErrUsage, "a func can return one value, a bool and an error, but %v returns more", t)
	}
	if results == 1 {
		s.Result = t.Out(0)
	}
	return s, nil
}

// Accepts reports whether a call may have so many arguments.
func (s *Signature) Accepts(count int) bool {
	return count == len(s.Params) || s.Variadic && count >= len(s.Params)-1
}

// Param returns the type of an argument.
func (s *Signature) Param(i int) reflect.Type {
	if last := len(s.Params) - 1; s.Variadic && i >= last {
		return s.Params[last].Elem()
	}
	return s.Params[i]
}

// Arity says how many arguments a call takes, such as "at least 1 argument".
func (s *Signature) Arity() string {
	if s.Variadic {
		return "at least " + diag.Count(len(s.Params)-1, "argument")
	}
	return diag.Count(len(s.Params), "argument")
}
