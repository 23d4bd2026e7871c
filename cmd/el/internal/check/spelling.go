package check

import (
	"slices"
	"strings"

	"github.com/unified-el/el/internal/diag"
)

// nearest returns the name that is nearest to a misspelt one, or "" if none is near.
func nearest(name string, names []string) string {
	hint := diag.Suggest(name, slices.Values(names))
	for _, candidate := range names {
		if hint != "" && strings.Contains(hint, diag.Quote(candidate)) {
			return candidate
		}
	}
	return ""
}

// isSlip reports whether two names differ by nothing but their case, and one letter
// that is added, dropped, changed or swapped with the next.
func isSlip(a, b string) bool {
	if a == b || b == "" {
		return false
	}
	a, b = strings.ToLower(a), strings.ToLower(b)
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for a != "" && b != "" && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	return len(a) <= 1 && len(b) <= 1 || len(a) == 2 && len(b) == 2 && a[0] == b[1] && a[1] == b[0]
}
