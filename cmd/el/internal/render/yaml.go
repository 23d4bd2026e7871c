package render

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"go.yaml.in/yaml/v4"

	"github.com/unified-el/el/cmd/el/internal/textfile"
	"github.com/unified-el/el/internal/vars"
)

// yamlWriter parses a skeleton of the template, which has a word in place of each hole.
// That tells which scalar holds each hole, and the scalar is then written anew.
type yamlWriter struct {
	*template
	skeleton string
	word     *regexp.Regexp
	invalid  error

	out strings.Builder
	// copied is how much of the skeleton out stands for.
	copied int
	// The place of the last scalar, from which the next is sought.
	offset, line, column int
}

func writeYAML(t *template) (string, error) {
	stem := "hole"
	for n, literal := 0, strings.Join(t.texts, ""); strings.Contains(literal, stem); n = n*2 + 1 {
		stem = fmt.Sprintf("hole%dx", n)
	}
	var skeleton strings.Builder
	for hole := range t.holes {
		fmt.Fprintf(&skeleton, "%s%s%d_", t.texts[hole], stem, hole)
	}
	skeleton.WriteString(t.texts[len(t.holes)])
	w := yamlWriter{template: t, skeleton: skeleton.String(), word: regexp.MustCompile(stem + `\d+_`), line: 1, column: 1}
	for document, err := range vars.YAMLDocuments(w.skeleton) {
		if w.invalid = err; err != nil {
			break
		}
		if err := w.node(document, false); err != nil {
			return "", err
		}
	}
	err := w.copyTo(len(w.skeleton))
	return w.out.String(), err
}

func (w *yamlWriter) node(n *yaml.Node, inFlow bool) error {
	for _, child := range n.Content {
		if err := w.node(child, inFlow || n.Style&yaml.FlowStyle != 0); err != nil {
			return err
		}
	}
	if n.Kind != yaml.ScalarNode || !w.word.MatchString(n.Value) {
		return nil
	}
	start := w.seek(n.Line, n.Column)
	start += len(nodeProperties.FindString(w.skeleton[start:]))
	if err := w.copyTo(start); err != nil {
		return err
	}
	s := scalar{Node: n, inFlow: inFlow}
	s.measure(w.skeleton[start:])
	text, err := w.rewrite(s)
	w.out.WriteString(text)
	w.copied = start + len(s.header) + len(s.source)
	return err
}

// nodeProperties is the anchor and the tag that may come before a scalar.
var nodeProperties = regexp.MustCompile(`^(?:[&!]\S*(?:\s+(?:#[^\r\n]*)?)+)*`)

// seek returns the offset of a place that is not before the last one sought.
func (w *yamlWriter) seek(line, column int) int {
	for w.offset < len(w.skeleton) && (w.line < line || w.column < column) {
		r, size := utf8.DecodeRuneInString(w.skeleton[w.offset:])
		w.offset, w.column = w.offset+size, w.column+1
		if r == '\n' || r == '\r' && !strings.HasPrefix(w.skeleton[w.offset:], "\n") {
			w.line, w.column = w.line+1, 1
		}
	}
	return w.offset
}

// holeOf returns the hole that a word stands for.
func holeOf(word string) int {
	word = strings.TrimSuffix(word, "_")
	hole, _ := strconv.Atoi(word[len(strings.TrimRight(word, "0123456789")):])
	return hole
}

// harmless is a value that cannot change the structure around it.
var harmless = regexp.MustCompile(`^(?:-?[\pL\pN_][\pL\pN_./+-]*)?$`)

// copyTo copies what lies outside the scalars: comments, anchors and tags, or whatever does not parse.
func (w *yamlWriter) copyTo(end int) error {
	inComment := false
	for {
		rest := w.skeleton[w.copied:end]
		match := w.word.FindStringIndex(rest)
		if match == nil {
			w.out.WriteString(rest)
			w.copied = end
			return nil
		}
		before, hole := rest[:match[0]], holeOf(rest[match[0]:match[1]])
		lineEnd := strings.LastIndexAny(before, "\r\n")
		inComment = inComment && lineEnd < 0 || commentStart.MatchString(before[lineEnd+1:])
		text, err := w.text(hole)
		switch {
		case err != nil:
			return err
		case harmless.MatchString(text):
		case w.invalid != nil:
			return w.misfit(hole, "this value needs escaping, which cannot be done because %s", w.whyInvalid())
		case !inComment:
			return w.misfit(hole, "the value is part of an anchor or a tag, where it can only be a name")
		}
		w.out.WriteString(before + replaceRunes(text, escapeInvisible))
		w.copied += match[1]
	}
}

// whyInvalid gives the parser's complaint, with its line in the template. An expression may take several lines there.
func (w *yamlWriter) whyInvalid() string {
	fault, ok := errors.AsType[*vars.Error](w.invalid)
	if !ok || fault.Line == 0 {
		return "in the template itself " + w.invalid.Error()
	}
	line, inSkeleton := fault.Line, 1
	for hole := range w.holes {
		if inSkeleton += lineEnds(w.texts[hole]); inSkeleton < fault.Line {
			line += lineEnds(w.expression(hole))
		}
	}
	return fmt.Sprintf("on line %d of the template itself %v", line, fault)
}

func lineEnds(text string) int { return strings.Count(textfile.UnifyLineEnds(text), "\n") }

var commentStart = regexp.MustCompile(`(?:^|\s)#`)
