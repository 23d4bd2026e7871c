package main

// The kinds in which Tomcat departs from the specification.

import (
	"encoding/json"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/unified-el/el"
	"github.com/unified-el/el/ast"
)

// agreesRewritten reports whether a change to some nodes of the source, which keeps its meaning, settles the finding.
func (f finding) agreesRewritten(edit func(rewrite, ast.Node)) bool {
	tree, err := el.Parse(f.whole.Source, edition)
	if err != nil {
		return false
	}
	r, c := newRewrite(), f.whole
	ast.Walk(tree, func(n ast.Node) bool { edit(r, n); return true })
	c.Source, c.Vars = r.apply(c.Source, ast.Span{End: len(c.Source)}), maps.Clone(c.Vars)
	c.Vars["nothing"] = json.RawMessage("null")
	return c.Source != f.whole.Source && f.settledBy(c)
}

func longFirstKey(f finding) bool {
	return f.theirs.Failure == syntax && f.agreesRewritten(func(r rewrite, n ast.Node) {
		if m, ok := n.(*ast.Map); ok {
			r.hoistKey(f.whole.Source, m)
		}
	})
}

const unresolvedNull = "did not handle type: [null]"

// nullLiteral has Tomcat read a variable first: it fails only while no resolver has been asked anything.
func nullLiteral(f finding) bool {
	return f.theirs.unwrapped().says(unresolvedNull) && f.agreesRewritten(func(r rewrite, n ast.Node) {
		if _, ok := n.(*ast.Null); ok {
			r.replace(n.Range(), "nothing")
		}
	})
}

func ieeeComparison(f finding) bool {
	a, b := f.ours.operand(0), f.ours.operand(1)
	x, y := a.float(), b.float()
	holds, compares := map[string]bool{"<": x < y, ">": x > y, "<=": x <= y, ">=": x >= y, "==": x == y, "!=": x != y}[f.ours.operation()]
	special := math.IsNaN(x) || math.IsNaN(y) || x == 0 && y == 0 && math.Signbit(x) != math.Signbit(y)
	return compares && special && (a.isFloating() || b.isFloating()) && !f.theirs.failed() && agree(f.ours.answer, answer{Value: datumOf(holds)})
}

func negation(f finding) bool {
	a := f.ours.operand(0)
	return f.ours.does("unary -") && (a.is("char") && f.ours.says("cannot negate") || a.is("string") && a.text == "" && f.ours.Value.String() == "int64(0)")
}

// nullComparison is a failure in a right operand that Tomcat never evaluated.
func nullComparison(f finding) bool {
	return f.ours.does("<, >") && len(f.theirs.steps) == 1 && f.theirs.operand(0).is("null") && len(f.ours.steps) == 2 && f.ours.steps[1].failed()
}

// assignmentOrder is a target that this engine judged before the value, and Tomcat after it.
func assignmentOrder(f finding) bool {
	if assign, ok := f.ours.node.(*ast.Assign); ok {
		return f.ours.failed() && f.theirs.failed() && !f.ours.evaluated(assign.Value) &&
			(f.theirs.failedIn(assign.Value) || f.ours.says("can be assigned"))
	}
	for s := f.theirs; s.outer != nil; s = s.outer {
		// The value changed what the target reads.
		if assign, ok := s.outer.node.(*ast.Assign); ok && s.node != assign.Value && writes(assign.Value) {
			return true
		}
	}
	return false
}

func (s *step) evaluated(n ast.Node) bool {
	return slices.ContainsFunc(s.steps, func(inner *step) bool { return inner.node == n })
}

func (s *step) failedIn(n ast.Node) bool {
	return slices.ContainsFunc(s.steps, func(inner *step) bool { return inner.node == n && inner.failed() })
}

var mutators = strings.Fields("add addAll clear put putAll putIfAbsent remove removeAll removeIf retainAll set sort")

func writes(tree ast.Node) (found bool) {
	ast.Walk(tree, func(n ast.Node) bool {
		_, assigns := n.(*ast.Assign)
		found = found || assigns || method(n) != nil && slices.Contains(mutators, method(n).Name)
		return true
	})
	return found
}
