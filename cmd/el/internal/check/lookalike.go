package check

import (
	"regexp"
	"slices"
	"sort"
	"strings"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/cmd/el/internal/extract"
)

// lookalikes warns of the expressions with mistyped delimiters in the plain text from one offset of the template to another.
func (in *inspector) lookalikes(from, to int) {
	t := in.t
	if in.Host == "" && !in.Format.IsModel() || t.Element == extract.Comment {
		return
	}
	for l := range t.Lookalikes(from, to) {
		isAll := l.End-l.Start == len(t.Text)
		// Text in a condition gets a finding of its own.
		if t.Slot.Decides() && !isAll || l.Start < from || !in.isMeant(l) {
			continue
		}
		in.e, from = extract.Expression{Source: t.Text[l.Start:l.End], Offset: l.Start}, l.End
		f := in.report(in.textSeverity(), RuleDelimiter, ast.Span{End: len(in.e.Source)}, "this is plain text, and not an expression", "write it as "+in.opener()+"...}")
		if f.Mended = in.opener() + l.Inner + "}"; in.isFull() {
			return
		}
	}
}

var (
	// pathStart matches the first name of a path or a call, and the sign after it.
	pathStart = regexp.MustCompile(`^([a-zA-Z_]\w*)(?:$|([.\[(])|(:)\w+\()`)
	// testStart matches the beginning of anything else but a literal.
	testStart = regexp.MustCompile(`^[!(]*[a-zA-Z_]`)
)

// maxWeighed bounds the lookalikes that are judged in one file. A file with more is data or a script.
const maxWeighed = 5000

// isMeant tells a slip from the same characters in a script, a shell command, a URL template or prose.
// The more common a shape is in those, the more it must have in its favour.
func (in *inspector) isMeant(l extract.Lookalike) bool {
	if in.weighed++; in.weighed > maxWeighed || !testStart.MatchString(l.Inner) {
		return false
	}
	var first, sign string
	if path := pathStart.FindStringSubmatch(l.Inner); path != nil {
		first, sign = path[1], path[2]+path[3]
	}
	isName, isPage := first == l.Inner, in.scope != nil
	before, after := in.t.Text[:l.Start], in.t.Text[l.End:]
	isValue := before == "" && after == "" || strings.HasSuffix(before, `="`) && strings.HasPrefix(after, `"`)
	switch {
	case in.Host == extract.Validation && (isName || l.Opener == "{"):
		// A name in braces is a parameter or a key, whatever stands before it.
		if first != "validatedValue" && first != "formatter" {
			return false
		}
	case in.Host == extract.Validation, (l.Opener == "$ {" || l.Opener == "{$" || l.Opener == "#{") && !(isPage && isName):
	case first == "":
		return false
	case sign == ":":
		// Nothing else has a call with a prefix.
	case isValue && !(isPage && isName && l.Opener == "{"), before == "" && !isPage && l.Opener == "$(":
	case !in.isVariable(first):
		return false
	}
	return !in.isCode(l) && (in.Host != "" || in.usesEL()) && parses("${"+l.Inner+"}")
}

// isVariable reports whether the host has a name, or an expression or a tag of the document does.
func (in *inspector) isVariable(name string) bool {
	if _, ok := in.host.members[name]; ok {
		return true
	}
	if in.variables == nil {
		in.variables = map[string]bool{}
		for _, opener := range []string{"${", "#{", `var="`} {
			for _, rest, ok := strings.Cut(in.Text, opener); ok; _, rest, ok = strings.Cut(rest, opener) {
				start := strings.TrimLeft(rest, " !")
				in.variables[start[:len(start)-len(strings.TrimLeftFunc(start, isNamePart))]] = true
			}
		}
	}
	return in.variables[name]
}

func isNamePart(r rune) bool {
	return r == '_' || '0' <= r && r <= '9' || 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z'
}

var (
	// scriptBefore matches what stands before a block of JavaScript, or a handler's code.
	scriptBefore = regexp.MustCompile(`(?:\)|=>|\belse|\btry)\s*$|(?i:\bon[a-z]+\s*=\s*(?:"[^"]*|'[^']*)|javascript:[^"]*)$`)
	// codeElements are the ends of the names of elements that hold another language, or show one.
	codeElements = []string{"script", "style", "stylesheet", "pre", "code", "textarea"}
)

// isCode reports whether a lookalike in a page is a part of a script, a style or a listing.
func (in *inspector) isCode(l extract.Lookalike) bool {
	const nearby = 200
	t := in.t
	if in.scope == nil {
		return false
	}
	if in.code == nil {
		in.code = codeBounds(in.Text)
	}
	// What jQuery finds is followed by a method.
	isQuery := l.Opener == "$(" && strings.HasPrefix(t.Text[l.End:], ".")
	return isQuery || sort.SearchInts(in.code, t.FileOffset(l.Start)+1)%2 == 1 || strings.HasPrefix(strings.ToLower(t.Attribute), "on") ||
		strings.HasSuffix(t.Attribute, "Template") || scriptBefore.MatchString(t.Text[max(l.Start-nearby, 0):l.Start])
}

// codeBounds returns the offsets at which the content of a code element begins and ends, by turns.
func codeBounds(page string) []int {
	bounds := []int{}
	for rest := page; ; {
		_, after, found := strings.Cut(rest, "<")
		if !found {
			return bounds
		}
		rest = strings.TrimLeftFunc(after, func(r rune) bool { return isNamePart(r) || r == ':' })
		name := after[:len(after)-len(rest)]
		if !slices.ContainsFunc(codeElements, func(end string) bool { return strings.EqualFold(name[max(len(name)-len(end), 0):], end) }) {
			continue
		}
		tag, content, _ := strings.Cut(rest, ">")
		if rest = content; !strings.HasSuffix(tag, "/") {
			_, rest, _ = strings.Cut(content, "</"+name)
			bounds = append(bounds, len(page)-len(content), len(page)-len(rest))
		}
	}
}
