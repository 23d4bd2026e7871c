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
		{"java-keyword", javaKeyword},
		{"reserved-word", reservedWord},
		{"boolean-order", booleanOrder},
		{"equal-order", equalOrder},
		{"bare-class", bareClass},
		{"eager-lambda", eagerLambda},
		{"nested-lambda", nestedLambda},
		{"ieee-comparison", ieeeComparison},
		{"negation", negation},
		{"null-comparison", nullComparison},
		{"assignment-target", assignmentTarget},

		{"key-order", keyOrder},
		{"arrays", arrays},
		{"no-integer", noInteger},
		{"number-widths", numberWidths},
		{"map-key", mapKey},
		{"huge-index", hugeIndex},
		{"copies", copies},
		{"stream-result", streamResult},
		{"surrogate", surrogate},
		{"object-text", objectText},
		{"shortest-digits", shortestDigits},

		{"ambiguous-overload", ambiguousOverload},
		{"coerced-argument", coercedArgument},
		{"rounding-mode", roundingMode},
		{"mixed-order", mixedOrder},
		{"comparator", comparator},
		{"empty-substream", emptySubstream},
		{"flat-map", flatMapOfNoStream},
		{"remove-index", removeIndex},
		{"newer-members", newerMembers},
		{"not-supplied", notSupplied},
		{"pattern-feature", patternFeature},
		{"word-boundary", wordBoundary},
		{"last-digits", lastDigits},
		{"decimal-corner", decimalCorner},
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
