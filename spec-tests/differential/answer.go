package main

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/unified-el/el"
	"github.com/unified-el/el/internal/cases"
)

// The ways to fail, as the cases name them.
const (
	syntax           = "syntax"
	propertyNotFound = "property-not-found"
	notWritable      = "property-not-writable"
	methodNotFound   = "method-not-found"
	otherFailure     = "eval"
)

// An answer is what one engine made of a case or of a subexpression.
type answer struct {
	Value   datum   `json:"want"`
	Failure string  `json:"error"`
	Message string  `json:"message"`
	Cause   string  `json:"cause"` // of a failure that Tomcat reports as one of a function
	Trace   []event `json:"trace"`
}

func (a answer) failed() bool { return a.Failure != "" }

// says reports whether the answer is a failure whose message contains some text.
func (a answer) says(text string) bool { return strings.Contains(a.Message, text) }

// unwrapped returns the failure as it was before it passed through a function.
func (a answer) unwrapped() answer {
	if a.Cause == "" {
		return a
	}
	exception, _, _ := strings.Cut(strings.TrimPrefix(a.Cause, "jakarta.el."), "Exception")
	failure := map[string]string{"PropertyNotFound": propertyNotFound, "PropertyNotWritable": notWritable, "MethodNotFound": methodNotFound}[exception]
	return answer{Failure: cmp.Or(failure, otherFailure), Message: a.Cause}
}

func (a answer) String() string {
	if a.failed() {
		return a.Failure + ": " + a.Message
	}
	return a.Value.String()
}

// Tomcat 10.1 implements EL 5.0, whose language is that of 3.0.
var edition = el.WithVersion(el.EL30)

// evaluate returns this engine's answer.
func evaluate(c cases.Case, options ...el.Option) answer {
	got := c.Run(append(options, edition)...)
	if got.Err == nil {
		return answer{Value: datumOf(got.Value)}
	}
	a := answer{Failure: otherFailure, Message: got.Err.Error()}
	if e, ok := errors.AsType[*el.Error](got.Err); ok {
		a.Message = e.Kind.Error() + ": " + e.Message
	}
	switch {
	case !got.Compiled:
		a.Failure = syntax
	case errors.Is(got.Err, el.ErrPropertyNotFound):
		a.Failure = propertyNotFound
	case errors.Is(got.Err, el.ErrPropertyNotWritable):
		a.Failure = notWritable
	case errors.Is(got.Err, el.ErrMethodNotFound):
		a.Failure = methodNotFound
	}
	return a
}

// agree reports whether two answers are one value, or failures at one stage and, where Tomcat names a kind, of that kind.
func agree(ours, theirs answer) bool {
	if ours.failed() || theirs.failed() {
		return ours.Failure == theirs.Failure || theirs.Failure == otherFailure && ours.failed() && ours.Failure != syntax
	}
	return alike(ours.Value, theirs.Value)
}

// alike allows for one thing: where a Java method makes a narrow number, this engine makes a Long or a Double.
func alike(ours, theirs datum) bool {
	switch {
	case ours.is("int64", "float64"):
		return ours.String() == theirs.widened().String()
	case ours.tag != theirs.tag || len(ours.items) != len(theirs.items):
		return false
	case ours.is("set", "map"):
		return ours.widened().String() == theirs.widened().String()
	}
	return (ours.text == theirs.text || ours.is("opaque")) && slices.EqualFunc(ours.items, theirs.items, alike)
}
