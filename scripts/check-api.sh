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

# apidiff names each internal package that it passes over, which would bury a real failure.
"$apidiff" -m -incompatible "$work/release.api" "$module" >"$work/changes" 2>"$work/log" || { cat "$work/log" >&2; exit 1; }

# ANTLR numbers the tokens and the rules afresh whenever the grammar gains one.
if grep -Ev '^- \./gen\.EL[A-Za-z0-9_]+: value changed from [0-9]+ to [0-9]+$' "$work/changes" >&2; then
  echo "These changes are incompatible with the release, ${release:0:7}." >&2
  exit 1
fi
echo "The API is compatible with the release, ${release:0:7}."
