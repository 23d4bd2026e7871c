package main

import (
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
	site
	arguments datum // of the lambda whose body this is
	answer
	outer *step
	steps []*step
}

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
func replay(a answer, tree ast.Node, sites []site) *step {
	open := []*step{{site: site{node: tree}, answer: a}}
	for _, e := range a.Trace {
		last := open[len(open)-1]
		if e.Event == "leave" {
			last.answer, open = answer{Value: e.Value}, open[:len(open)-1]
			continue
		}
		next := &step{site: sites[e.Node], arguments: e.Value, answer: a.unwrapped(), outer: last}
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
			if paired[b] || a.node != b.node || !alike(a.arguments, b.arguments) {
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
