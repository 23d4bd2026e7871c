package check

import (
	"regexp"
	"strings"
)

// Flowable has functions such as var:eq and var:empty, whose names are reserved
// words, and renames them before it parses. Capitals do the same here and move no offset.
var shorthand = regexp.MustCompile(`\b(?:var|vars|variables):(?:eq|ne|lt|gt|empty)\b`)

func maskShorthands(source string) string {
	if !strings.Contains(source, "var") {
		return source
	}
	return shorthand.ReplaceAllStringFunc(source, strings.ToUpper)
}

func unmaskShorthand(name string) string {
	if strings.HasPrefix(name, "VAR") && shorthand.MatchString(strings.ToLower(name)) {
		return strings.ToLower(name)
	}
	return name
}
