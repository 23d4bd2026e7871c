package extract

import (
	"encoding/xml"
	"regexp"
	"strconv"
	"strings"
)

// The bounds on what a document's own entities expand to.
const (
	maxExpansion   = 4 << 20
	maxEntityDepth = 16
)

var (
	entityDeclaration  = regexp.MustCompile(`<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)')`)
	entityReference    = regexp.MustCompile(`&[\pL_:][\pL\pN_:.-]*;`)
	characterReference = regexp.MustCompile(`&#(?:\d+|x[[:xdigit:]]+);`)
	xmlComment         = regexp.MustCompile(`(?s)<!--.*?-->`)
	// A literal, a comment or a processing instruction in a DOCTYPE, or the end of its internal subset.
	subsetPart  = regexp.MustCompile(`(?s)"[^"]*"|'[^']*'|<!--.*?-->|<\?.*?\?>|\]`)
	subsetStart = regexp.MustCompile(`<!DOCTYPE[^>\[]*\[`)
	predefined  = map[string]string{"lt": "<", "gt": ">", "amp": "&", "apos": "'", "quot": `"`}
)

// entities expands the references of one document. It never reads an external entity.
type entities struct {
	declared map[string]string
	expanded int
	depth    int
}

// declare notes the entities of a directive, and reports whether it is the document's first DOCTYPE.
func (e *entities) declare(directive string) bool {
	if e.declared != nil || !strings.HasPrefix(directive, "<!DOCTYPE") {
		return false
	}
	e.declared = map[string]string{}
	for _, match := range entityDeclaration.FindAllStringSubmatch(xmlComment.ReplaceAllString(directive, ""), -1) {
		if _, again := e.declared[match[1]]; !again {
			// Character references are replaced when the entity is declared, and the result is read again where it is used.
			e.declared[match[1]] = characterReference.ReplaceAllStringFunc(match[2]+match[3], func(reference string) string {
				text, _ := e.read(reference)
				return text
			})
		}
	}
	return true
}

// withoutInstructions blanks the processing instructions inside a DOCTYPE,
// where encoding/xml would pair their quotes and brackets with others.
func withoutInstructions(file string) string {
	start := subsetStart.FindStringIndex(file[:min(len(file), prologReach)])
	if start == nil {
		return file
	}
	blanked := []byte(file)
	for at := start[1]; ; {
		part := subsetPart.FindStringIndex(file[at:])
		if part == nil || file[at+part[0]] == ']' {
			return string(blanked)
		}
		if strings.HasPrefix(file[at+part[0]:], "<?") {
			copy(blanked[at+part[0]:], strings.Repeat(" ", part[1]-part[0]))
		}
		at += part[1]
	}
}

// prologReach is how far into a file its DOCTYPE is looked for.
const prologReach = 64 << 10

// referencedEntities makes the decoder accept every entity that a file refers
// to, since its DOCTYPE may declare them in another file.
func referencedEntities(file string) map[string]string {
	names := map[string]string{}
	for rest := file; ; {
		match := entityReference.FindStringIndex(rest)
		if match == nil {
			return names
		}
		reference := rest[match[0]:match[1]]
		names[reference[1:len(reference)-1]] = reference
		rest = rest[match[1]:]
	}
}

func (e *entities) exhausted() bool { return e.expanded > maxExpansion }

// read returns what the reference that rest begins with stands for, and its size, which is 0 if it is unknown.
func (e *entities) read(rest string) (text string, size int) {
	end := strings.IndexAny(rest[1:], ";&") + 1
	if rest[end] != ';' {
		return "", 0
	}
	name := rest[1:end]
	if text, ok := predefined[name]; ok {
		return text, end + 1
	}
	if value, ok := e.declared[name]; ok {
		return e.expand(value), end + 1
	}
	if text, ok := xml.HTMLEntity[name]; ok {
		return text, end + 1
	}
	digits, base := strings.TrimPrefix(name, "#"), 10
	if hex, ok := strings.CutPrefix(name, "#x"); ok {
		digits, base = hex, 16
	}
	if code, err := strconv.ParseUint(digits, base, 21); err == nil && digits != name {
		return string(rune(code)), end + 1
	}
	return "", 0
}

func (e *entities) expand(value string) string {
	e.expanded += len(value)
	if e.depth == maxEntityDepth {
		e.expanded = maxExpansion + 1
	}
	if e.exhausted() {
		return ""
	}
	e.depth++
	defer func() { e.depth-- }()
	b := builder{file: value}
	b.unescape(0, len(value), "&", e.read)
	return b.text.String()
}
