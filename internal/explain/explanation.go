// Package explain records the value of each part of an evaluation, for people to read.
package explain

import (
	"slices"
	"strings"

	"github.com/unified-el/el/internal/diag"
)

// Explanation is a part of an expression with what it gave, and the same for
// the parts inside it. Literals are left out. It marshals to JSON.
type Explanation struct {
	// Text is the part as it was written, on one line. A long one is cut short.
	Text string `json:"text"`
	// Start and End are the byte offsets of the part in the source.
	Start int `json:"start"`
	End   int `json:"end"`
	// Value is the text of the value, with quotes around a string. A long one
	// is cut short. It is empty if the part was skipped or failed.
	Value string `json:"value,omitempty"`
	// Type is the type of the value, such as Long or String.
	Type string `json:"type,omitempty"`
	// Skipped says that the part was not evaluated.
	Skipped bool `json:"skipped,omitempty"`
	// Error is the message of the error that ended the part, or empty.
	Error string `json:"error,omitempty"`
	// Parts are in the order of evaluation. The body of a lambda is there for its first few calls and for its last.
	Parts []*Explanation `json:"parts,omitempty"`
	// Omitted counts the parts that were left out just before this one, such as the middle of a long loop.
	Omitted int `json:"omitted,omitempty"`
	// Cut says that the explanation had no room for the rest of the parts.
	Cut bool `json:"cut,omitempty"`

	result any
}

// Result returns what Eval would have. It is nil for an inner part, and after an error.
func (x *Explanation) Result() any {
	if x == nil {
		return nil
	}
	return x.result
}

// String returns the explanation as a tree, with one line for each part.
func (x *Explanation) String() string {
	if x == nil {
		return ""
	}
	var b strings.Builder
	x.write(&b, "")
	return strings.TrimSuffix(b.String(), "\n")
}

func (x *Explanation) write(b *strings.Builder, indent string) {
	b.WriteString(x.Text + x.outcome() + "\n")
	for i, part := range x.Parts {
		if part.Omitted > 0 {
			b.WriteString(indent + "├─ … " + diag.Count(part.Omitted, "more call") + "\n")
		}
		branch, stem := "├─ ", "│  "
		if i == len(x.Parts)-1 && !x.Cut {
			branch, stem = "└─ ", "   "
		}
		b.WriteString(indent + branch)
		part.write(b, indent+stem)
	}
	if x.Cut {
		b.WriteString(indent + "└─ …\n")
	}
}

func (x *Explanation) outcome() string {
	switch {
	case x.Skipped:
		return " (skipped)"
	case x.Error == "":
		return " → " + x.Value
	case x.inherits(func(part *Explanation) bool { return part.Error == x.Error }):
		return " failed"
	}
	return " failed: " + x.Error
}

// inherits reports whether one of the parts already shows something.
func (x *Explanation) inherits(shows func(*Explanation) bool) bool {
	return slices.ContainsFunc(x.Parts, shows)
}

func (x *Explanation) size() int {
	n := 1
	for _, part := range x.Parts {
		n += part.size()
	}
	return n
}
