package main

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/unified-el/el"
	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/cases"
)

// A finding is the smallest part of a case on which the engines disagree. They agree on each operand that both evaluated.
type finding struct {
	whole        cases.Case
	ours, theirs *step
	tomcat       *oracle
	depth        int // how many probes led to it
}

// locate narrows a disagreement down. The part is the whole if it cannot be parsed, or if tracing hides the disagreement.
func locate(c cases.Case, ours, theirs answer, tomcat *oracle) finding {
	f := finding{whole: c, ours: &step{answer: ours}, theirs: &step{answer: theirs}, tomcat: tomcat}
	tree, err := el.Parse(c.Source, edition)
	if err != nil || ours.Failure == syntax || theirs.Failure == syntax || theirs.says(unresolvedNull) {
		return f
	}
	var sites []site
	c.Source, sites = instrument(c.Source, tree)
	a, b := evaluateTraced(c), tomcat.ask(c)
	if a.Failure != syntax && b.Failure != syntax {
		if a, b := narrow(replay(a, tree, sites), replay(b, tree, sites)); a != nil {
			f.ours, f.theirs = a, b
		}
	}
	return f
}

// operation names what the step does: an operator's symbol, ".trim", "Math.abs", "fn:trim", or else the type of its node.
func (s *step) operation() string {
	switch n := s.node.(type) {
	case nil:
		return "source"
	case *ast.Unary:
		return "unary " + n.Op.String()
	case *ast.Binary:
		return n.Op.String()
	case *ast.Function:
		return n.Prefix + ":" + n.Name
	case *ast.MethodCall:
		if method, ok := n.Method.(*ast.Property); ok {
			if class, ok := method.X.(*ast.Identifier); ok && isClass(class.Name) {
				return class.Name + "." + method.Name
			}
			return "." + method.Name
		}
		return "." + strings.Trim(ast.Print(n.Method.(*ast.Index).Index), "'")
	}
	return strings.TrimPrefix(fmt.Sprintf("%T", s.node), "*ast.")
}

func (s *step) does(operations string) bool {
	return slices.Contains(strings.Split(operations, ", "), s.operation())
}

// operands returns the values that the step evaluated: a receiver comes first, and the results of lambdas last.
func (s *step) operands() []datum {
	var all []datum
	for _, inner := range s.steps {
		all = append(all, inner.Value)
	}
	return all
}

// operand returns one of operands, or a datum of no type.
func (s *step) operand(i int) datum {
	if i < 0 || i >= len(s.steps) {
		return datum{}
	}
	return s.steps[i].Value
}

func (f finding) String() string {
	whole, _ := json.Marshal(f.whole.Vars)
	part := f.whole.Source
	if f.ours.node != nil {
		part = part[f.ours.node.Range().Start:f.ours.node.Range().End]
	}
	return fmt.Sprintf("%s as %q with %s\n  at      %s\n  of      %v\n  ours    %v\n  Tomcat  %v",
		f.whole.Source, f.whole.As, whole, part, f.theirs.operands(), f.ours.answer, f.theirs.answer)
}
