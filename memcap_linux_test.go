package el_test

import (
	"syscall"
	"testing"

	"github.com/stretchr/testify/require"
)

// capMemory has the kernel refuse this process more writable memory than the cap.
func capMemory(t *testing.T) {
	require.NoError(t, syscall.Setrlimit(syscall.RLIMIT_DATA, &syscall.Rlimit{Cur: memoryCap, Max: memoryCap}))
}
