package lsp

import (
	"strings"

	"github.com/unified-el/el"
	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/cmd/el/internal/check"
)

// name is one occurrence of a variable, or of a member that dots lead to from one.
type name struct {
	// path is as in "order.customer.name".
	path string
	kind el.CompletionKind
	// start and end are the offsets in the file of the path's last word.
	start, end int
	// pathStart is the offset of its first word.
	pathStart int
}

// spans reports whether an offset is in any of the path's words.
func (n name) spans(offset int) bool { return n.pathStart <= offset && offset <= n.end }

func (n name) touches(offset int) bool { return n.start <= offset && offset <= n.end }

func (n name) word() string { return n.path[strings.LastIndexByte(n.path, '.')+1:] }

// namesOf returns the names in a document's expressions, as far as those parse.
func namesOf(d *check.Document, options []el.Option) (all []name) {
	for _, site := range d.Sites() {
		all = append(all, namesIn(site.Source, site, options)...)
	}
	return all
}

// namesIn returns the names in a source that stands at a site.
func namesIn(source string, site check.Site, options []el.Option) (all []name) {
	tree, err := el.Parse(source, options...)
	if err != nil {
		return nil
	}
	variables, methods := map[ast.Span]bool{}, map[ast.Span]bool{}
	for _, use := range el.Uses(tree) {
		switch use.Kind {
		case el.UseVariable:
			variables[use.Span] = true
		case el.UseMethod:
			methods[use.Span] = true
		}
	}
	var pathOf func(ast.Node) string
	pathOf = func(n ast.Node) string {
		if id, ok := n.(*ast.Identifier); ok && variables[id.Span] {
			return id.Name
		} else if x, ok := n.(*ast.Property); ok {
			if base := pathOf(x.X); base != "" {
				return base + "." + x.Name
			}
		}
		return ""
	}
	ast.Walk(tree, func(n ast.Node) bool {
		found, at := name{path: pathOf(n), kind: el.CompleteVariable}, n.Range()
		if found.path == "" {
			return true
		}
		found.pathStart, _ = site.Range(at.Start, at.End)
		if x, ok := n.(*ast.Property); ok {
			if found.kind, at = el.CompleteProperty, x.NameSpan; methods[at] {
				found.kind = el.CompleteMethod
			}
		}
		if found.start, found.end = site.Range(at.Start, at.End); found.start < found.end {
			all = append(all, found)
		}
		return true
	})
	return all
}

// example returns variables in which every path can be followed, as [el.Complete] takes them.
func example(names []name) map[string]any {
	vars := map[string]any{}
	for _, n := range names {
		members := vars
		for word := range strings.SplitSeq(n.path, ".") {
			if members[word] == nil {
				members[word] = map[string]any{}
			}
			members = members[word].(map[string]any)
		}
	}
	return vars
}
