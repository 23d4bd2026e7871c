package diag

import (
	"iter"
	"strings"
)

const suggestion = "did you mean "

// Suggest returns a hint that names the candidate nearest to a misspelt name,
// or "" when none is near.
func Suggest(name string, candidates iter.Seq[string]) string {
	if best := Nearest(name, candidates); best != "" {
		return suggestion + Quote(best) + "?"
	}
	return ""
}

// Nearest returns the candidate that Suggest names, or "".
func Nearest(name string, candidates iter.Seq[string]) string {
	// The bounds keep a failure cheap, whatever the size of the name or the data.
	const longestName, mostCandidates = 64, 10_000
	if len(name) > longestName {
		return ""
	}
	want := strings.ToLower(name)
	tolerance := min((len(want)+1)/3, 3)
	best, bestDistance, seen := "", tolerance+1, 0
	for candidate := range candidates {
		if seen++; seen > mostCandidates {
			break
		}
		if candidate == name || len(candidate) > len(want)+tolerance || len(candidate) < len(want)-tolerance {
			continue
		}
		d := distance(want, strings.ToLower(candidate), tolerance)
		if d < bestDistance || d == bestDistance && candidate < best {
			best, bestDistance = candidate, d
		}
	}
	return best
}

// distance counts the insertions, deletions, changes and swaps that turn a into b. Past most it gives most + 1.
func distance(a, b string, most int) int {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	if most == 0 || a == "" || b == "" {
		return min(max(len(a), len(b)), most+1)
	}
	rest := min(distance(a[1:], b[1:], most-1), distance(a[1:], b, most-1), distance(a, b[1:], most-1))
	if len(a) > 1 && len(b) > 1 && a[0] == b[1] && a[1] == b[0] {
		rest = min(rest, distance(a[2:], b[2:], most-1))
	}
	return 1 + rest
}
