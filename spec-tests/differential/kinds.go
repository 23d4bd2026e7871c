package main

const unexplained = "unexplained"

// A kind is a known difference. docs/differences.md lists each by its name.
type kind struct {
	name     string
	explains func(finding) bool
}

// kinds are tried in order. It is set in init because a proof may classify a further finding.
var kinds []kind

func init() {
	kinds = []kind{
		{"long-first-key", longFirstKey},
		{"null-literal", nullLiteral},
		{"ieee-comparison", ieeeComparison},
		{"negation", negation},
		{"null-comparison", nullComparison},
		{"assignment-order", assignmentOrder},

		{"key-order", keyOrder},
		{"arrays", arrays},
		{"no-integer", noInteger},
		{"whole-numbers", wholeNumbers},
		{"map-key", mapKey},
		{"stream-result", streamResult},
		{"surrogate", surrogate},
		{"object-text", objectText},
		{"shortest-digits", shortestDigits},

		{"ambiguous-overload", ambiguousOverload},
		{"argument-error", argumentError},
		{"coerced-argument", coercedArgument},
		{"mixed-order", mixedOrder},
		{"remove-index", removeIndex},
		{"not-supplied", notSupplied},
		{"pattern-feature", patternFeature},
		{"word-boundary", wordBoundary},
		{"last-digits", lastDigits},
		{"zero-shift", zeroShift},
		{"limit", limit},
	}
}

func classify(f finding) string {
	for _, k := range kinds {
		if k.explains(f) {
			return k.name
		}
	}
	return unexplained
}
