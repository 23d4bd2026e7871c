package engine

import (
	"errors"
	"strings"

	"github.com/unified-el/el"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/show"
	"github.com/unified-el/el/internal/vars"
)

// finding is a mistake that Vet found, or the error of an evaluation.
type finding struct {
	// At is nil for an error that has no place in the source.
	At      *span  `json:"at,omitempty"`
	Kind    string `json:"kind"`
	Message string `json:"message"`
	Hint    string `json:"hint,omitempty"`
	// Mended replaces the range, where the hint is a replacement.
	Mended *string `json:"mended,omitempty"`
	// Slip is set where the expression can run, but hardly as it was meant.
	Slip bool `json:"slip,omitempty"`
}

// findingOf describes an error in a source, or in one term of it that starts at an offset.
func findingOf(err error, source string, offset int, at positions) finding {
	var fault *el.Error
	if !errors.As(err, &fault) {
		return finding{Kind: el.ErrEvaluation.Error(), Message: err.Error()}
	}
	f := finding{Kind: fault.Kind.Error(), Message: fault.Message, Hint: show.Hint(fault), Slip: errors.Is(fault, el.ErrSuspect)}
	if fault.Source == "" || !strings.HasPrefix(source[offset:], fault.Source) {
		return f
	}
	f.At = new(at.span(offset+fault.Start, offset+fault.End))
	if mended, ok := diag.Mended(fault); ok {
		f.Mended = &mended
	}
	return f
}

// repeats reports whether a finding says again what an earlier one said, perhaps in other words.
func (f finding) repeats(earlier finding) bool {
	if f.At == nil || earlier.At == nil {
		return f.Message == earlier.Message
	}
	return f.Kind == earlier.Kind && *f.At == *earlier.At
}

// variablesFault is a mistake in the variables. Line and Column count from 1, and are 0 where they are not known.
type variablesFault struct {
	Line    int    `json:"line"`
	Column  int    `json:"column"`
	Message string `json:"message"`
}

func variablesFaultOf(err error) *variablesFault {
	if placed, ok := errors.AsType[*vars.Error](err); ok {
		return &variablesFault{placed.Line, placed.Column, placed.Message}
	}
	return &variablesFault{Message: err.Error()}
}
