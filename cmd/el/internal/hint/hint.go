// Package hint fits the library's advice to someone who is not writing a Go program.
package hint

import (
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/unified-el/el"
)

var namesGoAPI = regexp.MustCompile(`\bel\.[A-Z]|\bGetValue\b`)

// Of returns the hint of an error, less the clauses that only the library's callers can follow.
func Of(fault *el.Error) string {
	if errors.Is(fault, el.ErrLimit) {
		return ""
	}
	return strings.Join(slices.DeleteFunc(strings.Split(fault.Hint, "; "), namesGoAPI.MatchString), "; ")
}
