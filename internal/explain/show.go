package explain

import (
	"errors"
	"strconv"
	"strings"
	"sync/atomic"
	"unicode"

	"github.com/unified-el/el/internal/coerce"
	"github.com/unified-el/el/internal/diag"
	"github.com/unified-el/el/internal/limits"
	"github.com/unified-el/el/internal/value"
)

// longest is the most characters that are shown of a value or of the source.
const longest = 100

// shower turns values into text, at a cost that is bounded and that the evaluation does not pay.
type shower struct{ shown atomic.Int64 }

var showingLimits = limits.Effective(limits.Limits{Steps: 2000, Memory: 4 << 10, Depth: 8})

// show returns the text and the type of a value, and whether the text tells more than the type.
func (s *shower) show(rules *value.Rules, v value.Value) (text, typ string, telling bool) {
	const mostShown = 20_000
	e := value.NewEnv()
	e.Rules, e.Limits = rules, &showingLimits
	e.Begin()
	defer e.End()
	if plain, err := e.Plain(v); err == nil {
		v = plain
	}
	kind := v.Kind()
	if typ = kind.String(); kind == value.Enum || kind == value.Bean {
		typ = value.TypeName(value.Indirect(v.Type()))
	}
	switch {
	case kind == value.String && !rules.IsSpelled(v):
		start := v.Str()[:min(len(v.Str()), 8*longest)]
		return cut(diag.Literal(start)), typ, true
	case kind == value.Stream || kind == value.Iterator || kind == value.Class || kind == value.Lambda:
		return typ, typ, false
	case kind > value.Time && s.shown.Add(1) > mostShown:
		return value.Describe(v), typ, false
	}
	b, err := coerce.AppendText(e, nil, v)
	if kind == value.String {
		// Its String method may well redact it.
		b = []byte(diag.Literal(string(b)))
	}
	if text = cut(string(b)); err != nil && !strings.HasSuffix(text, "…") {
		text += "…"
	}
	if strings.HasSuffix(text, "…") && (kind.IsCollection() || kind == value.Map) {
		text += " (" + diag.Count(v.Len(), "element") + ")"
	}
	return text, typ, text != typ
}

// cut shortens a text, and spells out what a terminal would not print.
func cut(text string) string {
	var b strings.Builder
	count := 0
	for _, r := range text {
		if count++; count > longest {
			return b.String() + "…"
		}
		if unicode.IsGraphic(r) {
			b.WriteRune(r)
		} else {
			b.WriteString(strings.Trim(strconv.QuoteRune(r), "'"))
		}
	}
	return b.String()
}

// oneLine joins the lines of a part of the source.
func oneLine(source string) string {
	var lines []string
	for line := range strings.Lines(source[:min(len(source), 16*longest)]) {
		if line = strings.TrimSpace(line); line != "" {
			lines = append(lines, line)
		}
	}
	return cut(strings.ReplaceAll(strings.Join(lines, " "), "\t", " "))
}

func messageOf(err error) string {
	if failure, ok := errors.AsType[*diag.Error](err); ok {
		return failure.Message
	} else if err != nil {
		return err.Error()
	}
	return ""
}
