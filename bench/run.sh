#!/usr/bin/env bash
# Runs every benchmark for the given time, so many times over, and prints the medians.
set -euo pipefail
cd "$(dirname "$0")"
benchtime=$1 rounds=$2
tomcat=/usr/share/java/tomcat10-el-api.jar:/usr/share/java/tomcat10-jasper-el.jar

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
go test -c -o "$work/bench.test"

# Whole rounds, and not -count, so that a slow spell of the machine falls on every engine alike.
for _ in $(seq "$rounds"); do
  "$work/bench.test" -test.run '^$' -test.bench . -test.benchmem -test.benchtime "$benchtime" >>"$work/results" || { cat "$work/results"; exit 1; }
done
if command -v java >/dev/null && [ -f "${tomcat#*:}" ]; then
  java -cp "$tomcat" tomcat/Bench.java >>"$work/results"
fi
grep -m 1 '^cpu:' "$work/results" || true
grep '^Benchmark' "$work/results" | go run ./report
