package visitor

import (
	"strings"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/gen"
	"github.com/unified-el/el/internal/diag"
)

// habit is a syntax error that would be right in another language, or on paper.
type habit struct {
	// Span is zero for that of the token at fault, and message empty for the usual one.
	ast.Span
	message, hint string
	// replacement is the text that should replace the span, or empty.
	replacement string
}

// near returns the token at a distance from the error, or the nearest that there is.
func (s slip) near(distance int) *token {
	return &s.tokens[min(max(s.at+distance, 0), len(s.tokens)-1)]
}

// word returns the text of the token at a distance from the error, in lower case.
func (s slip) word(distance int) string { return strings.ToLower(s.text(s.near(distance))) }

// replace returns the habit that is mended by replacing a run of tokens.
func (s slip) replace(first, last int, replacement, hint string) (habit, bool) {
	h := habit{Span: ast.Span{Start: s.near(first).Start, End: s.near(last).End}, hint: hint, replacement: replacement}
	if first != last {
		h.message = diag.Quote(s.source[h.Start:h.End]) + " is not part of this language"
	}
	return h, true
}

func advice(hint string) (habit, bool) { return habit{hint: hint}, true }

func (s slip) habit() (habit, bool) {
	if s.kind(0) == gen.ELILLEGAL {
		return s.characterHabit()
	}
	if h, ok := s.operatorHabit(); ok {
		return h, true
	}
	return s.wordHabit()
}

// symbols are what people type, or a word processor makes, for an operator.
var symbols = map[string]string{"≥": ">=", "≤": "<=", "≠": "!=", "×": "*", "÷": "/", "−": "-", "–": "-", "—": "-", "∧": "&&", "∨": "||", "¬": "!"}

const otherQuotes = "`´‘’‚“”„«»"

func (s slip) characterHabit() (habit, bool) {
	t := s.near(0)
	switch text := s.text(t); {
	case text == "&" && s.kind(2) == gen.ELSEMICOLON:
		return advice("this looks like an XML entity: decode the text first, or write lt, gt or and")
	case text == "&":
		return s.replace(0, 0, "&&", "write && or and")
	case text == "|":
		return s.replace(0, 0, "||", "write || or or")
	case text == "~":
		return advice("to match a pattern, write text.matches('...')")
	case text == "^":
		return advice("write Math.pow(a, b) for a power, or a != b for an exclusive or")
	case symbols[text] != "":
		return s.replace(0, 0, symbols[text], "write "+symbols[text])
	case strings.Contains(otherQuotes, text):
		h := habit{Span: t.Span, hint: `quote a string with ' or "`}
		rest := s.source[t.End:]
		if end := strings.IndexAny(rest, otherQuotes+`'"`); end >= 0 {
			closing := []rune(rest[end:min(end+4, len(rest))])[0]
			h.End, h.replacement = t.End+end+len(string(closing)), diag.Literal(rest[:end])
			h.hint += ": " + diag.Write(h.replacement)
		}
		return h, true
	case strings.TrimSpace(text) == "":
		return s.replace(0, 0, " ", "replace it with a plain space")
	}
	return habit{}, false
}

func (s slip) operatorHabit() (habit, bool) {
	switch [2]int{s.kind(-1), s.kind(0)} {
	case [2]int{gen.ELEQ, gen.ELASSIGN}, [2]int{gen.ELEQ, gen.ELEQ}, [2]int{gen.ELASSIGN, gen.ELASSIGN}:
		return s.replace(-1, 0, "==", "write == to compare")
	case [2]int{gen.ELNE, gen.ELASSIGN}, [2]int{gen.ELLT, gen.ELGT}:
		return s.replace(-1, 0, "!=", "write != or ne")
	case [2]int{gen.ELASSIGN, gen.ELLT}, [2]int{gen.ELLT, gen.ELASSIGN}:
		return s.replace(-1, 0, "<=", "write <= or le")
	case [2]int{gen.ELGT, gen.ELASSIGN}:
		return s.replace(-1, 0, ">=", "write >= or ge")
	case [2]int{gen.ELASSIGN, gen.ELGT}:
		if s.isLambda() {
			return s.replace(-1, 0, "->", "write -> for a lambda, or >= to compare")
		}
		return s.replace(-1, 0, ">=", "write >= to compare, or -> for a lambda")
	case [2]int{gen.ELQUESTION, gen.ELDOT}:
		return s.replace(-1, 0, ".", "write a plain dot: it already gives null for null")
	case [2]int{gen.ELDIV, gen.ELDIV}, [2]int{gen.ELDIV, gen.ELTIMES}:
		return advice("the language has no comments")
	case [2]int{gen.ELTIMES, gen.ELTIMES}:
		return advice("write Math.pow(a, b)")
	case [2]int{gen.ELIDENTIFIER, gen.ELARROW}, [2]int{gen.ELRPAREN, gen.ELARROW}:
		return advice("put the lambda in parentheses")
	}
	switch before, here := s.kind(-1), s.kind(0); {
	case here == gen.ELASSIGN:
		return advice("to compare, write ==; to assign inside a lambda, put the assignment in parentheses")
	case (before == gen.ELAND || before == gen.ELOR) && here > 0 && binaryOperators[here] >= ast.Lt && binaryOperators[here] <= ast.Ne:
		return advice("name the value in each comparison, as in x > 1 && x < 5")
	case before == gen.ELEMPTY && (s.kind(-2) == gen.ELEQ || s.kind(-2) == gen.ELNE):
		return advice("empty comes first: write empty x, or not empty x")
	case before == gen.ELSEMICOLON:
		return advice("a semicolon stands only between two expressions")
	case before == gen.ELSTRING_LITERAL && here == gen.ELCOMMA && s.kind(1) == gen.ELSTRING_LITERAL && (s.kind(-2) == gen.ELEQ || s.kind(-2) == gen.ELNE):
		return advice("to test for one of several values, write ['a', 'b'].contains(x)")
	case (before == gen.ELINTEGER_LITERAL || before == gen.ELFLOATING_POINT_LITERAL) && here == gen.ELCOMMA && s.kind(1) == gen.ELINTEGER_LITERAL:
		return advice("write a number without commas, and with a point before its fraction, as in 1000.5")
	case before == gen.ELMOD && s.word(-1) == "%" && (s.kind(-2) == gen.ELINTEGER_LITERAL || s.kind(-2) == gen.ELFLOATING_POINT_LITERAL):
		return advice("% gives a remainder: write a percentage as a fraction, such as 0.1")
	}
	return habit{}, false
}

// isLambda reports whether a => follows what can only be the parameters of an argument.
func (s slip) isLambda() bool {
	return s.kind(-2) == gen.ELIDENTIFIER && s.kind(-3) == gen.ELLPAREN && s.kind(-4) == gen.ELIDENTIFIER
}

// infixMethods are the methods that other languages write between their operands.
var infixMethods = map[string]string{
	"contains": "contains", "includes": "contains", "has": "contains", "startswith": "startsWith", "endswith": "endsWith", "matches": "matches", "equals": "equals",
}

func (s slip) wordHabit() (habit, bool) {
	if !endsOperand(s.kind(-1)) {
		return habit{}, false
	}
	switch word := s.word(0); {
	case word == "in":
		return advice(diag.Write(s.membership(1)))
	case word == "not" && s.word(1) == "in":
		return advice(diag.Write("!" + s.membership(2)))
	case word == "is" && s.word(1) == "not" && s.word(2) == "empty", word == "is" && s.word(1) == "empty":
		return advice(diag.Write(strings.TrimPrefix(s.word(1)+" ", "empty ") + "empty " + s.operandBefore("x")))
	case word == "is" && s.word(1) == "not":
		return s.replace(0, 1, "!=", "write !=, as in x != null")
	case word == "is":
		return s.replace(0, 0, "==", "write ==, as in x == null")
	case word == "between":
		return advice(diag.Write(s.operandBefore("x") + " >= low && " + s.operandBefore("x") + " <= high"))
	case word == "like":
		return advice("write text.startsWith('a'), text.contains('a') or text.matches('a.*')")
	case infixMethods[word] != "":
		return advice(diag.Write(s.operandBefore("x") + "." + infixMethods[word] + "(" + s.operandAfter(1, "y") + ")"))
	case s.word(-1) == "return" && s.kind(-1) == gen.ELIDENTIFIER:
		return advice("leave out return: the value of the expression is the answer")
	case word == "if" || word == "then" || word == "else" || s.word(-1) == "if":
		return advice("write a choice as test ? a : b")
	case s.kind(0) == gen.ELIDENTIFIER && isOperatorWord(word):
		return s.replace(0, 0, word, "write it in lower case: "+word)
	case s.kind(-1) == gen.ELIDENTIFIER && isOperatorWord(s.word(-1)):
		return s.replace(-1, -1, s.word(-1), "write it in lower case: "+s.word(-1))
	case s.kind(-1) == gen.ELINTEGER_LITERAL && s.kind(0) == gen.ELIDENTIFIER && s.near(-1).End == s.near(0).Start:
		return advice("a number has no unit or suffix; write a duration in quotes, as in '10m'")
	}
	return habit{}, false
}

func isOperatorWord(word string) bool {
	return strings.Contains(" and or not eq ne lt gt le ge div mod empty ", " "+word+" ")
}

// membership returns x in list as it is written here. The list begins at a distance from the error.
func (s slip) membership(distance int) string {
	list := s.operandAfter(distance, "list")
	if s.kind(distance) == gen.ELLPAREN && strings.HasSuffix(list, ")") {
		list = "[" + list[1:len(list)-1] + "]"
	}
	return list + ".contains(" + s.operandBefore("x") + ")"
}

// operandBefore returns the text of the operand that ends at the error, or else a name for it.
func (s slip) operandBefore(name string) string {
	if first := s.reach(-1, -1); first < 0 {
		return s.source[s.near(first).Start:s.near(-1).End]
	}
	return name
}

func (s slip) operandAfter(distance int, name string) string {
	if last := s.reach(distance, 1); last >= distance {
		return s.source[s.near(distance).Start:s.near(last).End]
	}
	return name
}

// reach walks over values, dots and whole brackets, and returns the distance of the last token that it passed.
func (s slip) reach(from, direction int) int {
	last, depth := from-direction, 0
	for i := from; s.kind(i) > 0 && depth >= 0; i += direction {
		switch kind := s.kind(i); {
		case kind == gen.ELLPAREN || kind == gen.ELLBRACK || kind == gen.ELLBRACE:
			depth += direction
		case kind == gen.ELRPAREN || kind == gen.ELRBRACK || kind == gen.ELRBRACE:
			depth -= direction
		case depth == 0 && kind != gen.ELDOT && !endsOperand(kind):
			return last
		}
		if depth == 0 {
			last = i
		}
	}
	return last
}
