//go:build tools

// Package tools pins the Go tools that the Makefile runs. It is apart from
// package el, because go mod tidy would add them to each user's go.mod.
package tools

import _ "honnef.co/go/tools/cmd/staticcheck"
