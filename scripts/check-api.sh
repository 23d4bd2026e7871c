#!/usr/bin/env bash
# Fails if a public package has changed in a way that could stop a program
# written against the release from compiling. Needs `make tools`.
set -euo pipefail
cd "$(dirname "$0")/.."
release=0f567d5764538c69514cff4cb61a4602068fb69a
module=$(go list -m)
apidiff=$PWD/.cache/apidiff

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# A shallow clone lacks the release.
git cat-file -e "$release" 2>/dev/null || git fetch --quiet origin "$release"
mkdir "$work/release"
# The scripts are programs for developing the module, which nothing can import.
git archive "$release" -- . ':!scripts' | tar -x -C "$work/release"
(cd "$work/release" && "$apidiff" -m -w "$work/release.api" "$module")
"$apidiff" -m -incompatible -allow-internal "$work/release.api" "$module" >"$work/all"

# An internal type is public where the release has an alias of it, as el.Error is of diag.Error.
aliased=$(git grep -hoE '^(type |[[:blank:]])[A-Z][A-Za-z]* = [a-z]+\.[A-Z][A-Za-z]*$' "$release" -- '*.go' ':!internal' ':!*_test.go' |
  sed -E 's/.* = ([a-z]+)\.(.*)/\1\\.(\\(\\*)?\2/' | sort -u | paste -sd '|' -)
{
  grep -Ev '^- (\./|package '"$module"'/)([^ :]*/)?internal[/.:]' "$work/all" || true
  grep -E '^- \./internal/('"$aliased"')[.):]' "$work/all" || true
} >"$work/changes"

# ANTLR numbers the tokens and the rules afresh whenever the grammar gains one.
if grep -Ev '^- \./gen\.EL[A-Za-z0-9_]+: value changed from [0-9]+ to [0-9]+$' "$work/changes" >&2; then
  echo "These changes are incompatible with the release, ${release:0:7}." >&2
  exit 1
fi
echo "The API is compatible with the release, ${release:0:7}."
