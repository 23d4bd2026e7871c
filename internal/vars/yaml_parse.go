package vars

import (
	"io"
	"iter"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"

	"go.yaml.in/yaml/v4"
)

// The library refuses this directive, although it parses the syntax of that version.
var versionDirective = regexp.MustCompile(`(?m)^(%YAML[ \t]+1\.)2`)

// YAMLDocuments yields the documents of a text in YAML 1.2, and ends at the first error.
// The nodes' lines end at LF, CRLF and CR only.
func YAMLDocuments(text string) iter.Seq2[*yaml.Node, error] {
	return func(yield func(*yaml.Node, error) bool) {
		masked := mask(text)
		decoder := yaml.NewDecoder(strings.NewReader(versionDirective.ReplaceAllString(masked, "${1}1")))
		for {
			document := new(yaml.Node)
			err := decoder.Decode(document)
			if masked != text {
				unmask(document)
			}
			if err != nil && err != io.EOF {
				yield(nil, yamlSyntaxError(lineEnds.Replace(text), err))
			}
			if err != nil || !yield(document, nil) {
				return
			}
		}
	}
}

// The library keeps two rules of YAML 1.1: three more characters end a line, and JSON's
// escaped surrogate pairs are refused. Both are hidden from it behind noncharacters,
// which Unicode reserves for such use inside a program. No column moves.
const (
	maskedEscape = "\ufdd0\ufdd0"
	masks        = "\ufdd0\ufdd1\ufdd2\ufdd3"
)

var (
	maskBreaks  = strings.NewReplacer("\u0085", "\ufdd1", "\u2028", "\ufdd2", "\u2029", "\ufdd3")
	unmaskPlain = strings.NewReplacer("\ufdd1", "\u0085", "\ufdd2", "\u2028", "\ufdd3", "\u2029", maskedEscape, `\u`)
	// The first alternative steps over an escaped backslash.
	surrogatePair = regexp.MustCompile(`\\\\|\\u[dD][89abAB][[:xdigit:]]{2}\\u[dD][c-fC-F][[:xdigit:]]{2}`)
	maskedPair    = regexp.MustCompile(`(?:` + maskedEscape + `[[:xdigit:]]{4}){2}`)
)

func mask(text string) string {
	if strings.ContainsAny(text, masks) {
		return text
	}
	return surrogatePair.ReplaceAllStringFunc(maskBreaks.Replace(text), func(pair string) string {
		return strings.ReplaceAll(pair, `\u`, maskedEscape)
	})
}

func unmask(n *yaml.Node) {
	if n.Style&yaml.DoubleQuotedStyle != 0 {
		n.Value = maskedPair.ReplaceAllStringFunc(n.Value, func(pair string) string {
			units, _ := strconv.ParseUint(strings.ReplaceAll(pair, maskedEscape, ""), 16, 32)
			return string(utf16.DecodeRune(rune(units>>16), rune(units&0xffff)))
		})
	}
	n.Value = unmaskPlain.Replace(n.Value)
	for _, child := range n.Content {
		unmask(child)
	}
}
