package main

const unexplained = "unexplained"

// A kind is a known difference. docs/differences.md lists each by its name.
type kind struct {
	name     string
	explains func(finding) bool
}

var kinds = []kind{}

func classify(f finding) string {
	for _, k := range kinds {
		if k.explains(f) {
			return k.name
		}
	}
	return unexplained
}
