//go:build tools

// This file lists the tools that the Makefile builds and runs. It imports none
// of them, because go mod tidy would then put them in every user's module
// graph. Their versions are pinned in internal/tools, a module of its own. To
// add or upgrade one, run this there: go get -tool PACKAGE@VERSION

package el

// make tools: staticcheck and apidiff.
//go:generate go build -C internal/tools -o ../../.cache/ tool

// make generate: the parser, and the aliases with their comments.
//go:generate scripts/generate.sh gen
//go:generate go run ./scripts/aliases
