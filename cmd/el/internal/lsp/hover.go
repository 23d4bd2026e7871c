package lsp

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/unified-el/el"
)

func (s *server) hover(params *protocol.HoverParams) (*protocol.Hover, error) {
	c, err := s.caretAt(params.TextDocumentPositionParams)
	if c == nil {
		return nil, err
	}
	var paragraphs []string
	var start, end int
	if known, ok := c.knownWord(); ok {
		paragraphs = c.describe(known)
		start, end = c.site.Range(known.Start, known.Start+len(known.Text))
	} else if i := slices.IndexFunc(c.names(), func(n name) bool { return n.touches(c.offset) }); i >= 0 {
		used := c.names()[i]
		paragraphs, start, end = []string{used.path, c.usage(used)}, used.start, used.end
	} else {
		return nil, nil
	}
	text := strings.Join(slices.DeleteFunc(paragraphs, func(p string) bool { return p == "" }), "\n\n")
	return &protocol.Hover{Contents: &protocol.MarkupContent{Kind: protocol.MarkupKindPlainText, Value: text}, Range: new(c.text.span(start, end))}, nil
}

// knownWord returns the completion that the source already spells at the caret.
func (c *caret) knownWord() (best el.Completion, ok bool) {
	for _, k := range c.known(c.site.Source, c.cursor) {
		rest, spelled := strings.CutPrefix(c.site.Source[k.Start:], k.Text)
		// On a function's prefix the word ends at the colon, and the name is the word after it.
		end := k.End
		if spelled && k.Start+len(k.Text) > end {
			for _, after := range c.known(c.site.Source, k.Start+len(k.Text)) {
				end = after.End
			}
		}
		if !spelled || k.Start+len(k.Text) != end || k.Kind == el.CompleteKeyword {
			continue
		}
		// A property and a method may share a name.
		isCall := k.Kind == el.CompleteMethod || k.Kind == el.CompleteFunction
		if !ok || isCall == strings.HasPrefix(strings.TrimSpace(rest), "(") {
			best, ok = k, true
		}
	}
	return best, ok
}

// describe returns paragraphs, some of them empty, about something that the language or the host has.
func (c *caret) describe(k el.Completion) []string {
	if k.Kind == el.CompleteFunction || k.Kind == el.CompleteMethod {
		if strings.HasPrefix(k.Detail, k.Text) {
			return []string{k.Detail}
		}
		return []string{k.Text, k.Detail}
	}
	title := strings.TrimSpace(string(k.Kind) + " " + k.Text + " " + k.Detail)
	isGlobal := slices.ContainsFunc(c.known("${", len("${")), func(global el.Completion) bool { return global.Text == k.Text && global.Kind == k.Kind })
	if !isGlobal {
		return []string{title}
	}
	var words []string
	probe := "${" + k.Text + "."
	for _, member := range c.known(probe, len(probe)) {
		if member.Kind == el.CompleteMethod {
			member.Text += "()"
		}
		words = append(words, member.Text)
	}
	doc, members := c.doc(k), ""
	if k.Kind == el.CompleteVariable {
		doc = cmp.Or(doc, "The host gives this to its expressions.")
	}
	if words != nil {
		members = "Members: " + strings.Join(words, ", ")
	}
	return []string{title, doc, members}
}

// usage says how often the file uses a name, and where first.
func (c *caret) usage(used name) string {
	count, first := 0, used.start
	for _, n := range c.names() {
		if n.path == used.path {
			count, first = count+1, min(first, n.start)
		}
	}
	if count == 1 {
		return "Used only here in this file."
	}
	return fmt.Sprintf("Used %d times in this file, first on line %d.", count, c.text.position(first).Line+1)
}
