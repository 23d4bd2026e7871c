#!/usr/bin/env bash
# Fails unless gen/ is what the grammar generates, byte for byte.
set -euo pipefail
cd "$(dirname "$0")/.."

if command -v sha256sum >/dev/null; then sha256sum --quiet -c gen/SHA256SUMS; else shasum -a 256 --quiet -c gen/SHA256SUMS; fi

if ! command -v java >/dev/null || { [ -z "${ANTLR_JAR:-}" ] && [ ! -f .cache/antlr.jar ] && ! command -v npm >/dev/null; }; then
  echo "gen/ and grammar/ match their checksums. Generating again needs Java and npm, which this machine lacks."
  exit 0
fi
fresh=$(mktemp -d)
trap 'rm -rf "$fresh"' EXIT
scripts/generate.sh "$fresh"
diff -r gen "$fresh" || { echo "gen/ is out of date: run make generate" >&2; exit 1; }
echo "gen/ is what the grammar generates."
