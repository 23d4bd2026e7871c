package check

import (
	"github.com/unified-el/el"
	"github.com/unified-el/el/cmd/el/internal/textfile"
)

// MaxFindings is the number of findings after which the rest of a file is left unchecked.
const MaxFindings = 1000

// Result is what one file gave. It shares no memory with the file's text.
type Result struct {
	Path        string
	Expressions int
	// Findings are in the order of the file.
	Findings []Finding
	Uses     map[Name]int
	// Err says why the file, or the rest of it, could not be checked.
	Err error
}

// Name is a variable, function or method that expressions use.
type Name struct {
	Kind el.UseKind
	Text string
}

// Finding is a fault in an expression.
type Finding struct {
	Severity Severity
	Rule     Rule
	// Start and End are byte offsets in the file, and Position and EndPosition are their lines and columns.
	Start, End int
	textfile.Position
	EndPosition   textfile.Position
	Message, Hint string
	// Mended, unless it is empty, is the text that should replace the range. It has none of the file's own quoting.
	Mended string
	// Expression is the expression on one line, cut short if it is long.
	Expression string
}

// Severity says how sure a finding is.
type Severity string

// The severities.
const (
	// Error is what the host would refuse.
	Error Severity = "error"
	// Warning is a likely slip.
	Warning Severity = "warning"
)

// Rule is a kind of finding.
type Rule string

// The rules.
const (
	RuleSyntax    Rule = "syntax"
	RuleFunction  Rule = "function"
	RuleArguments Rule = "arguments"
	RuleCondition Rule = "condition"
	RuleDelimiter Rule = "delimiter"
	RuleSlip      Rule = "slip"
)

// Rules says what each rule finds.
var Rules = map[Rule]string{
	RuleSyntax:    "An expression is not in the syntax that its host reads.",
	RuleFunction:  "A function or its prefix is unknown.",
	RuleArguments: "A function is called with the wrong number of arguments.",
	RuleCondition: "A condition does not give a Boolean.",
	RuleDelimiter: "The delimiters of an expression are missing, or wrong for its place.",
	RuleSlip:      "An expression is valid, but is unlikely to do what was meant.",
}
