package vars

import (
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"go.yaml.in/yaml/v4"

	"github.com/unified-el/el/internal/diag"
)

// Error is a fault at a place in the text. Line and Column count from 1, and are 0 where they are not known.
type Error struct {
	Line, Column int
	Message      string
}

// Error returns the message alone, because only the caller knows the file's name.
func (e *Error) Error() string { return e.Message }

func errorAtOffset(text string, offset int, format string, args ...any) error {
	line, column := (&diag.Error{Source: text, Start: offset}).Position()
	return &Error{line, column, fmt.Sprintf(format, args...)}
}

func errorAt(n *yaml.Node, format string, args ...any) error {
	return &Error{n.Line, n.Column, fmt.Sprintf(format, args...)}
}

// Text that is copied from a web page or a chat brings these with it.
const (
	noBreakSpace       = "\u00a0"
	noBreakSpaceAdvice = "replace the no-break space with a plain one"
	fence              = "```"
	fenceAdvice        = "remove the Markdown fence"
)

// withAdvice returns the message for a syntax error in a language.
func withAdvice(language, reason, advice string) string {
	message := fmt.Sprintf("the %s is not valid: %.200s", language, reason)
	if advice != "" {
		message += " (" + advice + ")"
	}
	return message
}

func jsonSyntaxError(text string, fault *json.SyntaxError) error {
	at, reason := max(int(fault.Offset)-1, 0), fault.Error()
	// The library quotes only the first byte of a character.
	if r, size := utf8.DecodeRuneInString(text[at:]); size > 1 {
		reason = strings.Replace(reason, strconv.QuoteRune(rune(text[at])), strconv.QuoteRune(r), 1)
	}
	return errorAtOffset(text, at, "%s", withAdvice("JSON", reason, jsonAdvice(text[:at], text[at:])))
}

// jsonAdvice recognizes what people and other languages add to JSON.
func jsonAdvice(before, rest string) string {
	switch {
	case strings.HasPrefix(rest, "//"), strings.HasPrefix(rest, "/*"), strings.HasPrefix(rest, "#"):
		return "JSON has no comments; YAML does"
	case strings.HasSuffix(strings.TrimSpace(before), ",") && strings.IndexAny(rest, "]}") == 0:
		return "remove the comma before it"
	case strings.HasPrefix(rest, "NaN"), strings.HasPrefix(rest, "Infinity"):
		return "JSON has no NaN or Infinity; YAML has .nan and .inf"
	case strings.IndexAny(rest, "'‘“„") == 0:
		return `put text in plain double quotes: "`
	case strings.HasPrefix(rest, noBreakSpace):
		return noBreakSpaceAdvice
	case strings.HasPrefix(rest, fence):
		return fenceAdvice
	}
	return ""
}

func yamlSyntaxError(text string, err error) error {
	fault, ok := errors.AsType[*yaml.LoadError](err)
	if !ok {
		return &Error{Message: withAdvice("YAML", err.Error(), "")}
	}
	lines, at := strings.Split(text, "\n"), fault.Mark.Line
	// These are noticed only after the line that needs the mending.
	if fault.ContextMark.Line > 0 && (strings.Contains(fault.Message, "expected ':'") || strings.Contains(fault.Message, "end of stream")) {
		at = fault.ContextMark.Line
	}
	advice := ""
	if at = min(at, len(lines)); at > 0 {
		advice = yamlAdvice(lines[max(at-2, 0)], lines[at-1])
	}
	return &Error{Line: at, Message: withAdvice("YAML", fault.Message, advice)}
}

// gluedKey is a key that YAML takes for text, because no true space follows its colon.
var gluedKey = regexp.MustCompile(`^\s*[^\s:]+:` + noBreakSpace)

func yamlAdvice(previous, line string) string {
	switch {
	case strings.HasPrefix(strings.TrimLeft(line, " "), "\t"):
		return "indent with spaces, not tabs"
	case strings.HasPrefix(line, fence):
		return fenceAdvice
	case gluedKey.MatchString(previous):
		return noBreakSpaceAdvice + " in the line before"
	case strings.Contains(line, noBreakSpace):
		return noBreakSpaceAdvice
	}
	return ""
}

// noBreakSpaceFault refuses an entry that is valid YAML, but does not have the structure that it seems to.
func noBreakSpaceFault(key, value *yaml.Node) error {
	switch {
	case key.Style == 0 && strings.HasPrefix(key.Value, noBreakSpace):
		return errorAt(key, "this key is indented with a no-break space: indent with plain spaces")
	case value.Style == 0 && value.Line > key.Line && gluedKey.MatchString(value.Value):
		return errorAt(value, "this key is read as text: %s", noBreakSpaceAdvice)
	}
	return nil
}
