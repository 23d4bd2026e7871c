package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/unified-el/el/ast"
)

// A rewrite is a set of changes to a source, by byte offset.
type rewrite struct {
	before, after map[int]string
	dropped       map[int]bool
}

func newRewrite() rewrite { return rewrite{map[int]string{}, map[int]string{}, map[int]bool{}} }

// wrap puts text around a span, inside any that is there already.
func (r rewrite) wrap(span ast.Span, left, right string) {
	r.before[span.Start] += left
	r.after[span.End] = right + r.after[span.End]
}

func (r rewrite) replace(span ast.Span, text string) {
	r.before[span.Start] += text
	for i := span.Start; i < span.End; i++ {
		r.dropped[i] = true
	}
}

// hoistKey moves a map's first key in front of it, since Tomcat takes a map for a set unless the colon comes early.
func (r rewrite) hoistKey(source string, m *ast.Map) {
	end := m.Entries[0].Key.Range().End
	r.wrap(m.Span, "(", ")")
	r.replace(ast.Span{Start: m.Start, End: m.Start + 1}, "firstKey = (")
	r.before[end+strings.IndexByte(source[end:], ':')] += "); {(firstKey)"
}

// apply returns a span of the source with the changes made.
func (r rewrite) apply(source string, span ast.Span) string {
	var text strings.Builder
	for i := span.Start; i < span.End; i++ {
		text.WriteString(r.before[i])
		if !r.dropped[i] {
			text.WriteByte(source[i])
		}
		text.WriteString(r.after[i+1])
	}
	return text.String()
}

// A site is a subexpression that reports its value.
type site struct {
	node   ast.Node
	lambda *ast.Lambda // whose body it is, if any
}

// instrument returns the source with each subexpression made to report its value, and the sites that the reports number.
func instrument(source string, tree *ast.Template) (string, []site) {
	var sites []site
	r := newRewrite()
	// What is no value cannot be wrapped: a place, a method, a callee, a class.
	bare, lambdas := map[ast.Node]bool{}, map[ast.Node]*ast.Lambda{}
	enter := func(n ast.Node) (int, string) {
		var parameters []string
		if lambdas[n] != nil {
			parameters = lambdas[n].Params
		}
		sites = append(sites, site{n, lambdas[n]})
		return len(sites) - 1, fmt.Sprintf("trace:enter(%d, [%s]); ", len(sites)-1, strings.Join(parameters, ", "))
	}
	ast.Walk(tree, func(n ast.Node) bool {
		reported := "traced"
		switch n := n.(type) {
		case *ast.Template, *ast.Text, *ast.Eval:
			return true
		case *ast.Lambda:
			lambdas[n.Body] = n
			return true
		case *ast.Assign:
			bare[n.Target] = true
		case *ast.MethodCall:
			bare[n.Method] = true
		case *ast.Call:
			bare[n.Func] = true
		case *ast.Identifier:
			bare[n] = bare[n] || isClass(n.Name)
		}
		m, isMap := n.(*ast.Map)
		if bare[n] {
			if isMap {
				r.hoistKey(source, m)
			}
			return true
		}
		if isStream(n) {
			// Handing a stream to a Go function would run it.
			reported = "null"
		}
		number, prefix := enter(n)
		if name, ok := receiver(n).(*ast.Identifier); ok && !isClass(name.Name) {
			// A method changes a slice's length through the variable, so the call must still name it.
			inner, entering := enter(name)
			prefix += fmt.Sprintf("%strace:leave(%d, %s); ", entering, inner, name.Name)
			bare[name] = true
		}
		// The null keeps Tomcat from reading "(x -> (a); b)" as a lambda in parentheses.
		r.wrap(n.Range(), "("+prefix+"traced = (null; ", fmt.Sprintf("); trace:leave(%d, %s); traced)", number, reported))
		if isMap {
			r.hoistKey(source, m)
		}
		return true
	})
	return r.apply(source, ast.Span{End: len(source)}), sites
}

func isClass(name string) bool { return 'A' <= name[0] && name[0] <= 'Z' }

// method returns X.name of a call X.name(...), or nil.
func method(n ast.Node) *ast.Property {
	if call, ok := n.(*ast.MethodCall); ok {
		property, _ := call.Method.(*ast.Property)
		return property
	}
	return nil
}

func receiver(n ast.Node) ast.Node {
	if m := method(n); m != nil {
		return m.X
	}
	return nil
}

var lazyMethods = strings.Fields("stream iterator filter map flatMap peek distinct sorted limit substream")

// isStream reports whether a node makes a stream or an iterator.
func isStream(n ast.Node) bool {
	return method(n) != nil && slices.Contains(lazyMethods, method(n).Name)
}
