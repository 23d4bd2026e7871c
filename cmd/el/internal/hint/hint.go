// Package hint fits the library's advice to someone who is not writing a Go program.
package hint

import (
	"github.com/unified-el/el"
	"github.com/unified-el/el/internal/show"
)

// Of is [show.Hint].
func Of(fault *el.Error) string { return show.Hint(fault) }
