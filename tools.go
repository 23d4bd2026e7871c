//go:build tools

// This file pins the Go tools that the Makefile runs.
package el

import _ "honnef.co/go/tools/cmd/staticcheck"
