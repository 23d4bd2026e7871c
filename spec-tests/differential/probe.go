package main

import (
	"encoding/json"
	"fmt"
	"maps"

	"github.com/unified-el/el/ast"
	"github.com/unified-el/el/internal/cases"
)

// inputs returns the steps that gave a step its operands, looking through a chain of streams to what they were given.
func (s *step) inputs() []*step {
	var all []*step
	for _, inner := range s.steps {
		switch {
		case inner.lambda != nil || inner.failed():
		case isStream(inner.node):
			all = append(all, inner.inputs()...)
		default:
			all = append(all, inner)
		}
	}
	return all
}

// takes reports whether an input of the step, or anything in one, passes a test.
func (s *step) takes(test func(datum) bool) bool {
	for _, input := range s.inputs() {
		if input.Value.has(test) {
			return true
		}
	}
	return false
}

// A change gives the value to use for the input of some number.
type change func(i int, d datum) datum

func unchanged(_ int, d datum) datum { return d }

// everywhere changes each input and all that is in it.
func everywhere(f func(datum) datum) change {
	return func(_ int, d datum) datum { return d.mapped(f) }
}

// isolated returns the disagreeing operation as a case of its own, with variables for the inputs that this engine had.
func (f finding) isolated(changed change) cases.Case {
	c := cases.Case{Vars: maps.Clone(f.whole.Vars)}
	bind := func(name string, d datum) { c.Vars[name], _ = json.Marshal(d) }
	var bindArguments func(s *step)
	bindArguments = func(s *step) {
		if s.outer != nil {
			bindArguments(s.outer)
		}
		for i, argument := range s.arguments.items {
			bind(s.lambda.Params[i], argument)
		}
	}
	bindArguments(f.ours)
	r := newRewrite()
	for i, input := range f.ours.inputs() {
		name := fmt.Sprintf("input%d_%d", f.depth, i)
		if d := changed(i, input.Value); !d.is("opaque", "optional") {
			bind(name, d)
			r.replace(input.node.Range(), " "+name+" ")
		}
	}
	c.Source = r.apply(f.whole.Source, f.ours.node.Range())
	if _, isWhole := f.ours.node.(*ast.Template); isWhole {
		c.As = f.whole.As
	} else if isStream(f.ours.node) {
		// A trace shows a stream as null.
		c.Source = "${" + c.Source + "; null}"
	} else {
		c.Source = "${" + c.Source + "}"
	}
	return c
}

// agreesGiven reports whether Tomcat gives this engine's answer once the inputs are changed.
func (f finding) agreesGiven(changed change) bool {
	return f.ours.node != nil && f.settledBy(f.isolated(changed))
}

// settledBy reports whether Tomcat's answer to another case is this engine's answer to the
// finding. It may still differ, but only in a way that is explained in its turn.
func (f finding) settledBy(c cases.Case) bool {
	const deepest = 3
	theirs := f.tomcat.ask(c)
	if agree(f.ours.answer, theirs) {
		return true
	}
	ours := evaluate(c)
	// A change that made no difference to Tomcat removed no cause.
	if f.depth == deepest || theirs.String() == f.theirs.String() || !agree(f.ours.answer, ours) {
		return false
	}
	next := locate(c, ours, theirs, f.tomcat)
	next.depth = f.depth + 1
	return classify(next) != unexplained
}

// coerced returns what Tomcat makes of a value as some type, or the value itself if it cannot.
func (f finding) coerced(d datum, tag string) datum {
	if a := f.tomcat.ask(over("${a}", tag, d)); !a.failed() {
		return a.Value
	}
	return d
}

// over returns a case whose variables are a, b and so on.
func over(source, as string, values ...datum) cases.Case {
	c := cases.Case{Source: source, As: as, Vars: map[string]json.RawMessage{}}
	for i, d := range values {
		c.Vars[string(rune('a'+i))], _ = json.Marshal(d)
	}
	return c
}
