package diag

import (
	"iter"
	"strings"
)

// Suggest returns a hint that names the candidate nearest to a misspelt name,
// or "" when none is near.
func Suggest(name string, candidates iter.Seq[string]) string {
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
		d := distance(want, strings.ToLower(candidate))
		if d < bestDistance || d == bestDistance && candidate < best {
			best, bestDistance = candidate, d
		}
	}
	if best == "" {
		return ""
	}
	return "did you mean " + Quote(best) + "?"
}

// distance counts the insertions, deletions, changes and swaps that turn a into b.
func distance(a, b string) int {
	older, old, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := 1; i <= len(a); i++ {
		older, old, row = old, row, older
		row[0] = i
		for j := 1; j <= len(b); j++ {
			change := old[j-1]
			if a[i-1] != b[j-1] {
				change++
			}
			row[j] = min(change, old[j]+1, row[j-1]+1)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				row[j] = min(row[j], older[j-2]+1)
			}
		}
	}
	return row[len(b)]
}
