package main

import (
	"fmt"
	"strings"

	"github.com/unified-el/el"
	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/cases"
)

// An event is a call of trace:enter or trace:leave.
type event struct {
	Event string `json:"event"`
	Node  int    `json:"node"`
	Value datum  `json:"value"`
}

// A step is one evaluation of one subexpression by one engine.
type step struct {
	node      ast.Node
	arguments string // of the lambda whose body this is
	answer
	steps []*step
}

// instrument returns the source with each subexpression made to report its value, and the nodes that the reports number.
func instrument(source string, tree *ast.Template) (string, []ast.Node) {
	var nodes []ast.Node
	before, after := map[int]string{}, map[int]string{}
	// What is no value cannot be wrapped: a place, a method, a callee, a class.
	bare, parameters := map[ast.Node]bool{}, map[ast.Node][]string{}
	ast.Walk(tree, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Template, *ast.Text, *ast.Eval:
			return true
		case *ast.Lambda:
			parameters[n.Body] = n.Params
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
		if span := n.Range(); !bare[n] {
			before[span.Start] += fmt.Sprintf("(trace:enter(%d, [%s]); traced = (", len(nodes), strings.Join(parameters[n], ", "))
			after[span.End] = fmt.Sprintf("); trace:leave(%d, traced); traced)", len(nodes)) + after[span.End]
			nodes = append(nodes, n)
		}
		return true
	})
	var text strings.Builder
	for i := range len(source) {
		text.WriteString(after[i] + before[i] + source[i:i+1])
	}
	return text.String(), nodes
}

func isClass(name string) bool { return 'A' <= name[0] && name[0] <= 'Z' }

// evaluateTraced is evaluate for an instrumented source.
func evaluateTraced(c cases.Case) answer {
	var trace []event
	note := func(name string) el.Option {
		return el.WithFunction("trace:"+name, func(node int, v any) { trace = append(trace, event{name, node, datumOf(v)}) })
	}
	a := evaluate(c, note("enter"), note("leave"))
	a.Trace = trace
	return a
}

// replay turns a trace into a tree. The steps that never ended are those that the failure passed through.
func replay(a answer, tree ast.Node, nodes []ast.Node) *step {
	open := []*step{{node: tree, answer: a}}
	for _, e := range a.Trace {
		last := open[len(open)-1]
		if e.Event == "leave" {
			last.answer, open = answer{Value: e.Value}, open[:len(open)-1]
			continue
		}
		next := &step{node: nodes[e.Node], arguments: e.Value.widened().String(), answer: a}
		last.steps, open = append(last.steps, next), append(open, next)
	}
	return open[0]
}

// narrow returns the first smallest step on which the engines disagree.
// Steps are paired by node and arguments, since two sorts need not compare in the same order.
func narrow(ours, theirs *step) (*step, *step) {
	paired := map[*step]bool{}
	for _, a := range ours.steps {
		for _, b := range theirs.steps {
			if paired[b] || a.node != b.node || a.arguments != b.arguments {
				continue
			}
			paired[b] = true
			if a, b := narrow(a, b); a != nil {
				return a, b
			}
			break
		}
	}
	if agree(ours.answer, theirs.answer) {
		return nil, nil
	}
	return ours, theirs
}
