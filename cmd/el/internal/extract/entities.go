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
	entityDeclaration = regexp.MustCompile(`<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)')`)
	entityReference   = regexp.MustCompile(`&[\pL_:][\pL\pN_:.-]*;`)
	predefined        = map[string]string{"lt": "<", "gt": ">", "amp": "&", "apos": "'", "quot": `"`}
)

// entities expands the references of one document. It never reads an external entity.
type entities struct {
	declared map[string]string
	expanded int
	depth    int
}

// declare notes the entities of a directive, and reports whether it is the document's first DOCTYPE.
func (e *entities) declare(directive string) bool {
	if e.declared != nil || !strings.HasPrefix(directive, "DOCTYPE") {
		return false
	}
	e.declared = map[string]string{}
	for _, match := range entityDeclaration.FindAllStringSubmatch(directive, -1) {
		if _, again := e.declared[match[1]]; !again {
			e.declared[match[1]] = match[2] + match[3]
		}
	}
	return true
}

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
