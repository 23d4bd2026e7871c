// Package edition names the editions of the language.
package edition

import "fmt"

// Version is an edition of the language. Later editions compare greater.
type Version int

// The editions. Their numbers are stored in serialized expressions.
const (
	EL21 Version = 21
	EL22 Version = 22
	EL30 Version = 30
	EL61 Version = 61
)

// Default is the edition used when none is chosen.
const Default = EL61

// String returns the edition's number, such as "2.1".
func (v Version) String() string { return fmt.Sprintf("%d.%d", v/10, v%10) }

// Known reports whether v is one of the editions.
func Known(v Version) bool { return v == EL21 || v == EL22 || v == EL30 || v == EL61 }
