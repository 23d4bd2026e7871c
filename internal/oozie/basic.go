package oozie

import (
	"fmt"
	"maps"
	"net/url"
	"slices"
	"strings"

	"github.com/unified-el/el/internal/jregex"
	"github.com/unified-el/el/internal/jtext"
)

func (*scope) firstNotNull(a, b any) any {
	if a != nil {
		return a
	}
	return b
}

func (s *scope) concat(a, b string) (string, error) { return s.join([]string{a, b}, "") }

// join charges for its result before it builds it.
func (s *scope) join(parts []string, separator string) (string, error) {
	for _, part := range parts {
		if err := s.env.Alloc(len(part) + len(separator)); err != nil {
			return "", err
		}
	}
	return strings.Join(parts, separator), nil
}

func (*scope) trim(text string) string { return jtext.Trim(text) }

func (s *scope) replaceAll(text, pattern, replacement string) (string, error) {
	return jregex.Replace(&s.env.Budget, pattern, text, replacement, true)
}

func (s *scope) appendAll(text, suffix, delimiter string) (string, error) {
	var pieces []string
	err := jregex.Split(&s.env.Budget, delimiter, text, 0, func(piece string) error {
		if len(pieces) == 0 && piece != "" && strings.HasPrefix(text, delimiter) {
			// Oozie stands in for the empty first piece that Java 7 gave.
			piece = suffix + piece
		}
		pieces = append(pieces, piece+suffix)
		return s.env.Alloc(len(piece) + len(suffix))
	})
	if err != nil {
		return "", err
	}
	return s.join(pieces, delimiter)
}

// Java's form encoding differs from Go's in two characters.
var javaForm = strings.NewReplacer("%2A", "*", "~", "%7E")

func (s *scope) urlEncode(text string) (string, error) {
	if err := s.env.Alloc(3 * len(text)); err != nil {
		return "", err
	}
	return javaForm.Replace(url.QueryEscape(text)), nil
}

var forXML = strings.NewReplacer("<", "&lt;", ">", "&gt;", `"`, "&quot;", "'", "&#039;", "&", "&amp;")

// listing writes a map in the order of its keys. Oozie escapes the result, since it
// parses an action again after evaluating it; that is left to whoever escapes all results.
func (s *scope) listing(m map[string]string, opening, separator, closing string, entry func(key, value string) string) (string, error) {
	var entries []string
	for _, key := range slices.Sorted(maps.Keys(m)) {
		const mostGrowth = 10
		if err := s.env.Alloc(mostGrowth * (len(key) + len(m[key]))); err != nil {
			return "", err
		}
		entries = append(entries, entry(key, m[key]))
	}
	text := opening + strings.Join(entries, separator) + closing
	if s.inFile || s.env.Rules.Escape != nil {
		return text, nil
	}
	return forXML.Replace(text), nil
}

func (s *scope) toJSON(m map[string]string) (string, error) {
	if m == nil {
		return "null", nil
	}
	return s.listing(m, "{", ",", "}", func(key, value string) string { return jsonString(key) + ":" + jsonString(value) })
}

// jsonString escapes what Oozie's JSON library does, which is more than JSON needs.
func jsonString(text string) string {
	var b strings.Builder
	for _, r := range text {
		switch i := strings.IndexRune("\"\\/\b\f\n\r\t", r); {
		case i >= 0:
			b.WriteString(`\` + `"\/bfnrt`[i:i+1])
		case r < ' ', r >= 0x7F && r <= 0x9F, r >= 0x2000 && r <= 0x20FF:
			fmt.Fprintf(&b, `\u%04X`, r)
		default:
			b.WriteRune(r)
		}
	}
	return `"` + b.String() + `"`
}

var forProperties = strings.NewReplacer(`\`, `\\`, "\t", `\t`, "\n", `\n`, "\r", `\r`, "\f", `\f`, "=", `\=`, ":", `\:`, "#", `\#`, "!", `\!`)

func (s *scope) toProperties(m map[string]string) (string, error) {
	header := "#\n#" + s.app.host.now().In(s.zone()).Format("Mon Jan 02 15:04:05 MST 2006") + "\n"
	return s.listing(m, header, "", "", func(key, value string) string {
		if value = forProperties.Replace(value); strings.HasPrefix(value, " ") {
			value = `\` + value
		}
		return strings.ReplaceAll(forProperties.Replace(key), " ", `\ `) + "=" + value + "\n"
	})
}

func (s *scope) toConfiguration(m map[string]string) (string, error) {
	if len(m) == 0 {
		return s.listing(m, "<configuration />", "", "", nil)
	}
	field := func(name, text string) string {
		if text = jtext.Trim(text); text == "" {
			return "    <" + name + " />\r\n"
		}
		return "    <" + name + ">" + forText.Replace(text) + "</" + name + ">\r\n"
	}
	return s.listing(m, "<configuration>\r\n", "", "</configuration>", func(key, value string) string {
		return "  <property>\r\n" + field("name", key) + field("value", value) + "  </property>\r\n"
	})
}
