// Package diag holds the one error type of the engine, and words its messages.
package diag

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"
)

// The kinds of error. Package el documents them.
var (
	ErrSyntax              = errors.New("syntax error")
	ErrPropertyNotFound    = errors.New("property not found")
	ErrPropertyNotWritable = errors.New("property not writable")
	ErrMethodNotFound      = errors.New("method not found")
	ErrCoercion            = errors.New("wrong type")
	ErrLimit               = errors.New("limit exceeded")
	ErrEvaluation          = errors.New("evaluation failed")
	ErrUsage               = errors.New("wrong use")
	ErrSerialization       = errors.New("serialization failed")
	ErrSuspect             = errors.New("likely slip")
)

// Error says what went wrong, where, and what to do about it.
type Error struct {
	// Kind is one of the Err variables.
	Kind error
	// Message says what went wrong, in one line and without the position.
	Message string
	// Hint says what to do about it. It may be empty.
	Hint string
	// Source is the text of the expression. It is empty when the error has no position.
	Source string
	// Start and End are the byte offsets in Source of the part at fault.
	Start, End int
	// Cause is the host's or the context's error behind this one, or nil.
	Cause error

	// replacement is the text that the hint would put in place of the range, or empty.
	replacement string
}

// Error returns the position, kind and message, then an excerpt with a caret, then the hint.
func (e *Error) Error() string {
	var b strings.Builder
	if e.Source != "" {
		line, column := e.Position()
		fmt.Fprintf(&b, "%d:%d: ", line, column)
	}
	fmt.Fprintf(&b, "%v: %s", e.Kind, e.Message)
	if e.Source != "" {
		start, end := e.bounds()
		text, caret := excerpt(e.Source, start, end)
		fmt.Fprintf(&b, "\n  %s\n  %s", text, caret)
	}
	if e.Hint != "" {
		b.WriteString("\n  hint: " + e.Hint)
	}
	return b.String()
}

// Is reports whether target is the error's kind.
func (e *Error) Is(target error) bool { return target == e.Kind }

// Unwrap returns the cause.
func (e *Error) Unwrap() error { return e.Cause }

// Position returns the line and the column, in characters, of Start.
// Both count from 1. They are 0 when the error has no position.
func (e *Error) Position() (line, column int) {
	if e.Source == "" {
		return 0, 0
	}
	start, _ := e.bounds()
	before := e.Source[:start]
	line = 1 + strings.Count(before, "\n") + strings.Count(before, "\r") - strings.Count(before, "\r\n")
	return line, 1 + utf8.RuneCountInString(before[strings.LastIndexAny(before, "\r\n")+1:])
}

// bounds clamps the range, because a host may build an Error of its own.
func (e *Error) bounds() (start, end int) {
	start = min(max(e.Start, 0), len(e.Source))
	return start, min(max(e.End, start), len(e.Source))
}

// New returns an error of the given kind that has no position yet.
func New(kind error, format string, args ...any) error {
	return &Error{Kind: kind, Message: fmt.Sprintf(format, args...)}
}

// Failed returns an ErrEvaluation.
func Failed(format string, args ...any) error { return New(ErrEvaluation, format, args...) }

// Wrap returns an error of the given kind whose message ends with that of its cause.
func Wrap(kind, cause error, format string, args ...any) error {
	// Sprint survives an Error method that panics.
	text, _, _ := strings.Cut(fmt.Sprint(cause), "\n")
	return &Error{Kind: kind, Message: fmt.Sprintf(format, args...) + ": " + clip(text, 300), Cause: cause}
}

// FromHost turns what the host's code returned into an Error. One that already
// is an Error, such as a lambda's, passes through, and a wrapped kind is kept.
func FromHost(err error, what string) error {
	if e, ok := err.(*Error); ok && e != nil {
		return e
	}
	for _, kind := range []error{ErrPropertyNotFound, ErrPropertyNotWritable, ErrMethodNotFound, ErrCoercion, ErrLimit} {
		if errors.Is(err, kind) {
			return Wrap(kind, err, "%s", what)
		}
	}
	return Wrap(ErrEvaluation, err, "%s", what)
}

// At gives err a position unless it has one: the innermost is the most precise.
func At(err error, source string, start, end int) error {
	e, ok := err.(*Error)
	if !ok || e.Source != "" {
		return err
	}
	placed := *e
	placed.Source, placed.Start, placed.End = source, start, end
	return &placed
}

// Hint gives err a hint unless it has one. An empty hint changes nothing.
func Hint(err error, hint string) error {
	e, ok := err.(*Error)
	if !ok || e.Hint != "" {
		return err
	}
	hinted := *e
	hinted.Hint = hint
	return &hinted
}

// Is reports whether err itself, and not merely its cause, is of the given kind.
func Is(err, kind error) bool {
	e, ok := err.(*Error)
	return ok && e.Kind == kind
}
