//go:build !linux

package el_test

import "testing"

// capMemory can do nothing here, which leaves the check of the runtime's own count.
func capMemory(*testing.T) {}
