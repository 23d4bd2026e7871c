package vars

import (
	"encoding/json"
	"fmt"
	"regexp"
	"sort"
	"strconv"
	"strings"
	"unicode/utf8"

	"go.yaml.in/yaml/v3"

	"github.com/unified-el/el/cmd/el/internal/textfile"
)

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
	return textfile.ErrorAt(text, at, "%s", withAdvice("JSON", reason, jsonAdvice(text[:at], text[at:])))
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

var yamlMessage = regexp.MustCompile(`(?s)^(?:yaml: )?(?:line (\d+): )?(.*)`)

// maxSearched is the size of the largest text that is parsed again to find a fault's line.
const maxSearched = 1 << 20

// yamlSyntaxError finds the first line by which the text has the fault. The library's own
// line is missing, or one too low, or that of the enclosing mapping.
func yamlSyntaxError(text string, fault error) error {
	match := yamlMessage.FindStringSubmatch(fault.Error())
	if len(text) > maxSearched {
		line, _ := strconv.Atoi(match[1])
		return &textfile.Error{Message: withAdvice("YAML", match[2], fmt.Sprintf("look from line %d on", max(line, 1)))}
	}
	lines := strings.SplitAfter(text, "\n")
	at := sort.Search(len(lines)-1, func(last int) bool {
		_, err := parseYAML(strings.Join(lines[:last+1], ""))
		return err != nil && err.Error() == fault.Error()
	})
	advice := yamlAdvice(lines[max(at-1, 0)], lines[at])
	return &textfile.Error{Position: textfile.Position{Line: at + 1}, Message: withAdvice("YAML", match[2], advice)}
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
