#!/usr/bin/env bash
# Installs the committed library and command from outside the checkout, and runs
# them: from a module zip, from a git URL, and from a clone as the README says.
set -euo pipefail
cd "$(dirname "$0")/.."
module=github.com/unified-el/el version=v0.1.0
work=$(mktemp -d)
trap 'chmod -R u+w "$work"; rm -rf "$work"' EXIT

git clone -q . "$work/el"
git -C "$work/el" tag -f "$version" >/dev/null
awk '/^```go/ { inside = 1; next } inside && /^```/ { exit } inside' README.md >"$work/main.go"

mkdir -p "$work/proxy/$module/@v"
go run -C internal/tools ./modzip "$work/el" "$module" "$version" >"$work/proxy/$module/@v/$version.zip"
cp "$work/el/go.mod" "$work/proxy/$module/@v/$version.mod"
echo "{\"Version\":\"$version\"}" >"$work/proxy/$module/@v/$version.info"
echo "$version" >"$work/proxy/$module/@v/list"

# The dependencies come from the usual cache, which never gets to hold the made-up version.
upstream="file://$(go env GOMODCACHE)/cache/download,$(go env GOPROXY)"
export GOFLAGS=-modcacherw GONOSUMDB='*'

expect() { [ "$2" = "$3" ] && echo "ok: $1" || { echo "$1 printed '$2', not '$3'" >&2; exit 1; }; }

# try NAME COMMAND: the command makes the module available to a new program.
try() (
  mkdir "$work/$1" && cd "$work/$1" && cp ../main.go .
  { go mod init example.com/user && "${@:2}" && go mod tidy; } 2>log || { cat log >&2; exit 1; }
  expect "the library from a $1" "$(go run .)" "true <nil>"
  export GOBIN=$PWD/bin
  if [ "$1" = clone ]; then (cd ../el && go install ./cmd/el); else go install "$module/cmd/el@$version"; fi 2>log || { cat log >&2; exit 1; }
  expect "the command from a $1" "$(bin/el eval --var n=6 '${n * 7}')" 42
)

try clone go mod edit -require "$module@v0.0.0" -replace "$module=../el"
GOMODCACHE=$work/zip-cache GOPROXY=file://$work/proxy,$upstream try zip go get "$module@$version"
GOMODCACHE=$work/git-cache GOPROXY=$upstream GONOPROXY=$module GIT_ALLOW_PROTOCOL=file:https GIT_CONFIG_COUNT=1 \
  GIT_CONFIG_KEY_0="url.file://$work/el.insteadOf" GIT_CONFIG_VALUE_0="https://$module" try git-url go get "$module@$version"
