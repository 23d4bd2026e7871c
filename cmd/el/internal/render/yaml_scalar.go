package render

import (
	"reflect"
	"regexp"
	"strings"

	"go.yaml.in/yaml/v4"
)

const (
	quotedStyles = yaml.SingleQuotedStyle | yaml.DoubleQuotedStyle
	blockStyles  = yaml.LiteralStyle | yaml.FoldedStyle
	yamlSpace    = " \t\r\n"
)

// scalar is a scalar of the skeleton that has holes in it.
type scalar struct {
	*yaml.Node
	inFlow bool
	// header is the first line of a block scalar, and source is the rest as it is written.
	header, source string
}

var quotedScalar = regexp.MustCompile(`(?s)^(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*')`)

// measure finds the scalar's end in the text that begins with it, since the parser tells only its start.
func (s *scalar) measure(text string) {
	if s.Style&quotedStyles != 0 {
		s.source = quotedScalar.FindString(text)
		return
	}
	if s.Style&blockStyles != 0 {
		s.header = text[:max(strings.IndexAny(text, "\r\n"), 0)]
		text = text[len(s.header):]
	}
	// Without quotes there are no escapes, so only the spaces can differ from the value.
	rest := text
	for _, c := range []byte(s.Value) {
		if strings.IndexByte(yamlSpace, c) < 0 {
			rest = rest[strings.IndexByte(rest, c)+1:]
		}
	}
	s.source = text[:len(text)-len(rest)]
}

// rewrite keeps the style of a scalar if that can hold its values, and else puts it in double quotes.
func (w *yamlWriter) rewrite(s scalar) (string, error) {
	header := w.word.ReplaceAllString(s.header, "")
	words := w.word.FindAllString(s.Value, -1)
	plain := s.Style&(quotedStyles|blockStyles) == 0
	values, hasText := map[string]string{}, false
	for _, word := range words {
		hole := holeOf(word)
		value, err := w.value(hole)
		if err != nil {
			return "", err
		}
		if _, isText := value.(string); isText {
			hasText = true
		} else if plain && word == s.Value {
			return w.yamlValue(hole, value)
		}
		coerced, err := w.context.CoerceToType(value, reflect.TypeFor[string]())
		if values[word], _ = coerced.(string); err != nil {
			return "", w.blame(hole, err)
		}
		if err := w.charge(hole, values[word]); err != nil {
			return "", err
		}
	}
	fill := func(text string, escape func(string) string) string {
		return w.word.ReplaceAllStringFunc(text, func(word string) string { return escape(values[word]) })
	}
	text := fill(s.Value, strings.Clone)
	switch {
	case plain && (staysText(text, s.inFlow) || !hasText && number.MatchString(text)):
		return text, nil
	case s.Style&yaml.SingleQuotedStyle != 0 && !strings.ContainsFunc(text, invisible):
		return "'" + strings.ReplaceAll(text, "'", "''") + "'", nil
	case s.Style&blockStyles != 0:
		if margin := firstMargin.FindStringSubmatch(s.source); margin != nil {
			block := header + fill(s.source, func(value string) string { return strings.ReplaceAll(value, "\n", margin[1]) })
			if blockReadsAs(block, text, s.Value[len(strings.TrimRight(s.Value, yamlSpace)):]) {
				return block, nil
			}
		}
	}
	return `"` + backslashed(text) + `"`, nil
}

var (
	// number has no zero that a reader would drop, as from the version 1.10, or take for a sign of octal.
	number    = regexp.MustCompile(`^-?(?:0|[1-9]\d*)(?:\.(?:0|\d*[1-9]))?(?:E-?\d+)?$`)
	nonFinite = map[string]string{`"Infinity"`: ".inf", `"-Infinity"`: "-.inf", `"NaN"`: ".nan"}
)

// yamlValue writes a value that is no string, and is a whole scalar: YAML reads JSON.
func (w *yamlWriter) yamlValue(hole int, value any) (string, error) {
	text, err := w.json(hole, value)
	if special, ok := nonFinite[text]; ok {
		return special, err
	}
	return replaceRunes(text, escapeInvisible), err
}

// numeric is what some version of YAML takes for a number, a date or a time.
var numeric = regexp.MustCompile(`^[-+]?(?:\.?\d[\d_.:]*(?:[eE][-+]?\d+)?|0[xob]\w+|\d{4}-\d.*)$|^(?:=|<<)$`)

// staysText reports whether every reader takes text without quotes for that text.
func staysText(text string, inFlow bool) bool {
	if numeric.MatchString(text) || strings.ContainsFunc(text, invisible) || inFlow && strings.ContainsAny(text, ",[]{}:?") {
		return false
	}
	written, err := yaml.Marshal(text)
	return err == nil && string(written) == text+"\n"
}

// firstMargin is a line end and the indentation of a block's first line.
var firstMargin = regexp.MustCompile(`((?:\r\n?|\n) +)[^ \r\n]`)

// blockReadsAs tries a block scalar out, since a value's own spaces and line ends can change how it is read.
// The tail is the space that the template has after the block's last character.
func blockReadsAs(block, want, tail string) bool {
	if strings.ContainsFunc(want, func(r rune) bool { return invisible(r) && r != '\n' && r != '\t' }) {
		return false
	}
	var got []string
	body := strings.TrimRight(want, yamlSpace)
	return body != "" && body+tail == want && strings.TrimRight(block, yamlSpace) == block &&
		yaml.Unmarshal([]byte("- "+block), &got) == nil && len(got) == 1 && got[0] == body
}
