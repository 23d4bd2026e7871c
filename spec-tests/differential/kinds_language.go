package main

// The kinds in which Tomcat departs from the specification.

import (
	"encoding/json"
	"maps"
	"math"
	"regexp"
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
	f.ours, f.theirs = &step{answer: evaluate(f.whole)}, &step{answer: f.tomcat.ask(f.whole)}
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

var javaKeywords = regexp.MustCompile(`\b(_|boolean|byte|char|class|do|double|float|for|if|int|long|new|short|try)\b`)

// javaKeyword renames the Java keywords that the generator can make, by design or by damage.
func javaKeyword(f finding) bool {
	return f.theirs.Failure == syntax && f.agreesRewritten(func(r rewrite, n ast.Node) {
		var names ast.Span
		switch n := n.(type) {
		case *ast.Identifier:
			names = n.Span
		case *ast.Property:
			names = n.NameSpan
		case *ast.Lambda:
			names = ast.Span{Start: n.Start, End: n.Body.Range().Start}
		}
		for _, at := range javaKeywords.FindAllStringIndex(f.whole.Source[names.Start:names.End], -1) {
			r.wrap(ast.Span{Start: names.Start + at[0], End: names.Start + at[1]}, "", "_")
		}
	})
}

// reservedWord is a source that both engines accept once instanceof is another name.
func reservedWord(f finding) bool {
	c := f.whole
	c.Source = strings.ReplaceAll(c.Source, "instanceof", "instance")
	return f.ours.says(`"instanceof" is a reserved word`) && evaluate(c).Failure != syntax
}

// booleanOrder is a Boolean beside a String, which section 1.8.1 compares as two Strings.
func booleanOrder(f finding) bool {
	tags := f.ours.operand(0).tag + " " + f.ours.operand(1).tag
	return f.ours.does("<, >, <=, >=") && (tags == "bool string" || tags == "string bool") &&
		f.agreesGiven(func(_ int, d datum) datum { return datumOf(d.text) })
}

// equalOrder is two values with no order, which Tomcat lets pass because they are equal.
func equalOrder(f finding) bool {
	return f.ours.does("<, >, <=, >=") && f.ours.says("have no order") && !f.theirs.failed() && alike(f.ours.operand(0), f.ours.operand(1))
}

// bareClass is a class used as a value, or an assignment to a member that it lacks.
func bareClass(f finding) bool {
	if f.ours.does("Assign") {
		return f.ours.says("the members of the class") && f.theirs.says("No public static field")
	}
	_, name, unknown := strings.Cut(f.ours.Message, "there is no variable ")
	return unknown && f.tomcat.ask(over("${"+strings.Trim(name, `"`)+"}", "")).Value.text == "ELClass"
}

// eagerLambda is a lambda without parameters that Tomcat ran although nothing called it.
func eagerLambda(f finding) bool {
	for s := f.theirs; s != nil; s = s.outer {
		if s.does(".orElseGet") && !s.operand(0).has(func(d datum) bool { return d.is("null") }) && len(s.steps) > 1 {
			return s.steps[1].lambda != nil && (s.steps[1].failed() || writes(s.steps[1].node))
		}
	}
	return false
}

// nestedLambda is a lambda that Tomcat misreads because of what lies around it.
func nestedLambda(f finding) bool {
	if f.theirs.Failure == syntax {
		return f.agreesRewritten(func(r rewrite, n ast.Node) {
			if sequence, ok := n.(*ast.Sequence); ok {
				if _, ok := sequence.Items[0].(*ast.Lambda); ok {
					r.wrap(sequence.Span, "null; ", "")
				}
			}
		})
	}
	if !f.theirs.says("more sets of method parameters") && !f.theirs.says("arguments were provided for a lambda") {
		return false
	}
	return f.agreesGiven(unchanged) || f.agreesRewritten(func(r rewrite, n ast.Node) {
		// Calling through a variable keeps Tomcat's parser from pairing lambdas with argument lists.
		if call, ok := n.(*ast.Call); ok {
			callee := call.Func.Range().End
			r.wrap(call.Span, "(callee = ", ")")
			r.before[callee+strings.IndexByte(f.whole.Source[callee:], '(')] += "; callee"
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

// assignmentTarget is a target that this engine judged before the value, and Tomcat after it or not at all.
func assignmentTarget(f finding) bool {
	if assign, ok := f.ours.node.(*ast.Assign); ok {
		return f.ours.failed() && !f.ours.evaluated(assign.Value) && (f.theirs.failedIn(assign.Value) || f.ours.says("can be assigned"))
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
