package resolvers

import "github.com/unified-el/el/internal/value"

// Array returns the resolver of arrays. It is like [List], but an array that
// is not reached through a pointer is a copy, and so is read-only.
func Array() Resolver { return &public{inner: indexed{kind: value.Array}} }
