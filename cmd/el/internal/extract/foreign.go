package extract

import (
	"regexp"
	"strings"
)

// balanced returns the size of text up to the brace that closes its first one, or 0.
func balanced(text string) int {
	depth := 0
	for i := range len(text) {
		switch text[i] {
		case '{':
			depth++
		case '}':
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
	return 0
}

var (
	// A MessageFormat argument after a sign, as in "${0,number}", or the key
	// of a setting, perhaps with a default or with another key inside it.
	placeholderStart = regexp.MustCompile(`^[$#]\{\d+,|^\$\{(?:[\w-]+(?:\.[\w-]+|\[[\d,]+\])*[:}]|[\w.-]*\$\{)`)
	functionStart    = regexp.MustCompile(`^\$\{[\w-]+:\w+\(`)
)

// placeholder returns the placeholder of Spring, Maven, Log4j or MessageFormat
// that text seems to begin with, or "".
func placeholder(text string) string {
	text = text[:min(len(text), reach)]
	if !placeholderStart.MatchString(text) || functionStart.MatchString(text) {
		return ""
	}
	return text[:balanced(text)]
}

var (
	ognlMap = regexp.MustCompile(`^#\{\s*(?:'[^']*'|"[^"]*"|[\w.@]+)\s*:`)
	// Prose writes "${ and }", "${...}" or a lone "${", where an expression begins with a name.
	nameStart = regexp.MustCompile(`^[$#]\{(?:[!(]*\pL.*\}$|\s*[!(]*\pL\w*\.\pL)`)
	// These are FreeMarker's, Velocity's, Spring's and the shell's.
	foreignSyntax = regexp.MustCompile(`\w\?[\w.]|[\w)]![^=]|[#@$\\~^]|\w[%/|]|\.\.|\bnew |\.[?!]\[|\?\?\s*\}| (?:matches|instanceof|between) `)
	quoted        = regexp.MustCompile(`'[^']*'|"[^"]*"`)
)

// looksMeant reports whether a source in a bundle that no known host reads was surely meant for an expression.
func looksMeant(source string) bool {
	return nameStart.MatchString(source) && !foreignSyntax.MatchString(quoted.ReplaceAllString(source[1:], "''"))
}

// scriptReader follows JavaScript just far enough to know its template literals.
type scriptReader struct {
	inLiteral bool
}

// own returns how many bytes at the start of text belong to a template literal's own syntax.
func (s *scriptReader) own(text string) int {
	switch {
	case text[0] == '`':
		s.inLiteral = !s.inLiteral
		return 1
	case strings.HasPrefix(text, "\\`"):
		return 2
	case s.inLiteral && strings.HasPrefix(text, "${"):
		if size := balanced(text); size > 0 {
			return size
		}
		return len(text)
	}
	return 0
}
