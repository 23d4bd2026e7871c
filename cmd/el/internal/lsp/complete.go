package lsp

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/unified-el/el"
	"github.com/unified-el/el/cmd/el/internal/check"
)

// caret is a place in an expression of a document.
type caret struct {
	*document
	site check.Site
	// offset is in the file, and cursor is in the site's source.
	offset, cursor int
}

// caretAt returns nil if there is no expression at the position.
func (s *server) caretAt(params protocol.TextDocumentPositionParams) (*caret, error) {
	d, err := s.document(params.TextDocument.URI)
	if err != nil || d.opened == nil {
		return nil, err
	}
	offset := d.text.offset(params.Position)
	if site, cursor, ok := d.opened.At(offset); ok {
		return &caret{d, site, offset, cursor}, nil
	}
	return nil, nil
}

var itemKinds = map[el.CompletionKind]protocol.CompletionItemKind{
	el.CompleteConstant: protocol.CompletionItemKindConstant,
	el.CompleteVariable: protocol.CompletionItemKindVariable,
	el.CompleteProperty: protocol.CompletionItemKindProperty,
	el.CompleteMethod:   protocol.CompletionItemKindMethod,
	el.CompleteFunction: protocol.CompletionItemKindFunction,
	el.CompleteClass:    protocol.CompletionItemKindClass,
	el.CompleteKeyword:  protocol.CompletionItemKindKeyword,
}

func (s *server) complete(params *protocol.CompletionParams) (*protocol.CompletionList, error) {
	list := new(protocol.CompletionList)
	c, err := s.caretAt(params.TextDocumentPositionParams)
	if c == nil {
		return list, err
	}
	known := c.known(c.site.Source, c.cursor)
	for i, completion := range append(c.used(known), known...) {
		// The protocol wants a range that holds the cursor, on one line.
		start, end := c.site.Range(completion.Start, completion.End)
		replaced := c.text.span(min(start, c.offset), max(end, c.offset))
		if replaced.Start.Line != replaced.End.Line {
			replaced = c.text.span(c.offset, c.offset)
			if completion.Start < completion.End {
				continue
			}
		}
		item := protocol.CompletionItem{
			Label: completion.Text, Kind: itemKinds[completion.Kind], SortText: protocol.NewOptional(fmt.Sprintf("%05d", i)),
			TextEdit: &protocol.TextEdit{Range: replaced, NewText: completion.Text},
		}
		if completion.Detail != "" {
			item.Detail.Set(completion.Detail)
		}
		if doc := c.doc(completion); doc != "" {
			item.Documentation = protocol.String(doc)
		}
		list.Items = append(list.Items, item)
	}
	return list, nil
}

// known returns what the language and the host offer at an offset of a source.
func (a *analysis) known(source string, offset int) []el.Completion {
	all := el.Complete(source, offset, nil, a.options()...)
	for i, c := range all {
		if c.Kind == el.CompleteFunction {
			all[i].Detail = cmp.Or(a.opened.Signature(c.Text), c.Detail)
		}
	}
	return all
}

// doc returns the description of one of a page's implicit objects, or "".
func (a *analysis) doc(c el.Completion) string {
	for _, object := range a.opened.Objects() {
		if c.Kind == el.CompleteVariable && object.Name == c.Text {
			return object.Doc
		}
	}
	return ""
}

// used returns the names of the file that fit at the caret and are not among the known ones.
func (c *caret) used(known []el.Completion) (all []el.Completion) {
	names := slices.Concat(c.names(), c.unfinishedNames())
	// The word that is being typed is no name yet, and nor is what follows it.
	names = slices.DeleteFunc(names, func(n name) bool { return n.spans(c.offset) })
	kinds := map[string]el.CompletionKind{}
	for _, n := range names {
		if n.kind != el.CompleteVariable {
			kinds[n.word()] = n.kind
		}
	}
	vars := example(names)
	for _, completion := range el.Complete(c.site.Source, c.cursor, vars) {
		// The examples are maps, whose methods say nothing about the real objects.
		switch {
		case completion.Kind == el.CompleteVariable && vars[completion.Text] != nil:
		case completion.Kind == el.CompleteProperty && kinds[completion.Text] != "":
			completion.Kind = kinds[completion.Text]
		default:
			continue
		}
		// Another start means that the word has the prefix of one of the host's functions.
		if !slices.ContainsFunc(known, func(k el.Completion) bool { return k.Text == completion.Text || k.Start != completion.Start }) {
			completion.Detail = "used in this file"
			all = append(all, completion)
		}
	}
	return all
}

// unfinishedNames returns the names in the expression at the caret, if it lacks only a word there or its closing brace.
func (c *caret) unfinishedNames() []name {
	before, after := c.site.Source[:c.cursor]+"_", c.site.Source[c.cursor:]
	if !strings.HasSuffix(after, "}") {
		after = "}"
	}
	return namesIn(before+after, c.site, c.options())
}
