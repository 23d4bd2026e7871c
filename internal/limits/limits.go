// Package limits bounds what one expression may cost.
package limits

import (
	"cmp"
	"fmt"

	"github.com/unified-el/el/internal/diag"
)

// Limits bounds the cost of compiling and evaluating. A zero field keeps its default.
type Limits struct {
	// SourceBytes bounds the length of the source. The default is 1 MiB.
	SourceBytes int
	// Tokens bounds the tokens in the source. The default is 100,000 and the most 1,000,000.
	Tokens int
	// Nesting bounds brackets and operators inside one another. The default is 250 and the most 10,000.
	Nesting int
	// Depth bounds nested lambda calls, and the depth of data that is printed
	// or compared. The default is 1,000 and the most 100,000.
	Depth int
	// Steps bounds the work of one evaluation. The default is 10 million.
	Steps int
	// Memory bounds the bytes of text and collections built in one evaluation. The default is 64 MiB.
	Memory int
	// Digits bounds the digits, and the scale, of a big number. The default is
	// 10,000 and the most 10 million.
	Digits int
}

var defaults = Limits{
	SourceBytes: 1 << 20,
	Tokens:      100_000,
	Nesting:     250,
	Depth:       1_000,
	Steps:       10_000_000,
	Memory:      64 << 20,
	Digits:      10_000,
}

// unbounded leaves room to add any one charge to a total without overflow.
const unbounded = int(^uint(0) >> 3)

// Over returns l with its zero fields taken from base.
func Over(l, base Limits) Limits {
	return Limits{
		SourceBytes: cmp.Or(l.SourceBytes, base.SourceBytes),
		Tokens:      cmp.Or(l.Tokens, base.Tokens),
		Nesting:     cmp.Or(l.Nesting, base.Nesting),
		Depth:       cmp.Or(l.Depth, base.Depth),
		Steps:       cmp.Or(l.Steps, base.Steps),
		Memory:      cmp.Or(l.Memory, base.Memory),
		Digits:      cmp.Or(l.Digits, base.Digits),
	}
}

// Effective fills in the defaults and applies the ceilings, past which a
// goroutine's stack could overflow.
func Effective(l Limits) Limits {
	l = Over(l, defaults)
	l.Tokens = min(l.Tokens, 1_000_000)
	l.Nesting = min(l.Nesting, 10_000)
	l.Depth = min(l.Depth, 100_000)
	l.Digits = min(l.Digits, 10_000_000)
	l.Steps = min(l.Steps, unbounded)
	l.Memory = min(l.Memory, unbounded)
	return l
}

// Validate refuses negative limits.
func Validate(l Limits) error {
	if min(l.SourceBytes, l.Tokens, l.Nesting, l.Depth, l.Steps, l.Memory, l.Digits) < 0 {
		return diag.New(diag.ErrUsage, "a limit is negative: %+v", l)
	}
	return nil
}

// Exceeded returns the ErrLimit for a field of Limits. The format takes the limit's value.
func Exceeded(field, format string, limit int) error {
	return diag.Hint(diag.New(diag.ErrLimit, format, limit),
		fmt.Sprintf("the host can raise it with el.WithLimits(el.Limits{%s: ...})", field))
}
